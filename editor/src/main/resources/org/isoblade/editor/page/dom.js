// Elements are built from names and text, and never from markup.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/** @param {string} id */
export const byId = (id) => find(id, HTMLElement);

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function fill(element, attributes, ...children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export const html = (tag, attributes, ...children) =>
  fill(document.createElement(tag), attributes, ...children);

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, ...children);

/**
 * Unlike `disabled`, this lets a button keep the keyboard's focus.
 * @param {string} id
 * @param {boolean} enabled
 */
export function enable(id, enabled) {
  byId(id).setAttribute("aria-disabled", `${!enabled}`);
}

/**
 * The server's messages start in lower case, as a compiler's do.
 * @param {string} text
 */
export const sentence = (text) =>
  text.replace(/^[a-z]+(?=[ ,])/gm, (word) => word[0].toUpperCase() + word.slice(1));

/**
 * As `replaceChildren`, but a child that would be the same stays, and is not laid out again.
 * @param {Element} parent
 * @param {Node[]} children
 */
export function redraw(parent, ...children) {
  const old = [...parent.childNodes];
  old.slice(children.length).forEach((child) => child.remove());
  children.forEach((child, i) => {
    if (!old[i]) parent.append(child);
    else if (!old[i].isEqualNode(child)) old[i].replaceWith(child);
  });
}

/** @type {WeakMap<Element, {width: number, height: number}>} */
const sizes = new WeakMap();

/**
 * To measure an element lays out the whole page, so that is done only when its size changes.
 * @param {Element} element
 * @param {() => void} redo hears of each new size, once {@link sizeOf} gives it
 */
export function onResize(element, redo) {
  new ResizeObserver(() => {
    sizes.delete(element);
    redo();
  }).observe(element);
}

/** @param {Element} element one that is watched by {@link onResize} */
export function sizeOf(element) {
  const size = sizes.get(element) ?? { width: element.clientWidth, height: element.clientHeight };
  sizes.set(element, size);
  return size;
}
