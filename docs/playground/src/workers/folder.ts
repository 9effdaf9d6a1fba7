// The folder in memory in which a program runs. A spec may name its output by any path, so this
// takes a whole path for a file's name, as if every folder on the way existed.
import { Directory, File, type Inode, PreopenDirectory } from "@bjorn3/browser_wasi_shim";

import { bytesOf } from "../characters";

type Method<Name extends keyof PreopenDirectory> = PreopenDirectory[Name] extends (
  ...values: infer Values
) => infer Result
  ? { values: Values; result: Result }
  : never;

export class Folder extends PreopenDirectory {
  constructor(private readonly given: Record<string, string>) {
    super(".", new Map());
    for (const [path, text] of Object.entries(given)) {
      this.dir.contents.set(encodeURIComponent(path), new File(bytesOf(text)));
    }
  }

  /** By their paths, in the order in which they were written. */
  newFiles(): Map<string, Uint8Array<ArrayBuffer>> {
    const files = new Map<string, Uint8Array<ArrayBuffer>>();
    for (const [name, file] of this.dir.contents) {
      const path = decodeURIComponent(name);
      if (file instanceof File && !Object.hasOwn(this.given, path)) files.set(path, file.data.slice());
    }
    return files;
  }

  override path_filestat_get(flags: number, path: string): Method<"path_filestat_get">["result"] {
    return super.path_filestat_get(flags, this.#nameOf(path));
  }

  override path_open(...values: Method<"path_open">["values"]): Method<"path_open">["result"] {
    values[1] = this.#nameOf(values[1]);
    return super.path_open(...values);
  }

  override path_link(path: string, inode: Inode, allowsFolder: boolean): number {
    return super.path_link(this.#nameOf(path), inode, allowsFolder);
  }

  override path_unlink(path: string): Method<"path_unlink">["result"] {
    return super.path_unlink(this.#nameOf(path));
  }

  override path_unlink_file(path: string): number {
    return super.path_unlink_file(this.#nameOf(path));
  }

  #nameOf(path: string): string {
    const name = encodeURIComponent(path.replace(/^(?:\.\/+)+(?=.)/, ""));
    const isFolder = /\/\.{0,2}$/.test(path);
    if (isFolder && !this.dir.contents.has(name)) this.dir.contents.set(name, new Directory([]));
    return name;
  }
}
