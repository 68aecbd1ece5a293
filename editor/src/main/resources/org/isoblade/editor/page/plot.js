// A line plot of temperatures, at its element's own size.

/** @import {Line} from "./types.js" */
import { bounds } from "./camera.js";
import { redraw, sizeOf, svg } from "./dom.js";
import { figures, fromSi, roundStep, unitOf } from "./units.js";

const MARGIN = { left: 40, right: 8, top: 20, bottom: 34 };

/** @type {(least: number, most: number, step: number) => number[]} */
function ticks(least, most, step) {
  const first = Math.ceil(least / step - 1e-6);
  const length = Math.floor(most / step + 1e-6) - first + 1;
  return Array.from({ length }, (_, i) => (first + i) * step);
}

/** @type {(x: number, y: number, anchor: string, text: string) => SVGElement} */
const label = (x, y, anchor, text) => svg("text", { x, y, "text-anchor": anchor }, text);

/**
 * @param {SVGSVGElement} element
 * @param {{line: Line, dashed: boolean}[]} curves with y in kelvin
 * @param {{title: string, factor: number, leastStep?: number, ends?: string[]}} axis x over its factor is shown; `ends` name its two halves
 */
export function plot(element, curves, axis) {
  const unit = unitOf("TEMPERATURE");
  const lines = curves.map(({ line }) =>
    line.map((value, i) => (i % 2 ? fromSi(value, unit) : value / axis.factor)),
  );
  const box = bounds(lines.flat());
  const right = sizeOf(element).width - MARGIN.right;
  const bottom = sizeOf(element).height - MARGIN.bottom;
  const [width, height] = [right - MARGIN.left, bottom - MARGIN.top];
  if (!(box.width > 0 && width > 0 && height > 0)) return element.replaceChildren();

  const yStep = roundStep((Math.max(box.height, 1) * 22) / height);
  const least = yStep * Math.floor(box.bottom / yStep);
  const most = yStep * (Math.floor(box.top / yStep) + 1);
  const xStep = Math.max(axis.leastStep ?? 0, roundStep((box.width * 50) / width));
  const across = (/** @type {number} */ x) => MARGIN.left + (width * (x - box.left)) / box.width;
  const down = (/** @type {number} */ y) => bottom - (height * (y - least)) / (most - least);
  const text = (/** @type {number} */ value) => figures(value, 6).replace("-", "−");

  /** @param {Line} line */
  function pathOf(line) {
    let data = "";
    for (let i = 0; i < line.length; i += 2) {
      if (!Number.isFinite(line[i + 1])) continue;
      data += `${Number.isFinite(line[i - 1]) ? "L" : "M"}${across(line[i]).toFixed(1)} ${down(line[i + 1]).toFixed(1)}`;
    }
    return data;
  }

  const [xs, ys] = [ticks(box.left, box.right, xStep), ticks(least, most, yStep)];
  const grid = [
    ...xs.map((x) => `M${across(x)} ${MARGIN.top}V${bottom}`),
    ...ys.map((y) => `M${MARGIN.left} ${down(y)}H${right}`),
  ];
  redraw(
    element,
    svg("path", { d: grid.join(""), class: "grid" }),
    ...xs.map((x) => label(across(x), bottom + 14, "middle", text(x))),
    ...ys.map((y) => label(MARGIN.left - 6, down(y) + 4, "end", text(y))),
    label(MARGIN.left - 6, 11, "end", unit.symbol),
    label(MARGIN.left + width / 2, bottom + 29, "middle", axis.title),
    ...(axis.ends ?? []).map((end, i) =>
      label(i ? right : MARGIN.left + 2, 14, i ? "end" : "start", end),
    ),
    ...lines.map((line, i) =>
      svg("path", { d: pathOf(line), class: curves[i].dashed ? "curve dashed" : "curve" }),
    ),
  );
}
