// From munch's ways to count in a text to an editor's offsets.
import type { Text } from "@codemirror/state";

import { isStrayByte } from "../characters";
import type { Range } from "./editor";

/** The names under which munch reads the specs. */
export const specFile = "spec.l";
export const earlierFile = "earlier.l";

/** As in munch's JSON. Columns count characters. */
export interface Place {
  file: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

function offsetAt(spec: Text, line: number, column: number): number {
  if (line > spec.lines) return spec.length;
  const { from, text } = spec.line(Math.max(line, 1));
  const byteOrderMark = Number(from === 0 && text.startsWith("\uFEFF"));
  return from + Array.from(text).slice(0, column - 1 + byteOrderMark).join("").length;
}

/** Returns undefined for no place, and for one that a #line has put in another file. */
export function rangeOf(spec: Text, place: Partial<Place> | undefined): Range | undefined {
  if (place?.file !== specFile) return undefined;
  const { line, column, end_line, end_column } = place as Place;
  const from = offsetAt(spec, line, column);
  return { from, to: Math.max(from, offsetAt(spec, end_line, end_column)) };
}

/** For each byte of a text in UTF-8, and for its end, the offset of the character that holds it. */
export function offsetsOfBytes(text: string): number[] {
  const offsets: number[] = [];
  let offset = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    const more = isStrayByte(code) ? [] : [0x80, 0x800, 0x10000].filter((first) => code >= first);
    for (let byte = 0; byte <= more.length; byte++) offsets.push(offset);
    offset += character.length;
  }
  offsets.push(offset);
  return offsets;
}
