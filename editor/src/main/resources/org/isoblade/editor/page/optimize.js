// Runs optimize, and shows its steps as they come.

/** @import {Frame, Outcome} from "./types.js" */
import { enqueue } from "./actions.js";
import { ask, follow } from "./api.js";
import { byId, find, html, onResize, sentence } from "./dom.js";
import { report, showFrame, solveFully } from "./frames.js";
import { numberField } from "./number-field.js";
import { plot } from "./plot.js";
import { store, update, watch } from "./store.js";
import { show, unitOf } from "./units.js";

/** @type {number[]} the hot spot at the start, and after each step */
let steps = [];

/** @type {Outcome | null} */
let outcome = null;

/**
 * A limit, which is the start's until the user types another. One that the case does not state
 * is rounded down to three figures, so that the start keeps it.
 * @param {"minWall" | "minDiameter"} name
 * @param {string} label
 */
function limit(name, label) {
  /** @type {number | null} */
  let typed = null;
  function value() {
    const offered = store.state.start.solved?.[name];
    if (typed !== null || !offered) return typed;
    if (store.state.start.solved?.statesLimits) return offered;
    const { factor } = unitOf("LENGTH");
    const step = factor * 10 ** (Math.floor(Math.log10(offered / factor)) - 2);
    return step * Math.floor(offered / step + 1e-6);
  }
  const field = numberField(
    name,
    () => unitOf("LENGTH"),
    (si) => (typed = si),
  );
  const caption = html("span", {});
  byId("limits").append(html("label", {}, caption, field.input));
  watch(
    () => [store.system, value()],
    () => {
      caption.textContent = `${label}, ${unitOf("LENGTH").symbol}`;
      field.show(value());
    },
  );
  return value;
}

function summary() {
  if (!outcome) return store.optimizing ? `Step ${Math.max(0, steps.length - 1)}…` : "";
  const { before, after, warnings } = outcome;
  const fall = `From ${show(before, "TEMPERATURE")} to ${show(after, "TEMPERATURE")}`;
  const count = `${outcome.steps} step${outcome.steps === 1 ? "" : "s"}`;
  return [`${fall} in ${count}.`, ...warnings.map((text) => `${sentence(text)}.`)].join("\n");
}

function showProgress() {
  byId("optimize").textContent = store.optimizing ? "Stop" : "Optimize";
  for (const id of ["passage-panel", "settings", "limits"]) byId(id).inert = store.optimizing;
  // The steps describe one design, and go when it does.
  if (outcome && outcome.state.status.revision !== store.state.status.revision) outcome = null;
  byId("outcome").textContent = summary();
  byId("progress").hidden = steps.length < 2 || !(outcome || store.optimizing);
  const line = steps.flatMap((hottest, i) => [i, hottest]);
  plot(find("step-plot", SVGSVGElement), [{ line, dashed: false }], {
    title: "Step",
    factor: 1,
    leastStep: 1,
  });
}

/** @param {{step: Frame} | Outcome} line */
function take(line) {
  if ("step" in line) {
    steps = [...steps, line.step.assessment?.hottest ?? NaN];
    showFrame(line.step, true);
  } else {
    outcome = line;
    update({ state: line.state });
  }
}

/** @type {(minWall: number, minDiameter: number) => Promise<void>} */
async function run(minWall, minDiameter) {
  steps = [store.assessment?.hottest ?? NaN];
  outcome = null;
  try {
    const { revision } = store.state.status;
    await follow("optimize", { revision, minWall, minDiameter, units: store.system }, take);
  } finally {
    update({ optimizing: false });
  }
  void solveFully();
}

export function showOptimize() {
  const minWall = limit("minWall", "Least wall");
  const minDiameter = limit("minDiameter", "Least diam.");
  byId("optimize").addEventListener("click", () => {
    const [wall, diameter] = [minWall(), minDiameter()];
    if (store.optimizing) {
      ask("stop", {}).catch(report);
    } else if (wall === null || diameter === null) {
      update({
        notice: {
          text: "optimize needs a least wall and a least diameter; type them",
          failure: true,
        },
      });
    } else {
      update({ optimizing: true, notice: null });
      void enqueue(() => run(wall, diameter));
    }
  });
  onResize(find("step-plot", SVGSVGElement), showProgress);
  watch(() => [steps, store.optimizing, store.state, store.system], showProgress);
}
