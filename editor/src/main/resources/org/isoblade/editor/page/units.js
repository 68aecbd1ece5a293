// SI values in the units that the user has chosen, and back.

/** @import {Unit} from "./types.js" */
import { store } from "./store.js";

/** @param {string} dimension */
export const unitOf = (dimension) => store.state.design.units[store.system][dimension];

/** @type {(si: number, unit: Unit) => number} */
export const fromSi = (si, unit) => si / unit.factor - unit.offset;

/** @type {(shown: number, unit: Unit) => number} */
export const toSi = (shown, unit) => (shown + unit.offset) * unit.factor;

/** @param {Unit} unit */
export const symbol = (unit) => unit.symbol.replace("2", "²");

/** @type {(value: number, significant: number) => string} */
export const figures = (value, significant) => `${Number(value.toPrecision(significant))}`;

/**
 * With its unit. A temperature always has one decimal, so that its digits stand still.
 * @param {number} si
 * @param {string} dimension
 */
export function show(si, dimension, significant = 4) {
  const unit = unitOf(dimension);
  const value = fromSi(si, unit);
  const number = dimension === "TEMPERATURE" ? value.toFixed(1) : figures(value, significant);
  return `${number.replace("-", "−")}\u00a0${symbol(unit)}`;
}

/**
 * The least of 1, 2, 5, 10, 20 and so on that is not below a value.
 * @param {number} least
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}
