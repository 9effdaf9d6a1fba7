// The spec view: a spec and a text go in, and munch's tokens and messages come out.
import { lintGutter } from "@codemirror/lint";

import { bindResult, bindTabs } from "../controls";
import { counted, find } from "../dom";
import { Program } from "../program";
import type { Store } from "../work";
import { bindEditor } from "./editor";
import { lexLanguage } from "./lex-language";
import { readMessages, showMessages } from "./messages";
import { specFile } from "./places";
import { startAutomataTab, startCompareTab, startScannerTab } from "./tabs";
import { readTokens } from "./token";
import { TokenDisplay } from "./token-display";

const munch = new Program("munch");

function startTokens(store: Store): void {
  const specEditor = bindEditor(store, "spec", find("div", "spec"), "The spec", [
    lexLanguage,
    lintGutter(),
  ]);
  const textEditor = bindEditor(store, "text", find("div", "text"), "The text to scan", []);
  const display = new TokenDisplay(specEditor, textEditor);
  const [messageList, count] = [find("ul", "messages"), find("span", "token-count")];

  bindResult(store, {
    region: find("div", "tokens-panel"),
    inputs: ["spec", "text"],
    // The same run gives the messages, which are in sight beside every tab.
    isVisible: (work) => work.view === "spec",
    async show({ spec, text }, signal) {
      const words = ["-Wall", "--diagnostics=json", "--tokens", "--json", specFile, "text"];
      const { status, output, errors } = await munch.run(words, { [specFile]: spec, text }, signal);
      const tokens = readTokens(output, text);
      showMessages(specEditor, messageList, readMessages(errors));
      display.set(tokens);
      count.textContent = counted(tokens.length, "token") + (status ? ", stopped by an error" : "");
    },
    showFailure(message) {
      showMessages(specEditor, messageList, [{ severity: "error", message }]);
      display.set([]);
      count.textContent = "stopped";
    },
  });
}

export function startSpecView(store: Store): void {
  bindTabs(store, "specTab", find("div", "spec-tabs"));
  startTokens(store);
  startAutomataTab(store);
  startScannerTab(store);
  startCompareTab(store);
}
