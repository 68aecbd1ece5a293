// Asks for solves, and shows each answer unless a newer one is showing.

/** @import {Edit, Frame} from "./types.js" */
import { ask, Offline, Refused } from "./api.js";
import { store, update } from "./store.js";

let asked = 0;
let shown = 0;
let lastFull = 0;

/**
 * A fault leaves the last good field in place.
 * @param {Frame} frame
 * @param {boolean} coarse
 */
export function showFrame({ picture, assessment, faults }, coarse, ticket = ++asked) {
  if (ticket < shown) return;
  shown = ticket;
  update(picture ? { picture, assessment, faults, coarse } : { faults });
}

/** @param {unknown} error */
export function report(error) {
  if (error instanceof Offline) {
    update({ offline: true });
  } else {
    const text = error instanceof Refused ? error.message : `${error}`;
    update({ notice: { text, failure: true } });
  }
}

/**
 * @param {string} path
 * @param {number} ticket
 * @param {Edit} [edit]
 */
async function fetchFrame(path, ticket, edit) {
  try {
    /** @type {Frame | null} */
    const frame = await ask(path, { edit, units: store.system });
    if (frame) showFrame(frame, edit !== undefined, ticket);
  } catch (error) {
    report(error);
  }
}

/** @param {Edit} edit */
export const solveCoarsely = (edit) => fetchFrame("preview", ++asked, edit);

export async function solveFully() {
  const ticket = (lastFull = ++asked);
  update({ solving: true });
  await fetchFrame("solve", ticket);
  if (ticket === lastFull) update({ solving: false });
}
