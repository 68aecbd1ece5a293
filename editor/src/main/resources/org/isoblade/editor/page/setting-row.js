// One value of the case, with a box to type it in and a slider.

/** @import {Edit, Setting} from "./types.js" */
import { commit, giveUp, preview } from "./actions.js";
import { bounds } from "./camera.js";
import { fill, html } from "./dom.js";
import { numberField } from "./number-field.js";
import { store } from "./store.js";
import { figures, fromSi, roundStep, symbol, toSi, unitOf } from "./units.js";

const PERCENT = { symbol: "%", factor: 0.01, offset: 0 };
const SLIDER_STEPS = 300;

/**
 * What a slider covers, in SI. Anything beyond it can be typed.
 * @param {Setting} setting
 * @param {number} value
 */
function rangeAround({ key, dimension }, value) {
  if (key.endsWith("emissivity")) return [0, 1];
  if (dimension === "TEMPERATURE" || key.endsWith("mach")) return [0.7 * value, 1.3 * value];
  if (dimension === "LENGTH") {
    const { width, height } = bounds(store.state.design.outline);
    return [0, value > 0 ? 3 * value : Math.max(width, height) / 200];
  }
  return value ? [0.25 * value, 2.5 * value].sort((a, b) => a - b) : [0, 1];
}

/** @param {Setting} setting */
export function settingRow(setting) {
  const { key, label, group } = setting;
  const note = html("p", { class: "note" });
  if (setting.value === null) {
    return {
      element: html(
        "div",
        { class: "setting" },
        html("span", {}, label),
        fill(note, {}, setting.note),
      ),
      show() {},
    };
  }
  const unit = key.endsWith("turbulence") ? PERCENT : unitOf(setting.dimension);
  /** @type {(value: number) => Edit} */
  const edit = (value) => ({ kind: "adjust", key, value });
  const name = { "aria-label": `${group} ${label} ${symbol(unit)}`.trim() };
  const field = numberField(
    key,
    () => unit,
    (si) => void commit(edit(si)),
  );
  const slider = html("input", { type: "range", name: key, ...name });
  let sliding = false;
  for (const type of ["input", "change"]) {
    slider.addEventListener(type, () => {
      sliding = type === "input";
      void (sliding ? preview : commit)(edit(toSi(slider.valueAsNumber, unit)));
    });
  }
  // A slider that is let go where it started reports no change, though it was tried elsewhere.
  slider.addEventListener("pointerup", () => setTimeout(() => sliding && giveUp()));

  /** @param {number} si */
  function centerSlider(si) {
    const [least, most] = rangeAround(setting, si).map((end) => fromSi(end, unit));
    const step = roundStep((most - least) / SLIDER_STEPS || 1);
    fill(slider, {
      min: figures(step * Math.floor(least / step), 9),
      max: figures(step * Math.ceil(most / step), 9),
      step: figures(step, 9),
    });
  }

  /** @param {Setting} now */
  function show(now) {
    const { trying } = store;
    const si = trying?.kind === "adjust" && trying.key === key ? trying.value : (now.value ?? 0);
    const shown = Number(figures(fromSi(si, unit), 9));
    if (!slider.max || shown < Number(slider.min) || shown > Number(slider.max)) centerSlider(si);
    slider.valueAsNumber = shown;
    field.show(si);
    note.textContent = now.note;
  }

  const element = html(
    "div",
    { class: "setting" },
    html("span", {}, label),
    fill(field.input, name),
    html("span", { class: "unit" }, symbol(unit)),
    slider,
    note,
  );
  return { element, show };
}
