// Steps back and forth through the run of an automaton on a string, which munch-regex has traced.
import { escapeInvisibles } from "../characters";
import { find, make } from "../dom";
import { showVerdict } from "../verdict";

/** What `munch-regex --json trace` prints. The first step comes before any symbol. */
export interface Trace {
  steps: Step[];
  accepted: boolean;
}

export interface Step {
  symbol: string | null;
  states: string[];
  nodes: string[];
  edges: string[];
}

const mostQuoted = 12;

/** The steps run from the first to the one that is described. */
function describe(steps: readonly Step[]): string {
  const read = steps.slice(1).map(({ symbol }) => symbol);
  const latest = (read.length > mostQuoted ? "…" : "") + read.slice(-mostQuoted).join("");
  const when = read.length === 0 ? "At the start" : `After ${escapeInvisibles(JSON.stringify(latest))}`;
  const states = steps.at(-1)?.states ?? [];
  if (states.length === 0) return `${when}, no state is left.`;
  return states.length === 1
    ? `${when}, the state is ${states.join()}.`
    : `${when}, the states are {${states.join(", ")}}.`;
}

export class Stepper {
  readonly #tape = find("div", "tape");
  readonly #status = find("p", "step-status");
  readonly #buttons = new Map([
    [find("button", "to-start"), -Infinity],
    [find("button", "step-back"), -1],
    [find("button", "step"), 1],
    [find("button", "to-end"), Infinity],
  ]);

  #trace: Trace = { steps: [], accepted: false };
  #position = 0;

  constructor(private readonly highlight: (step: Step | undefined) => void) {
    for (const [button, distance] of this.#buttons) {
      button.addEventListener("click", () => this.#goTo(this.#position + distance));
    }
  }

  get step(): Step | undefined {
    return this.#trace.steps[this.#position];
  }

  /** The position stays, so that one can look at the same step in each automaton. */
  set(trace: Trace): void {
    const wasAtEnd = this.#position > 0 && this.#position === this.#trace.steps.length - 1;
    this.#trace = trace;
    this.#tape.replaceChildren();
    for (const { symbol } of trace.steps.slice(1)) {
      this.#tape.append(make("span", {}, escapeInvisibles(symbol ?? "")));
    }
    this.#goTo(wasAtEnd ? Infinity : this.#position);
  }

  clear(): void {
    this.set({ steps: [], accepted: false });
    this.#status.textContent = "";
  }

  #goTo(position: number): void {
    const last = Math.max(this.#trace.steps.length - 1, 0);
    this.#position = Math.min(Math.max(position, 0), last);
    // A disabled button would lose the keyboard's focus.
    for (const [button, distance] of this.#buttons) {
      button.setAttribute("aria-disabled", String(this.#position === (distance < 0 ? 0 : last)));
    }
    for (const [index, cell] of [...this.#tape.children].entries()) {
      cell.classList.toggle("read", index < this.#position);
    }
    const next = this.#tape.children[Math.min(this.#position, last - 1)];
    if (next instanceof HTMLElement) {
      this.#tape.scrollLeft = next.offsetLeft - this.#tape.clientWidth / 2;
    }
    const taken = this.#trace.steps.slice(0, this.#position + 1);
    if (taken.length > 0) this.#tell(describe(taken), this.#position === last);
    this.highlight(this.step);
  }

  #tell(sentence: string, isAtEnd: boolean): void {
    const { accepted } = this.#trace;
    if (isAtEnd) {
      const answer = `The string is ${accepted ? "accepted" : "rejected"}.`;
      showVerdict(this.#status, Number(!accepted), `${sentence} ${answer}`);
    } else {
      this.#status.textContent = sentence;
      delete this.#status.dataset.answer;
    }
  }
}
