// The one short test, which CI runs.
import assert from "node:assert/strict";

import { nativeTokens } from "./browser.js";
import { suite } from "./suite.js";

suite("a tour", (test) => {
  test("through both views and a link", async (visitor) => {
    assert.deepEqual((await visitor.tokens())[0], ["1:1", "SECTION", '"[window]"']);

    const spec = "%%\n[a-z]+ return WORD;\nif return IF;\n";
    await visitor.type("spec", spec);
    await visitor.type("text", "if 1");
    assert.deepEqual(await visitor.tokens(), nativeTokens(spec, "if 1"));
    assert.match(await visitor.text("#messages"), /line 3: this rule cannot be matched: "if"/);
    await visitor.tab("Generated C");
    assert.match(await visitor.text("#scanner-tools"), /lex\.yy\.c/);
    const link = await visitor.share();
    await visitor.type("spec", "%%\n");

    await visitor.tab("Pattern");
    await visitor.type("pattern", "(ε+a)b");
    await visitor.type("string", "ab");
    await visitor.press("End");
    assert.match(await visitor.text("#step-status"), /accepted/);
    assert.deepEqual(await visitor.texts(".frame .node.current text"), ["C"]);

    await visitor.enter(link);
    await visitor.page.waitForSelector("#spec-view");
    await visitor.tab("Tokens");
    assert.deepEqual(await visitor.tokens(), nativeTokens(spec, "if 1"));
  });
});
