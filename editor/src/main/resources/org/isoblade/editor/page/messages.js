// Faults of the design, answers to what the user did, and the server's end.

import { byId, sentence } from "./dom.js";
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

export function showMessages() {
  window.addEventListener("keydown", (event) => event.key === "Escape" && update({ notice: null }));
  byId("stage").addEventListener("pointerdown", () => update({ notice: null }));
  watch(() => [store.faults], showFaults);
  watch(() => [store.notice], showNotice);
  watch(
    () => [store.offline],
    () => (byId("offline").hidden = !store.offline),
  );
}
