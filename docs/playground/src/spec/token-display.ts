// Tokens in the text and in the list. Pointing at one, in either, shows it everywhere.
import { StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

import { find, remark } from "../dom";
import type { Work } from "../work";
import { Marks, reveal } from "./editor";
import { Explainer } from "./explanation";
import { rangeOf } from "./places";
import type { Token } from "./token";
import { describeToken } from "./token-details";
import { TokenList } from "./token-list";

export class TokenDisplay {
  readonly #colours = new Marks();
  readonly #pointed = new Marks();
  readonly #explainer = new Explainer();
  readonly #details = find("div", "token-details");
  readonly #list = new TokenList(find("div", "token-list"), {
    hover: (index) => this.#hover(index),
    choose: (index) => {
      this.#choose(index);
      reveal(this.text, Math.min(this.#tokens[index]?.from ?? 0, this.text.state.doc.length));
    },
  });

  #tokens: readonly Token[] = [];
  #scanned: Partial<Work> = {};
  #chosen: number | undefined;
  #shown: Token | undefined;

  /** After an edit, the tokens' places are stale until the next tokens come. */
  #isStale = true;

  constructor(
    private readonly spec: EditorView,
    private readonly text: EditorView,
  ) {
    const listen = EditorView.updateListener.of(({ view, docChanged, selectionSet }) => {
      if (docChanged) this.#isStale = true;
      else if (selectionSet && view === text) this.#choose(this.#indexAtCursor());
    });
    const inBoth = [this.#pointed.extension, listen];
    spec.dispatch({ effects: StateEffect.appendConfig.of(inBoth) });
    text.dispatch({ effects: StateEffect.appendConfig.of([inBoth, this.#colours.extension]) });

    text.contentDOM.addEventListener("mousemove", ({ target }) => {
      const mark = target instanceof Element ? target.closest(".token") : null;
      this.#hover(mark ? this.#indexAt(text.posAtDOM(mark)) : undefined);
    });
    text.contentDOM.addEventListener("mouseleave", () => this.#hover(undefined));
  }

  /** `scanned` has the spec and the text that gave the tokens. */
  set(tokens: readonly Token[], scanned: Partial<Work>): void {
    this.#scanned = scanned;
    this.#tokens = tokens;
    this.#isStale = false;
    this.#colours.set(this.text, tokens);
    this.#list.set(tokens);
    this.#chosen = this.text.hasFocus ? this.#indexAtCursor() : undefined;
    this.#list.choose(this.#chosen);
    this.#show(this.#tokens[this.#chosen ?? -1]);
  }

  #indexAt(offset: number): number | undefined {
    const index = this.#tokens.findIndex(({ from, to }) => from <= offset && offset < to);
    return index < 0 ? undefined : index;
  }

  #indexAtCursor(): number | undefined {
    const { head } = this.text.state.selection.main;
    return this.#indexAt(head) ?? this.#indexAt(head - 1);
  }

  #hover(index: number | undefined): void {
    const token = this.#tokens[index ?? this.#chosen ?? -1];
    if (!this.#isStale && token !== this.#shown) this.#show(token);
  }

  #choose(index: number | undefined): void {
    if (this.#isStale) return;
    this.#chosen = index;
    this.#list.choose(index);
    this.#hover(index);
    const rule = rangeOf(this.spec.state.doc, this.#shown?.rule);
    if (rule) reveal(this.spec, rule.from);
  }

  #show(token: Token | undefined): void {
    this.#shown = token;
    const rule = rangeOf(this.spec.state.doc, token?.rule);
    this.#pointed.set(this.text, token ? [{ ...token, className: "pointed" }] : []);
    this.#pointed.set(this.spec, rule ? [{ ...rule, className: "pointed" }] : []);
    if (!token) {
      this.#details.replaceChildren(
        remark("Point at a token, or put the cursor in it, to see its rule and why that rule won."),
      );
      return;
    }
    const { doc } = this.spec.state;
    this.#details.replaceChildren(
      describeToken(token, doc),
      this.#explainer.explain(token, this.#scanned, doc),
    );
  }
}
