// acorn_tokens.js ACORN FILE...: prints a line of JSON for each file. It is acorn's message if acorn
// refuses the file, or else a list of [type, text, whether a line ended before it].
const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");

const [folder, ...files] = process.argv.slice(2);
const acorn = require(resolve(folder));

// The parser calls a keyword a name where it names a property, as in a.catch.
function labelOf(type, value) {
  const isWord = type.keyword || type.label === "name";
  if (isWord && Object.hasOwn(acorn.keywordTypes, value)) return "keyword";
  return typeof value === "bigint" ? "bigint" : type.label;
}

function tokensOf(text, sourceType) {
  const tokens = [];
  acorn.parse(text, {
    ecmaVersion: 2022,
    sourceType,
    allowHashBang: true,
    allowReturnOutsideFunction: true,
    onToken: tokens,
  });
  return tokens.map(({ type, start, end, value }, index) => [
    labelOf(type, value),
    text.slice(start, end),
    acorn.lineBreak.test(text.slice(index > 0 ? tokens[index - 1].end : 0, start)),
  ]);
}

function answerFor(text) {
  try {
    return tokensOf(text, "script");
  } catch {
    try {
      return tokensOf(text, "module");
    } catch (error) {
      return error.message;
    }
  }
}

for (const file of files) console.log(JSON.stringify(answerFor(readFileSync(file, "utf8"))));
