// The rules that the text never reaches: marked in the spec, and listed with an input for each.
import { StateEffect, type Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

import { quoted, shortened } from "../characters";
import { bindResult } from "../controls";
import { type Child, counted, find, make } from "../dom";
import type { Keeper } from "../keeping/keeper";
import { linesOf } from "../program";
import { forThePage } from "../wording";
import { isOpen } from "../work";
import { Marks, type Range } from "./editor";
import { Munch } from "./munch";
import { rangeOf, specFile } from "./places";
import { describeRule, type Rule } from "./rule";
import { scanButton } from "./text";
import { exactText } from "./token";

/** A line of `munch --coverage --json`. */
interface Count extends Rule {
  count: number;
  reason?: string;
  text?: string;
  hex?: string;
  condition?: string;
}

const mostListed = 500;

/** Where some of a rule's keywords are reached, only the others are marked. */
function rangesOf({ rule, word = "" }: Count, isPartlyReached: boolean, spec: Text): Range[] {
  const range = rangeOf(spec, rule);
  if (!range || !isPartlyReached) return range ? [range] : [];
  return [...spec.sliceString(range.from, range.to).matchAll(/\w+/g)]
    .filter(([found]) => found === word)
    .map(({ index }) => ({ from: range.from + index, to: range.from + index + word.length }));
}

function describeInput(keeper: Keeper, { reason = "", text, hex, condition }: Count): Child {
  // The page always starts in INITIAL.
  if (text === undefined || condition !== "INITIAL") return forThePage(reason);
  const input = exactText({ text, hex });
  return scanButton(keeper, `Scan ${quoted(shortened(input, 40))}`, input);
}

export function startCoverage(keeper: Keeper, editor: EditorView): void {
  const [munch, marks] = [new Munch(), new Marks()];
  const [box, summary] = [find("details", "coverage"), find("summary", "coverage-summary")];
  editor.dispatch({ effects: StateEffect.appendConfig.of(marks.extension) });

  function showCounts(counts: Count[]): void {
    const { doc } = editor.state;
    const placeOf = ({ rule }: Count): string => JSON.stringify(rule);
    const reached = new Set(counts.filter(({ count }) => count > 0).map(placeOf));
    const unreached = counts.filter(({ count }) => count === 0);
    const ranges = unreached.flatMap((rule) => rangesOf(rule, reached.has(placeOf(rule)), doc));
    marks.set(editor, ranges.map((range) => ({ ...range, className: "unreached" })));

    const itemFor = (rule: Count): HTMLElement =>
      make("li", {}, ...describeRule(rule, doc), " ", describeInput(keeper, rule));
    find("ul", "unreached").replaceChildren(...unreached.slice(0, mostListed).map(itemFor));
    box.hidden = unreached.length === 0;
    summary.replaceChildren(
      "The text never reaches ",
      make("span", { class: "unreached" }, counted(unreached.length, "rule")),
      unreached.length > mostListed ? `; here are the first ${mostListed}` : "",
    );
  }

  bindResult(keeper.store, {
    region: box,
    inputs: ["spec", "text"],
    isVisible: (work) => isOpen("tokens", work),
    async show(work, signal) {
      // The list under the spec has the messages, which are those of the tokens.
      const words = ["-w", "--json", "--coverage", specFile, "text"];
      const { output } = await munch.run(words, work, signal);
      showCounts(linesOf(output).map((line) => JSON.parse(line) as Count));
    },
    showFailure(message) {
      showCounts([]);
      box.hidden = false;
      summary.textContent = `Which rules the text reaches is not known: ${message}`;
    },
  });
}
