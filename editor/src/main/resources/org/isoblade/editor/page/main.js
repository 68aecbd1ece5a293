// Puts the page together.

import { keepUp } from "./actions.js";
import { bounds, fit } from "./camera.js";
import { byId, onResize } from "./dom.js";
import { showField } from "./field.js";
import { report, solveFully, warmUp } from "./frames.js";
import { listenToKeyboard } from "./keyboard.js";
import { showMarks } from "./marks.js";
import { showMessages } from "./messages.js";
import { showOptimize } from "./optimize.js";
import { showPassagePanel } from "./passage-panel.js";
import { showPassages } from "./passages.js";
import { listenToPointer } from "./pointer.js";
import { showResults } from "./results.js";
import { showSettings } from "./settings.js";
import { store, watch } from "./store.js";
import { showToolbar } from "./toolbar.js";

const POLL_MILLIS = 2000;

// A reloaded file may have another outline.
watch(
  () => [store.state.design.outline.length, store.state.design.outline[0]],
  () => {
    const { width, height } = bounds(store.state.design.outline);
    byId("views").classList.toggle("tall", height > 0.85 * width);
    fit();
  },
);
onResize(byId("stage"), fit);

showToolbar();
showField();
showPassages();
showMarks();
showResults();
showMessages();
showPassagePanel();
showOptimize();
showSettings(byId("settings"), () => store.state.design.settings);
listenToPointer();
listenToKeyboard();

solveFully().then(warmUp).catch(report);
for (;;) {
  await new Promise((wake) => setTimeout(wake, POLL_MILLIS));
  await keepUp();
}
