// The tabs of the pattern view: each automaton with its table and working, and the way back.
import { bindInput, bindResult } from "../controls";
import { find, make, remark } from "../dom";
import { Picture } from "../picture";
import type { Store, Work } from "../work";
import { Asker, settings } from "./ask";
import { Stepper, type Trace } from "./stepper";
import { makeTable, markRows, type Table } from "./table";

const stages = {
  nfa: { title: "The ε-NFA", setHeading: "", method: "" },
  dfa: { title: "The DFA", setHeading: "NFA states", method: "The subset construction" },
  min: { title: "The minimal DFA", setHeading: "DFA states", method: "Minimization" },
};

function showsAutomaton(work: Work): boolean {
  return work.view === "pattern" && work.patternTab !== "from";
}

function bindPicture(store: Store, picture: Picture): void {
  bindResult(store, {
    region: find("div", "pattern-picture"),
    inputs: ["pattern", "patternTab", ...settings],
    isVisible: showsAutomaton,
    async show(work, signal) {
      const stage = work.patternTab as keyof typeof stages;
      const asker = new Asker(work, "stage", signal);
      const { output } = await asker.ask(["dot", stage], [work.pattern]);
      await picture.draw(output, `${stages[stage].title}. Its table follows.`, signal);
    },
    showFailure: (message) => picture.say(`There is no picture. ${message}`),
  });
}

function bindTableAndWorking(store: Store, stepper: Stepper): void {
  const [tablePlace, workingPlace] = [find("div", "table"), find("div", "working")];
  bindResult(store, {
    region: find("div", "table-and-working"),
    inputs: ["pattern", "patternTab", ...settings],
    isVisible: showsAutomaton,
    async show(work, signal) {
      const stage = work.patternTab as keyof typeof stages;
      const { setHeading, method } = stages[stage];
      const asker = new Asker(work, "stage", signal);
      const table = (await asker.askForJson(["table", stage], work.pattern)) as Table;
      const working = method
        ? await asker.askForJson(["steps", stage], work.pattern).then(
            (steps) => make("pre", { tabindex: "0" }, (steps as { working: string }).working),
            () => remark("There is no working. The message above says why."),
          )
        : undefined;
      signal.throwIfAborted();
      tablePlace.replaceChildren(makeTable(table, setHeading));
      markRows(tablePlace, stepper.step?.states ?? []);
      workingPlace.replaceChildren(...(working ? [make("h3", {}, method), working] : []));
    },
    showFailure() {
      tablePlace.replaceChildren();
      workingPlace.replaceChildren();
    },
  });
}

function bindTrace(store: Store, stepper: Stepper): void {
  bindInput(store, "string", find("input", "string"));
  bindResult(store, {
    region: find("div", "stepper"),
    inputs: ["pattern", "patternTab", "string", ...settings],
    isVisible: showsAutomaton,
    async show(work, signal) {
      const asker = new Asker(work, "stage", signal);
      const trace = await asker.askForJson(["trace", work.patternTab], work.pattern, work.string);
      stepper.set(trace as Trace);
    },
    showFailure: () => stepper.clear(),
  });
}

function bindWayBack(store: Store): void {
  const place = find("pre", "equations");
  bindResult(store, {
    region: find("div", "from-panel"),
    inputs: ["pattern", ...settings],
    isVisible: (work) => work.view === "pattern" && work.patternTab === "from",
    async show(work, signal) {
      // This verb also takes a file, so it would read standard input for a lone "-".
      const operand = work.pattern.replace(/^-\n*$/, "\\-");
      const { output } = await new Asker(work, "pattern", signal).ask(["steps", "from"], [operand]);
      place.textContent = output;
    },
    showFailure(message) {
      place.textContent = `There are no equations. ${message}`;
    },
  });
}

/** On a small screen, the picture may lie below the button that was just pressed. */
function bringPictureUp(): void {
  const frame = document.querySelector("#pattern-picture .frame")?.getBoundingClientRect();
  const hidden = Math.ceil((frame?.bottom ?? 0) - innerHeight);
  const room = find("div", "stepper").getBoundingClientRect().top;
  if (hidden > 0) scrollBy(0, Math.min(hidden, room));
}

export function startStages(store: Store): void {
  const picture = new Picture(find("div", "pattern-picture"));
  for (const key of find("div", "stepper").querySelectorAll("button")) {
    key.addEventListener("click", bringPictureUp);
  }
  const stepper = new Stepper((step) => {
    picture.mark(step ? [...step.nodes, ...step.edges] : []);
    markRows(find("div", "table"), step?.states ?? []);
  });
  bindTableAndWorking(store, stepper);
  bindTrace(store, stepper);
  bindPicture(store, picture);
  bindWayBack(store);
}
