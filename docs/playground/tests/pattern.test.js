import assert from "node:assert/strict";

import { suite } from "./suite.js";

const multiplesOfThree = "     0 1\n->*A A B\n   B C A\n   C B C";
const phone = { viewport: { width: 360, height: 640 } };

/** Those of the elements that are not wholly inside both the window and the nearest `frame`. */
function outOfSight({ page }, selector, frame) {
  const findHidden = (parts, frame) =>
    parts.flatMap((part) => {
      const [inner, outer] = [part, part.closest(frame)].map((box) => box.getBoundingClientRect());
      const isAcross = inner.left >= outer.left && inner.right <= outer.right;
      const [top, bottom] = [Math.max(outer.top, 0), Math.min(outer.bottom, window.innerHeight)];
      return isAcross && inner.top >= top && inner.bottom <= bottom ? [] : [part.textContent];
    });
  return page.$$eval(selector, findHidden, frame);
}

suite("the pattern view", (plainTest) => {
  const test = (title, act, settings) =>
    plainTest(title, (visitor) => visitor.tab("Pattern").then(() => act(visitor)), settings);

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

  test("compares a table with a pattern over the symbols of both", async (visitor) => {
    const endsInA = "    a b\n->p q p\n *q q p";
    for (const [pattern, other] of [[endsInA, "Σ*a"], ["Σ*a", endsInA]]) {
      await visitor.type("pattern", pattern);
      await visitor.type("other", other);
      assert.equal(await visitor.text("#pattern-verdict"), "They are equal.");
    }
    await visitor.type("alphabet", "ab");
    await visitor.type("pattern", endsInA);
    await visitor.type("other", "Σ*a+c");
    assert.match(await visitor.text("#other-messages"), /^the second pattern: warning: 'c' is not in/);
    await visitor.type("other", "Σ*ba");
    assert.equal(await visitor.text("#pattern-verdict"), 'They differ: "a" matches only the table');
    await visitor.press("Step through this string");
    assert.equal(await visitor.page.inputValue("#string"), "a");
  });

  test("says why a string with a foreign symbol is rejected", async (visitor) => {
    for (const [pattern, alphabet] of [["(0+1)*", ""], ["(0+1)*", "01"], [multiplesOfThree, ""]]) {
      await visitor.type("pattern", pattern);
      await visitor.type("alphabet", alphabet);
      await visitor.type("string", "020");
      assert.match(await visitor.text("#stage-messages"), /^warning: '2' is not in the alphabet/);
      await visitor.type("string", "00");
      assert.equal(await visitor.text("#stage-messages"), "");
    }
  });

  test("gives each message once, and with no flag", async (visitor) => {
    const lex = "Lex: (a|b)*";
    const cases = [
      ["Σ*a", /give the whole alphabet in the Alphabet field/],
      ["Σ", /no symbol occurs in what you typed/],
      ["a=b", /the second field takes the other side/],
      ["~a", /write a complement as/],
      ["a\u200bb", /the pattern has characters that cannot be seen: \\u200B/],
      ["    a\n->p r", /line 2: error/],
      ["^a", /this page takes whole strings/, lex],
      ["a(?=b)", /a lookahead has no meaning\n/, lex],
      ["    é\n->p p", /needs the syntax Textbook/, lex],
    ];
    await visitor.type("string", "");
    for (const [pattern, message, syntax] of cases) {
      if (syntax) await visitor.choose("syntax", syntax);
      await visitor.type("pattern", pattern);
      const shown = await visitor.texts("#pattern-view .message");
      assert.equal(shown.filter((text) => message.test(text)).length, 1, `${pattern}: ${shown}`);
      assert.doesNotMatch(shown.join(), /--\w|-W|munch-regex|verb|<pattern>|<table>|argument/);
    }
  });

  test("reads each form that its help on the notation shows", async (visitor) => {
    const meanings = {
      Union: "{a,b}",
      Concatenation: "ab",
      "The empty string": "∅*",
      "The empty set": "a∩b",
    };
    for (const [name, meaning] of Object.entries(meanings)) {
      await visitor.type("other", meaning);
      for (const form of (await visitor.text(`#notation dt:text-is("${name}") + dd`)).split(", ")) {
        await visitor.type("pattern", form);
        assert.equal(await visitor.text("#pattern-verdict"), "They are equal.", form);
      }
    }
  });

  test("counts the fewest states as the picture does", async (visitor) => {
    await visitor.tab("Minimal DFA");
    for (const deadState of ["Left out", "Shown"]) {
      await visitor.choose("dead-state", deadState);
      for (const pattern of ["ab", "∅", "    a b\n->*p p q\n  q q q"]) {
        await visitor.type("pattern", pattern);
        const drawn = await visitor.page.locator(".frame .node:has(ellipse)").count();
        assert.equal((await visitor.texts("#facts dd")).at(-1), String(drawn), pattern);
      }
    }
  });

  test(
    "puts a caret under its place in a long line",
    async (visitor) => {
      await visitor.type("pattern", `${"(a+漢∅)⁺".repeat(8)})${"b".repeat(40)}`);
      assert.equal(await visitor.text("#pattern-messages mark"), ")");
      const [mark, caret] = await visitor.page.$$eval("#pattern-messages :is(mark, b)", (parts) =>
        parts.map((part) => part.getBoundingClientRect().toJSON()),
      );
      assert.ok(Math.abs(mark.x - caret.x) < 1 && caret.y > mark.y && caret.y < mark.bottom + 10);
      assert.deepEqual(await outOfSight(visitor, "#pattern-messages b", ".excerpt"), []);
    },
    phone,
  );

  test(
    "keeps the current states in sight on a phone",
    async (visitor) => {
      await visitor.type("string", "ab".repeat(10));
      await visitor.tab("ε-NFA");
      for (const key of ["Step", "Step", "End", "Back", "Start"]) {
        await visitor.page.evaluate(() => window.scrollTo(0, 0));
        await visitor.press(key);
        assert.ok((await visitor.texts(".node.current")).length > 4);
        assert.deepEqual(await outOfSight(visitor, ".node.current", ".frame"), [], key);
        assert.deepEqual(await outOfSight(visitor, "#step, #step-status", "body"), [], key);
      }
    },
    phone,
  );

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
