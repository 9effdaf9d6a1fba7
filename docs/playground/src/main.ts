// Starts the page: the header's controls, the saved or linked work, and the two views.
import { bindTabs } from "./controls";
import { find } from "./dom";
import { Keeper } from "./keeping/keeper";
import { startSharing } from "./keeping/sharing";
import { startShelf } from "./keeping/shelf";
import { allTabs } from "./keeping/storage";
import { startWarning } from "./keeping/warning";
import { startNotices } from "./notice";
import { startPatternView } from "./pattern/view";
import { startSpecView } from "./spec/view";

function startThemeMenu(): void {
  const menu = find("select", "theme");
  const kept = allTabs.recall("theme");
  if (kept === "light" || kept === "dark") menu.value = kept;
  document.documentElement.style.colorScheme = menu.value;
  menu.addEventListener("change", () => {
    document.documentElement.style.colorScheme = menu.value;
    allTabs.keep("theme", menu.value);
  });
}

const keeper = new Keeper();

startThemeMenu();
startNotices(keeper.store);
startShelf(keeper);
startWarning(keeper);
await startSharing(keeper);

bindTabs(keeper.store, "view", find("div", "views"));
startSpecView(keeper);
startPatternView(keeper);
