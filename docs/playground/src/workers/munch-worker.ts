// Runs munch or munch-regex once for each request, in a folder that lives in memory.
import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";

import { Folder } from "./folder";
import { serve } from "./serve";

export interface Invocation {
  module: WebAssembly.Module;
  commandLine: string[];
  files: Record<string, string>;
}

export interface Outcome {
  status: number;
  output: string;
  errors: string;
  newFiles: Map<string, Uint8Array<ArrayBuffer>>;
}

const mostOutputMegabytes = 32;
const encoder = new TextEncoder();

class Stream {
  text = "";
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  readonly descriptor = new ConsoleStdout((bytes) => {
    this.text += this.#decoder.decode(bytes, { stream: true });
    if (this.text.length > mostOutputMegabytes * 1e6) {
      throw new Error(`it printed more than ${mostOutputMegabytes} MB`);
    }
  });
}

/** The shim sizes the arguments in UTF-16 units, which leaves too little room for ε or Σ. */
function sizeArgumentsInBytes(wasi: WASI): void {
  wasi.wasiImport.args_sizes_get = (countAddress: number, sizeAddress: number) => {
    const memory = new DataView(wasi.inst.exports.memory.buffer);
    memory.setUint32(countAddress, wasi.args.length, true);
    memory.setUint32(sizeAddress, encoder.encode(wasi.args.join("\0")).length + 1, true);
    return 0;
  };
}

serve(async ({ module, commandLine, files }: Invocation): Promise<Outcome> => {
  const folder = new Folder(files);
  const [output, errors] = [new Stream(), new Stream()];
  const descriptors = [new OpenFile(new File([])), output.descriptor, errors.descriptor, folder];
  const wasi = new WASI(commandLine, [], descriptors, { debug: false });
  sizeArgumentsInBytes(wasi);

  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: wasi.wasiImport,
  });
  const status = wasi.start(instance as unknown as WASI["inst"] & Parameters<WASI["start"]>[0]);
  return { status, output: output.text, errors: errors.text, newFiles: folder.newFiles() };
});
