// The text to scan is exactly what the user gave, and all of it can be seen.
import assert from "node:assert/strict";

import { nativeTokens } from "./browser.js";
import { suite } from "./suite.js";

const lines = "%%\n[a-z]+ return WORD;\n\\r\\n return CRLF;\n\\n return LF;\n\\r return CR;\n";
const everything = "%option unicode\n%%\n(?s:.) return ANY;\n";

const column = async (visitor, index) => (await visitor.tokens()).map((row) => row[index]);

suite("the text to scan", (test) => {
  test("keeps the line ends that were pasted", async (visitor) => {
    const text = "a\r\nb\rc\nd\r\n";
    await visitor.paste("spec", lines.replaceAll("\n", "\r\n"));
    await visitor.paste("text", text);
    const expected = nativeTokens(lines, text);
    assert.deepEqual(await visitor.tokens(), expected);
    assert.equal(await visitor.page.inputValue("#line-ends"), "Mixed");
    assert.deepEqual(await visitor.texts("#text .invisible"), ["\\r", "\\r", "\\r"]);

    const link = await visitor.share();
    await visitor.reload();
    assert.deepEqual(await visitor.tokens(), expected);
    await visitor.type("text", "other");
    await visitor.follow(link);
    assert.deepEqual(await visitor.tokens(), expected);
  });

  test("changes its line ends on request, and Enter follows", async (visitor) => {
    const { keyboard } = visitor.page;
    await visitor.type("spec", lines);
    await visitor.type("text", "a\n");
    await visitor.choose("line-ends", "CR");
    assert.deepEqual(await column(visitor, 1), ["WORD", "CR"]);
    await visitor.choose("line-ends", "LF");
    await visitor.choose("line-ends", "CRLF");
    await visitor.page.focus("#text .cm-content");
    for (const key of ["Control+End", "b", "Enter", "Control+Home", "End", "Enter", "c"]) {
      await keyboard.press(key);
    }
    await visitor.settle();
    assert.deepEqual(await visitor.tokens(), nativeTokens(lines, "a\r\nc\r\nb\r\n"));
  });

  test("shows each character that cannot be seen", async (visitor) => {
    const escapes = ["\\u00A0", "\\u200B", "\\u200D", "\\u2060", "\\u3164", "\\uFE0F", "\\x7f"];
    const text = "\u00a0\u200b\u200d\u2060\u3164\ufe0f\x7f";
    await visitor.type("spec", everything);
    await visitor.paste("text", text);
    assert.deepEqual(await visitor.texts("#text .token .invisible"), escapes);
    assert.deepEqual(await column(visitor, 2), escapes.map((escape) => `"${escape}"`));

    await visitor.type("spec", "%option unicode\n%%\n(?<blank>\u00a0) return BLANK;\n");
    assert.deepEqual(await visitor.texts("#spec .invisible"), ["\\u00A0"]);
    await visitor.page.click("#token-0");
    assert.deepEqual(await visitor.texts("#token-details dd"), [
      'BLANK "\\u00A0"',
      "line 3: (?<blank>\\u00A0)",
      "INITIAL",
      'blank = "\\u00A0"',
    ]);
  });

  test("marks a token that is only a newline", async (visitor) => {
    await visitor.type("spec", lines);
    await visitor.type("text", "a\n\nb");
    assert.equal(await visitor.page.locator("#text .newline").count(), 2);
  });

  for (const width of [1280, 360]) {
    test(
      `leaves a long token's details in sight at ${width} pixels`,
      async (visitor) => {
        await visitor.type("spec", "%%\n(?<all>[a-z ]+) return WORDS;\n");
        await visitor.type("text", "long words ".repeat(300));
        await visitor.page.click("#token-0");
        assert.match(await visitor.text("#token-details dd"), /^WORDS \(3,300 bytes\) "long .*….* "$/);
        const hidden = await visitor.page.$eval("#token-details", (box) =>
          [...box.querySelectorAll("dd")].filter(
            (fact) => fact.getBoundingClientRect().top + 16 > box.getBoundingClientRect().bottom,
          ),
        );
        assert.deepEqual(hidden, []);
      },
      { viewport: { width, height: 700 } },
    );
  }
});
