import type { Text } from "@codemirror/state";

import { escapeInvisibles } from "../characters";
import { type Child, make } from "../dom";
import { type Place, rangeOf } from "./places";

/** As in munch's JSON. The default rule has no place. Each of a rule's keywords counts as a rule. */
export interface Rule {
  rule?: Place;
  word?: string;
}

/** Its line and its pattern. */
export function describeRule({ rule, word }: Rule, spec: Text): Child[] {
  if (!rule) return ["the default rule"];
  const range = rangeOf(spec, rule);
  if (!range) return [`${rule.file}:${rule.line}`];
  const pattern = word ?? spec.sliceString(range.from, range.to);
  return [`line ${rule.line}: `, make("code", {}, escapeInvisibles(pattern))];
}
