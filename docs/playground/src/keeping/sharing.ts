// The Share button, and the links that it makes when they are opened.
import { find, make, messageOf } from "../dom";
import { notify } from "../notice";
import { haveSameContent, type Sheet, sheetOf, type Store, type Work } from "../work";
import type { Keeper } from "./keeper";
import { carriesWork, pack, unpack } from "./link";

function isStill(sheet: Sheet): (work: Work) => boolean {
  return (work) => Object.entries(sheet).every(([name, value]) => work[name as "spec"] === value);
}

async function share({ work }: Store): Promise<void> {
  const sheet = sheetOf(work.view, work);
  const field = make("input", { id: "link", readonly: "" });
  const label = make("label", { for: "link" }, "This link holds your work:");
  try {
    field.value = new URL(await pack(sheet), location.href).href;
  } catch (error) {
    notify(isStill(sheet), [messageOf(error)]);
    return;
  }
  if (!notify(isStill(sheet), [label, field])) return;
  field.focus();
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    label.textContent = "Copied. This link holds your work:";
  } catch {
    // Without the clipboard, the selected link is there to copy.
  }
}

/** The link leaves the address bar, or a reload would bring it back over later edits. */
async function openLink(keeper: Keeper): Promise<void> {
  const { hash } = location;
  if (!carriesWork(hash)) return;
  try {
    if (!keeper.open(await unpack(hash), true)) throw new Error("The link was not opened.");
  } catch (error) {
    const left = sheetOf(keeper.store.work.view, keeper.store.work);
    notify((work) => haveSameContent(left, work), [
      `${messageOf(error)} Your own work is as you left it.`,
    ]);
  }
  history.replaceState(null, "", location.pathname + location.search);
}

export async function startSharing(keeper: Keeper): Promise<void> {
  find("button", "share").addEventListener("click", () => void share(keeper.store));
  addEventListener("hashchange", () => void openLink(keeper));
  await openLink(keeper);
}
