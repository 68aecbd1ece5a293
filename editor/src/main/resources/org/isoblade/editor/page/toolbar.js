// The page's head: the case's name, undo and redo, units, theme, and saving.

import { save, step } from "./actions.js";
import { byId, enable, fill, html } from "./dom.js";
import { solveFully } from "./frames.js";
import { store, update, watch } from "./store.js";

/** @type {import("./types.js").System[]} */
const SYSTEMS = ["SI", "US"];

const isUnsaved = () => store.state.unsaved.length > 0;

function showFile() {
  const { design, file, canUndo, canRedo, status } = store.state;
  document.title = `${isUnsaved() ? "• " : ""}${file} – Isoblade`;
  byId("title").textContent = design.title;
  byId("file").textContent = isUnsaved() ? `${file} · unsaved changes` : file;
  byId("file").classList.toggle("unsaved", isUnsaved());
  enable("undo", canUndo && !store.optimizing);
  enable("redo", canRedo && !store.optimizing);
  enable("save", isUnsaved() && !store.optimizing);
  byId("conflict").hidden = !status.changedOnDisk || store.offline;
  fill(byId("download"), { download: file.replace(/(\.toml)?$/, "-edited.toml") }).hidden =
    !isUnsaved();
}

function showChanges() {
  // The first two lines only name the file.
  const lines = store.state.unsaved.slice(2).map((line) => {
    const kind = line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : "";
    return html("span", { class: kind }, line);
  });
  byId("diff").replaceChildren(...(isUnsaved() ? lines : ["None"]));
}

/** The system's theme holds until the user chooses the other. */
function offerThemes() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  /** @param {boolean} dark */
  function use(dark) {
    root.dataset.theme = dark ? "dark" : "light";
    fill(byId("theme"), { title: "Change the theme" }).textContent = dark ? "Light" : "Dark";
  }
  use(system.matches);
  system.addEventListener("change", () => use(system.matches));
  byId("theme").addEventListener("click", () => use(root.dataset.theme !== "dark"));
}

export function showToolbar() {
  offerThemes();
  byId("undo").addEventListener("click", () => step("undo"));
  byId("redo").addEventListener("click", () => step("redo"));
  byId("save").addEventListener("click", save);
  byId("reload").addEventListener("click", () => {
    if (!isUnsaved() || confirm("Reloading discards your unsaved edits. Reload?")) step("reload");
  });
  for (const system of SYSTEMS) {
    byId(system).addEventListener("click", () => {
      update({ system });
      if (!store.optimizing) void solveFully();
    });
    watch(
      () => [store.system],
      () => fill(byId(system), { "aria-pressed": `${store.system === system}` }),
    );
  }
  window.addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  watch(() => [store.state, store.optimizing, store.offline], showFile);
  watch(() => [store.state], showChanges);
}
