// A list of settings, under their headings.

/** @import {Setting} from "./types.js" */
import { html } from "./dom.js";
import { settingRow } from "./setting-row.js";
import { store, watch } from "./store.js";

/**
 * The rows are built again only if they are other rows, and then the focus keeps its place.
 * @param {HTMLElement} container
 * @param {() => Setting[]} current
 */
export function showSettings(container, current) {
  /** @type {ReturnType<typeof settingRow>[]} */
  let rows = [];

  function build() {
    const inputs = () => [...container.querySelectorAll("input")];
    const focused = inputs().findIndex((input) => input === document.activeElement);
    /** @type {Map<string, HTMLElement>} */
    const sections = new Map();
    rows = current().map((setting) => {
      const { group } = setting;
      const section = sections.get(group) ?? html("section", {}, group && html("h2", {}, group));
      const row = settingRow(setting);
      sections.set(group, section);
      section.append(row.element);
      return row;
    });
    container.replaceChildren(...sections.values());
    inputs()[focused]?.focus({ preventScroll: true });
  }

  const identity = () =>
    current()
      .map(({ key, group, label }) => `${key} ${group} ${label}`)
      .join();
  watch(() => [identity(), store.system], build);
  watch(
    () => [rows, store.state, store.trying?.kind === "adjust" && store.trying],
    () => current().forEach((setting, i) => rows[i].show(setting)),
  );
}
