// What holds in both views: links, reloads, markup, the keyboard, small screens, themes and size.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { linkTo, site } from "./browser.js";
import { suite } from "./suite.js";

const words = "%%\n[^ ]+ return WORD;\n. ;\n";
const markup = "<img/src=x/onerror=alert(1)></text></svg><script>alert(2)</script><u>&lt;";
const tabs = {
  Spec: ["Tokens", "Automata", "Generated C", "Compare"],
  Pattern: ["ε-NFA", "DFA", "Minimal DFA", "To a pattern"],
};

async function inEachTab(visitor, view, check) {
  await visitor.tab(view);
  for (const tab of tabs[view]) {
    await visitor.tab(tab);
    await check(tab);
  }
}

async function assertNoMarkup(visitor, view) {
  await inEachTab(visitor, view, async (tab) => {
    const made = visitor.page.locator("body :is(img[src], script, u, svg a, [onerror])");
    assert.equal(await made.count(), 0, tab);
  });
}

suite("the page", (test) => {
  test("keeps work across a reload", async (visitor) => {
    await visitor.type("spec", words);
    await visitor.type("text", "é😀 two");
    await visitor.tab("Pattern");
    await visitor.type("pattern", "ab*");
    await visitor.reload();
    assert.equal(await visitor.page.inputValue("#pattern"), "ab*");
    await visitor.tab("Spec");
    assert.deepEqual(await visitor.texts("#text .token"), ["é😀", "two"]);
  });

  test("keeps the work of two tabs apart", async (visitor) => {
    await visitor.type("text", "first");
    const second = await visitor.inNewTab();
    assert.deepEqual(await second.texts("#text .token"), ["first"]);
    await second.type("text", "second");
    await visitor.reload();
    assert.deepEqual(await visitor.texts("#text .token"), ["first"]);

    await second.choose("open", "CSV (csv.l)");
    await visitor.choose("open", "CSV (csv.l)");
    await second.reload();
    assert.equal((await second.texts('#open [label="Your earlier work"] option')).length, 2);
  });

  test("shares work as a link, which sets other work aside", async (visitor) => {
    await visitor.type("spec", words);
    await visitor.type("text", "shared é");
    const link = await visitor.share();
    await visitor.type("text", "my own");

    await visitor.follow(link);
    assert.deepEqual(await visitor.texts("#text .token"), ["shared", "é"]);
    await visitor.type("text", "edited");
    await visitor.reload();
    assert.deepEqual(await visitor.texts("#text .token"), ["edited"]);

    const [earlier] = await visitor.texts('#open [label="Your earlier work"] option');
    await visitor.choose("open", earlier);
    assert.deepEqual(await visitor.texts("#text .token"), ["my", "own"]);
  });

  test("shares the pattern view too", async (visitor) => {
    await visitor.tab("Pattern");
    await visitor.type("pattern", "ε+ab");
    await visitor.tab("Minimal DFA");
    const [link, table] = [await visitor.share(), await visitor.table()];
    await visitor.type("pattern", "b");
    await visitor.tab("Spec");
    await visitor.follow(link);
    assert.deepEqual(await visitor.table(), table);
  });

  test("refuses a damaged or huge link, and keeps the work", async (visitor) => {
    await visitor.type("text", "mine");
    const good = linkTo({ view: "spec", text: "theirs" });
    const huge = linkTo({ view: "spec", text: "x".repeat(5e6) });
    for (const link of [good.slice(0, -5), "#work=%", linkTo([1]), linkTo({ view: "x" }), huge]) {
      await visitor.follow(visitor.home + link);
      assert.match(await visitor.text("#notice"), /cut short or damaged/);
      assert.deepEqual(await visitor.texts("#text .token"), ["mine"]);
    }
  });

  test("passes over a link's fields that make no sense", async (visitor) => {
    const work = { view: "spec", spec: words, text: "a\r\nb c", specTab: markup, earlier: 7 };
    await visitor.follow(visitor.home + linkTo(work));
    assert.deepEqual((await visitor.tokens()).map((row) => row[2]), ['"a\\r\\nb"', '"c"']);
  });

  test("keeps markup in a spec and a text as text", async (visitor) => {
    const rules = `(?<all>"${markup}") return '<u>';\n"<u>" { "${markup}"; }\n"${markup}" ;\n`;
    await visitor.tab("Compare");
    await visitor.type("earlier", `%%\n"${markup}" { "${markup}"; }\n`);
    await visitor.tab("Tokens");
    await visitor.type("spec", `%option outfile="<u>.c"\n%%\n${rules}`);
    await visitor.type("text", markup);
    await visitor.page.hover("#text .token");
    assert.ok((await visitor.text("#token-details")).includes(`all = "${markup}"`));
    assert.ok((await visitor.text("#messages")).includes("<img/src"));
    await assertNoMarkup(visitor, "Spec");
    await visitor.tab("Automata");
    assert.ok((await visitor.texts(".frame text")).includes("'<u>'"));

    await visitor.type("spec", `%option ${markup}\n%%\n`);
    await assertNoMarkup(visitor, "Spec");
  });

  test("keeps markup in patterns, tables and links as text", async (visitor) => {
    const names = ["<u>x</u>", '"];x[URL="y', "&lt;\\N"];
    const table = `< &\n->${names[0]} ${names[1]} -\n*${names[1]} - ${names[2]}\n${names[2]} - -`;
    const inEveryField = { view: "pattern", other: markup, string: markup };
    await visitor.follow(visitor.home + linkTo({ ...inEveryField, pattern: table }));
    await assertNoMarkup(visitor, "Pattern");
    await visitor.tab("ε-NFA");
    assert.deepEqual((await visitor.texts(".frame .node:has(ellipse) text")).sort(), names.sort());

    for (const syntax of ["textbook", "lex"]) {
      const work = { ...inEveryField, pattern: markup, alphabet: markup, syntax };
      await visitor.follow(visitor.home + linkTo(work));
      assert.equal(await visitor.page.inputValue("#pattern"), markup);
      await assertNoMarkup(visitor, "Pattern");
    }
  });

  test("works by keyboard alone", async (visitor) => {
    const { keyboard } = visitor.page;
    async function tabTo(selector) {
      for (let count = 0; count < 40; count++) {
        await keyboard.press("Tab");
        if ((await visitor.page.locator(`${selector}:focus`).count()) > 0) return;
      }
      assert.fail(`Tab does not reach ${selector}`);
    }

    await tabTo("#text .cm-content");
    await keyboard.press("ArrowDown");
    assert.equal(await visitor.text("#token-details dd"), 'NAME "width"');
    await tabTo("#token-list");
    await keyboard.press("End");
    assert.equal(await visitor.text("#token-details dd"), 'SWITCH "on"');

    await tabTo("#views [role=tab]");
    await keyboard.press("ArrowRight");
    await visitor.settle();
    await tabTo("#step");
    await keyboard.press("Enter");
    assert.equal(await visitor.text("#step-status"), 'After "a", the state is B.');
  });

  test(
    "fits a narrow screen",
    async (visitor) => {
      for (const view of Object.keys(tabs)) {
        await inEachTab(visitor, view, async (tab) => {
          const tooWide = await visitor.page.$$eval("html, section", (parts) =>
            parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.id),
          );
          assert.deepEqual(tooWide, [], tab);
        });
      }
    },
    { viewport: { width: 320, height: 640 } },
  );

  test(
    "follows the system's theme until another is chosen",
    async (visitor) => {
      const redOfPage = () =>
        visitor.page.$eval("body", (body) =>
          Number(/\d+/.exec(window.getComputedStyle(body).backgroundColor)),
        );
      assert.ok((await redOfPage()) < 64);
      await visitor.choose("theme", "Light");
      await visitor.reload();
      assert.ok((await redOfPage()) > 192);
    },
    { colorScheme: "dark" },
  );

  test("first loads less than 1 MB compressed, and no Graphviz", async ({ served }) => {
    assert.ok(served.has("munch.wasm") && !served.has("graphviz-worker.js"));
    const sizes = [...served].map((name) => gzipSync(readFileSync(join(site, name))).length);
    assert.ok(sizes.reduce((sum, size) => sum + size) < 1e6);
  });
});
