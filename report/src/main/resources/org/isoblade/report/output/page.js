"use strict";

/** The field's value at a place in metres, from the samples that Readout packed. */
function sampler(field) {
  const bytes = atob(field.samples);
  const values = new Float64Array(field.columns * field.rows).fill(NaN);
  let at = 0;
  let read = 0;
  field.runs.split(" ").map(Number).forEach((count, turn) => {
    for (let i = 0; turn % 2 === 1 && i < count; i++, read += 2) {
      values[at + i] = field.least + field.step * (bytes.charCodeAt(read) + 256 * bytes.charCodeAt(read + 1));
    }
    at += count;
  });
  return (x, y) => {
    const u = (x - field.origin[0]) / field.spacing;
    const v = (y - field.origin[1]) / field.spacing;
    const [s, t] = [u % 1, v % 1];
    const i = Math.floor(v) * field.columns + Math.floor(u);
    const along = (j) => values[j] * (1 - s) + values[j + 1] * s;
    return along(i) * (1 - t) + along(i + field.columns) * t;
  };
}

function element(parent, tag, text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/** Gives a section picture its zoom and readout. Its drawings, in both units and layouts, share one view. */
function explore(figure) {
  const field = figure.dataset.field && JSON.parse(figure.dataset.field);
  const valueAt = field && sampler(field);
  const views = [...figure.querySelectorAll("svg")].map((svg) => {
    const [x0, y0, scale] = svg.querySelector("[data-map]").dataset.map.split(" ").map(Number);
    const rect = svg.querySelector("clipPath rect");
    const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => +rect.getAttribute(name));
    const layer = svg.querySelector(".zoom");
    const cursor = layer.appendChild(document.createElementNS(svg.namespaceURI, "g"));
    cursor.innerHTML = '<g class="cursor pin"><circle r="6" fill="none" stroke="#000" stroke-width="3"/>'
      + '<circle r="6" fill="none" stroke="#fff" stroke-width="1.5"/></g>';
    return { svg, x0, y0, scale, width, height, layer, cursor, cx: left + width / 2, cy: top + height / 2 };
  });
  const pixel = (view, p) => new DOMPoint(view.x0 + view.scale * p.x, view.y0 - view.scale * p.y);
  const place = (view, q) => ({ x: (q.x - view.x0) / view.scale, y: (view.y0 - q.y) / view.scale });
  const shown = () => views.find((view) => view.svg.getClientRects().length) || views[0];
  const home = place(views[0], { x: views[0].cx, y: views[0].cy });
  let zoom = 1;
  let center = home;
  let pointer = null;

  const caption = element(figure, "figcaption");
  const button = (text, label, action) => {
    const made = element(caption, "button", text);
    made.setAttribute("aria-label", label);
    made.addEventListener("click", action);
  };
  button("+", "Zoom in", () => zoomBy(2, pointer || center));
  button("−", "Zoom out", () => zoomBy(0.5, center));
  button("Fit", "Show the whole section", () => zoomBy(0, center));
  const output = element(caption, "output");
  element(caption, "p", "Zoom with Ctrl and the wheel, a double click, or + and −. Drag to pan. Arrow keys move the pointer.");

  function readout() {
    const units = field[document.body.dataset.units];
    const view = shown();
    const metal = view.svg.querySelector(".metal path");
    const at = Object.assign(view.svg.createSVGPoint(), { x: pixel(view, pointer).x, y: pixel(view, pointer).y });
    const value = metal.isPointInFill(at) ? valueAt(pointer.x, pointer.y) / units.value.factor - units.value.offset : NaN;
    const decimals = Math.max(0, Math.ceil(Math.log10(view.scale * zoom * units.length.factor)));
    const [x, y] = [pointer.x, pointer.y].map((metres) => (metres / units.length.factor).toFixed(decimals));
    const figures = field.tenths ? value.toFixed(1) : +value.toPrecision(3);
    const what = Number.isNaN(value) ? "No metal" : `${figures} ${units.value.symbol}`;
    return `${what} at (${x}, ${y}) ${units.length.symbol}`;
  }

  function draw() {
    const { width, height, scale } = shown();
    const held = (value, middle, size) => {
      const reach = (size / scale / 2) * (1 - 1 / zoom);
      return Math.max(middle - reach, Math.min(middle + reach, value));
    };
    center = { x: held(center.x, home.x, width), y: held(center.y, home.y, height) };
    figure.classList.toggle("zoomed", zoom > 1);
    figure.style.setProperty("--shrink", 1 / zoom);
    for (const view of views) {
      const c = pixel(view, center);
      const p = pixel(view, pointer || center);
      view.layer.setAttribute("transform", `translate(${view.cx - zoom * c.x} ${view.cy - zoom * c.y}) scale(${zoom})`);
      view.cursor.setAttribute("transform", `translate(${p.x} ${p.y})`);
      view.cursor.style.visibility = pointer ? "visible" : "hidden";
    }
    output.textContent = field && pointer ? readout() : "";
  }

  function zoomBy(factor, about) {
    const before = zoom;
    zoom = Math.max(1, Math.min(32, zoom * factor));
    center = { x: about.x + (center.x - about.x) * before / zoom, y: about.y + (center.y - about.y) * before / zoom };
    draw();
  }

  function press(event) {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5, 0: 0, Escape: 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (!way && factor === undefined)) {
      return;
    }
    event.preventDefault();
    pointer = pointer || center;
    if (way) {
      const { width, height, scale } = shown();
      const step = (event.shiftKey ? 1 : 8) / scale / zoom;
      const moved = (p) => ({ x: p.x + way[0] * step, y: p.y + way[1] * step });
      pointer = moved(pointer);
      const ahead = way[0] * (pointer.x - center.x) / width + way[1] * (pointer.y - center.y) / height;
      center = ahead * scale * zoom > 0.4 ? moved(center) : center;
    }
    zoomBy(way ? 1 : factor, pointer);
  }

  for (const view of views) {
    const under = (event) =>
      place(view, new DOMPoint(event.clientX, event.clientY).matrixTransform(view.layer.getScreenCTM().inverse()));
    const on = (type, listener) => view.svg.addEventListener(type, listener, { passive: false });
    view.svg.setAttribute("tabindex", 0);
    on("keydown", press);
    on("dblclick", (event) => zoomBy(event.shiftKey ? 0.5 : 2, under(event)));
    on("wheel", (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), under(event));
      }
    });
    on("pointerdown", (event) => {
      pointer = under(event);
      draw();
    });
    on("pointermove", (event) => {
      const now = under(event);
      if (event.buttons && pointer && zoom > 1) {
        center = { x: center.x + pointer.x - now.x, y: center.y + pointer.y - now.y };
      } else {
        pointer = now;
      }
      draw();
    });
  }
  document.getElementById("units").addEventListener("change", draw);
  draw();
}

document.getElementById("units").addEventListener("change", (event) => {
  document.body.dataset.units = event.target.value;
});
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((part) => (part.open = true)));
[...document.querySelectorAll("figure")].filter((figure) => figure.querySelector("[data-map]")).forEach(explore);
