// The "Open" menu: the examples, and the work that an example or a link has replaced.
import { make } from "./dom";
import { type Example, examples } from "./examples";
import { keep, recall } from "./storage";
import { haveSameContent, readWork, type Sheet, sheetOf, type Store, type View } from "./work";

const mostSetAside = 10;

function recallSetAside(): Example[] {
  const kept = recall("set-aside");
  return (Array.isArray(kept) ? (kept as (Partial<Example> | null)[]) : []).flatMap((entry) => {
    const work = readWork(entry?.sheet);
    return work.view ? [{ title: String(entry?.title), sheet: sheetOf(work.view, work) }] : [];
  });
}

export class Shelf {
  #setAside = recallSetAside();
  #listed: Example[] = [];
  #listedView: View | undefined;

  constructor(
    private readonly store: Store,
    private readonly menu: HTMLSelectElement,
    private readonly announceSetAside: () => void,
  ) {
    store.watch((work) => {
      if (work.view !== this.#listedView) this.#fillMenu();
      menu.selectedIndex = 1 + this.#listed.findIndex(({ sheet }) => haveSameContent(sheet, work));
    });
    // Another tab may add to the list, which this one must not then overwrite.
    addEventListener("storage", () => (this.#setAside = recallSetAside()));
    menu.addEventListener("change", () => {
      const chosen = this.#listed[menu.selectedIndex - 1];
      if (chosen) this.open(chosen.sheet);
    });
  }

  /** Shows a sheet. What it replaces stays in the menu. */
  open(sheet: Sheet): void {
    const replaced = sheetOf(sheet.view, this.store.work);
    const known = [sheet, ...[...examples, ...this.#setAside].map((example) => example.sheet)];
    if (!known.some((other) => haveSameContent(replaced, other))) {
      const time = new Date().toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
      this.#setAside = [{ title: time, sheet: replaced }, ...this.#setAside].slice(0, mostSetAside);
      keep("set-aside", this.#setAside);
      this.#fillMenu();
      this.announceSetAside();
    }
    this.store.change(sheet);
  }

  #fillMenu(): void {
    const { view } = this.store.work;
    const groups = Object.entries({ Examples: examples, "Your earlier work": this.#setAside })
      .map(([label, all]) => ({ label, entries: all.filter(({ sheet }) => sheet.view === view) }))
      .filter(({ entries }) => entries.length > 0);
    this.#listedView = view;
    this.#listed = groups.flatMap(({ entries }) => entries);
    this.menu.replaceChildren(
      make("option", { disabled: "" }, "Your work"),
      ...groups.map(({ label, entries }) =>
        make("optgroup", { label }, ...entries.map(({ title }) => make("option", {}, title))),
      ),
    );
  }
}
