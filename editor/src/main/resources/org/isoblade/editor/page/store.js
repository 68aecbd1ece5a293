// All that the page knows. Each part of the page watches the fields that it shows.

/** @import {Edit, Fault, Picture, Place, Assessment, State, System} from "./types.js" */
import { ask } from "./api.js";

/**
 * @typedef {object} Store
 * @property {State} state
 * @property {System} system
 * @property {Picture | null} picture the last good one
 * @property {Assessment | null} assessment
 * @property {boolean} coarse whether those are of a quick solve
 * @property {Fault[]} faults
 * @property {Edit | null} trying an edit that is shown, but not made yet
 * @property {number} selected a passage, from 0; -1 for none
 * @property {boolean} solving
 * @property {boolean} optimizing
 * @property {boolean} offline
 * @property {{text: string, failure: boolean} | null} notice
 */

const first = /** @type {State} */ (await ask("state"));

/** @type {Store} */
export const store = {
  state: first,
  system: first.design.system,
  picture: null,
  assessment: null,
  coarse: false,
  faults: [],
  trying: null,
  selected: -1,
  solving: false,
  optimizing: false,
  offline: false,
  notice: null,
};

/** @type {(() => void)[]} */
const watchers = [];

/**
 * Renders now, and again whenever any of the inputs is no longer the same.
 * @param {() => unknown[]} inputs
 * @param {() => void} render
 */
export function watch(inputs, render) {
  let seen = inputs();
  render();
  watchers.push(() => {
    const now = inputs();
    if (now.some((input, i) => input !== seen[i])) {
      seen = now;
      render();
    }
  });
}

/** @param {Partial<Store>} changes */
export function update(changes) {
  Object.assign(store, changes);
  if (store.selected >= store.state.design.passages.length) store.selected = -1;
  for (const watcher of watchers) watcher();
}

/**
 * Where a passage is shown: where it is being tried, or else where it is.
 * @param {number} passage
 * @returns {Place}
 */
export function placeOf(passage) {
  const { trying } = store;
  if (trying?.kind === "place" && trying.passage === passage) return trying;
  const { center, diameter } = store.state.design.passages[passage];
  return { kind: "place", passage, center, diameter };
}

/** The passage that is being tried in another place or size; -1 for none. */
export const movingPassage = () => (store.trying?.kind === "place" ? store.trying.passage : -1);
