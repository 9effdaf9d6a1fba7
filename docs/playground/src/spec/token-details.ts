// What the page says about the token that is pointed at.
import type { Text } from "@codemirror/state";

import { quoted, shortened } from "../characters";
import { type Child, counted, make } from "../dom";
import { describeRule } from "./rule";
import { quotedText, type Token } from "./token";

const mostShown = 80;

const code = (text: string): HTMLElement => make("code", {}, text);

function describeCaptures({ captures }: Token): Child[] {
  if (!captures) return ["none"];
  return Object.entries(captures).flatMap(([name, text], index) => [
    index > 0 ? ", " : "",
    code(text === null ? `${name} unset` : `${name} = ${quoted(shortened(text, mostShown))}`),
  ]);
}

function describeText(token: Token): Child[] {
  const size = token.length > mostShown / 2 ? [`(${counted(token.length, "byte")}) `] : [];
  return [...size, code(quotedText(token, mostShown))];
}

export function describeToken(token: Token, spec: Text): HTMLElement {
  const facts = {
    Token: [make("code", { class: token.className }, token.name), " ", ...describeText(token)],
    Rule: describeRule({ rule: token.rule }, spec),
    Condition: [code(token.condition)],
    Captures: describeCaptures(token),
  };
  const rows = Object.entries(facts).flatMap(([term, fact]) => [
    make("dt", {}, term),
    make("dd", {}, ...fact),
  ]);
  return make("dl", {}, ...rows);
}
