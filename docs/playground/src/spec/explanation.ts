// Why a token's rule won, and why the others lost.
import type { Text } from "@codemirror/state";

import { type Child, make, messageOf } from "../dom";
import { linesOf } from "../program";
import { forThePage } from "../wording";
import type { Work } from "../work";
import { type Answer, messageLines, Munch } from "./munch";
import { specFile } from "./places";
import { describeRule, type Rule } from "./rule";
import type { Token } from "./token";

/** A line of `munch --explain --json`. */
interface Explained {
  offset: number;
  length: number;
  name: string;
  reason: string;
  others: (Rule & { reason: string })[];
}

function sentencesOn(token: Token, { output, messages }: Answer, spec: Text): Child[][] {
  const found = linesOf(output)
    .map((line) => JSON.parse(line) as Explained)
    .filter(({ offset, length }) => offset === token.offset && length === token.length);
  const explained = found.findLast(({ name }) => name === token.name) ?? found.at(-1);
  // The list under the spec has the notes, which are those of the tokens.
  if (!explained) return [[`There is no explanation. ${messageLines(messages)}`]];
  return [
    [`This rule ${forThePage(explained.reason)}.`],
    ...explained.others.map((other) => [
      ...describeRule(other, spec),
      ` ${forThePage(other.reason)}.`,
    ]),
  ];
}

export class Explainer {
  readonly #munch = new Munch();
  #latest = new AbortController();

  /** Returns a list that fills itself, unless another token is asked about first. */
  explain(token: Token, work: Partial<Work>, spec: Text): HTMLElement {
    this.#latest.abort();
    const { signal } = (this.#latest = new AbortController());
    const list = make("ul", { id: "explanation", "aria-label": "Why", "aria-busy": "true" });
    const words = ["-w", "--json", `--explain=${token.line}:${token.column}`, specFile, "text"];
    void this.#munch
      .run(words, work, signal)
      .then((answer) => sentencesOn(token, answer, spec))
      .catch((error: unknown) => [[messageOf(error)]])
      .then((sentences) => {
        list.append(...sentences.map((sentence) => make("li", {}, ...sentence)));
        list.removeAttribute("aria-busy");
      });
    return list;
  }
}
