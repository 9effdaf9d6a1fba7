// An automaton's transition table, as a textbook prints it.
import { escapeInvisibles } from "../characters";
import { counted, make, remark } from "../dom";

/** What `munch-regex --json table` prints. */
export interface Table {
  columns: string[];
  states: State[];
}

interface State {
  name: string;
  start: boolean;
  accepting: boolean;
  set: string[] | null;
  next: string[][];
}

const mostCells = 5000;

const braced = (names: string[]): string => (names.length > 0 ? `{${names.join(", ")}}` : "∅");

function makeRow({ name, start, accepting, set, next }: State): HTMLElement {
  const cells = next.map((targets) => (set ? (targets[0] ?? "–") : braced(targets)));
  return make(
    "tr",
    { "data-state": name },
    make("th", { scope: "row" }, `${start ? "→ " : ""}${accepting ? "* " : ""}${name}`),
    ...cells.map((cell) => make("td", {}, cell)),
    ...(set ? [make("td", { class: "set" }, braced(set))] : []),
  );
}

/** `setHeading` says what a state's set consists of. */
export function makeTable({ columns, states }: Table, setHeading: string): HTMLElement {
  if (states.length * (columns.length + 1) > mostCells) {
    return remark(`This table is too large to show: it has ${counted(states.length, "state")}.`);
  }
  const headings = ["State", ...columns.map(escapeInvisibles), ...(states[0]?.set ? [setHeading] : [])];
  return make(
    "table",
    {},
    make("caption", {}, `${counted(states.length, "state")}; → starts and * accepts`),
    make("thead", {}, make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text)))),
    make("tbody", {}, ...states.map(makeRow)),
  );
}

export function markRows(place: HTMLElement, names: readonly string[]): void {
  for (const row of place.querySelectorAll<HTMLElement>("tr[data-state]")) {
    row.classList.toggle("current", names.includes(row.dataset.state ?? ""));
  }
}
