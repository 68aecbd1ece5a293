// The hot spot with its band, the other figures, and the wall plot.

/** @import {Assessment} from "./types.js" */
import { byId, find, html, onResize, redraw, sentence } from "./dom.js";
import { plot } from "./plot.js";
import { store, watch } from "./store.js";
import { fromSi, show, unitOf } from "./units.js";

const DIFFERENCE = "TEMPERATURE_DIFFERENCE";

/** @param {Assessment} assessment */
function accuracy({ band, error }) {
  if (band === null) {
    return error === null
      ? "One grid gives no error estimate."
      : `The band is the grid's ${store.coarse ? "likely error" : "error alone"}, not that of the inputs.`;
  }
  const grid = error === null ? "" : `; the grid's error is ${show(error, DIFFERENCE, 2)}`;
  return `The band holds 95 % of blades${grid}.`;
}

/** @param {Assessment} assessment */
function showGain({ hottest }) {
  const start = store.state.start.solved;
  const unit = unitOf(DIFFERENCE);
  const rise = start ? Math.round(10 * fromSi(hottest - start.hottest, unit)) / 10 : 0;
  const gain = byId("gain");
  gain.className = rise > 0 ? "hotter" : rise < 0 ? "cooler" : "";
  const change = rise
    ? `${Math.abs(rise).toFixed(1)} ${unit.symbol} ${gain.className} than`
    : "The same as";
  gain.textContent = start ? `${change} at the start` : "";
}

/** @param {string} quantity */
function withSmallUnit(quantity) {
  const [number, unit] = quantity.split("\u00a0");
  return [`${number} `, html("small", {}, unit)];
}

function showAssessment() {
  const { assessment } = store;
  byId("hottest").textContent = assessment ? show(assessment.hottest, "TEMPERATURE") : "–";
  if (!assessment) return;
  const band = assessment.band ?? assessment.error;
  byId("band").textContent = band === null ? "" : `± ${show(band, DIFFERENCE, 2)}`;
  byId("accuracy").textContent = accuracy(assessment);
  showGain(assessment);
  redraw(
    byId("facts"),
    ...assessment.facts.map(({ label, value, dimension }) =>
      html(
        "div",
        {},
        html("dt", {}, label),
        html("dd", {}, ...withSmallUnit(show(value, dimension))),
      ),
    ),
  );
  const { warnings } = assessment;
  byId("doubts").hidden = warnings.length === 0;
  byId("doubt-count").textContent = `${warnings.length} warning${warnings.length > 1 ? "s" : ""}`;
  redraw(byId("warnings"), ...warnings.map((text) => html("li", {}, sentence(text))));
}

function quality() {
  if (store.faults.length) return store.assessment ? "Last good solve" : "Not solved";
  if (store.optimizing) return "Optimizing…";
  if (store.coarse && store.trying) return "Coarse solve";
  return store.solving || store.trying || store.coarse ? "Solving…" : "Full solve";
}

function showQuality() {
  byId("quality").textContent = quality();
  byId("assessment").classList.toggle("stale", store.faults.length > 0);
  // A screen reader waits for the figure at rest.
  byId("hottest").setAttribute("aria-busy", `${store.coarse}`);
}

function showWall() {
  if (!store.picture) return;
  const { axis, sides, curve } = store.picture.wall;
  const start = store.state.start.solved;
  const { symbol, factor } = unitOf("LENGTH");
  plot(
    find("wall-plot", SVGSVGElement),
    [...(start ? [{ line: start.wall.curve, dashed: true }] : []), { line: curve, dashed: false }],
    {
      title: `${axis}, ${symbol}`,
      factor,
      ends: sides ? [`← ${sides.negative}`, `${sides.positive} →`] : [],
    },
  );
}

export function showResults() {
  watch(() => [store.assessment, store.state, store.system], showAssessment);
  watch(() => [quality(), store.coarse], showQuality);
  watch(() => [store.picture, store.system], showWall);
  onResize(find("wall-plot", SVGSVGElement), showWall);
}
