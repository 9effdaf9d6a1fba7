// The CodeMirror editors of the spec view.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  WidgetType,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import { escapeOf, invisible } from "../characters";
import { make } from "../dom";
import type { Store, TextField } from "../work";

/** Offsets in an editor's text, which count UTF-16 units. */
export interface Range {
  from: number;
  to: number;
}

function showInvisible(code: number, name: string | null): HTMLElement {
  return make("span", { class: "invisible", title: name ?? "" }, escapeOf(code));
}

/** Tab is not bound, so that it leaves the editor. */
export function makeEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      highlightSpecialChars({ specialChars: invisible, render: showInvisible }),
      syntaxHighlighting(classHighlighter),
      keymap.of(defaultKeymap),
      EditorView.contentAttributes.of({ "aria-label": label }),
      extensions,
    ],
  });
}

export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

/** An editor for one field of the work. */
export function bindEditor(
  store: Store,
  field: TextField,
  parent: HTMLElement,
  label: string,
  extensions: Extension,
): EditorView {
  let held = store.work[field];
  const editor = makeEditor(parent, label, extensions);
  setText(editor, held);

  // The history starts after the first text, so that undoing stops short of an empty editor.
  const reportEdits = EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged) return;
    held = state.doc.toString();
    if (held !== store.work[field]) store.change({ [field]: held });
  });
  editor.dispatch({
    effects: StateEffect.appendConfig.of([history(), keymap.of(historyKeymap), reportEdits]),
  });
  store.watch((work) => {
    if (work[field] !== held) setText(editor, work[field]);
  });
  return editor;
}

/** Scrolls the editor alone, and leaves the page where it is. */
export function reveal(editor: EditorView, offset: number): void {
  const { top, bottom } = editor.lineBlockAt(offset);
  const { scrollTop, clientHeight } = editor.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) {
    editor.scrollDOM.scrollTop = top - clientHeight / 2;
  }
}

/** Stands in for a marked newline, which would have no width. */
class Newline extends WidgetType {
  constructor(private readonly className: string) {
    super();
  }

  override eq(other: Newline): boolean {
    return this.className === other.className;
  }

  override toDOM(): HTMLElement {
    return make("span", { class: `newline ${this.className}` });
  }
}

/** Classes on ranges of an editor's text. They move with edits until they are set anew. */
export class Marks {
  readonly #replace = StateEffect.define<DecorationSet>();

  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(editor: EditorView, ranges: readonly (Range & { className: string })[]): void {
    const isNewline = ({ from, to }: Range): boolean =>
      to === from + 1 && editor.state.sliceDoc(from, to) === "\n";
    const marks = ranges
      .filter(({ from, to }) => from < to)
      // Only an inclusive mark takes in the escape that stands for its first or last character.
      .map(({ from, to, className }) =>
        isNewline({ from, to })
          ? Decoration.widget({ widget: new Newline(className), side: 1 }).range(from)
          : Decoration.mark({ class: className, inclusive: true }).range(from, to),
      );
    editor.dispatch({ effects: this.#replace.of(Decoration.set(marks, true)) });
  }
}
