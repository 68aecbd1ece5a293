// The selected passage in numbers: its place, its size, its coolant, and what moving it would do.

/** @import {Place, Slope} from "./types.js" */
import { commit } from "./actions.js";
import { roundLength } from "./camera.js";
import { byId, enable, find, html } from "./dom.js";
import { numberField } from "./number-field.js";
import { addPassage, deletePassage } from "./passage-actions.js";
import { showSettings } from "./settings.js";
import { placeOf, store, update, watch } from "./store.js";
import { show, unitOf } from "./units.js";

const menu = find("passage", HTMLSelectElement);
const selected = () => (store.selected < 0 ? null : store.state.design.passages[store.selected]);

/**
 * @param {string} name
 * @param {(place: Place) => number} read
 * @param {(place: Place, si: number) => Place} write
 */
function placeField(name, read, write) {
  const field = numberField(
    name,
    () => unitOf("LENGTH"),
    (si) => void commit(write(placeOf(store.selected), si)),
  );
  const caption = html("span", {});
  byId("placement").append(html("label", {}, caption, field.input));
  watch(
    // In a drag the numbers follow the solves, which costs less than to follow the pointer.
    () => [store.state, store.faults, store.trying === null, store.selected, store.system],
    () => {
      const passage = selected();
      const label = name !== "diameter" ? name : passage?.round ? "Diameter" : "Hydr. diam.";
      caption.textContent = `${label}, ${unitOf("LENGTH").symbol}`;
      field.input.disabled = !passage || passage.whyFixed !== null;
      field.show(passage && read(placeOf(store.selected)));
    },
  );
}

/** @param {Slope} slope */
function effects({ x, y, size }) {
  const move = roundLength(4);
  /** @param {number} kelvin */
  function change(kelvin) {
    if (Math.abs(kelvin) < 0.005) return "barely changes the hot spot";
    return `${kelvin > 0 ? "heats" : "cools"} the hot spot by ${show(Math.abs(kelvin), "TEMPERATURE_DIFFERENCE", 2)}`;
  }
  return `${show(move, "LENGTH")} along its arrow ${change(-move * Math.hypot(x, y))}.\n10 % wider ${change(0.1 * size)}.`;
}

function notes() {
  const passage = selected();
  if (!passage) return ["Drag a passage, or choose one here. Double-click the metal to add one."];
  const slope = store.assessment?.slopes[store.selected];
  return [
    passage.whyFixed ? `It cannot move: ${passage.whyFixed}.` : slope && effects(slope),
    passage.whyKept && `It cannot be deleted: ${passage.whyKept}.`,
  ].filter(Boolean);
}

function showMenu() {
  const { passages } = store.state.design;
  menu.replaceChildren(
    html("option", {}, passages.length ? "Choose…" : "None yet"),
    ...passages.map(({ name }, i) => html("option", {}, `${i + 1} · ${name}`)),
  );
  menu.selectedIndex = store.selected + 1;
  byId("placement").hidden = store.selected < 0;
  enable("delete", selected()?.whyKept === null);
}

export function showPassagePanel() {
  menu.addEventListener("change", () => update({ selected: menu.selectedIndex - 1 }));
  byId("add").addEventListener("click", () => addPassage(null));
  byId("delete").addEventListener("click", () => deletePassage(store.selected));
  placeField(
    "x",
    ({ center }) => center.x,
    (place, x) => ({ ...place, center: { ...place.center, x } }),
  );
  placeField(
    "y",
    ({ center }) => center.y,
    (place, y) => ({ ...place, center: { ...place.center, y } }),
  );
  placeField(
    "diameter",
    ({ diameter }) => diameter,
    (place, diameter) => ({ ...place, diameter }),
  );
  watch(() => [store.state, store.selected], showMenu);
  watch(
    () => [store.state, store.selected, store.assessment, store.system],
    () => (byId("passage-notes").textContent = notes().join("\n")),
  );
  showSettings(byId("passage-settings"), () => selected()?.settings ?? []);
}
