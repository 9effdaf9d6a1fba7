// munch's errors and warnings: marked in the spec, and listed under it.
import { setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";

import { button, make } from "../dom";
import type { Message } from "./munch";
import { rangeOf } from "./places";

function listItem(editor: EditorView, message: Message): HTMLElement {
  const item = make("li", { class: message.severity }, make("b", {}, message.severity), " ");
  if (rangeOf(editor.state.doc, message)) {
    const goThere = (): void => {
      const { from, to } = rangeOf(editor.state.doc, message) ?? { from: 0, to: 0 };
      editor.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { y: "center" }),
      });
      editor.focus();
    };
    item.append(button(`line ${message.line ?? 0}`, goThere), ": ");
  }
  item.append(message.message);
  return item;
}

export function showMessages(editor: EditorView, list: HTMLElement, messages: Message[]): void {
  const marks = messages.flatMap((message) => {
    const range = rangeOf(editor.state.doc, message);
    const severity = message.severity === "note" ? ("info" as const) : message.severity;
    return range ? [{ ...range, severity, message: message.message }] : [];
  });
  editor.dispatch(setDiagnostics(editor.state, marks));
  list.replaceChildren(...messages.map((message) => listItem(editor, message)));
  if (messages.length === 0) list.append(make("li", { class: "none" }, "No errors or warnings."));
}
