// node bundle.js WASM-FOLDER SITE: gathers the page, its scripts and the two programs in SITE.
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const [programs, site] = process.argv.slice(2).map((path) => resolve(path));

/** The licences of the bundled packages ask that their notices go with each copy. */
async function noticeOf(name) {
  const folder = join(here, "node_modules", name);
  const { version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const files = (await readdir(folder)).filter((file) => /^licen[cs]e/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), "utf8")));
  // Viz.js has its notice, which also names Graphviz and Expat, only at the top of its code.
  if (files.length === 0) {
    const code = await readFile(fileURLToPath(import.meta.resolve(name)), "utf8");
    const notice = /^\/\*!\n(.*?)\*\//s.exec(code);
    if (!notice) throw new Error(`${name} comes with no notice of its licence.`);
    texts.push(notice[1]);
  }
  return [`== ${name} ${version} (${license})\n`, ...texts].join("\n");
}

await rm(site, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: [
    "src/index.html",
    "src/style.css",
    "src/main.ts",
    "src/workers/munch-worker.ts",
    "src/workers/graphviz-worker.ts",
  ],
  entryNames: "[name]",
  outdir: site,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  loader: { ".html": "copy", ".l": "text", ".txt": "text" },
  metafile: true,
});

for (const program of ["munch", "munch-regex"]) {
  await copyFile(join(programs, program), join(site, `${program}.wasm`));
}

const packages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/(?<=node_modules\/)(?:@[^/]+\/)?[^/]+/) ?? [],
  ),
);
const notices = await Promise.all([...packages].sort().map(noticeOf));
await writeFile(join(site, "licences.txt"), notices.join("\n"));
