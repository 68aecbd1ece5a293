// The keys of a passage that has the focus, and those of the whole page.

/** @import {Place} from "./types.js" */
import { commit, preview, save, step } from "./actions.js";
import { pan, roundLength, toPixel } from "./camera.js";
import { byId } from "./dom.js";
import { deletePassage, mayMove } from "./passage-actions.js";
import { focusPassage, layer, passageAt } from "./passages.js";
import { placeOf, store, update } from "./store.js";

/** @type {Record<string, number[] | undefined>} steps in x, in y and in diameter */
const NUDGES = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowDown: [0, -1, 0],
  ArrowUp: [0, 1, 0],
  "+": [0, 0, 1],
  "=": [0, 0, 1],
  "-": [0, 0, -1],
};

/** @type {Place | null} what a key that is held down has reached; letting go makes it one edit */
let held = null;

/**
 * @param {number} passage
 * @param {number[]} steps
 * @param {number} size of one step
 */
function nudge(passage, [x, y, growth], size) {
  const { center, diameter } = placeOf(passage);
  const grown = diameter + growth * size;
  held = {
    kind: "place",
    passage,
    center: { x: center.x + x * size, y: center.y + y * size },
    diameter: grown > size / 2 ? grown : diameter,
  };
  void preview(held);
}

function letGo() {
  if (held) void commit(held);
  held = null;
}

/** @param {KeyboardEvent} event */
async function onPassage(event) {
  const passage = passageAt(event);
  const steps = NUDGES[event.key];
  if (passage < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
  if (steps) {
    event.preventDefault();
    // Many keyboards need Shift for the plus sign.
    const far = event.shiftKey && event.key.startsWith("Arrow");
    if (mayMove(passage)) nudge(passage, steps, roundLength(0.4) * (far ? 10 : 1));
  } else if ((event.key === "Delete" || event.key === "Backspace") && !event.repeat) {
    await deletePassage(passage);
    if (store.selected < 0) byId("add").focus();
    else focusPassage(store.selected);
  }
}

/**
 * The keyboard cannot pan, so a passage that a zoom has left outside is brought to the middle.
 * @param {FocusEvent} event
 */
function onFocus(event) {
  const passage = passageAt(event);
  if (passage < 0) return;
  update({ selected: passage });
  const { x, y } = toPixel(placeOf(passage).center);
  const { clientWidth: width, clientHeight: height } = byId("stage");
  const outside = x < 0 || y < 0 || x > width || y > height;
  if (outside && layer.children[passage].matches(":focus-visible"))
    pan(width / 2 - x, height / 2 - y);
}

/** @param {KeyboardEvent} event */
function onPage(event) {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["s", "y", "z"].includes(key)) return;
  const { target } = event;
  const typing =
    target instanceof HTMLInputElement &&
    target.type === "text" &&
    target.value !== target.defaultValue;
  if (typing && key !== "s") return;
  event.preventDefault();
  if (typing) target.dispatchEvent(new Event("change"));
  if (key === "s") save();
  else step(key === "y" || event.shiftKey ? "redo" : "undo");
}

export function listenToKeyboard() {
  // On an element of a drawing, a listener for the focus would make that element a stop for Tab.
  const stage = byId("stage");
  stage.addEventListener("keydown", onPassage);
  stage.addEventListener("keyup", letGo);
  stage.addEventListener("focusout", letGo);
  stage.addEventListener("focusin", onFocus);
  window.addEventListener("keydown", onPage);
}
