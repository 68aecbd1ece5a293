// What is marked on the section: the way that each passage should move, the hot spot, and faults.

/** @import {Assessment, Line, Point} from "./types.js" */
import { camera, toPixel, toPlace } from "./camera.js";
import { byId, find, redraw, sizeOf, svg } from "./dom.js";
import { beside } from "./passages.js";
import { store, watch } from "./store.js";
import { show } from "./units.js";

/** An arrow is faint below this share of the steepest slope, and left out below the next. */
const FAINT = 1e-2;
const NEGLIGIBLE = 1e-6;

/** In K for a move of one diameter: no more than this is the grid's noise, as in a symmetric tube. */
const LEAST_EFFECT = 0.05;

/**
 * Arrows point down the slope. Their lengths rank the slopes, which span many powers of ten.
 * @param {Assessment} assessment
 */
function arrows({ slopes }) {
  const { passages } = store.state.design;
  const sizes = slopes.map(({ x, y }) => Math.hypot(x, y));
  if (
    slopes.length !== passages.length ||
    sizes.every((size, i) => size * passages[i].diameter < LEAST_EFFECT)
  )
    return [];
  const steepest = Math.max(...sizes);
  return slopes.flatMap(({ x, y }, i) => {
    const share = sizes[i] / steepest;
    if (share < NEGLIGIBLE || passages[i].whyFixed) return [];
    const way = { x: -x / sizes[i], y: -y / sizes[i] };
    const from = beside(i, way, 3);
    const length = 9 + 16 * Math.sqrt(share);
    const d = `M0 0H${length}m-4.5 -3.5l4.5 3.5l-4.5 3.5`;
    const transform = `translate(${from.x} ${from.y}) rotate(${(Math.atan2(-way.y, way.x) * 180) / Math.PI})`;
    return svg(
      "g",
      { class: share < FAINT ? "arrow faint" : "arrow", transform },
      svg("path", { d, class: "under" }),
      svg("path", { d }),
    );
  });
}

/**
 * @param {Point} place
 * @param {number} r
 * @param {string} kind
 */
function dot(place, r, kind) {
  const { x, y } = toPixel(place);
  return svg("circle", { cx: x, cy: y, r, class: kind });
}

/** @type {(ring: Line, place: Point) => boolean} */
function encloses(ring, { x, y }) {
  let inside = false;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const share = (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1]);
    if (ring[i + 1] > y !== ring[j + 1] > y && x < ring[i] + share * (ring[j] - ring[i]))
      inside = !inside;
  }
  return inside;
}

/**
 * The middle of a label beside a pixel: clear of the metal and the stage's tools, if it can be.
 * @param {Point} pixel
 */
function labelBeside({ x, y }) {
  const { width, height } = sizeOf(byId("stage"));
  const places = [
    { x: x + 40, y },
    { x: x - 40, y },
    { x, y: y + 20 },
    { x, y: y - 20 },
  ];
  const inView = places.filter((p) => p.x > 30 && p.x < width - 90 && p.y > 8 && p.y < height - 42);
  const isClear = (/** @type {Point} */ p) =>
    [-24, 0, 24].every(
      (dx) => !encloses(store.state.design.outline, toPlace({ x: p.x + dx, y: p.y })),
    );
  return inView.find(isClear) ?? inView[0] ?? places[1];
}

/** @param {Assessment} assessment */
function hotSpot({ hotSpot: place, hottest }) {
  return [
    dot(place, 6, "hot-spot under"),
    dot(place, 6, "hot-spot"),
    svg(
      "text",
      { ...labelBeside(toPixel(place)), "text-anchor": "middle" },
      show(hottest, "TEMPERATURE"),
    ),
  ];
}

/** @param {Point} place */
function fault(place) {
  const { x, y } = toPixel(place);
  return [
    dot(place, 8, "fault"),
    svg("path", { d: `M${x - 3} ${y - 3}l6 6m0 -6l-6 6`, class: "cross" }),
  ];
}

function draw() {
  const { assessment, faults } = store;
  const sound = assessment && faults.length === 0;
  redraw(
    find("marks", SVGGElement),
    ...(assessment?.probes.map((probe) => dot(probe, 2.5, "probe")) ?? []),
    ...(sound ? [...arrows(assessment), ...hotSpot(assessment)] : []),
    ...faults.flatMap(({ place }) => (place ? fault(place) : [])),
  );
}

export function showMarks() {
  watch(() => [store.assessment, store.faults, store.state, store.system, camera], draw);
}
