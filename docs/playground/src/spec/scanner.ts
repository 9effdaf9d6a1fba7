// The tab with the generated scanner.
import { StreamLanguage } from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { EditorState } from "@codemirror/state";

import { bindResult } from "../controls";
import { downloadButton, find, kilobytes, remark } from "../dom";
import { isOpen, type Store } from "../work";
import { makeEditor, setText } from "./editor";
import { messageLines, type Munch } from "./munch";
import { specFile } from "./places";

export function startScannerTab(store: Store, munch: Munch): void {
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
    isVisible: (work) => isOpen("scanner", work),
    async show(work, signal) {
      const answer = await munch.run(["-w", specFile], work, signal);
      if (answer.status !== 0) {
        showFailure(`There is no scanner.\n${messageLines(answer.messages)}`);
        return;
      }
      // The scanner is written first: to standard output under %option stdout, or else to a file.
      const files = [...answer.newFiles];
      if (answer.output) files.unshift(["lex.yy.c", new TextEncoder().encode(answer.output)]);
      tools.replaceChildren(
        ...files.map(([path, bytes]) => {
          const name = path.replace(/.*\//, "");
          return downloadButton(`Download ${name} (${kilobytes(bytes.length)})`, name, bytes);
        }),
        ...(answer.messages.length > 0 ? [remark(messageLines(answer.messages))] : []),
      );
      place.hidden = false;
      setText(viewer, new TextDecoder().decode(files[0]?.[1]));
    },
    showFailure,
  });
}
