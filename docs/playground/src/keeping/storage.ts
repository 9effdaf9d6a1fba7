// What the browser keeps across a reload. It may refuse, or hold anything.

const prefix = "munch-playground/";

class Place {
  /** Even naming localStorage throws where the browser forbids it. */
  constructor(private readonly storage: () => Storage) {}

  recall(key: string): unknown {
    return this.#attempt((storage) => JSON.parse(storage.getItem(prefix + key) ?? "null") as unknown);
  }

  /** Returns false if the browser refused. The key then keeps its old value. */
  keep(key: string, value: unknown): boolean {
    return this.#attempt((storage) => storage.setItem(prefix + key, JSON.stringify(value))) !== null;
  }

  forget(key: string): void {
    this.#attempt((storage) => storage.removeItem(prefix + key));
  }

  /** What follows `start` in each key that has it. */
  keysAfter(start: string): string[] {
    return (this.#attempt(Object.keys) ?? [])
      .filter((key) => key.startsWith(prefix + start))
      .map((key) => key.slice((prefix + start).length));
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | null {
    try {
      return use(this.storage());
    } catch {
      return null;
    }
  }
}

export const allTabs = new Place(() => localStorage);
export const thisTab = new Place(() => sessionStorage);

/** The fields of a value that was recalled, whatever it is. */
export function fieldsIn(value: unknown): Partial<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? value : {};
}
