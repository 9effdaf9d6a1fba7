// The Compare tab of the spec view.
import assert from "node:assert/strict";

import { suite } from "./suite.js";

const words = "%%\n[a-z]+ return WORD;\n.|\\n ;\n";
const verdict = (visitor) => visitor.text("#spec-verdict");

async function compare(visitor, earlier, spec) {
  await visitor.type("spec", earlier);
  await visitor.tab("Compare");
  await visitor.press("Replace with the current spec");
  await visitor.type("spec", spec);
}

suite("comparing specs", (test) => {
  test("starts from the user's own spec, even after a look at the example", async (visitor) => {
    await visitor.tab("Compare");
    await visitor.tab("Tokens");
    await visitor.type("spec", words);
    await visitor.tab("Compare");
    assert.match(await verdict(visitor), /the same tokens/);

    await visitor.tab("Tokens");
    await visitor.type("spec", words.replace("a-z", "a-y"));
    await visitor.reload();
    await visitor.tab("Compare");
    assert.equal(
      await verdict(visitor),
      'The specs differ on "z":\n' +
        '  the earlier spec takes "z" by line 2: return WORD;\n' +
        '  the current spec takes "z" by line 3, whose action is empty',
    );
  });

  test("says why specs that behave alike differ", async (visitor) => {
    const quotes = "%x STR\n%%\n\\\" BEGIN(STR);\n<STR>\\\" BEGIN(INITIAL);\n";
    await compare(visitor, quotes, quotes.replaceAll("STR", "QUOTED"));
    assert.match(await visitor.text("#compare-advice"), /by name.* earlier .* STR, .* has QUOTED/);
    await visitor.type("spec", quotes.replace("BEGIN(STR)", "BEGIN STR"));
    assert.match(await visitor.text("#compare-advice"), /actions are compared as they are written/);
  });

  test("gives its input to the Tokens tab, byte for byte", async (visitor) => {
    await visitor.type("text", "mine");
    const inputs = [
      ['\\"\\\\\\r\\n\\t\\0', '"\\"\\\\\\r\\n\\t\\x00"'],
      ["\\xc3\\xa9\\xe9", '"é\\xe9"'],
    ];
    for (const [pattern, shown] of inputs) {
      await compare(visitor, words, `${words}${pattern} return ODD;\n`);
      await visitor.press("Scan this input");
      await visitor.reload();
      assert.deepEqual(await visitor.tokens(), [["1:1", "ODD", shown]]);
    }
    assert.match((await visitor.texts("#open option")).join("\n"), /: \[a-z\]\+ return WORD;/);
  });

  test("shows the earlier spec's messages, and names no flag or file", async (visitor) => {
    await compare(visitor, `${words}\\d+ return NUMBER;\n`, words);
    assert.match(await verdict(visitor), /line 4 of the earlier spec: warning: .*\\d/);
    await visitor.type("earlier", "%%\n) ;\n(a ;\n");
    assert.match(await verdict(visitor), /^line 2 of the earlier spec: error.*\nline 3 of/);
    await visitor.type("earlier", "%%\na(?=b) ;\nb REJECT;\n");
    assert.match(await verdict(visitor), /^error: the page cannot prove anything/);
  });
});
