// The pattern view: a pattern or a table goes in, and munch-regex's answers come out.
import { escapeInvisibles, quotation, unquoted } from "../characters";
import { bindInput, bindResult, bindTabs } from "../controls";
import { button, find, make } from "../dom";
import type { Keeper } from "../keeping/keeper";
import { linesOf } from "../program";
import { showVerdict, trouble } from "../verdict";
import type { Store } from "../work";
import { Asker, settings } from "./ask";
import { post } from "./messages";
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
  // A picture has a start state, even if that is the dead one.
  return linesOf(escapeInvisibles(output).replace(/^states: 0$/m, "states: 1")).flatMap((line) => {
    const [name = "", ...value] = line.split(": ");
    return [make("dt", {}, factNames[name] ?? name), make("dd", {}, value.join(": "))];
  });
}

function bindFacts(store: Store): void {
  const facts = find("dl", "facts");
  bindResult(store, {
    region: facts,
    inputs: ["pattern", ...settings],
    isVisible: (work) => work.view === "pattern",
    async show(work, signal) {
      const { output } = await new Asker(work, "pattern", signal).ask(["info"], [work.pattern]);
      facts.replaceChildren(...listFacts(output));
    },
    showFailure: () => facts.replaceChildren(),
  });
}

/** A button that gives the stepper the string in an answer, if its field can hold that string. */
function offerToStep(keeper: Keeper, answer: string): HTMLElement[] {
  const found = new RegExp(`^no: (${quotation})`).exec(answer);
  const string = unquoted(found?.[1] ?? '""');
  if (!found || /[\0\n\r\p{Cs}]/u.test(string)) return [];
  const made = button("Step through this string", () => {
    const { patternTab } = keeper.store.work;
    keeper.replace("string", string, patternTab === "from" ? { patternTab: "dfa" } : {});
    find("button", "step").focus();
  });
  made.className = "input";
  return [made];
}

function bindComparison(keeper: Keeper): void {
  const [verdict, tools] = [find("pre", "pattern-verdict"), find("div", "other-tools")];
  const showAnswer = (status: number, answer: string, ...buttons: HTMLElement[]): void => {
    showVerdict(verdict, status, escapeInvisibles(answer));
    tools.replaceChildren(...buttons);
  };
  bindResult(keeper.store, {
    region: find("div", "comparison"),
    inputs: ["pattern", "other", ...settings],
    isVisible: (work) => work.view === "pattern",
    async show(work, signal) {
      if (work.other === "") {
        post("other", [], signal);
        showAnswer(0, "");
        return;
      }
      const asker = new Asker(work, "other", signal);
      const { status, output } = await asker.ask(["equal"], [work.pattern, work.other]);
      const difference = output.replace(/^no: /, "They differ: ").replace(/automaton\n$/, "table");
      showAnswer(status, status ? difference : "They are equal.", ...offerToStep(keeper, output));
    },
    showFailure: () => showAnswer(trouble, "They cannot be compared."),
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
  store.watch((work) => {
    keys.hidden = find("details", "notation").hidden = work.syntax !== "textbook";
  });
}

export function startPatternView(keeper: Keeper): void {
  const { store } = keeper;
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
  bindComparison(keeper);
}
