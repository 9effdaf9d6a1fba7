// The editor of the text to scan, which keeps each line end as it is.
import { EditorState, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";

import { button, find } from "../dom";
import type { Keeper } from "../keeping/keeper";
import type { Store } from "../work";
import { bindEditor } from "./editor";

const lineEnds: Partial<Record<string, string>> = { LF: "\n", CRLF: "\r\n", CR: "\r" };
const anyLineEnd = /\r\n?|\n/g;

function lineEndName(text: string): string {
  const [first = "\n", second] = new Set(text.match(anyLineEnd));
  return second ? "Mixed" : (Object.keys(lineEnds).find((name) => lineEnds[name] === first) ?? "");
}

/** To the editor, a CR is a line's last character, and the cursor can stand on either side of it. */
function breakLine(editor: EditorView): boolean {
  const { doc, selection } = editor.state;
  if (lineEndName(doc.toString()) !== "CRLF") return false;
  const { from, to } = selection.main;
  const isAfterReturn = from > 0 && doc.sliceString(from - 1, from) === "\r";
  editor.dispatch({
    changes: { from, to, insert: isAfterReturn ? "\n\r" : "\r\n" },
    selection: { anchor: from + (isAfterReturn ? 1 : 2) },
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
}

export function bindTextEditor(store: Store): EditorView {
  const menu = find("select", "line-ends");
  menu.addEventListener("change", () =>
    store.change({ text: store.work.text.replace(anyLineEnd, (end) => lineEnds[menu.value] ?? end) }),
  );
  store.watch((work) => (menu.value = lineEndName(work.text)));

  return bindEditor(store, "text", find("div", "text"), "The text to scan", [
    EditorState.lineSeparator.of("\n"),
    Prec.high(keymap.of([{ key: "Enter", run: breakLine }])),
  ]);
}

/** Makes an input that munch has found the text to scan. */
export function scanButton(keeper: Keeper, label: string, input: string): HTMLElement {
  const made = button(label, () => keeper.replace("text", input, { specTab: "tokens" }));
  made.className = "input";
  return made;
}
