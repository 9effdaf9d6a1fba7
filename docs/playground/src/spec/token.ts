import { quoted, shortened, textOf } from "../characters";
import { linesOf } from "../program";
import type { Range } from "./editor";
import { offsetsOfBytes, type Place } from "./places";

/** A line of `munch --tokens --json`. */
interface Listed {
  line: number;
  column: number;
  name: string;
  text: string;
  hex?: string;
  offset: number;
  length: number;
  condition: string;
  rule?: Place;
  captures?: Record<string, string | null>;
}

export interface Token extends Listed, Range {
  /** The classes that colour it. */
  className: string;
}

const colourCount = 10; // as in style.css

/** Names take the colours in the order of their first tokens, so that few names share one. */
export function readTokens(output: string, text: string): Token[] {
  const offsets = offsetsOfBytes(text);
  const colours = new Map<string, number>();
  return linesOf(output).map((line) => {
    const listed = JSON.parse(line) as Listed;
    const colour = colours.get(listed.name) ?? colours.size % colourCount;
    colours.set(listed.name, colour);
    return Object.assign(listed, {
      from: offsets[listed.offset] ?? text.length,
      to: offsets[listed.offset + listed.length] ?? text.length,
      className: listed.rule ? `token colour-${colour}` : "token unmatched",
    });
  });
}

/** munch adds `hex` to a text that is not UTF-8. */
export function exactText({ text, hex }: Pick<Listed, "text" | "hex">): string {
  const bytes = Uint8Array.from(hex?.match(/../g) ?? [], (digits) => parseInt(digits, 16));
  return hex ? textOf(bytes) : text;
}

export function quotedText(token: Token, most: number): string {
  return quoted(shortened(exactText(token), most));
}
