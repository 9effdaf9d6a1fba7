// The user's work: all that a reload keeps and a link carries. The page is drawn from it.

/** The fields that take one of a few values. The first is the default. */
const choices = {
  view: ["spec", "pattern"],
  specTab: ["tokens", "automata", "scanner", "compare"],
  specStage: ["min", "dfa", "nfa"],
  syntax: ["textbook", "lex", "unicode"],
  deadState: ["hidden", "shown"],
  patternTab: ["dfa", "nfa", "min", "from"],
} as const;

type Choices = { [Name in keyof typeof choices]: (typeof choices)[Name][number] };
export type TextField = "spec" | "text" | "earlier" | "pattern" | "alphabet" | "string" | "other";
export type Work = Choices & Record<TextField, string>;
export type Field = keyof Work;
export type View = Work["view"];
export const views = choices.view;

/** What the user writes in each view, and the settings that only say how it is shown. */
const fields = {
  spec: { content: ["spec", "text", "earlier"], display: ["view", "specTab", "specStage"] },
  pattern: {
    content: ["pattern", "syntax", "alphabet", "string", "other"],
    display: ["view", "patternTab", "deadState"],
  },
} as const;

function fieldsOf(view: View): Field[] {
  return [...fields[view].content, ...fields[view].display];
}

function isValid(name: Field, value: unknown): boolean {
  const allowed = (choices as Partial<Record<Field, readonly string[]>>)[name];
  return typeof value === "string" && (allowed?.includes(value) ?? true);
}

/** Only the text to scan keeps its line ends. The other editors hold plain newlines. */
function withPlainNewlines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The valid fields of data from outside, such as a link's. */
export function readWork(data: unknown): Partial<Work> {
  if (typeof data !== "object" || data === null) return {};
  const names: string[] = [...fieldsOf("spec"), ...fieldsOf("pattern")];
  return Object.fromEntries(
    Object.entries(data)
      .filter(([name, value]) => names.includes(name) && isValid(name as Field, value))
      .map(([name, value]) => [name, name === "text" ? value : withPlainNewlines(String(value))]),
  );
}

export function displayOf(work: Work): Partial<Work> {
  const names = views.flatMap((view) => fields[view].display);
  return Object.fromEntries(names.map((name) => [name, work[name]]));
}

/** The fields of one view, all of them. */
export type Sheet = Partial<Work> & { view: View };

export function sheetOf(view: View, work: Partial<Work>): Sheet {
  const defaultOf = (name: Field): string =>
    name in choices ? choices[name as keyof Choices][0] : "";
  const entries = fieldsOf(view).map((name) => [name, work[name] ?? defaultOf(name)] as const);
  return { ...Object.fromEntries(entries), view };
}

/** An earlier spec that is only a copy of the spec is no more work than an empty one. */
export function haveSameContent(one: Sheet, other: Partial<Work>): boolean {
  const valueOf = (work: Partial<Work>, name: Field): string | undefined =>
    name === "earlier" && work.earlier === work.spec ? "" : work[name];
  return fields[one.view].content.every((name) => valueOf(one, name) === valueOf(other, name));
}

export function isOpen(tab: Work["specTab"], work: Work): boolean {
  return work.view === "spec" && work.specTab === tab;
}

export class Store {
  readonly #watchers: ((work: Work) => void)[] = [];

  constructor(public work: Work) {}

  /** Takes the valid fields of `changes`. */
  change(changes: Partial<Record<Field, string>>): void {
    this.work = { ...this.work, ...readWork(changes) };
    for (const watcher of this.#watchers) watcher(this.work);
  }

  /** Calls the watcher now, and after each change. */
  watch(watcher: (work: Work) => void): void {
    this.#watchers.push(watcher);
    watcher(this.work);
  }
}
