// What the user can do to the design. Changes reach the server one at a time, in order.

/** @import {Edit, State, Status} from "./types.js" */
import { ask, Refused } from "./api.js";
import { report, solveCoarsely, solveFully } from "./frames.js";
import { store, update } from "./store.js";

let queue = Promise.resolve();

/**
 * After a refusal the page may be behind, as when another tab has changed the design.
 * @param {() => Promise<void>} task
 */
export function enqueue(task) {
  queue = queue.then(task).catch(async (error) => {
    report(error);
    update({ trying: null });
    if (error instanceof Refused) await refresh().catch(report);
  });
  return queue;
}

async function refresh() {
  update({ state: /** @type {State} */ (await ask("state")) });
  void solveFully();
}

/**
 * @param {string} path
 * @param {Edit} [edit]
 */
async function command(path, edit) {
  const { revision } = store.state.status;
  const state = /** @type {State} */ (await ask(path, { revision, edit }));
  update({ state, notice: null, trying: store.trying === edit ? null : store.trying });
}

/** @type {Edit | null} */
let wanted = null;
let previewing = false;

/**
 * Shows an edit without making it. Only one solve is asked for at a time, and always of the newest.
 * @param {Edit} edit
 */
export async function preview(edit) {
  wanted = edit;
  update({ trying: edit, notice: null });
  if (previewing) return;
  previewing = true;
  for (await queue; wanted; await queue) {
    const next = wanted;
    wanted = null;
    await solveCoarsely(next);
  }
  previewing = false;
}

export function giveUp() {
  wanted = null;
  update({ trying: null });
  void solveFully();
}

/** @param {Edit} edit */
export function commit(edit) {
  wanted = null;
  update({ trying: edit });
  return enqueue(async () => {
    await command("edit", edit);
    void solveFully();
  });
}

/** @param {"undo" | "redo" | "reload"} path */
export function step(path) {
  if (store.optimizing) return;
  void enqueue(async () => {
    await command(path);
    void solveFully();
  });
}

export function save() {
  if (store.optimizing) return;
  void enqueue(async () => {
    await command("save");
    update({ notice: { text: `Saved ${store.state.file}`, failure: false } });
  });
}

/** Learns of another tab's edits, of a change on disk, and of the server's end. */
export function keepUp() {
  return enqueue(async () => {
    const status = /** @type {Status} */ (await ask("status"));
    update({ offline: false });
    if (JSON.stringify(status) !== JSON.stringify(store.state.status) && !store.trying)
      await refresh();
  });
}
