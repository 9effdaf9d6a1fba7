import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { nativeMunch, nativeTokens, root } from "./browser.js";
import { suite } from "./suite.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const words = "%%\n[a-z]+ return WORD;\n.|\\n ;\n";

/** Each token's trailing context reads the rest of the text: 45 billion steps, in little memory. */
const runaway = { spec: "%%\na/a*b ;\n.|\\n ;\n", text: `${"a".repeat(300_000)}b` };

/** A fast machine reaches munch's own limit on this one before the page's. */
const explosive = `%%\n${"(a|b)*a(a|b){17} ;\n".repeat(300)}`;

suite("the spec view", (test) => {
  test("opens on an example with tokens and no message", async (visitor) => {
    assert.equal(await visitor.text("#messages"), "No errors or warnings.");
    assert.deepEqual((await visitor.texts("#text .token")).slice(0, 3), ["[window]", "width", "="]);
  });

  test("offers each shipped spec, and lists the tokens that munch does", async (visitor) => {
    const titles = await visitor.texts("#open option");
    for (const file of readdirSync(join(root, "specs")).filter((name) => name.endsWith(".l"))) {
      const title = titles.find((text) => text.endsWith(`(${file})`));
      assert.ok(title, `${file} is not offered`);
      await visitor.choose("open", title);
      const sample = read(`docs/playground/src/examples/${file.replace(/l$/, "txt")}`);
      const expected = nativeTokens(read(`specs/${file}`), sample);
      assert.ok(expected.length > 10);
      assert.deepEqual(await visitor.tokens(), expected, file);
    }
  });

  test("lists a long text's tokens to the end", async (visitor) => {
    const text = read("src/support/diagnostics.c");
    await visitor.choose("open", "C (c11.l)");
    await visitor.type("text", text);
    assert.deepEqual(await visitor.tokens(), nativeTokens(read("specs/c11.l"), text));
  });

  test("shows the rule, condition and captures of a token that is pointed at", async (visitor) => {
    await visitor.page.locator("#text .token", { hasText: "640px" }).hover();
    assert.deepEqual(await visitor.texts("#token-details dd"), [
      'QUANTITY "640px"',
      "line 10: (?<size>{NUMBER})(?<unit>px|ms|%)?",
      "INITIAL",
      'size = "640", unit = "px"',
    ]);
    await visitor.page.getByRole("option", { name: "hello" }).hover();
    assert.equal((await visitor.texts("#token-details dd"))[2], "STRING");
    assert.equal((await visitor.texts("#spec .pointed")).join(""), '[^"\\\\\\n]+');
    assert.equal(await visitor.text("#text .pointed"), "hello");
  });

  test("colours the right text after characters of several bytes", async (visitor) => {
    await visitor.type("spec", words);
    await visitor.type("text", "é😀 one €two");
    assert.deepEqual(await visitor.texts("#text .token"), ["one", "two"]);
    await visitor.type("spec", "%%\n. return BYTE;\n");
    await visitor.type("text", "é");
    assert.deepEqual((await visitor.tokens()).map((row) => row[2]), ['"\\xc3"', '"\\xa9"']);
  });

  test("marks errors and warnings at their places", async (visitor) => {
    await visitor.type("spec", '%%\n"😀"{NONE} ;\n');
    assert.equal((await visitor.texts(".cm-lintRange-error")).join(""), "{NONE}");
    assert.deepEqual(await visitor.tokens(), []);
    await visitor.press("line 2");
    assert.equal(await visitor.page.evaluate(() => String(window.getSelection())), "{NONE}");

    await visitor.type("spec", `${words}if return IF;\n`);
    assert.equal(await visitor.text(".cm-lintRange-warning"), "if");
    await visitor.page.hover(".cm-lintRange-warning");
    assert.match(await visitor.text(".cm-tooltip-lint"), /"if" goes to the rule at line 2/);
  });

  test("words munch's messages for the page", async (visitor) => {
    await visitor.type("text", "ab");
    const expected = {
      "%%\na if (f()) BEGIN(0); else REJECT;\n": /the page cannot follow .* from 1:1 of the text on/,
      "%option stack\n%%\na yy_pop_state();\n": /at 1:1 of the text, .* the page has seen no push/,
      '%include "other.l"\n%%\n': /cannot find this file, since a spec on this page is one file/,
      "%%\n[a-z]+ ;\nif ;\n": /goes to the rule at line 2 instead/,
    };
    for (const [spec, message] of Object.entries(expected)) {
      await visitor.type("spec", spec);
      assert.match(await visitor.text("#messages"), message);
      assert.doesNotMatch(await visitor.text("#messages"), /--|-W|spec\.l/);
    }
    await visitor.type("spec", '%%\n.+ ;\n"--tokens spec.l:1" ;\n');
    assert.match(await visitor.text("#messages"), /"--tokens spec\.l:1" goes to the rule at line 2/);
  });

  test("takes an empty spec, and one that #line renumbers", async (visitor) => {
    for (const spec of ["", '#line 900 "spec.l"\n%%\n) ;', '#line 1 "other.l"\n%%\n) ;']) {
      await visitor.type("spec", spec);
      assert.match(await visitor.text("#messages"), /^error/);
      assert.doesNotMatch(await visitor.text("#messages"), /RangeError|Invalid/);
    }
  });

  test("nests groups as deeply as munch does", async (visitor) => {
    const spec = `%%\n${"(a".repeat(330)}${")*".repeat(330)} return DEEP;\n`;
    await visitor.type("text", "aaa");
    await visitor.type("spec", spec);
    assert.deepEqual(await visitor.tokens(), [["1:1", "DEEP", '"aaa"']]);
  });

  test("draws each automaton, unless it is too large", async (visitor) => {
    await visitor.type("spec", words);
    await visitor.tab("Automata");
    for (const [label, stage] of [["ε-NFA", "nfa"], ["DFA", "dfa"], ["Minimal DFA", "min"]]) {
      await visitor.choose("spec-stage", label);
      const graph = nativeMunch([`--dot=${stage}`, "spec.l"], { "spec.l": words });
      assert.equal(await visitor.download("Save .dot"), graph);
      assert.equal((await visitor.texts(".frame .edge")).length, graph.match(/ -> /g).length);
    }
    assert.match(await visitor.download("Save .svg"), /^<svg xmlns.*>WORD</s);
    await visitor.choose("open", "C (c11.l)");
    await visitor.tab("Automata");
    assert.match(await visitor.text("#spec-picture"), /too large to draw: it has [\d,]+ arrows/);
  });

  test("fits a large picture to its frame", async (visitor) => {
    const overflows = () =>
      visitor.page.$eval(".frame", (frame) => [
        frame.scrollWidth > frame.clientWidth,
        frame.scrollHeight > frame.clientHeight,
      ]);
    await visitor.tab("Automata");
    assert.deepEqual(await overflows(), [true, true]);
    await visitor.press("Fit");
    assert.deepEqual(await overflows(), [false, false]);
  });

  test("gives the scanner that munch writes, and its header", async (visitor) => {
    await visitor.choose("open", "C (c11.l)");
    await visitor.tab("Generated C");
    const expected = nativeMunch(["-t", "-o", "lex.yy.c", "spec.l"], { "spec.l": read("specs/c11.l") });
    assert.ok((await visitor.download("lex.yy.c")) === expected);

    await visitor.type("spec", `%option outfile="w.c" header-file="w.h"\n${words}`);
    assert.match(await visitor.download("w.c"), /return WORD;/);
    assert.match(await visitor.download("w.h"), /yylex/);
    await visitor.type("spec", "%%\n) ;\n");
    assert.match(await visitor.text("#scanner-tools"), /There is no scanner.\nline 2: error/);
  });

  test("compares the spec with an earlier one", async (visitor) => {
    await visitor.type("spec", words);
    await visitor.tab("Compare");
    await visitor.press("Replace with the current spec");
    assert.match(await visitor.text("#spec-verdict"), /the same tokens/);
    await visitor.type("spec", words.replace("a-z", "a-y"));
    assert.match(await visitor.text("#spec-verdict"), /^The specs differ on "z"/);
  });

  test("stops a runaway spec, and goes on", async (visitor) => {
    await visitor.type("spec", explosive);
    assert.match(await visitor.text("#messages"), /exceeds the limit|took more than 5 seconds/);
    await visitor.type("spec", runaway.spec);
    await visitor.type("text", runaway.text);
    assert.match(await visitor.text("#messages"), /took more than 5 seconds/);
    await visitor.type("spec", words);
    assert.equal((await visitor.tokens())[0][1], "WORD");
  });

  test("takes an edit while a runaway spec runs, and never reports the old one", async (visitor) => {
    await visitor.type("text", runaway.text);
    await visitor.page.focus("#spec .cm-content");
    await visitor.page.keyboard.press("Control+A");
    await visitor.page.keyboard.insertText(runaway.spec);
    await visitor.page.waitForSelector("#tokens-panel[aria-busy]");
    const stopped = visitor.page.workers()[0].waitForEvent("close");
    await visitor.type("spec", words);
    await stopped;
    assert.equal(await visitor.text("#messages"), "No errors or warnings.");
    assert.equal((await visitor.tokens())[0][1], "WORD");
  });
});
