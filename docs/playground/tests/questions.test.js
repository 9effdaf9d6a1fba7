// Why a token's rule won, and which rules the text never reaches.
import assert from "node:assert/strict";

import { suite } from "./suite.js";

const spec = `%x OTHER
%%
if|else  => keywords
[a-z]+   => NAME
"/*"[ a-z]*"*/"  => COMMENT
"/"      => SLASH
\\xe9+    => LATIN
<OTHER>x => HIDDEN
[ \\n*]   ;
`;

async function explanationOf(visitor, index) {
  await visitor.page.click(`#token-${index}`);
  await visitor.settle();
  return visitor.texts("#explanation li");
}

suite("questions about a spec", (test) => {
  test("explains a token by the rules that lost", async (visitor) => {
    await visitor.type("spec", spec);
    await visitor.type("text", "é if iffy /* a 1 */");
    assert.match((await explanationOf(visitor, 0))[0], /no rule|no other/);
    assert.match((await explanationOf(visitor, 2)).join("\n"), /^line 4: \[a-z\]\+ .*later/m);
    assert.match((await explanationOf(visitor, 3)).join("\n"), /^line 3: if matches only "if"/m);
    const [, comment] = await explanationOf(visitor, 4);
    assert.match(comment, /^line 5: .*"1"/);
    assert.doesNotMatch(await visitor.text("#token-details"), /--|spec\.l|text:/);
  });

  test("explains the right token however the spec counts places", async (visitor) => {
    const counts = 'bom unicode yycolumn tab-size=8 newline="any" column-unit="utf16"';
    await visitor.type("spec", `%option ${counts}\n%%\n[a-z]+ => WORD\n.|\\n ;\n`);
    await visitor.paste("text", "\ufeffa\t😀bb\rccc\r\ndddd");
    for (const [index, word] of ["a", "bb", "ccc", "dddd"].entries()) {
      assert.match((await explanationOf(visitor, index))[0], new RegExp(`wins .*"${word}"`));
    }
  });

  test("explains tokens in each example", async (visitor) => {
    for (const title of await visitor.texts('#open [label="Examples"] option')) {
      await visitor.choose("open", title);
      await visitor.page.focus("#token-list");
      for (const key of ["Home", "ArrowDown", "End"]) {
        await visitor.page.keyboard.press(key);
        await visitor.settle();
        assert.doesNotMatch(await visitor.text("#explanation li"), /no explanation|could not/, title);
      }
    }
  });

  test("marks the rules that the text never reaches, with an input for each", async (visitor) => {
    const marked = () => visitor.texts("#spec .unreached");
    await visitor.type("spec", spec);
    await visitor.type("text", "if a /**/");
    assert.deepEqual(await marked(), ["else", '"/"', "\\xe9+", "x"]);
    assert.equal(await visitor.text("#coverage-summary"), "The text never reaches 4 rules");

    await visitor.page.click("#coverage-summary");
    assert.match((await visitor.texts("#unreached li"))[3], /^line 8: x .*OTHER/);
    await visitor.press('Scan "\\xe9"');
    assert.deepEqual(await visitor.tokens(), [["1:1", "LATIN", '"\\xe9"']]);
    assert.ok(!(await marked()).includes("\\xe9+"));
    assert.match(await visitor.text("#notice"), /What you had before is in the Open menu/);

    for (const other of ["%%\n) ;\n", "%%\n.|\\n ;\n"]) {
      await visitor.type("spec", other);
      assert.deepEqual([await marked(), await visitor.page.isVisible("#coverage")], [[], false]);
    }
  });

  test("colours kinds", async (visitor) => {
    await visitor.type("spec", '%token END "the end"\n%%\nif => keywords\n"=>" => ARROW { x; }\n');
    assert.deepEqual(await visitor.texts("#spec .tok-className"), ["END", "ARROW"]);
    assert.deepEqual(await visitor.texts("#spec .tok-keyword"), ["=> keywords", "=>"]);
  });
});
