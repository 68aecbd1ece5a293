// The mouse, pen or finger on the section: moving, resizing, adding, panning and zooming.

/** @import {Place, Point} from "./types.js" */
import { commit, giveUp, preview } from "./actions.js";
import { fit, pan, roundLength, toPixel, toPlace, zoom } from "./camera.js";
import { byId, find } from "./dom.js";
import { addPassage, mayMove } from "./passage-actions.js";
import { focusPassage, handle, passageAt } from "./passages.js";
import { placeOf, store, update } from "./store.js";

/** In pixels: a click that wanders less than this moves nothing. */
const SLACK = 3;

const section = find("section", SVGSVGElement);

/** @type {{from: Point, corner: DOMRect, moved: boolean, follow: (pixel: Point) => void} | null} */
let drag = null;

/** @param {MouseEvent} event */
function pixelOf(event) {
  const { left, top } = drag?.corner ?? section.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/**
 * To a step finer than a pixel, so that the case gets short numbers.
 * @param {number} metres
 */
function snap(metres) {
  const step = roundLength(0.2);
  return step * Math.round(metres / step);
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(start: Place, from: Point) => (pixel: Point) => void} */
function moving(start, from) {
  const held = toPlace(from);
  return (pixel) => {
    const { x, y } = toPlace(pixel);
    const center = {
      x: x === held.x ? start.center.x : snap(start.center.x + x - held.x),
      y: y === held.y ? start.center.y : snap(start.center.y + y - held.y),
    };
    if (mayMove(start.passage)) void preview({ ...start, center });
  };
}

/** @type {(start: Place, from: Point) => (pixel: Point) => void} */
function resizing(start, from) {
  const held = distance(toPlace(from), start.center);
  return (pixel) => {
    const diameter = start.diameter + 2 * (distance(toPlace(pixel), start.center) - held);
    void preview({ ...start, diameter: Math.max(snap(diameter), roundLength(2)) });
  };
}

/** @type {(from: Point) => (pixel: Point) => void} */
function panning(from) {
  let last = from;
  return (pixel) => {
    pan(pixel.x - last.x, pixel.y - last.y);
    last = pixel;
  };
}

/** @param {PointerEvent} event */
function press(event) {
  if (event.button !== 0 || !event.isPrimary) return;
  const from = pixelOf(event);
  const passage = passageAt(event);
  let follow = panning(from);
  if (event.target === handle) {
    // The passage keeps the focus, so the keys go on working.
    event.preventDefault();
    follow = resizing(placeOf(store.selected), from);
  } else if (passage >= 0) {
    update({ selected: passage });
    follow = moving(placeOf(passage), from);
  }
  drag = { from, corner: section.getBoundingClientRect(), moved: false, follow };
}

/** @param {PointerEvent} event */
function move(event) {
  if (!drag || !event.isPrimary) return;
  const pixel = pixelOf(event);
  if (!drag.moved && distance(pixel, drag.from) < SLACK) return;
  if (!drag.moved) section.setPointerCapture(event.pointerId);
  drag.moved = true;
  drag.follow(pixel);
}

/** @param {boolean} keep whether the edit is made */
function release(keep) {
  const edit = drag?.moved && store.trying?.kind === "place" ? store.trying : null;
  drag = null;
  if (edit && keep) void commit(edit);
  else if (edit) giveUp();
}

/** @param {number} factor */
function zoomOnSelection(factor) {
  const middle = { x: section.clientWidth / 2, y: section.clientHeight / 2 };
  zoom(factor, store.selected < 0 ? middle : toPixel(placeOf(store.selected).center));
}

export function listenToPointer() {
  section.addEventListener("pointerdown", press);
  window.addEventListener("pointermove", move);
  window.addEventListener("pointerup", () => release(true));
  window.addEventListener("pointercancel", () => release(false));
  window.addEventListener("keydown", (event) => event.key === "Escape" && release(false));
  section.addEventListener("dblclick", async (event) => {
    if (passageAt(event) < 0 && event.target !== handle && !store.optimizing) {
      focusPassage(await addPassage(toPlace(pixelOf(event))));
    }
  });
  section.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      zoom(Math.exp(-event.deltaY / (event.deltaMode ? 20 : 500)), pixelOf(event));
    },
    { passive: false },
  );
  byId("zoom-in").addEventListener("click", () => zoomOnSelection(1.5));
  byId("zoom-out").addEventListener("click", () => zoomOnSelection(1 / 1.5));
  byId("zoom-fit").addEventListener("click", fit);
}
