// node tests/screenshots.js FOLDER: saves a picture of each tab, wide and narrow, to look through.
// docs/pictures/playground.png is wide-light-tokens.png, after `pngquant --nofs 128`.
import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";

import { launch, withVisitor } from "./browser.js";

const folder = process.argv[2] ?? assert.fail("Name a folder for the pictures.");
const screens = {
  "wide-light": { viewport: { width: 1200, height: 680 }, colorScheme: "light" },
  "narrow-dark": { viewport: { width: 390, height: 760 }, colorScheme: "dark" },
};

/** Each scene starts where the one before it ended. */
const scenes = {
  tokens: ({ page }) => page.locator("#text .token", { hasText: "640px" }).click(),
  async why(visitor) {
    await visitor.page.click("#coverage-summary");
    await visitor.page.locator("#text .token").last().click();
  },
  automata: (visitor) => visitor.tab("Automata"),
  fitted: (visitor) => visitor.press("Fit"),
  scanner: (visitor) => visitor.tab("Generated C"),
  async compare(visitor) {
    await visitor.tab("Compare");
    await visitor.type("earlier", "%%\n[a-z]+ return NAME;\n");
  },
  async deletion(visitor) {
    await visitor.choose("open", "CSV (csv.l)");
    await visitor.choose("open", "Delete earlier work…");
  },
  async invisibles(visitor) {
    await visitor.press("Cancel");
    await visitor.paste("text", `a\u00a0b,"${"long ".repeat(50)}"\r\nc\u200b,d\n`);
    await visitor.page.click("#token-2");
  },
  program: (visitor) => visitor.tab("Generated C"),
  needs: (visitor) => visitor.type("spec", "%%\n[a-z]+ return NAME;\n"),
  async mistakes(visitor) {
    await visitor.choose("open", "A spec with mistakes");
    await visitor.share();
  },
  async "too-large"(visitor) {
    await visitor.press("Close");
    await visitor.choose("open", "C (c11.l)");
    await visitor.tab("Automata");
  },
  async dfa(visitor) {
    await visitor.tab("Pattern");
    await visitor.press("Step");
    await visitor.press("Step");
  },
  nfa: (visitor) => visitor.tab("ε-NFA"),
  async min(visitor) {
    await visitor.tab("Minimal DFA");
    await visitor.press("End");
  },
  equations: (visitor) => visitor.choose("open", "A DFA's table: multiples of 3"),
  lex: (visitor) => visitor.choose("open", "A number, as in a spec"),
  "wrong-pattern": (visitor) => visitor.type("pattern", `${"(a|b)*".repeat(9)})`),
  async notation(visitor) {
    await visitor.choose("open", "Ends in abb");
    await visitor.page.click("#notation summary");
    await visitor.type("string", "abc");
    await visitor.type("other", "a-b");
  },
  async unkept(visitor) {
    await visitor.fillStorage();
    await visitor.type("pattern", "(ab)*".repeat(5));
  },
};

const browser = await launch();
for (const [screen, settings] of Object.entries(screens)) {
  await withVisitor(browser, settings, async (visitor) => {
    for (const [scene, act] of Object.entries(scenes)) {
      await act(visitor);
      await visitor.settle();
      await visitor.page.evaluate(() => window.scrollTo(0, 0));
      await visitor.page.screenshot({ path: join(folder, `${screen}-${scene}.png`), fullPage: true });
    }
  });
}
await browser.close();
