// Keeps this tab's work. Whatever a view shows is an example or a draft, or else the page says that
// it is not kept. A tab writes only to drafts that it began, so its first edit of another is a copy.
import { type Example, examples, openingWork } from "../examples";
import { notify } from "../notice";
import {
  displayOf,
  haveSameContent,
  readWork,
  type Sheet,
  sheetOf,
  Store,
  type TextField,
  type View,
  views,
  type Work,
} from "../work";
import { type Draft, idOf, importOldWork, newId, readDraft, readDrafts, writeDraft } from "./drafts";
import { fieldsIn, thisTab } from "./storage";

/** A view's work as it was last looked at. It has no id before it has been stored. */
type Shown = Omit<Draft, "id"> & { id?: string; isKept: boolean };

function lookUp(id: unknown): Example | Draft | undefined {
  return examples.find((example) => example.id === id) ?? readDraft(String(id));
}

/** A reload goes on where the tab was. A new tab starts with the latest work of any. */
function resume(): { work: Work; shown: Record<View, Shown> } {
  const { ids, display } = fieldsIn(thisTab.recall("shown"));
  const own = readDrafts().filter((draft) => !draft.isLinked);
  const [spec, pattern] = views.map((view): Shown => {
    const sheet = sheetOf(view, openingWork);
    const found = lookUp(fieldsIn(ids)[view]) ?? own.find((draft) => draft.sheet.view === view);
    return { id: idOf(sheet), sheet, time: 0, isLinked: false, isKept: true, ...found };
  }) as [Shown, Shown];
  const view = own[0]?.sheet.view ?? openingWork.view;
  const work = { ...openingWork, ...spec.sheet, ...pattern.sheet, view, ...readWork(display) };
  return { work, shown: { spec, pattern } };
}

/** The ids lie in storage only between two pages, so that a duplicated tab inherits none. */
function carryAcrossReloads(): Set<string> {
  const left = thisTab.recall("begun-here");
  const ids = new Set(Array.isArray(left) ? left.map(String) : []);
  thisTab.forget("begun-here");
  addEventListener("pageshow", () => thisTab.forget("begun-here"));
  addEventListener("pagehide", () => thisTab.keep("begun-here", [...ids]));
  return ids;
}

export class Keeper {
  readonly store: Store;
  readonly #shown: Record<View, Shown>;
  readonly #begunHere = carryAcrossReloads();
  readonly #watchers: (() => void)[] = [];

  constructor() {
    importOldWork();
    const { work, shown } = resume();
    this.#shown = shown;
    this.store = new Store(work);
    this.store.watch(() => this.#keepEdits());
    addEventListener("storage", () => this.review());
  }

  /** Calls the watcher now, and after each change to the work or the drafts. */
  watch(watcher: () => void): void {
    this.#watchers.push(watcher);
    watcher();
  }

  /** The id of the example or the draft that is in sight. */
  get currentId(): string | undefined {
    const { id, isKept } = this.#shown[this.store.work.view];
    return isKept ? id : undefined;
  }

  isShown(id: string): boolean {
    return views.some((view) => this.#shown[view].id === id && this.#shown[view].isKept);
  }

  get unkeptViews(): View[] {
    return views.filter((view) => !this.#shown[view].isKept);
  }

  /** Another tab or the user has changed the drafts, which may have taken ours, or made room. */
  review(): void {
    for (const view of views) {
      const { id, sheet } = this.#shown[view];
      const stored = lookUp(id);
      if (!stored || !haveSameContent(sheet, stored.sheet)) this.#write(view);
    }
    this.#publish();
  }

  /** Shows other work. Returns false if the user would rather stay with work that is not kept. */
  open(sheet: Sheet, isLinked = false): boolean {
    const { view } = sheet;
    const before = this.#shown[view];
    if (haveSameContent(sheet, before.sheet)) {
      this.store.change(sheet);
      return true;
    }
    if (!before.isKept && !confirm("Your work is not kept, and will be lost. Replace it?")) {
      return false;
    }
    const id = idOf(sheet);
    const stored = id === undefined ? undefined : readDraft(id);
    this.#shown[view] = { id, time: Date.now(), isLinked, ...stored, sheet, isKept: true };
    if (id === undefined) this.#write(view);
    this.store.change(sheet);
    if (before.isKept && readDraft(before.id ?? "")) {
      const opened = this.store.work;
      notify((work) => work.view === view && haveSameContent(sheetOf(view, opened), work), [
        "What you had before is in the Open menu.",
      ]);
    }
    return true;
  }

  /** For a button that fills a field. If the user has written in that field, that work stays. */
  replace(field: TextField, text: string, display: Partial<Work> = {}): void {
    const { work } = this.store;
    const sheet = sheetOf(work.view, { ...work, ...display, [field]: text });
    const isExample = examples.some((example) => Object.values(example.sheet).includes(work[field]));
    if (isExample || work[field] === "") this.store.change(sheet);
    else this.open(sheet);
  }

  #keepEdits(): void {
    for (const view of views) {
      const sheet = sheetOf(view, this.store.work);
      if (haveSameContent(sheet, this.#shown[view].sheet)) continue;
      Object.assign(this.#shown[view], { sheet, time: Date.now(), isLinked: false });
      this.#write(view);
    }
    this.#publish();
  }

  #write(view: View): void {
    const shown = this.#shown[view];
    const { sheet, time, isLinked } = shown;
    const id = shown.id !== undefined && this.#begunHere.has(shown.id) ? shown.id : newId();
    shown.isKept = writeDraft({ id, sheet, time, isLinked });
    if (shown.isKept) shown.id = id;
    if (shown.isKept && !isLinked) this.#begunHere.add(id);
  }

  #publish(): void {
    const ids = Object.fromEntries(views.map((view) => [view, this.#shown[view].id]));
    thisTab.keep("shown", { ids, display: displayOf(this.store.work) });
    for (const watcher of this.#watchers) watcher();
  }
}
