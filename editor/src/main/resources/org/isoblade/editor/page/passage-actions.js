// Adding and deleting passages, and saying why one stays.

/** @import {Point} from "./types.js" */
import { commit } from "./actions.js";
import { store, update } from "./store.js";

/**
 * @param {number} index
 * @param {string} verb
 * @param {string | null} why
 */
function allowed(index, verb, why) {
  const { name } = store.state.design.passages[index];
  if (why) update({ notice: { text: `passage "${name}" cannot ${verb}: ${why}`, failure: true } });
  return !why;
}

/** @param {number} index */
export const mayMove = (index) =>
  allowed(index, "move", store.state.design.passages[index].whyFixed);

/**
 * Selects the new passage, which need not be the last.
 * @param {Point | null} center null for wherever there is most room
 */
export async function addPassage(center) {
  const before = store.state.design.passages.map((passage) => JSON.stringify(passage.center));
  await commit({ kind: "add", center });
  const { passages } = store.state.design;
  const added = passages.findIndex((passage) => !before.includes(JSON.stringify(passage.center)));
  if (added >= 0) update({ selected: added });
  return added;
}

/** @param {number} index */
export async function deletePassage(index) {
  // Until an earlier edit is made, this number may mean another passage.
  if (index < 0 || store.trying) return;
  if (allowed(index, "be deleted", store.state.design.passages[index].whyKept)) {
    await commit({ kind: "delete", passage: index });
    update({ selected: Math.min(index, store.state.design.passages.length - 1) });
  }
}
