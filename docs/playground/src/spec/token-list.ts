// The list of tokens. Only the rows in sight exist, since a text has thousands.
import { make } from "../dom";
import { quotedText, type Token } from "./token";

const rowHeight = 24;
const spareRows = 10;
const mostListed = 2000;

export interface ListEvents {
  /** The mouse is over a row, or has left the list. */
  hover(index: number | undefined): void;
  choose(index: number): void;
}

export class TokenList {
  readonly #rows = make("div", { role: "presentation" });
  #tokens: readonly Token[] = [];
  #chosen: number | undefined;

  constructor(
    private readonly box: HTMLElement,
    private readonly events: ListEvents,
  ) {
    box.append(this.#rows);
    box.style.setProperty("--row-height", `${rowHeight}px`);
    box.addEventListener("scroll", () => this.#render());
    new ResizeObserver(() => this.#render()).observe(box);
    box.addEventListener("keydown", (event) => this.#press(event));
    box.addEventListener("mousemove", (event) => events.hover(this.#indexAt(event)));
    box.addEventListener("mouseleave", () => events.hover(undefined));
    box.addEventListener("click", (event) => {
      const index = this.#indexAt(event);
      if (index !== undefined) events.choose(index);
    });
  }

  set(tokens: readonly Token[]): void {
    this.#tokens = tokens;
    this.#chosen = undefined;
    this.#rows.style.height = `${tokens.length * rowHeight}px`;
    this.#render();
  }

  choose(index: number | undefined): void {
    this.#chosen = index;
    if (index !== undefined) {
      const lowest = (index + 1) * rowHeight - this.box.clientHeight;
      this.box.scrollTop = Math.min(Math.max(this.box.scrollTop, lowest), index * rowHeight);
    }
    this.#render();
  }

  #indexAt({ clientY }: MouseEvent): number | undefined {
    const index = Math.floor((clientY - this.#rows.getBoundingClientRect().top) / rowHeight);
    return index in this.#tokens ? index : undefined;
  }

  #press(event: KeyboardEvent): void {
    const page = Math.floor(this.box.clientHeight / rowHeight);
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || this.#tokens.length === 0) return;
    event.preventDefault();
    this.events.choose(Math.min(Math.max((this.#chosen ?? -1) + step, 0), this.#tokens.length - 1));
  }

  #row(token: Token, index: number): HTMLElement {
    const row = make(
      "div",
      {
        id: `token-${index}`,
        role: "option",
        "aria-selected": String(index === this.#chosen),
        "aria-posinset": String(index + 1),
        "aria-setsize": String(this.#tokens.length),
      },
      make("span", { class: "place" }, `${token.line}:${token.column}`),
      make("span", {}, make("span", { class: token.className }, token.name)),
      make("span", {}, quotedText(token, mostListed)),
    );
    row.style.top = `${index * rowHeight}px`;
    return row;
  }

  #render(): void {
    const first = Math.max(Math.floor(this.box.scrollTop / rowHeight) - spareRows, 0);
    const count = Math.ceil(this.box.clientHeight / rowHeight) + 2 * spareRows;
    const inSight = this.#tokens.slice(first, first + count);
    this.#rows.replaceChildren(...inSight.map((token, index) => this.#row(token, first + index)));
    if (this.#chosen === undefined) this.box.removeAttribute("aria-activedescendant");
    else this.box.setAttribute("aria-activedescendant", `token-${this.#chosen}`);
  }
}
