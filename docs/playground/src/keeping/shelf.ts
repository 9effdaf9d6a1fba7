// The "Open" menu, which lists the examples and the drafts, and the dialog that deletes drafts.
import { escapeInvisibles, shortened } from "../characters";
import { find, kilobytes, make, remark } from "../dom";
import { type Example, examples } from "../examples";
import { dropNotice } from "../notice";
import { linesOf } from "../program";
import { deleteDraft, type Draft, readDraft, readDrafts } from "./drafts";
import type { Keeper } from "./keeper";

const deleteChoice = "delete";

function linesIn({ sheet }: Example | Draft): string[] {
  const fields = [sheet.spec, sheet.text, sheet.earlier, sheet.pattern, sheet.other, sheet.string];
  return fields.flatMap((field) => linesOf(field?.slice(0, 50_000) ?? ""));
}

const exampleLines = new Set(examples.flatMap(linesIn));

/** Its time, and the first line that the user wrote. */
function titleOf(draft: Draft): string {
  const time = new Date(draft.time).toLocaleString([], { dateStyle: "short", timeStyle: "medium" });
  const lines = linesIn(draft).filter((line) => /^[^%]/.test(line.trim()));
  const line = lines.find((text) => !exampleLines.has(text)) ?? lines[0] ?? "";
  return `${time}: ${escapeInvisibles(shortened(line.trim().replace(/\s+/g, " "), 32))}`;
}

function group(label: string, entries: { id: string; title: string }[]): HTMLElement[] {
  const options = entries.map(({ id, title }) => make("option", { value: id }, title));
  return entries.length > 0 ? [make("optgroup", { label }, ...options)] : [];
}

function fillMenu(menu: HTMLSelectElement, { store, currentId }: Keeper): void {
  const isInView = ({ sheet }: Example | Draft): boolean => sheet.view === store.work.view;
  const others = readDrafts().filter((draft) => draft.id !== currentId);
  const drafts = others.filter(isInView).map((draft) => ({ ...draft, title: titleOf(draft) }));
  menu.replaceChildren(
    make("option", { disabled: "" }, "Your work"),
    ...group("Examples", examples.filter(isInView)),
    ...group("Your earlier work", drafts.filter((draft) => !draft.isLinked)),
    ...group("From links", drafts.filter((draft) => draft.isLinked)),
    ...(others.length > 0 ? [make("option", { value: deleteChoice }, "Delete earlier work…")] : []),
  );
  menu.value = currentId ?? "";
  menu.selectedIndex = Math.max(menu.selectedIndex, 0);
}

export function offerToDelete(keeper: Keeper): void {
  const rows = readDrafts()
    .filter(({ id }) => !keeper.isShown(id))
    .map((draft) =>
      make(
        "label",
        {},
        make("input", { type: "checkbox", value: draft.id }),
        make("span", {}, titleOf(draft)),
        make("span", { class: "hint" }, kilobytes(JSON.stringify(draft.sheet).length)),
      ),
    );
  find("div", "drafts").replaceChildren(...(rows.length > 0 ? rows : [remark("There is none.")]));
  find("dialog", "deletion").showModal();
}

export function startShelf(keeper: Keeper): void {
  const menu = find("select", "open");
  const refill = (): void => fillMenu(menu, keeper);

  // Reading every draft is too much work for each key that is pressed.
  let filledFor = "";
  keeper.watch(() => {
    const subject = `${keeper.store.work.view} ${keeper.currentId ?? ""}`;
    if (subject !== filledFor) refill();
    filledFor = subject;
  });
  addEventListener("storage", refill);

  menu.addEventListener("change", () => {
    const chosen = examples.find(({ id }) => id === menu.value) ?? readDraft(menu.value);
    if (menu.value === deleteChoice) offerToDelete(keeper);
    else if (chosen) keeper.open(chosen.sheet);
    refill();
  });

  const dialog = find("dialog", "deletion");
  find("button", "keep-drafts").addEventListener("click", () => dialog.close());
  find("button", "delete-drafts").addEventListener("click", () => {
    for (const box of dialog.querySelectorAll<HTMLInputElement>(":checked")) deleteDraft(box.value);
    dialog.close();
    dropNotice();
    keeper.review();
    refill();
  });
}
