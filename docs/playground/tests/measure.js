// Prints how long an edit takes to show, with specs/c11.l and 10 KB of C, and the first load's size.
import console from "node:console";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { launch, root, site, withVisitor } from "./browser.js";

const edits = 21;

/** Runs in the page: the time from the next key to the frame that has painted its tokens. */
function timeNextEdit() {
  const pane = document.getElementById("tokens-panel");
  window.elapsed = new Promise((resolve) => {
    const afterKey = ({ timeStamp }) =>
      new MutationObserver((_, observer) => {
        if (pane.ariaBusy) return;
        observer.disconnect();
        requestAnimationFrame(() => window.setTimeout(() => resolve(performance.now() - timeStamp)));
      }).observe(pane, { attributes: true });
    document.addEventListener("keydown", afterKey, { once: true, capture: true });
  });
}

const browser = await launch();
await withVisitor(browser, {}, async (visitor) => {
  const { page, served } = visitor;
  const sizes = [...served].map((name) => gzipSync(readFileSync(join(site, name))).length);
  console.log(`first load: ${Math.round(sizes.reduce((sum, size) => sum + size) / 1000)} KB in gzip`);

  const program = readFileSync(join(root, "examples/compiler/machine.c"), "utf8");
  await visitor.choose("open", "C (c11.l)");
  await visitor.type("text", program.repeat(10).slice(0, 10240));
  for (const editor of ["text", "spec"]) {
    await page.focus(`#${editor} .cm-content`);
    await page.keyboard.press("Control+Home");
    await page.keyboard.press("End");
    const times = [];
    while (times.length < edits) {
      await page.evaluate(timeNextEdit);
      await page.keyboard.press("x");
      times.push(Math.round(await page.evaluate(() => window.elapsed)));
    }
    times.sort((a, b) => a - b);
    console.log(`an edit of the ${editor}: median ${times[edits >> 1]} ms, most ${times.at(-1)} ms`);
  }
});
await browser.close();
