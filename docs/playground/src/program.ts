// munch and munch-regex, as the page calls them.
import type { Invocation, Outcome } from "./workers/munch-worker";
import { Supervisor } from "./workers/supervisor";

export type { Outcome };
type Name = "munch" | "munch-regex";

const modules = new Map<Name, Promise<WebAssembly.Module>>();

/** compileStreaming would depend on the type that the server gives to a .wasm file. */
async function fetchModule(name: Name): Promise<WebAssembly.Module> {
  const response = await fetch(`${name}.wasm`);
  if (!response.ok) throw new Error(response.statusText);
  return WebAssembly.compile(await response.arrayBuffer());
}

async function load(name: Name): Promise<WebAssembly.Module> {
  const module = modules.get(name) ?? fetchModule(name);
  modules.set(name, module);
  try {
    return await module;
  } catch {
    modules.delete(name);
    throw new Error(`The page could not load ${name}.wasm. It tries again at your next edit.`);
  }
}

/** Each Program has a worker of its own, so that a slow result does not hold up another. */
export class Program {
  readonly #supervisor = new Supervisor<Invocation, Outcome>("munch-worker.js");

  constructor(private readonly name: Name) {}

  async run(words: string[], files: Invocation["files"], signal: AbortSignal): Promise<Outcome> {
    if (words.some((word) => word.includes("\0"))) {
      throw new Error(`${this.name} cannot be given a NUL character. In a pattern, write \\0.`);
    }
    const module = await load(this.name);
    const commandLine = [this.name, ...words];
    return this.#supervisor.run(this.name, { module, commandLine, files }, signal);
  }
}

export function linesOf(text: string): string[] {
  return text.split("\n").filter((line) => line !== "");
}
