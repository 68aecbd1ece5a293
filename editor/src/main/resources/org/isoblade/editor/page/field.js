// The isotherms with their colour scale, the ruler, and the starting design.

import { camera, pathOf, roundLength } from "./camera.js";
import { byId, fill, find, html, redraw, svg } from "./dom.js";
import { movingPassage, store, watch } from "./store.js";
import { show, symbol, unitOf } from "./units.js";

const MOST_LABELS = 11;
const field = find("field", SVGGElement);

function drawField() {
  const bands = store.picture?.bands ?? [];
  redraw(
    field,
    ...bands.map(({ color, rings }) => svg("path", { d: pathOf(rings), fill: color })),
    svg("path", { d: pathOf(bands[0]?.rings ?? []), class: "walls" }),
  );
  // Until a first solve succeeds there is no field to show the metal.
  const outline = fill(find("outline", SVGPathElement), {
    d: pathOf([store.state.design.outline]),
  });
  outline.classList.toggle("covered", store.picture !== null);
}

function drawScale() {
  if (!store.picture) return;
  const { bands, borders } = store.picture;
  const every = Math.ceil(borders.length / MOST_LABELS);
  const swatches = bands.map(({ color }) => {
    const swatch = html("div", {});
    swatch.style.background = color;
    return swatch;
  });
  const labels = borders.map((border, i) => {
    const label = html("span", {}, i % every ? "" : border);
    label.style.bottom = `${(100 * i) / bands.length}%`;
    return label;
  });
  const unit = html("span", { class: "unit" }, symbol(unitOf("TEMPERATURE")));
  redraw(byId("scale"), ...swatches, ...labels, unit);
}

function drawRuler() {
  const length = roundLength(36);
  const bar = html("i", {});
  bar.style.width = `${length * camera.scale}px`;
  byId("ruler").replaceChildren(bar, show(length, "LENGTH"));
}

/** A passage that is still where it started needs no second outline. */
function drawStart() {
  const { state, optimizing } = store;
  const unmoved = new Set(
    state.design.passages
      .filter((_, i) => !optimizing && i !== movingPassage())
      .map((passage) => passage.ring.slice(0, 4).join()),
  );
  const d = pathOf(state.start.passages.filter((ring) => !unmoved.has(ring.slice(0, 4).join())));
  find("start", SVGGElement).replaceChildren(
    svg("path", { d, class: "under" }),
    svg("path", { d }),
  );
}

export function showField() {
  watch(() => [store.picture, camera], drawField);
  watch(() => [store.picture], drawScale);
  watch(() => [store.system, camera], drawRuler);
  watch(() => [store.state, movingPassage(), store.optimizing, camera], drawStart);
  watch(
    () => [store.faults],
    () => field.classList.toggle("stale", store.faults.length > 0),
  );
}
