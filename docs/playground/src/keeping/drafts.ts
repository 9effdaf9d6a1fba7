// The user's work in the browser's storage. Each draft has a key of its own, so that no tab's write
// can undo another's, and only the user deletes one.
import { examples } from "../examples";
import { haveSameContent, readWork, type Sheet, sheetOf, views } from "../work";
import { allTabs, fieldsIn, thisTab } from "./storage";

export interface Draft {
  id: string;
  sheet: Sheet;
  /** Of the last edit. */
  time: number;
  /** It came in a link, and has had no edit. */
  isLinked: boolean;
}

const folder = "draft/";

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function readDraft(id: string): Draft | undefined {
  const { sheet, time, isLinked } = fieldsIn(allTabs.recall(folder + id));
  const work = readWork(sheet);
  if (!work.view) return undefined;
  return { id, sheet: sheetOf(work.view, work), time: Number(time) || 0, isLinked: !!isLinked };
}

/** The latest comes first. */
export function readDrafts(): Draft[] {
  const drafts = allTabs.keysAfter(folder).flatMap((id) => readDraft(id) ?? []);
  return drafts.sort((one, other) => other.time - one.time);
}

/** Returns false if the browser refused. */
export function writeDraft({ id, ...draft }: Draft): boolean {
  return allTabs.keep(folder + id, draft);
}

export function deleteDraft(id: string): void {
  allTabs.forget(folder + id);
}

/** The id of the example or the draft that has this content, if one has. */
export function idOf(sheet: Sheet): string | undefined {
  const isTwin = (other: { sheet: Sheet }): boolean => haveSameContent(sheet, other.sheet);
  return (examples.find(isTwin) ?? readDrafts().find(isTwin))?.id;
}

/** The first release kept both views under the key "work", and a list of sheets under another. */
export function importOldWork(): void {
  const sheetsIn = (kept: unknown): Sheet[] => {
    if (!Array.isArray(kept)) return kept ? views.map((view) => sheetOf(view, readWork(kept))) : [];
    const works = kept.map((entry) => readWork(fieldsIn(entry).sheet)).reverse();
    return works.flatMap((work) => (work.view ? [sheetOf(work.view, work)] : []));
  };
  let time = Date.now() - 1000;
  const adopt = (sheet: Sheet): boolean =>
    idOf(sheet) !== undefined || writeDraft({ id: newId(), sheet, time: time++, isLinked: false });

  for (const [place, key] of [[allTabs, "set-aside"], [allTabs, "work"], [thisTab, "work"]] as const) {
    if (sheetsIn(place.recall(key)).every(adopt)) place.forget(key);
  }
}
