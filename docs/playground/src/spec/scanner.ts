// The tab with the generated scanner, and the command that builds it.
import { StreamLanguage } from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { EditorState } from "@codemirror/state";

import { bytesOf } from "../characters";
import { bindResult } from "../controls";
import { downloadButton, find, kilobytes, make, remark } from "../dom";
import { isOpen, type Store, type Work } from "../work";
import { commandFor, type Scanner, studyScanner } from "./building";
import { makeEditor, setText } from "./editor";
import { type Answer, messageLines, type Munch } from "./munch";
import { specFile } from "./places";

type Download = [name: string, bytes: Uint8Array<ArrayBuffer>];
type Inputs = Pick<Work, "spec" | "text">;

const textName = "text.txt";

/** The scanner comes first, from standard output under %option stdout. A download has no folder. */
function downloadsOf({ output, newFiles }: Answer): Download[] {
  const files = [...newFiles].map(([path, bytes]): Download => [path.replace(/.*\//, ""), bytes]);
  const name = output.includes("FlexLexer") ? "lex.yy.cc" : "lex.yy.c";
  return output ? [[name, bytesOf(output)], ...files] : files;
}

function purposeOf({ hasMain, hasKinds }: Scanner): string {
  if (hasMain) return "To build it and run it on the text:";
  const advice = hasKinds ? "" : 'With actions such as "=> NAME", the page would offer one. ';
  return `It has no main, so it needs a program that calls it. ${advice}To compile it:`;
}

function describe(scanner: Scanner, purpose: string): HTMLElement[] {
  return [
    ...scanner.needs.map((need) => make("p", { class: "need" }, need)),
    make("p", { class: "hint" }, purpose),
    make("code", { id: "command" }, commandFor(scanner, textName)),
  ];
}

/** munch can give a main to a spec that has kinds, which then prints its tokens. */
async function offer(
  munch: Munch,
  answer: Answer,
  work: Inputs,
  signal: AbortSignal,
): Promise<{ text: string; downloads: Download[]; advice: HTMLElement[] }> {
  const downloads = downloadsOf(answer);
  const [name = "", bytes] = downloads[0] ?? [];
  const text = new TextDecoder().decode(bytes);
  let scanner = studyScanner(name, text, work.spec);
  let purpose = purposeOf(scanner);

  if (scanner.hasKinds && !scanner.hasMain) {
    const program = await munch.run(["-w", "--main", specFile], work, signal);
    const [, bytes] = downloadsOf(program)[0] ?? [];
    const name = scanner.isCpp ? "program.cc" : "program.c";
    const studied = studyScanner(name, new TextDecoder().decode(bytes), work.spec);
    if (bytes && studied.hasMain) {
      downloads.push([name, bytes]);
      purpose =
        `${name} is ${scanner.name} with a main that prints each token that an action returns. ` +
        "To build it and run it on the text:";
      scanner = studied;
    }
  }
  if (scanner.hasMain) downloads.push([textName, bytesOf(work.text)]);
  return { text, downloads, advice: describe(scanner, purpose) };
}

export function startScannerTab(store: Store, munch: Munch): void {
  const tools = find("div", "scanner-tools");
  const place = find("div", "scanner");
  const viewer = makeEditor(place, "The generated scanner", [
    EditorState.readOnly.of(true),
    StreamLanguage.define(c),
  ]);
  const showFailure = (message: string): void => {
    tools.replaceChildren(remark(message));
    place.hidden = true;
  };

  bindResult(store, {
    region: find("div", "scanner-panel"),
    inputs: ["spec", "text"],
    isVisible: (work) => isOpen("scanner", work),
    async show(work, signal) {
      // The list under the spec has the warnings.
      const answer = await munch.run(["-w", specFile], work, signal);
      if (answer.status !== 0) {
        showFailure(`There is no scanner.\n${messageLines(answer.messages)}`);
        return;
      }
      const { text, downloads, advice } = await offer(munch, answer, work, signal);
      tools.replaceChildren(
        ...downloads.map(([name, bytes]) =>
          downloadButton(`Download ${name} (${kilobytes(bytes.length)})`, name, bytes),
        ),
        ...advice,
        ...(answer.messages.length > 0 ? [remark(messageLines(answer.messages))] : []),
      );
      place.hidden = false;
      setText(viewer, text);
    },
    showFailure,
  });
}
