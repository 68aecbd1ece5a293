// The passages that the user takes hold of, over the field, and the handle that resizes one.

/** @import {Line, Point} from "./types.js" */
import { camera, pathOf, toPixel } from "./camera.js";
import { fill, find, svg } from "./dom.js";
import { movingPassage, placeOf, store, watch } from "./store.js";

/** In pixels. */
const LEAST_NUMBERED = 15;
const HANDLE_GAP = 9;

export const layer = find("passages", SVGGElement);
export const handle = find("handle", SVGRectElement);

/**
 * A passage's wall where it is shown.
 * @param {number} index
 * @returns {Line}
 */
function ringOf(index) {
  const { ring, center, diameter } = store.state.design.passages[index];
  const place = placeOf(index);
  const factor = place.diameter / diameter;
  return ring.map((value, i) =>
    i % 2
      ? place.center.y + factor * (value - center.y)
      : place.center.x + factor * (value - center.x),
  );
}

/**
 * The pixel just outside a passage's wall, on a ray from its centre.
 * @param {number} index
 * @param {Point} way a unit vector
 * @param {number} gap in pixels
 */
export function beside(index, way, gap) {
  const ring = ringOf(index);
  const { center } = placeOf(index);
  /** @type {(i: number) => {along: number, across: number}} */
  const seen = (i) => {
    const [x, y] = [ring[i % ring.length] - center.x, ring[(i + 1) % ring.length] - center.y];
    return { along: x * way.x + y * way.y, across: y * way.x - x * way.y };
  };
  let reach = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const [a, b] = [seen(i), seen(i + 2)];
    if (a.across > 0 !== b.across > 0) {
      reach = Math.max(reach, a.along + ((b.along - a.along) * a.across) / (a.across - b.across));
    }
  }
  reach += gap / camera.scale;
  return toPixel({ x: center.x + reach * way.x, y: center.y + reach * way.y });
}

/** The elements last from one drawing to the next, and so does the keyboard's focus. */
function makeElements() {
  const { length } = store.state.design.passages;
  while (layer.children.length > length) layer.lastChild?.remove();
  while (layer.children.length < length) {
    const parts = [
      svg("path", { class: "reach" }),
      svg("path", { class: "wall" }),
      svg("text", {}),
      svg("title", {}),
    ];
    layer.append(svg("g", { class: "passage", tabindex: 0, role: "button" }, ...parts));
  }
}

/** @param {number} index */
function drawPassage(index) {
  const { name, whyFixed } = store.state.design.passages[index];
  const { center, diameter } = placeOf(index);
  const group = layer.children[index];
  const [reach, wall, number, title] = group.children;
  const d = pathOf([ringOf(index)]);
  fill(reach, { d });
  fill(wall, { d });
  fill(number, toPixel(center)).textContent =
    diameter * camera.scale < LEAST_NUMBERED ? "" : `${index + 1}`;
  title.textContent = name;
  group.classList.toggle("selected", index === store.selected);
  group.classList.toggle("fixed", whyFixed !== null);
}

function drawHandle() {
  const passage = store.state.design.passages[store.selected];
  const shown = passage !== undefined && passage.whyFixed === null;
  handle.toggleAttribute("hidden", !shown);
  if (shown) {
    const { x, y } = beside(store.selected, { x: Math.SQRT1_2, y: Math.SQRT1_2 }, HANDLE_GAP);
    fill(handle, { transform: `translate(${x} ${y})` });
  }
}

export function showPassages() {
  const section = find("section", SVGSVGElement);
  watch(
    () => [store.state, store.selected, camera],
    () => {
      makeElements();
      store.state.design.passages.forEach((_, index) => drawPassage(index));
    },
  );
  // A drag draws only the passage that moves, and at its end the one that has moved.
  let moving = -1;
  watch(
    () => [store.trying],
    () => {
      const was = moving;
      moving = movingPassage();
      for (const index of new Set([was, moving])) if (layer.children[index]) drawPassage(index);
    },
  );
  watch(() => [store.state, store.trying, store.selected, camera], drawHandle);
  watch(
    () => [store.faults, store.optimizing],
    () => {
      section.classList.toggle("faulty", store.faults.length > 0);
      store.state.design.passages.forEach(({ name }, index) => {
        const blamed = store.faults.some(({ message }) => message.includes(`passage "${name}"`));
        layer.children[index].classList.toggle("blamed", blamed);
      });
      section.classList.toggle("optimizing", store.optimizing);
    },
  );
}

/** @param {number} index */
export function focusPassage(index) {
  const element = layer.children[index];
  if (element instanceof SVGElement) element.focus({ preventScroll: true });
}

/**
 * The passage in which an event happened; -1 for none.
 * @param {Event} event
 */
export function passageAt({ target }) {
  return [...layer.children].findIndex((group) => target instanceof Node && group.contains(target));
}
