// Characters that cannot be seen, and bytes that are no characters.
//
// A text is a string, but munch reads bytes. So a byte that is not part of any UTF-8 character is
// held as a lone surrogate, from U+DC80 for 0x80 to U+DCFF for 0xFF.

const firstSurrogate = 0xdc00;
const strayByte = /([\udc80-\udcff])/u;
const encoder = new TextEncoder();

/** All that shows as nothing or as a blank, but for a space, a tab and a newline. */
export const invisible = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{DI}\u2800]/gu;

export function isStrayByte(code: number): boolean {
  return code >= firstSurrogate + 0x80 && code <= firstSurrogate + 0xff;
}

export function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(3 * text.length);
  let size = 0;
  for (const [index, part] of text.split(strayByte).entries()) {
    if (index % 2) bytes[size++] = part.charCodeAt(0) - firstSurrogate;
    else size += encoder.encodeInto(part, bytes.subarray(size)).written;
  }
  return bytes.slice(0, size);
}

export function textOf(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] ?? 0;
    const size = 1 + [0xc0, 0xe0, 0xf0].filter((first) => byte >= first).length;
    try {
      text += decoder.decode(bytes.subarray(at, at + size));
      at += size;
    } catch {
      text += String.fromCharCode(firstSurrogate + byte);
      at++;
    }
  }
  return text;
}

const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, "0");

/** As a pattern in a spec would write it. */
export function escapeOf(code: number): string {
  if (code === 0x0d) return "\\r";
  if (code < 0x80 || isStrayByte(code)) return `\\x${hex(code & 0xff, 2)}`;
  return code > 0xffff ? `\\U${hex(code, 8).toUpperCase()}` : `\\u${hex(code, 4).toUpperCase()}`;
}

export function escapeInvisibles(text: string): string {
  return text.replace(invisible, (character) => escapeOf(character.codePointAt(0) ?? 0));
}

const letters = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

export function quoted(text: string): string {
  const plain = text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\t", "\\t");
  return `"${escapeInvisibles(plain)}"`;
}

/** A string as munch quotes it, for use inside a regular expression. */
export const quotation = /"(?:\\.|[^"\\])*"/.source;

/** The text that munch has quoted. */
export function unquoted(quoted: string): string {
  const escape = /\\(?:([0-7]{3})|u(\w{4})|U(\w{8})|(.))/g;
  const unescape = (_: string, octal?: string, short?: string, long?: string, sign = ""): string => {
    const byte = parseInt(octal ?? "", 8);
    if (octal) return String.fromCharCode(byte < 0x80 ? byte : firstSurrogate + byte);
    if (sign) return (letters as Partial<Record<string, string>>)[sign] ?? sign;
    return String.fromCodePoint(parseInt(short ?? long ?? "", 16));
  };
  return textOf(bytesOf(quoted.slice(1, -1).replace(escape, unescape)));
}

/** Leaves out the middle of a text that has more than `most` characters. */
export function shortened(text: string, most: number): string {
  if (Array.from(text.slice(0, 2 * most + 1)).length <= most) return text;
  const tail = Math.floor(most / 4);
  const start = Array.from(text.slice(0, 2 * most)).slice(0, most - tail - 1);
  return [...start, "…", ...Array.from(text.slice(-2 * most)).slice(-tail)].join("");
}
