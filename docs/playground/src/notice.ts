// The notice under the header. It goes as soon as it is no longer true of the work.
import { type Child, find } from "./dom";
import type { Store, Work } from "./work";

type Claim = (work: Work) => boolean;

let latestWork: Work | undefined;
let holds: Claim | undefined;

export function dropNotice(): void {
  holds = undefined;
  find("div", "notice-text").replaceChildren();
  find("div", "notice").hidden = true;
}

/** Returns false, and shows nothing, if the work has moved on already. */
export function notify(claim: Claim, content: Child[]): boolean {
  if (latestWork && !claim(latestWork)) return false;
  holds = claim;
  find("div", "notice").hidden = false;
  find("div", "notice-text").replaceChildren(...content);
  return true;
}

export function startNotices(store: Store): void {
  find("button", "dismiss").addEventListener("click", dropNotice);
  store.watch((work) => {
    latestWork = work;
    if (holds && !holds(work)) dropNotice();
  });
}
