// The spec view: a spec and a text go in, and munch's tokens and messages come out.
import { lintGutter } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";

import { bindResult, bindTabs } from "../controls";
import { counted, find } from "../dom";
import type { Keeper } from "../keeping/keeper";
import type { Store } from "../work";
import { startAutomataTab } from "./automata";
import { startCompareTab } from "./compare";
import { startCoverage } from "./coverage";
import { bindEditor } from "./editor";
import { lexLanguage } from "./lex-language";
import { showMessages } from "./messages";
import { Munch } from "./munch";
import { specFile } from "./places";
import { startScannerTab } from "./scanner";
import { bindTextEditor } from "./text";
import { readTokens } from "./token";
import { TokenDisplay } from "./token-display";

const munch = new Munch();

function startTokens(store: Store, specEditor: EditorView): void {
  const display = new TokenDisplay(specEditor, bindTextEditor(store));
  const [messageList, count] = [find("ul", "messages"), find("span", "token-count")];

  bindResult(store, {
    region: find("div", "tokens-panel"),
    inputs: ["spec", "text"],
    // The same run gives the messages, which are in sight beside every tab.
    isVisible: (work) => work.view === "spec",
    async show(work, signal) {
      const words = ["-Wall", "--tokens", "--json", specFile, "text"];
      const { status, output, messages } = await munch.run(words, work, signal);
      const tokens = readTokens(output, work.text);
      showMessages(specEditor, messageList, messages);
      display.set(tokens, work);
      count.textContent = counted(tokens.length, "token") + (status ? ", stopped by an error" : "");
    },
    showFailure(message) {
      showMessages(specEditor, messageList, [{ severity: "error", message }]);
      display.set([], {});
      count.textContent = "stopped";
    },
  });
}

export function startSpecView(keeper: Keeper): void {
  const { store } = keeper;
  const forTabs = new Munch();
  bindTabs(store, "specTab", find("div", "spec-tabs"));
  const extensions = [lexLanguage, lintGutter()];
  const specEditor = bindEditor(store, "spec", find("div", "spec"), "The spec", extensions);
  startTokens(store, specEditor);
  startCoverage(keeper, specEditor);
  startAutomataTab(store, forTabs);
  startScannerTab(store, forTabs);
  startCompareTab(keeper, forTabs);
}
