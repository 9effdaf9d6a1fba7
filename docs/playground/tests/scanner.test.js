// The tab "Generated C": what it offers builds, by the command that it shows.
import assert from "node:assert/strict";

import { nativeMunch, runAmong } from "./browser.js";
import { suite } from "./suite.js";

const words = "%%\n[a-z]+ return WORD;\n[0-9]+ return yyleng > 1 ? NUMBER : DIGIT;\n";

/** Downloads every file, and runs the command. */
async function build(visitor) {
  const files = {};
  for (const label of await visitor.texts("#scanner-tools button")) {
    files[label.split(" ")[1]] = await visitor.download(label);
  }
  return runAmong(files, "sh", ["-c", await visitor.text("#command")]);
}

suite("the generated scanner", (test) => {
  test("of each example is a program that prints the page's tokens", async (visitor) => {
    for (const title of await visitor.texts('#open [label="Examples"] option')) {
      await visitor.choose("open", title);
      // A match whose action returns nothing is listed by its rule, and never reaches main.
      const listed = (await visitor.tokens()).filter(([, name]) => !name.startsWith("rule@"));
      await visitor.tab("Generated C");
      assert.deepEqual(await visitor.texts("#scanner-tools .need"), [], title);
      const { status, stdout, stderr } = await build(visitor);
      assert.deepEqual([status, stderr], [0, ""], title);
      const printed = stdout.trimEnd().split("\n").map((line) => line.split("\t"));
      // A scanner of bytes prints an escape for each byte beyond ASCII.
      const inAscii = (row) => row.join(" ").replace(/(?:\\[23]\d\d|[^ -~])+/g, "?");
      assert.deepEqual(printed.map(inAscii), listed.map(inAscii), title);
    }
  });

  test("says what it needs in order to build, and then builds", async (visitor) => {
    const needs = () => visitor.texts("#scanner-tools .need");
    await visitor.type("text", "ab 1");
    await visitor.tab("Generated C");
    await visitor.type("spec", words);
    const [names, wrap] = await needs();
    assert.match(names, /until you define WORD, NUMBER, and DIGIT.*=> WORD/);
    assert.match(wrap, /yywrap/);
    assert.notEqual((await build(visitor)).status, 0);

    await visitor.type("spec", `%{\n#include "parser.h"\n%}\n%option noyywrap\n${words}`);
    assert.deepEqual(await needs(), ["It includes parser.h, which you must supply."]);

    await visitor.type("spec", "%option reentrant bison-bridge extern-tokens noyywrap\n%%\na => A\n");
    assert.match((await needs()).join(), /until you define YYSTYPE and A, as a parser's header would.$/);

    const declarations = "%{\n#define WORD 7\nenum { NUMBER = 8, DIGIT };\n%}\n%option noyywrap\n";
    await visitor.type("spec", declarations + words);
    assert.deepEqual([await needs(), await visitor.text("#command")], [[], "cc -c lex.yy.c"]);
    assert.equal((await build(visitor)).status, 0);

    const main = '%%\nint main(void) { printf("%d", yylex()); }\n';
    await visitor.type("spec", declarations + words + main);
    assert.equal((await build(visitor)).stdout, "7");
  });

  test("comes from an outfile in any folder", async (visitor) => {
    await visitor.type("text", "ab");
    await visitor.tab("Generated C");
    for (const folder of ["gen/", "../a/b/", "/usr/src/", "./"]) {
      const files = `outfile="${folder}w.c" header-file="${folder}w.h"`;
      await visitor.type("spec", `%option main ${files}\n%%\na printf("${folder}");\n`);
      assert.match(await visitor.download("w.h"), /yylex/);
      assert.equal((await build(visitor)).stdout, `${folder}b`);
    }
  });

  test("is never that of an older spec", async (visitor) => {
    await visitor.tab("Generated C");
    await visitor.page.evaluate(() => {
      const panel = document.getElementById("scanner-panel");
      window.offeredWhileBusy = [];
      new MutationObserver(() => {
        const offered = panel.querySelectorAll("button:enabled").length;
        if (panel.ariaBusy) window.offeredWhileBusy.push(offered);
      }).observe(panel, { attributes: true });
    });
    await visitor.type("spec", words);
    assert.deepEqual(await visitor.page.evaluate(() => window.offeredWhileBusy), [0]);
    const expected = nativeMunch(["-t", "-o", "lex.yy.c", "spec.l"], { "spec.l": words });
    assert.ok((await visitor.download("lex.yy.c")) === expected);

    await visitor.type("spec", "%%\n) ;\n");
    assert.deepEqual(await visitor.texts("#scanner-tools button"), []);
  });
});
