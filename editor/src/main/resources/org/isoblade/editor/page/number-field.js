// A box in which a quantity is typed.

/** @import {Unit} from "./types.js" */
import { html } from "./dom.js";
import { update } from "./store.js";
import { figures, fromSi, toSi } from "./units.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;

/**
 * Its `defaultValue` is what it last showed or took, so any other text is still being typed.
 * @param {string} name
 * @param {() => Unit} unit
 * @param {(si: number) => void} take
 */
export function numberField(name, unit, take) {
  const input = html("input", { type: "text", name, inputmode: "decimal", autocomplete: "off" });
  input.addEventListener("change", () => {
    const typed = input.value.trim().replace("−", "-");
    if (input.value === input.defaultValue) return;
    if (NUMBER.test(typed)) {
      input.defaultValue = input.value;
      take(toSi(Number(typed), unit()));
    } else {
      input.value = input.defaultValue;
      const text = `"${typed}" is not a number; type one with a decimal point, and without its unit`;
      update({ notice: { text, failure: true } });
    }
  });
  /** @param {number | null} si */
  function show(si) {
    const typing = input === document.activeElement && input.value !== input.defaultValue;
    input.defaultValue = si === null ? "" : figures(fromSi(si, unit()), 6);
    if (!typing && input.value !== input.defaultValue) input.value = input.defaultValue;
  }
  return { input, show };
}
