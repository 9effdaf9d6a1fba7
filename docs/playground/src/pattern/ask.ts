// Questions for munch-regex about what the user typed, which is a pattern or a table.
import { type Outcome, Program } from "../program";
import { trouble } from "../verdict";
import type { Work } from "../work";

export const settings = ["syntax", "alphabet", "deadState"] as const;
type Settings = Pick<Work, (typeof settings)[number]>;

const munchRegex = new Program("munch-regex");
const syntaxFlags = { textbook: ["--textbook"], lex: [], unicode: ["--unicode"] };
const fileNames = ["<table>", "<second table>"];

/** A pattern has one line, and an automaton more. */
function isTable(operand: string): boolean {
  return operand.trim().includes("\n");
}

export class Asker {
  constructor(
    private readonly settings: Settings,
    private readonly signal: AbortSignal,
  ) {}

  /** Runs `munch-regex WORDS OPERANDS REST`. It fails with munch-regex's message on an error. */
  async ask(words: string[], operands: string[], rest: string[] = []): Promise<Outcome> {
    const { syntax, alphabet, deadState } = this.settings;
    const flags: string[] = [...syntaxFlags[syntax]];
    if (alphabet) flags.push(`--alphabet=${alphabet}`);
    if (deadState === "shown") flags.push("--complete");

    const files: Record<string, string> = {};
    let given = operands.map((operand) => operand.replaceAll("\n", ""));
    if (operands.some(isTable)) {
      flags.push("--automata");
      given = fileNames.slice(0, operands.length);
      for (const [index, name] of given.entries()) {
        files[name] = await this.#asTable(operands[index] ?? "");
      }
    }

    const commandLine = [...flags, ...words, ...given, ...rest];
    const outcome = await munchRegex.run(commandLine, files, this.signal);
    if (outcome.status >= trouble) throw new Error(outcome.errors.trimEnd());
    return outcome;
  }

  async askForJson(words: string[], operand: string, rest: string[] = []): Promise<unknown> {
    return JSON.parse((await this.ask(["--json", ...words], [operand], rest)).output);
  }

  async #asTable(operand: string): Promise<string> {
    return isTable(operand) ? operand : (await this.ask(["table", "min"], [operand])).output;
  }
}
