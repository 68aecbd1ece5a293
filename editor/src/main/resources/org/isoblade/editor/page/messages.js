// Faults of the design, answers to what the user did, and the server's end.

import { camera, toPixel } from "./camera.js";
import { byId, sentence, sizeOf } from "./dom.js";
import { store, update, watch } from "./store.js";

const MOST_FAULTS = 3;
const SUCCESS_MILLIS = 3000;

function showFaults() {
  const lines = store.faults.slice(0, MOST_FAULTS).map(({ message }) => sentence(message));
  const more = store.faults.length - lines.length;
  byId("faults").hidden = lines.length === 0;
  byId("faults").textContent = lines.join("\n") + (more ? `\nAnd ${more} more.` : "");
}

/** A failure stays until the next edit, a press on the section, or Esc. */
function showNotice() {
  const { notice } = store;
  const box = byId("notice");
  box.hidden = !notice;
  box.textContent = sentence(notice?.text ?? "");
  box.classList.toggle("failure", notice?.failure ?? false);
  if (notice && !notice.failure) {
    setTimeout(() => store.notice === notice && update({ notice: null }), SUCCESS_MILLIS);
  }
}

/** Messages keep to the half of the section in which the first fault is not. */
function makeWay() {
  const place = store.faults.find((fault) => fault.place)?.place;
  const high = place ? toPixel(place).y < sizeOf(byId("stage")).height / 2 : false;
  byId("messages").classList.toggle("low", high);
}

export function showMessages() {
  watch(() => [store.faults, camera], makeWay);
  window.addEventListener("keydown", (event) => event.key === "Escape" && update({ notice: null }));
  byId("stage").addEventListener("pointerdown", () => update({ notice: null }));
  watch(() => [store.faults], showFaults);
  watch(() => [store.notice], showNotice);
  watch(
    () => [store.offline],
    () => (byId("offline").hidden = !store.offline),
  );
}
