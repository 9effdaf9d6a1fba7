// The programs write for a terminal. This says the same for the page, which has no flags or files.
import { escapeInvisibles, quotation } from "./characters";

const phrases: [RegExp, string][] = [
  [/\bspec\.l:(\d+)(?::\d+)?/g, "line $1"],
  [/\bearlier\.l:(\d+)(?::\d+)?/g, "line $1 of the earlier spec"],
  [/\btext:(\d+):(\d+)/g, "$1:$2 of the text"],
  [/^text starts\b/, "the text starts"],
  [/\bspec\.l\b/g, "the current spec"],
  [/\bearlier\.l\b/g, "the earlier spec"],
  [/--(?:tokens|compare|explain|coverage)\b/g, "the page"],
  [/--max-states raises the limit/, "munch at the command line can raise the limit"],
  [/; tried .*/, ", since a spec on this page is one file"],
  [/, as in --alphabet=(\S+)/, " in the Alphabet field, as in $1"],
  [/--textbook or --unicode/, "the syntax Textbook or Lex with Unicode"],
  [/\bthis verb takes\b/, "this page takes"],
  [/; match and grep take one/, ""],
  [/the verb (\0\d+\0) gives a complement/, "write a complement as Σ*∖r"],
  [/the verb (\0\d+\0) takes the two sides as two arguments/, "the second field takes the other side"],
  [/ in the arguments\b/, " in what you typed"],
  [/ \[-W[\w-]+\]$/, ""],
];

/** The user's own text stands in quotes, and stays as it is. */
const quotedPart = new RegExp(`${quotation}|(?<!\\w)'.[^']*'(?!\\w)`, "g");

export function forThePage(message: string): string {
  // The message holds no NUL, which the programs escape.
  const parts = message.match(quotedPart) ?? [];
  let reworded = message.replace(quotedPart, (part) => `\0${parts.indexOf(part as never)}\0`);
  for (const [phrase, words] of phrases) reworded = reworded.replace(phrase, words);
  const restored = reworded.replace(/\0(\d+)\0/g, (_, index) => parts[Number(index)] ?? "");
  return escapeInvisibles(restored.replace(/'<((?:second )?table)>'/g, "the $1"));
}
