// Asks for solves, and shows each answer unless a newer one is showing.

/** @import {Edit, Frame} from "./types.js" */
import { ask, Offline, Refused } from "./api.js";
import { placeOf, store, update } from "./store.js";

const WARM_UP_MILLIS = 1500;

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

/** Java's first few solves of a kind are slow, so they are spent before the user takes hold. */
export async function warmUp() {
  const end = performance.now() + WARM_UP_MILLIS;
  const isIdle = () => !store.trying && !store.optimizing && store.faults.length === 0;
  while (store.state.design.passages.length && isIdle() && performance.now() < end) {
    await ask("preview", { edit: placeOf(0), units: store.system });
  }
}
