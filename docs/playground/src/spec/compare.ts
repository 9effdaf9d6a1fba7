// The tab that compares the spec with an earlier version.
import { quotation, unquoted } from "../characters";
import { bindResult } from "../controls";
import { type Child, find, make } from "../dom";
import { examples } from "../examples";
import type { Keeper } from "../keeping/keeper";
import { linesOf } from "../program";
import { showVerdict, trouble } from "../verdict";
import { forThePage } from "../wording";
import { isOpen, type Store, type Work } from "../work";
import { bindEditor } from "./editor";
import { lexLanguage } from "./lex-language";
import { type Message, messageLines, type Munch } from "./munch";
import { earlierFile, specFile } from "./places";
import { scanButton } from "./text";

type Specs = Pick<Work, "spec" | "earlier">;

/** A look at this tab while an example was open must not tie the user's own spec to that example. */
function lacksEarlier({ spec, earlier }: Specs): boolean {
  const [lines, own] = [linesOf(earlier), new Set(linesOf(spec))];
  const isUnrelated = lines.filter((line) => own.has(line)).length < lines.length / 2;
  return earlier === "" || (isUnrelated && examples.some(({ sheet }) => sheet.spec === earlier));
}

/** The comparison starts from the spec as it is when the tab is first opened. */
function takeFirstEarlier(store: Store): void {
  let before: Work | undefined;
  store.watch((work) => {
    const isNew = !before || !isOpen("compare", before) || (before.spec !== work.spec && !work.earlier);
    before = work;
    if (isOpen("compare", work) && isNew && lacksEarlier(work)) store.change({ earlier: work.spec });
  });
}

function conditionsOf(spec: string): string[] {
  const declarations = spec.split(/^%%/m, 1).join().replace(/\/\*.*?\*\//gs, " ");
  const lists = declarations.match(/(?<=^%[sx]\w*[ \t]).*/gim) ?? [];
  return lists.flatMap((list) => list.match(/[\w-]+/g) ?? []);
}

/** munch shows where the specs differ. This says why, where two that behave alike can differ. */
function reasons(report: string, { spec, earlier }: Specs): string[] {
  const [old, current] = [conditionsOf(earlier), conditionsOf(spec)];
  const gone = old.filter((name) => !current.includes(name)).join(", ");
  const come = current.filter((name) => !old.includes(name)).join(", ");
  const takenByCode = `(?<=^  \\S+ takes )${quotation}(?= by the rule at \\S+: )`;
  const taken = report.match(new RegExp(takenByCode, "gm")) ?? [];
  if (gone && come) {
    return [
      `Start conditions are compared by name. Only the earlier spec has ${gone}, and only the ` +
        `current one has ${come}. If you renamed them, do so in the earlier spec too.`,
    ];
  }
  return taken.length === 2 && taken[0] === taken[1]
    ? ["Both take the same text. Their actions are compared as they are written, and those differ."]
    : [];
}

/** An action's code follows the colon, and is the user's own text. */
function rewordReport(report: string): string {
  const byRule = /( by the rule at )\S+:(\d+)(: .*|, whose action is empty)$/;
  const rewordLine = (line: string): string => {
    const rule = byRule.exec(line);
    return rule
      ? `${forThePage(line.slice(0, rule.index))} by line ${rule[2] ?? ""}${rule[3] ?? ""}`
      : forThePage(line);
  };
  return linesOf(report).map(rewordLine).join("\n");
}

/** The list under the spec has the current spec's warnings and their notes. */
function isUnlisted({ severity, file }: Message): boolean {
  return severity === "error" || file !== specFile;
}

export function startCompareTab(keeper: Keeper, munch: Munch): void {
  const { store } = keeper;
  const [verdict, advice] = [find("pre", "spec-verdict"), find("div", "compare-advice")];
  bindEditor(store, "earlier", find("div", "earlier"), "The earlier spec", lexLanguage);
  find("button", "keep-as-earlier").addEventListener("click", () =>
    keeper.replace("earlier", store.work.spec),
  );
  takeFirstEarlier(store);

  function advise(report: string, work: Specs): Child[] {
    const paragraph = (text: string): HTMLElement => make("p", { class: "hint" }, text);
    if (work.spec === work.earlier) {
      return [paragraph("The earlier spec is a copy of yours. Edit either, or paste an older one.")];
    }
    const input = new RegExp(`^The specs differ on (${quotation})`).exec(report)?.[1];
    return [
      ...(report.startsWith("The specs differ") ? reasons(report, work).map(paragraph) : []),
      ...(input ? [scanButton(keeper, "Scan this input", unquoted(input))] : []),
    ];
  }

  bindResult(store, {
    region: find("div", "compare-panel"),
    inputs: ["spec", "earlier"],
    isVisible: (work) => isOpen("compare", work),
    async show(work, signal) {
      const words = ["-Wall", "--compare", earlierFile, specFile];
      const { status, output, messages } = await munch.run(words, work, signal);
      const lines = [rewordReport(output), messageLines(messages.filter(isUnlisted))];
      showVerdict(verdict, status, lines.join("\n").trim());
      advice.replaceChildren(...advise(output, work));
    },
    showFailure(message) {
      showVerdict(verdict, trouble, message);
      advice.replaceChildren();
    },
  });
}
