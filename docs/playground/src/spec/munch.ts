// Runs munch on the spec, and reads its errors and warnings.
import { linesOf, type Outcome, Program } from "../program";
import { forThePage } from "../wording";
import type { Work } from "../work";
import { earlierFile, type Place, specFile } from "./places";

export interface Message extends Partial<Place> {
  severity: "error" | "warning" | "note";
  message: string;
}

export interface Answer extends Outcome {
  messages: Message[];
}

/** Reports such as that of %option verbose, and a lack of memory, come as plain text. */
function readMessage(line: string): Message {
  const plain = /^(?:munch: (error): )?(.*)/.exec(line);
  const read = line.startsWith("{")
    ? (JSON.parse(line) as Message)
    : ({ severity: plain?.[1] ? "error" : "note", message: plain?.[2] ?? line } as const);
  return { ...read, message: forThePage(read.message) };
}

export class Munch {
  readonly #program = new Program("munch");

  /** The words can name the files spec.l, earlier.l and text. */
  async run(words: string[], work: Partial<Work>, signal: AbortSignal): Promise<Answer> {
    const { spec = "", earlier = "", text = "" } = work;
    const all = Object.entries({ [specFile]: spec, [earlierFile]: earlier, text });
    const files = Object.fromEntries(all.filter(([name]) => words.includes(name)));
    const outcome = await this.#program.run(["--diagnostics=json", ...words], files, signal);
    return { ...outcome, messages: linesOf(outcome.errors).map(readMessage) };
  }
}

/** Messages as lines of text, for a tab that has no list of them. */
export function messageLines(messages: Message[]): string {
  const lineOf = ({ severity, file, line, message }: Message): string =>
    `${file ? forThePage(`${file}:${line ?? 0}: `) : ""}${severity}: ${message}`;
  return messages.map(lineOf).join("\n");
}
