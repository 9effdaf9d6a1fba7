// Ties the page's controls and results to the store.
import { messageOf } from "./dom";
import type { Field, Store, Work } from "./work";

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function bindInput(store: Store, field: Field, input: Input): void {
  input.addEventListener("input", () => store.change({ [field]: input.value }));
  store.watch((work) => {
    if (input.value !== work[field]) input.value = work[field];
  });
}

/** Each tab has its field's value as its own, and names its panel with aria-controls. */
export function bindTabs(store: Store, field: Field, list: HTMLElement): void {
  const tabs = [...list.querySelectorAll("button")];
  const panelOf = (tab: Element): HTMLElement | null =>
    document.getElementById(tab.getAttribute("aria-controls") ?? "");

  tabs.forEach((tab, index) => {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener("click", () => store.change({ [field]: tab.value }));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      tabs.at(target)?.focus();
      tabs.at(target)?.click();
    });
  });

  store.watch((work) => {
    const chosen = tabs.find((tab) => tab.value === work[field]);
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      panelOf(tab)?.toggleAttribute("hidden", !chosen || panelOf(tab) !== panelOf(chosen));
    }
    if (chosen) panelOf(chosen)?.setAttribute("aria-label", chosen.textContent);
  });
}

/** A part of the page that is computed from some fields of the work. */
export interface Result<Name extends Field> {
  region: HTMLElement;
  inputs: readonly Name[];
  isVisible(work: Work): boolean;
  /** The signal is aborted once the inputs have changed again. */
  show(work: Pick<Work, Name>, signal: AbortSignal): Promise<void>;
  showFailure(message: string): void;
}

/** Keeps a result up to date while it is visible. */
export function bindResult<Name extends Field>(store: Store, result: Result<Name>): void {
  let computedFor: Work | undefined;
  let latest = new AbortController();

  async function compute(work: Work, signal: AbortSignal): Promise<void> {
    result.region.setAttribute("aria-busy", "true");
    // These hold the last result, until `show` replaces them.
    for (const stale of result.region.querySelectorAll("button.download, button.input")) {
      stale.setAttribute("disabled", "");
    }
    try {
      await result.show(work, signal);
    } catch (error) {
      if (!signal.aborted) result.showFailure(messageOf(error));
    }
    if (!signal.aborted) result.region.removeAttribute("aria-busy");
  }

  store.watch((work) => {
    if (result.inputs.every((name) => work[name] === computedFor?.[name])) return;
    latest.abort();
    latest = new AbortController();
    computedFor = result.isVisible(work) ? work : undefined;
    if (computedFor) void compute(work, latest.signal);
    else result.region.removeAttribute("aria-busy");
  });
}
