// Questions for munch-regex about what the user typed, which is a pattern or a table.
import { messageOf } from "../dom";
import { type Outcome, Program } from "../program";
import { trouble } from "../verdict";
import type { Work } from "../work";
import { type Message, noteInvisibles, type Pane, post, readMessages } from "./messages";

export const settings = ["syntax", "alphabet", "deadState"] as const;
type Settings = Pick<Work, (typeof settings)[number]>;

const munchRegex = new Program("munch-regex");
const syntaxFlags = { textbook: ["--textbook"], lex: [], unicode: ["--unicode"] };
const fileNames = ["<table>", "<second table>"];

/** A pattern has one line, and an automaton more. */
function isTable(operand: string): boolean {
  return operand.trim().includes("\n");
}

/** Whatever munch-regex says besides its answers goes to the asker's pane. */
export class Asker {
  constructor(
    private readonly settings: Settings,
    private readonly pane: Pane,
    private readonly signal: AbortSignal,
  ) {}

  /** Runs `munch-regex WORDS OPERANDS STRING`, and fails if that gives no answer. */
  async ask(words: string[], operands: string[], string?: string): Promise<Outcome> {
    const typed = {
      "the alphabet": this.settings.alphabet,
      "the pattern": operands[0],
      "the second one": operands[1],
      "the string": string,
    };
    const tell = (messages: Message[]): void =>
      post(this.pane, [...messages, ...noteInvisibles(typed)], this.signal);

    const outcome = await this.#run(words, operands, string).catch((error: unknown) => {
      tell([{ text: messageOf(error) }]);
      throw error;
    });
    tell(readMessages(outcome.errors));
    if (outcome.status >= trouble) throw new Error("The message says why.");
    return outcome;
  }

  async askForJson(words: string[], operand: string, string?: string): Promise<unknown> {
    return JSON.parse((await this.ask(["--json", ...words], [operand], string)).output);
  }

  #run(words: string[], operands: string[], string?: string): Promise<Outcome> {
    const { syntax, alphabet, deadState } = this.settings;
    const flags: string[] = [...syntaxFlags[syntax]];
    if (alphabet) flags.push(`--alphabet=${alphabet}`);
    if (deadState === "shown") flags.push("--complete");
    const areTables = operands.map(isTable);
    if (areTables.every(Boolean)) flags.push("--automata");
    else if (areTables.some(Boolean)) flags.push(`--automata=${areTables[0] ? "first" : "second"}`);

    const files: Record<string, string> = {};
    const given = operands.map((operand, index) => {
      const name = fileNames[index];
      if (!name || !areTables[index]) return operand.replaceAll("\n", "");
      files[name] = operand;
      return name;
    });
    if (string !== undefined) given.push(string);
    return munchRegex.run([...flags, ...words, ...given], files, this.signal);
  }
}
