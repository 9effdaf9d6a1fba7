// The warning that stands for as long as the browser does not keep the work.
import { bytesOf } from "../characters";
import { button, downloadButton, find } from "../dom";
import type { Keeper } from "./keeper";
import { offerToDelete } from "./shelf";

const files = {
  spec: { spec: "spec.l", text: "text.txt", earlier: "earlier.l" },
  pattern: { pattern: "pattern.txt", other: "second.txt", string: "string.txt" },
};

export function startWarning(keeper: Keeper): void {
  const askBeforeLeaving = (event: Event): void => event.preventDefault();

  keeper.watch(() => {
    const views = keeper.unkeptViews;
    const downloads = views
      .flatMap((view) => Object.entries(files[view]))
      .map(([field, name]) => ({ name, text: keeper.store.work[field as "spec"] }))
      .filter(({ text }) => text !== "")
      .map(({ name, text }) => downloadButton(`Download ${name}`, name, bytesOf(text)));
    find("div", "unkept").hidden = views.length === 0;
    find("div", "unkept-tools").replaceChildren(
      ...downloads,
      button("Delete earlier work…", () => offerToDelete(keeper)),
    );
    if (views.length > 0) addEventListener("beforeunload", askBeforeLeaving);
    else removeEventListener("beforeunload", askBeforeLeaving);
  });
}
