// Times the editor in Chromium, from a move of the pointer to the painted picture that follows it.
// Usage: node bench/latency.js [CASE [PASSAGE]]. It saves nothing.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { loadavg } from "node:os";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";

const SINGLE_MOVES = 50;
const PAUSE_MILLIS = 200;
const STEADY_MOVES = 300;
const MOVES_PER_SECOND = 60;
const RADIUS_PIXELS = 6;

/** How long a user looks at the page before the first drag. */
const LOOKING_MILLIS = 3000;

const inCheckout = (/** @type {string} */ path) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));
const [file = inCheckout("examples/c3x/run145.toml"), passage = "4"] = process.argv.slice(2);

/**
 * Runs in the page. A move is answered by the first solve that is asked for after it, and is done
 * when the frame with that solve's isotherms has been drawn.
 */
function instrument() {
  /** @type {number[]} */
  const waiting = [];
  /** @type {number[]} */
  const solving = [];
  /** @type {number[]} */
  const millis = [];
  addEventListener("pointermove", (event) => event.buttons && waiting.push(event.timeStamp), true);
  const send = window.fetch;
  window.fetch = (path, init) => {
    if (path === "preview") solving.push(...waiting.splice(0));
    return send(path, init);
  };
  const field = /** @type {Element} */ (document.getElementById("field"));
  new MutationObserver(() => {
    const answered = solving.splice(0);
    // A task that is posted from an animation frame runs once that frame is painted.
    requestAnimationFrame(() =>
      setTimeout(() => millis.push(...answered.map((at) => performance.now() - at))),
    );
  }).observe(field, { childList: true });
  return millis;
}

/** @type {(name: string, millis: number[]) => void} */
function print(name, millis) {
  millis.sort((a, b) => a - b);
  const at = (/** @type {number} */ share) =>
    millis[Math.floor(share * (millis.length - 1))].toFixed(0);
  console.log(`${name}, ${millis.length} moves: median ${at(0.5)} ms, 90 % within ${at(0.9)} ms`);
}

/** @param {string} address */
async function measure(address) {
  const browser = await puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--no-sandbox"],
    defaultViewport: { width: 1400, height: 900 },
  });
  try {
    const page = await browser.newPage();
    await page.goto(address);
    await page.waitForSelector("#field path[fill]");
    await sleep(LOOKING_MILLIS);
    const box = await (await page.$(`.passage:nth-child(${passage})`))?.boundingBox();
    if (!box) throw new Error(`there is no passage ${passage}`);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const millis = await page.evaluateHandle(instrument);
    await page.mouse.move(x, y);
    await page.mouse.down();
    /** @type {(name: string, moves: number, interval: number) => Promise<void>} */
    const circle = async (name, moves, interval) => {
      const start = performance.now();
      for (let i = 0; i < moves; i++) {
        await page.mouse.move(
          x + RADIUS_PIXELS * Math.cos(i / 5),
          y + RADIUS_PIXELS * Math.sin(i / 5),
        );
        await sleep(Math.max(0, start + (i + 1) * interval - performance.now()));
      }
      await sleep(2000);
      if (await page.$(".fault"))
        throw new Error("the drag broke the section; choose another passage");
      print(name, await millis.evaluate((all) => all.splice(0)));
    };
    await circle("One move at a time", SINGLE_MOVES, PAUSE_MILLIS);
    await circle("A steady drag", STEADY_MOVES, 1000 / MOVES_PER_SECOND);
  } finally {
    await browser.close();
  }
}

const editor = spawn(inCheckout("isoblade"), ["edit", file, "--no-browser"], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const lines = createInterface(editor.stdout);
  const [address] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  if (!address) throw new Error("the editor did not start");
  console.log(`The machine's load is ${loadavg()[0].toFixed(2)}`);
  await measure(address);
} finally {
  editor.kill();
}
