// The pattern view: a pattern or a table goes in, and munch-regex's answers come out.
import { bindInput, bindResult, bindTabs } from "../controls";
import { find, make } from "../dom";
import { linesOf } from "../program";
import { showVerdict, trouble } from "../verdict";
import type { Store } from "../work";
import { Asker, settings } from "./ask";
import { startStages } from "./stages";

const factNames: Partial<Record<string, string>> = {
  empty: "Empty",
  finite: "Finite",
  strings: "Strings",
  shortest: "Shortest string",
  states: "Fewest states",
};

/** `info` prints lines such as "finite: no". */
function listFacts(output: string): HTMLElement[] {
  return linesOf(output).flatMap((line) => {
    const [name = "", ...value] = line.split(": ");
    return [make("dt", {}, factNames[name] ?? name), make("dd", {}, value.join(": "))];
  });
}

function bindFacts(store: Store): void {
  const [facts, messages] = [find("dl", "facts"), find("pre", "pattern-messages")];
  bindResult(store, {
    region: facts,
    inputs: ["pattern", ...settings],
    isVisible: (work) => work.view === "pattern",
    async show(work, signal) {
      const { output, errors } = await new Asker(work, signal).ask(["info"], [work.pattern]);
      facts.replaceChildren(...listFacts(output));
      showVerdict(messages, trouble, errors);
    },
    showFailure(message) {
      facts.replaceChildren();
      showVerdict(messages, trouble, message);
    },
  });
}

function bindComparison(store: Store): void {
  const verdict = find("pre", "pattern-verdict");
  bindResult(store, {
    region: verdict,
    inputs: ["pattern", "other", ...settings],
    isVisible: (work) => work.view === "pattern",
    async show(work, signal) {
      if (work.other === "") {
        verdict.textContent = "";
        return;
      }
      const operands = [work.pattern, work.other];
      const { status, output, errors } = await new Asker(work, signal).ask(["equal"], operands);
      const answer = status ? output.replace(/^no: /, "They differ: ") : "They are equal.";
      showVerdict(verdict, status, errors + answer);
    },
    showFailure: (message) => showVerdict(verdict, trouble, message),
  });
}

/** Buttons for the symbols that no keyboard has. They type into the field that was last in use. */
function startSymbolKeys(store: Store): void {
  let target = find("textarea", "pattern");
  for (const area of [target, find("textarea", "other")]) {
    area.addEventListener("focus", () => (target = area));
  }
  const keys = find("div", "symbols");
  for (const key of keys.querySelectorAll("button")) {
    key.addEventListener("click", () => {
      target.setRangeText(key.textContent, target.selectionStart, target.selectionEnd, "end");
      target.dispatchEvent(new Event("input"));
      target.focus();
    });
  }
  store.watch((work) => (keys.hidden = work.syntax !== "textbook"));
}

export function startPatternView(store: Store): void {
  for (const field of ["pattern", "other"] as const) {
    const area = find("textarea", field);
    bindInput(store, field, area);
    store.watch((work) => (area.rows = Math.min(work[field].split("\n").length + 1, 14)));
  }
  bindInput(store, "syntax", find("select", "syntax"));
  bindInput(store, "alphabet", find("input", "alphabet"));
  bindInput(store, "deadState", find("select", "dead-state"));
  bindTabs(store, "patternTab", find("div", "pattern-tabs"));
  startSymbolKeys(store);
  bindFacts(store);
  startStages(store);
  bindComparison(store);
}
