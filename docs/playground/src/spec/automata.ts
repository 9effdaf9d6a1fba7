// The tab with the spec's automata.
import { bindInput, bindResult } from "../controls";
import { find } from "../dom";
import { Picture } from "../picture";
import { isOpen, type Store } from "../work";
import { messageLines, type Munch } from "./munch";
import { specFile } from "./places";

export function startAutomataTab(store: Store, munch: Munch): void {
  const picture = new Picture(find("div", "spec-picture"));
  bindInput(store, "specStage", find("select", "spec-stage"));
  bindResult(store, {
    region: find("div", "automata-panel"),
    inputs: ["spec", "specStage"],
    isVisible: (work) => isOpen("automata", work),
    async show(work, signal) {
      // The list under the spec has the warnings.
      const words = ["-w", `--dot=${work.specStage}`, specFile];
      const { status, output, messages } = await munch.run(words, work, signal);
      if (status === 0) await picture.draw(output, "The spec's automaton", signal);
      else picture.say(`There is no automaton.\n${messageLines(messages)}`);
    },
    showFailure: (message) => picture.say(message),
  });
}
