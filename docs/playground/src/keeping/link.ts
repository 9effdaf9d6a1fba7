// A link carries one view's work after its #, so no server ever sees the work.
import { readWork, type Sheet, sheetOf } from "../work";

const prefix = "#work=";
const mostMegabytes = 4;

/** Browsers refuse an address that is much longer. */
const longestLink = 1e6;

export function carriesWork(hash: string): boolean {
  return hash.startsWith(prefix);
}

export async function pack(sheet: Sheet): Promise<string> {
  const json = new Blob([JSON.stringify(sheet)]);
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const packed = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  if (json.size > mostMegabytes * 1e6 || base64.length > longestLink) {
    throw new Error("This work is too large for a link.");
  }
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A short link can unpack to gigabytes. */
async function readWithinLimit(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<string> {
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= mostMegabytes * 1e6; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  throw new RangeError();
}

export async function unpack(hash: string): Promise<Sheet> {
  try {
    const base64 = hash.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    const work = readWork(JSON.parse(await readWithinLimit(stream)));
    if (work.view) return sheetOf(work.view, work);
  } catch {
    // Every fault gets the one message below.
  }
  throw new Error(`This link is cut short or damaged, or holds more than ${mostMegabytes} MB.`);
}
