import assert from "node:assert/strict";

import { suite } from "./suite.js";

const multiplesOfThree = "     0 1\n->*A A B\n   B C A\n   C B C";

suite("the pattern view", (plainTest) => {
  const test = (title, act) =>
    plainTest(title, async (visitor) => {
      await visitor.tab("Pattern");
      await act(visitor);
    });

  test("gives the textbook's automata for (a+b)*abb", async (visitor) => {
    assert.deepEqual(await visitor.table(), [
      ["State", "a", "b", "NFA states"],
      ["→ A", "B", "C", "{0, 1, 2, 4, 7}"],
      ["B", "B", "D", "{1, 2, 3, 4, 6, 7, 8}"],
      ["C", "B", "C", "{1, 2, 4, 5, 6, 7}"],
      ["D", "B", "E", "{1, 2, 4, 5, 6, 7, 9}"],
      ["* E", "B", "C", "{1, 2, 4, 5, 6, 7, 10}"],
    ]);
    assert.match(await visitor.text("#working"), /ε-closure/);
    for (const [tab, states] of [["ε-NFA", 11], ["DFA", 5], ["Minimal DFA", 4]]) {
      await visitor.tab(tab);
      assert.equal((await visitor.table()).length, 1 + states);
      assert.equal(await visitor.page.locator(".frame .node:has(ellipse)").count(), states);
    }
    assert.equal((await visitor.table())[1].at(-1), "{A, C}");
  });

  test("steps a string through the picture and the table", async (visitor) => {
    const current = () => visitor.texts(".frame .node.current text");
    await visitor.type("string", "abb");
    for (const state of ["A", "B", "D", "E"]) {
      assert.deepEqual(await current(), [state]);
      assert.match(await visitor.text("#table .current th"), new RegExp(`${state}$`));
      if (state !== "E") await visitor.press("Step");
    }
    assert.match(await visitor.text("#step-status"), /"abb", the state is E\. The string is accepted/);
    assert.deepEqual(await visitor.texts(".frame .edge.current text"), ["b"]);

    await visitor.press("Back");
    await visitor.tab("ε-NFA");
    assert.deepEqual((await current()).sort(), ["1", "2", "4", "5", "6", "7", "9"]);
    await visitor.type("string", "-abc");
    await visitor.press("End");
    assert.match(await visitor.text("#step-status"), /no state is left\. The string is rejected/);
  });

  test("reads a table, and turns it into a pattern", async (visitor) => {
    await visitor.type("pattern", multiplesOfThree);
    await visitor.type("string", "110");
    await visitor.press("End");
    assert.match(await visitor.text("#step-status"), /accepted/);
    await visitor.tab("To a pattern");
    assert.ok((await visitor.text("#equations")).includes("(0+1(01*0)*1)*"));
  });

  test("takes no pattern for an option or a file", async (visitor) => {
    await visitor.choose("syntax", "Lex: (a|b)*");
    await visitor.tab("To a pattern");
    for (const pattern of ["-", "--", "--help", ".", ".."]) {
      await visitor.type("pattern", pattern);
      assert.match(await visitor.text("#equations"), /The language = \S+\n$/, pattern);
    }
  });

  test("compares patterns and tables, in any pairing", async (visitor) => {
    const verdict = () => visitor.text("#pattern-verdict");
    assert.equal(await verdict(), 'They differ: "bb" matches only the second pattern');
    await visitor.type("alphabet", "ab");
    await visitor.type("other", "Σ*ab²");
    assert.equal(await verdict(), "They are equal.");

    await visitor.type("alphabet", "");
    await visitor.type("other", multiplesOfThree);
    await visitor.type("pattern", "(0+1(01*0)*1)*");
    assert.equal(await verdict(), "They are equal.");
    await visitor.type("pattern", multiplesOfThree.replace("*", " ").replace(" B C A", "*B C A"));
    assert.match(await verdict(), /^They differ: "" .* second/);
  });

  test("types the symbols that a keyboard lacks", async (visitor) => {
    await visitor.type("pattern", "a");
    await visitor.press("⁺");
    assert.equal(await visitor.page.inputValue("#pattern"), "a⁺");
    assert.deepEqual((await visitor.texts("#facts dd")).slice(0, 3), ["no", "no", '"a"']);
  });

  test("shows a mistake, and no stale answer", async (visitor) => {
    await visitor.type("pattern", "(a+b");
    assert.match(await visitor.text("#pattern-messages"), /error: .*\n.*\(a\+b\n.*\^/);
    assert.deepEqual(await visitor.table(), []);
    assert.match(await visitor.text("#pattern-picture"), /There is no picture/);
  });

  test("says when an automaton is too large to draw", async (visitor) => {
    await visitor.type("pattern", "(a+b)*a(a+b)^11");
    assert.match(await visitor.text("#pattern-picture"), /too large to draw/);
    assert.match(await visitor.text("#table"), /too large to show: it has 4,097 states/);
  });

  test("has no mistake in an example", async (visitor) => {
    for (const title of await visitor.texts("#open optgroup option")) {
      await visitor.choose("open", title);
      assert.equal(await visitor.text("#pattern-messages"), "", title);
      assert.doesNotMatch(await visitor.text("#pattern-view"), /error|warning/, title);
    }
  });
});
