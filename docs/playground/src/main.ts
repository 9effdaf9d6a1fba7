// Starts the page: the header's controls, the saved or linked work, and the two views.
import { bindTabs } from "./controls";
import { type Child, find, make, messageOf } from "./dom";
import { openingWork } from "./examples";
import { carriesWork, pack, unpack } from "./link";
import { startPatternView } from "./pattern/view";
import { Shelf } from "./shelf";
import { startSpecView } from "./spec/view";
import { keep, recall } from "./storage";
import { readWork, sheetOf, Store } from "./work";

function notify(...content: Child[]): void {
  find("div", "notice-text").replaceChildren(...content);
  find("div", "notice").hidden = content.length === 0;
}

function startThemeMenu(): void {
  const menu = find("select", "theme");
  const kept = recall("theme");
  if (kept === "light" || kept === "dark") menu.value = kept;
  document.documentElement.style.colorScheme = menu.value;
  menu.addEventListener("change", () => {
    document.documentElement.style.colorScheme = menu.value;
    keep("theme", menu.value);
  });
}

function keepWork(store: Store): void {
  let wasKept = true;
  store.watch((work) => {
    const isKept = keep("work", work);
    if (wasKept && !isKept) notify("The browser will not keep this work. Share gives a link to it.");
    wasKept = isKept;
  });
}

async function share({ work }: Store): Promise<void> {
  const link = new URL(await pack(sheetOf(work.view, work)), location.href).href;
  const field = make("input", { id: "link", readonly: "", value: link });
  const label = make("label", { for: "link" }, "This link holds your work:");
  notify(label, field);
  field.focus();
  field.select();
  try {
    await navigator.clipboard.writeText(link);
    label.textContent = "Copied. This link holds your work:";
  } catch {
    // Without the clipboard, the selected link is there to copy.
  }
}

/** The link leaves the address bar, or a reload would bring it back over later edits. */
async function openLink(shelf: Shelf): Promise<void> {
  const { hash } = location;
  if (!carriesWork(hash)) return;
  try {
    shelf.open(await unpack(hash));
  } catch (error) {
    notify(messageOf(error));
  }
  history.replaceState(null, "", location.pathname + location.search);
}

const store = new Store({ ...openingWork, ...readWork(recall("work")) });
const shelf = new Shelf(store, find("select", "open"), () =>
  notify("What you had before is in the Open menu, under “Your earlier work”."),
);

startThemeMenu();
find("button", "dismiss").addEventListener("click", () => notify());
find("button", "share").addEventListener("click", () => void share(store));
addEventListener("hashchange", () => void openLink(shelf));
await openLink(shelf);

keepWork(store);
bindTabs(store, "view", find("div", "views"));
startSpecView(store);
startPatternView(store);
