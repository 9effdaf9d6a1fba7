// The tabs beside the tokens: the automata, the generated scanner and the comparison.
import { StreamLanguage } from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { EditorState } from "@codemirror/state";

import { bindInput, bindResult } from "../controls";
import { downloadButton, find, remark } from "../dom";
import { Picture } from "../picture";
import { Program } from "../program";
import { showVerdict, trouble } from "../verdict";
import type { Store, Work } from "../work";
import { bindEditor, makeEditor, setText } from "./editor";
import { lexLanguage } from "./lex-language";
import { specFile } from "./places";

const munch = new Program("munch");

function isOpen(tab: Work["specTab"]): (work: Work) => boolean {
  return (work) => work.view === "spec" && work.specTab === tab;
}

/** munch's first error. The list under the spec has the others. */
function firstError(errors: string): string {
  return /^.*error: .*/m.exec(errors)?.[0] ?? errors;
}

export function startAutomataTab(store: Store): void {
  const picture = new Picture(find("div", "spec-picture"));
  bindInput(store, "specStage", find("select", "spec-stage"));
  bindResult(store, {
    region: find("div", "automata-panel"),
    inputs: ["spec", "specStage"],
    isVisible: isOpen("automata"),
    async show({ spec, specStage }, signal) {
      const words = ["-w", `--dot=${specStage}`, specFile];
      const { status, output, errors } = await munch.run(words, { [specFile]: spec }, signal);
      if (status === 0) await picture.draw(output, "The spec's automaton", signal);
      else picture.say(`There is no automaton. ${firstError(errors)}`);
    },
    showFailure: (message) => picture.say(message),
  });
}

export function startScannerTab(store: Store): void {
  const tools = find("div", "scanner-tools");
  const place = find("div", "scanner");
  const viewer = makeEditor(place, "The generated scanner", [
    EditorState.readOnly.of(true),
    StreamLanguage.define(c),
  ]);
  const showFailure = (message: string): void => {
    tools.replaceChildren(remark(message));
    place.hidden = true;
  };

  bindResult(store, {
    region: find("div", "scanner-panel"),
    inputs: ["spec"],
    isVisible: isOpen("scanner"),
    async show({ spec }, signal) {
      const outcome = await munch.run(["-w", specFile], { [specFile]: spec }, signal);
      if (outcome.status !== 0) {
        showFailure(`There is no scanner. ${firstError(outcome.errors)}`);
        return;
      }
      // The scanner is written first: to standard output under %option stdout, or else to a file.
      const files = [...outcome.newFiles];
      if (outcome.output) files.unshift(["lex.yy.c", new TextEncoder().encode(outcome.output)]);
      tools.replaceChildren(
        ...files.map(([name, bytes]) =>
          downloadButton(`Download ${name} (${Math.ceil(bytes.length / 1000)} KB)`, name, bytes),
        ),
      );
      place.hidden = false;
      setText(viewer, new TextDecoder().decode(files[0]?.[1]));
    },
    showFailure,
  });
}

export function startCompareTab(store: Store): void {
  const verdict = find("pre", "spec-verdict");
  bindEditor(store, "earlier", find("div", "earlier"), "The earlier spec", lexLanguage);
  find("button", "keep-as-earlier").addEventListener("click", () =>
    store.change({ earlier: store.work.spec }),
  );

  bindResult(store, {
    region: find("div", "compare-panel"),
    inputs: ["spec", "earlier"],
    isVisible: isOpen("compare"),
    async show({ spec, earlier }, signal) {
      const files = { "earlier.l": earlier, [specFile]: spec };
      const outcome = await munch.run(["-w", "--compare", ...Object.keys(files)], files, signal);
      showVerdict(verdict, outcome.status, outcome.output || outcome.errors);
    },
    showFailure: (message) => showVerdict(verdict, trouble, message),
  });
}
