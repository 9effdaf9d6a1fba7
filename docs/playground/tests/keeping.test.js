// No action loses work without saying so first, and no notice outlives its truth.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";

import { linkTo } from "./browser.js";
import { suite } from "./suite.js";

const words = "%%\n[^ ]+ return WORD;\n. ;\n";

const textOf = (visitor) => visitor.text("#text .cm-content");
const earlierWork = (visitor) => visitor.texts('#open [label="Your earlier work"] option');
const isWarned = (visitor) => visitor.page.isVisible("#unkept");

async function openEarlier(visitor, line) {
  const option = visitor.page.locator("#open option", { hasText: new RegExp(`: ${line}$`) });
  await visitor.choose("open", await option.first().textContent());
}

suite("keeping work", (test) => {
  test("an older tab's clicks and reloads leave a newer tab's work alone", async (older) => {
    await older.type("text", "older");
    const newer = await older.inNewTab();
    await newer.type("text", "newer");
    await newer.page.close();

    await older.tab("Compare");
    await older.tab("Pattern");
    await older.reload();
    await older.tab("Spec");
    await older.tab("Tokens");
    assert.equal(await textOf(older), "older");
    assert.equal(await textOf(await older.inNewTab()), "newer");

    await older.type("text", "older, edited");
    const third = await older.inNewTab();
    assert.equal(await textOf(third), "older, edited");
    await openEarlier(third, "newer");
    assert.equal(await textOf(third), "newer");
  });

  test("two tabs keep their work in different views", async (first) => {
    const second = await first.inNewTab();
    await second.tab("Pattern");
    await second.type("pattern", "ba*");
    await first.type("text", "first");
    const third = await first.inNewTab();
    assert.equal(await textOf(third), "first");
    await third.tab("Pattern");
    assert.equal(await third.page.inputValue("#pattern"), "ba*");
  });

  test("a duplicated tab does not write over the work of its original", async (original) => {
    await original.type("text", "original");
    await original.reload();
    const copy = await original.inDuplicateTab();
    await original.page.close();
    await copy.type("text", "copy");
    await openEarlier(copy, "original");
    assert.equal(await textOf(copy), "original");
  });

  test("edits and reloads in one tab make one draft", async (visitor) => {
    for (const text of ["one", "two", "three"]) {
      await visitor.type("text", text);
      await visitor.reload();
    }
    await visitor.tab("Compare");
    await visitor.choose("open", "A spec with mistakes");
    await visitor.tab("Compare");
    await visitor.choose("open", "A settings file");
    assert.deepEqual((await earlierWork(visitor)).map((title) => title.split(": ")[1]), ["three"]);
  });

  test("no number of links pushes the user's own work out", async (visitor) => {
    await visitor.type("text", "mine");
    for (let count = 0; count < 12; count++) {
      await visitor.enter(linkTo({ view: "spec", spec: words, text: `link${count}` }));
      assert.equal(await textOf(visitor), `link${count}`);
    }
    assert.equal((await earlierWork(visitor)).length, 1);
    assert.equal((await visitor.texts('#open [label="From links"] option')).length, 11);
    assert.equal(await textOf(await visitor.inNewTab()), "mine");
    await openEarlier(visitor, "mine");
    assert.equal(await textOf(visitor), "mine");
  });

  test("says that work is not kept, and asks before it is lost", async (visitor) => {
    await visitor.type("text", "small");
    await visitor.fillStorage();
    const large = "large ".repeat(100);
    await visitor.type("text", large);
    assert.ok(await isWarned(visitor));
    assert.equal(await visitor.download("Download text.txt"), large);

    const openExample = () => visitor.choose("open", "A spec with mistakes");
    assert.match(await visitor.answer("dismiss", openExample), /not kept, and will be lost/);
    assert.equal(await visitor.page.inputValue("#open"), "Your work");
    const link = linkTo({ view: "spec", text: "theirs" });
    await visitor.answer("dismiss", () => visitor.enter(link));
    assert.match(await visitor.text("#notice"), /The link was not opened/);
    assert.equal(await textOf(visitor), large);

    await visitor.answer("accept", openExample);
    assert.ok(!(await isWarned(visitor)) && !(await visitor.page.isVisible("#notice")));
    await openEarlier(visitor, "small");
  });

  test("asks before a tab with work that is not kept is closed", async (visitor) => {
    await visitor.fillStorage();
    await visitor.page.click("#text");
    await visitor.type("text", "unkept");
    await visitor.answer("dismiss", () => visitor.page.close({ runBeforeUnload: true }));
    assert.equal(await textOf(visitor), "unkept");
  });

  test("keeps the work once the user has made room", async (visitor) => {
    await visitor.type("text", "old ".repeat(1000));
    await visitor.choose("open", "A spec with mistakes");
    await visitor.fillStorage();
    await visitor.type("text", "new");
    assert.ok(await isWarned(visitor));
    await visitor.press("Delete earlier work…");
    await visitor.page.check("#drafts input");
    await visitor.press("Delete the ticked work for good");
    assert.ok(!(await isWarned(visitor)));
    await visitor.reload();
    assert.deepEqual([await textOf(visitor), await earlierWork(visitor)], ["new", []]);
  });

  test("a tab keeps its work when another deletes it", async (first) => {
    await first.type("text", "first");
    const second = await first.inNewTab();
    await second.choose("open", "A spec with mistakes");
    await second.choose("open", "Delete earlier work…");
    await second.page.check("#drafts input");
    await second.press("Delete the ticked work for good");
    await second.page.waitForSelector('#open [label="Your earlier work"]', { state: "attached" });
    await first.reload();
    assert.equal(await textOf(first), "first");
  });

  test("works, and warns, where the browser allows no storage", async (visitor) => {
    await visitor.page.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, { get: () => JSON.parse("refused") });
      }
    });
    await visitor.reload();
    assert.ok(!(await isWarned(visitor)));
    await visitor.type("text", "a = 1");
    assert.ok(await isWarned(visitor));
    assert.equal((await visitor.tokens()).length, 3);
  });

  test("takes over the work that the first release kept", async (visitor) => {
    await visitor.page.evaluate((spec) => {
      const keep = (key, value) =>
        window.localStorage.setItem(`munch-playground/${key}`, JSON.stringify(value));
      keep("work", { view: "spec", spec, text: "latest", pattern: "ba*" });
      keep("set-aside", [{ title: "then", sheet: { view: "spec", text: "aside" } }]);
    }, words);
    const later = await visitor.inNewTab();
    await later.tab("Pattern");
    assert.equal(await later.page.inputValue("#pattern"), "ba*");
    await later.tab("Spec");
    assert.equal(await textOf(later), "latest");
    await openEarlier(later, "aside");
    assert.equal(await textOf(later), "aside");
  });

  test("a button that fills a field keeps what the user wrote there", async (visitor) => {
    await visitor.tab("Compare");
    await visitor.type("earlier", words);
    await visitor.press("Replace with the current spec");
    assert.match(await visitor.text("#notice"), /What you had before is in the Open menu/);
    await visitor.choose("open", (await earlierWork(visitor))[0]);
    assert.match(await visitor.text("#earlier"), /return WORD/);
  });

  test("a notice goes when it is no longer true", async (visitor) => {
    const changes = [
      () => visitor.type("text", "edited"),
      () => visitor.choose("open", "A spec with mistakes"),
      () => visitor.tab("Pattern"),
      () => visitor.type("string", "b"),
    ];
    for (const change of changes) {
      await visitor.share();
      await change();
      assert.doesNotMatch(await visitor.text("#notice"), /link/);
      assert.equal(await visitor.page.locator("#link").count(), 0);
    }
    await visitor.follow(`${visitor.home}#work=damaged`);
    assert.match(await visitor.text("#notice"), /as you left it/);
    await visitor.type("string", "a");
    assert.ok(!(await visitor.page.isVisible("#notice")));
  });

  test("makes no link that would not open", async (visitor) => {
    const hashOf = (_, index) => createHash("sha512").update(String(index)).digest("base64");
    await visitor.type("spec", "%%\n(?s:.)+ ;\n");
    await visitor.paste("text", Array.from({ length: 13_000 }, hashOf).join("\n"));
    await visitor.press("Share");
    await visitor.page.waitForSelector("#notice :text('too large for a link')");
    assert.equal(await visitor.page.locator("#link").count(), 0);
  });
});
