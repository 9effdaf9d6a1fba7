// munch-regex's errors and warnings, as the page shows them.
import { escapeInvisibles, invisible } from "../characters";
import { type Child, find, make } from "../dom";
import { forThePage } from "../wording";

export interface Message {
  /** Such as "pattern" or "second table", if the message is about a place in one. */
  operand?: string;
  line?: number;
  text: string;
  /** The line that it is about: what comes before the marked part, that part, and the rest. */
  excerpt?: [string, string, string];
}

const form = /^(?:<(.*?)>:(\d+):\d+: |munch-regex: )?(.+)(?:\n *\d+ \| (.*)\n *\| ( *)(\^~*))?/gm;

export function readMessages(errors: string): Message[] {
  return Array.from(errors.matchAll(form), ([, operand, line, text = "", source, before, marks]) => {
    const message = { operand, line: Number(line), text: forThePage(text) };
    if (source === undefined) return message;
    const characters = Array.from(source);
    const from = before?.length ?? 0;
    const to = from + (marks?.length ?? 0);
    const part = (start: number, end?: number): string => characters.slice(start, end).join("");
    return { ...message, excerpt: [part(0, from), part(from, to), part(to)] };
  });
}

/** A text field cannot show these characters, which a copy from a web page or a PDF often brings. */
export function noteInvisibles(fields: Record<string, string | undefined>): Message[] {
  return Object.entries(fields).flatMap(([field, text]) => {
    const list = escapeInvisibles([...new Set(text?.match(invisible))].join(" "));
    return list ? [{ text: `note: ${field} has characters that cannot be seen: ${list}` }] : [];
  });
}

/** A caret after blanks would drift in a font that lacks a sign, so a hidden copy pads it. */
function makeExcerpt(excerpt: string[]): HTMLElement {
  const show = (part: string): string => part.replace(invisible, "\ufffd");
  const [before = "", marked = "", after = ""] = excerpt.map(show);
  const caret = [make("span", { class: "padding" }, before), make("b", {}, "^")];
  return make("span", { class: "excerpt" }, before, make("mark", {}, marked), after, "\n", ...caret);
}

function lineOf({ operand, line, text }: Message): string {
  const isSecond = operand?.startsWith("second");
  const row = operand?.endsWith("table") ? `line ${line ?? 0}` : "";
  const place = [isSecond ? `the ${operand ?? ""}` : "", row].filter(Boolean).join(", ");
  return place ? `${place}: ${text}` : text;
}

function draw(place: HTMLElement, messages: Message[]): void {
  place.replaceChildren(
    ...messages.map((message) => {
      const parts: Child[] = [lineOf(message), "\n"];
      if (message.excerpt) parts.push(makeExcerpt(message.excerpt));
      return make("span", { class: "message" }, ...parts);
    }),
  );
  for (const caret of place.querySelectorAll<HTMLElement>(".excerpt b")) {
    const line = caret.parentElement;
    line?.scrollTo(caret.offsetLeft - line.clientWidth / 2, 0);
  }
}

const panes = ["pattern", "stage", "other"] as const;
export type Pane = (typeof panes)[number];

let posted: { pane: Pane; messages: Message[]; signal: AbortSignal }[] = [];

function drawAll(): void {
  posted = posted.filter(({ signal }) => !signal.aborted);
  const seen = new Set<string>();
  const isNew = (message: Message): boolean => seen.size < seen.add(JSON.stringify(message)).size;
  for (const pane of panes) {
    const messages = posted.flatMap((entry) => (entry.pane === pane ? entry.messages : []));
    draw(find("pre", `${pane}-messages`), messages.filter(isNew));
  }
}

/**
 * Shows messages until the first call after their signal has been aborted. Many runs give the same
 * message, which stands only in the first pane that has it.
 */
export function post(pane: Pane, messages: Message[], signal: AbortSignal): void {
  if (signal.aborted) return;
  posted.push({ pane, messages, signal });
  drawAll();
}
