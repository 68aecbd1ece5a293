// Where the section lies on the screen.

/** @import {Line, Point} from "./types.js" */
import { byId } from "./dom.js";
import { store, update } from "./store.js";
import { roundStep, unitOf } from "./units.js";

/** In pixels: room for labels, the colour scale and the legend. */
const MARGIN = { left: 36, right: 96, top: 32, bottom: 56 };
const MOST_ZOOM = 200;

/** Pixels for each metre, and the origin's place. It is replaced whenever it changes. */
export let camera = { scale: 1, x: 0, y: 0 };
let fittedScale = 1;

/** @param {Line} line */
export function bounds(line) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (let i = 0; i < line.length; i += 2) {
    if (!Number.isFinite(line[i + 1])) continue;
    box.left = Math.min(box.left, line[i]);
    box.right = Math.max(box.right, line[i]);
    box.bottom = Math.min(box.bottom, line[i + 1]);
    box.top = Math.max(box.top, line[i + 1]);
  }
  return { ...box, width: box.right - box.left, height: box.top - box.bottom };
}

/** @param {typeof camera} next */
function moveTo(next) {
  camera = next;
  update({});
}

/** Shows the outline, and any passage that strays from it. */
export function fit() {
  const { outline, passages } = store.state.design;
  const box = bounds([outline, ...passages.map((passage) => passage.ring)].flat());
  const width = Math.max(1, byId("stage").clientWidth - MARGIN.left - MARGIN.right);
  const height = Math.max(1, byId("stage").clientHeight - MARGIN.top - MARGIN.bottom);
  const scale = (fittedScale = Math.min(width / box.width, height / box.height));
  moveTo({
    scale,
    x: MARGIN.left + (width - scale * (box.left + box.right)) / 2,
    y: MARGIN.top + (height + scale * (box.bottom + box.top)) / 2,
  });
}

/**
 * @param {number} factor
 * @param {Point} still the pixel that stays in place
 */
export function zoom(factor, still) {
  const scale = Math.max(fittedScale / 2, Math.min(MOST_ZOOM * fittedScale, camera.scale * factor));
  const grown = scale / camera.scale;
  moveTo({
    scale,
    x: still.x + (camera.x - still.x) * grown,
    y: still.y + (camera.y - still.y) * grown,
  });
}

/** @type {(dx: number, dy: number) => void} */
export const pan = (dx, dy) => moveTo({ ...camera, x: camera.x + dx, y: camera.y + dy });

/** @type {(place: Point) => Point} */
export const toPixel = ({ x, y }) => ({
  x: camera.x + camera.scale * x,
  y: camera.y - camera.scale * y,
});

/** @type {(pixel: Point) => Point} */
export const toPlace = ({ x, y }) => ({
  x: (x - camera.x) / camera.scale,
  y: (camera.y - y) / camera.scale,
});

/**
 * A length, in metres, that is round in the shown unit and covers at least so many pixels.
 * @param {number} pixels
 */
export function roundLength(pixels) {
  const { factor } = unitOf("LENGTH");
  return factor * roundStep(pixels / camera.scale / factor);
}

/**
 * The path data of closed lines.
 * @param {Line[]} rings
 */
export function pathOf(rings) {
  const { scale, x, y } = camera;
  let data = "";
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const across = Math.round(10 * (x + scale * ring[i])) / 10;
      const down = Math.round(10 * (y - scale * ring[i + 1])) / 10;
      data += `${i ? " " : "M"}${across} ${down}`;
    }
    data += "Z";
  }
  return data;
}
