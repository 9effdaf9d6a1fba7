// What the browser keeps across a reload. It may refuse, or hold anything.

type Key = "work" | "set-aside" | "theme";

/** Each tab has its own work, and a new tab starts with the latest of any. */
function placesFor(key: Key): Storage[] {
  return key === "work" ? [sessionStorage, localStorage] : [localStorage];
}

export function recall(key: Key): unknown {
  try {
    const kept = placesFor(key).map((place) => place.getItem(`munch-playground/${key}`));
    return JSON.parse(kept.find((text) => text !== null) ?? "null");
  } catch {
    return null;
  }
}

/** Returns false if the browser refused. */
export function keep(key: Key, value: unknown): boolean {
  try {
    const text = JSON.stringify(value);
    for (const place of placesFor(key)) place.setItem(`munch-playground/${key}`, text);
    return true;
  } catch {
    return false;
  }
}
