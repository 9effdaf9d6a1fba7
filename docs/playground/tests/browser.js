// Serves the built playground on loopback, and drives it in Chromium as a user would.
// PLAYGROUND names the built folder, and MUNCH the munch that the page is compared with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, delimiter, extname, join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const site = process.env.PLAYGROUND ?? join(root, "build/playground/site");
const munch = process.env.MUNCH ?? join(root, "build/munch");

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const folderOnServer = "/some/folder/";

/** Runs the native munch among these files, and returns its standard output. */
export function nativeMunch(words, files) {
  const folder = mkdtempSync(join(tmpdir(), "playground-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const { stdout, error } = spawnSync(munch, words, { cwd: folder, maxBuffer: Infinity });
    assert.ifError(error);
    return stdout.toString();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** As the page lists them. */
export function nativeTokens(spec, text) {
  const output = nativeMunch(["--tokens", "--json", "spec.l", "text"], { "spec.l": spec, text });
  return output
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line))
    .map(({ line, column, name, text }) => [`${line}:${column}`, name, JSON.stringify(text)]);
}

async function serveSite(served) {
  const server = createServer(async ({ url }, response) => {
    const name = url === folderOnServer ? "index.html" : basename(url);
    const body = await readFile(join(site, name)).catch(() => undefined);
    served.add(name);
    response.writeHead(body && url.startsWith(folderOnServer) ? 200 : 404, {
      "Content-Type": types[extname(name)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

class Visitor {
  constructor(page, home, served) {
    Object.assign(this, { page, home, served });
  }

  /** Waits until every result in sight is up to date. */
  async settle() {
    await this.page.waitForSelector("main > :not([hidden])");
    await this.page.waitForSelector("[aria-busy]", { state: "detached" });
  }

  async visit(address = this.home) {
    await this.page.goto(address);
    await this.settle();
  }

  async inNewTab() {
    const other = new Visitor(await this.page.context().newPage(), this.home, this.served);
    await other.visit();
    return other;
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  /** Replaces the text of an editor or a field. */
  async type(id, text) {
    await this.page.locator(`#${id} .cm-content, input#${id}, textarea#${id}`).focus();
    await this.page.keyboard.press("Control+A");
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press("Delete"));
    await this.settle();
  }

  async choose(id, label) {
    await this.page.selectOption(`#${id}`, { label });
    await this.settle();
  }

  async tab(name) {
    await this.page.getByRole("tab", { name, exact: true }).click();
    await this.settle();
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.settle();
  }

  async download(name) {
    const started = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name }).click();
    return readFile(await (await started).path(), "utf8");
  }

  async share() {
    await this.press("Share");
    return this.page.inputValue("#link");
  }

  text(selector) {
    return this.page.textContent(selector);
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /** The cells of each row of the transition table. */
  table() {
    return this.page.$$eval("#table tr", (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  }

  /** Every row of the list of tokens, which it scrolls through. */
  tokens() {
    return this.page.$eval("#token-list", async (list) => {
      const rows = [];
      for (let top = 0; top < list.scrollHeight; top += list.clientHeight) {
        list.scrollTop = top;
        await new Promise(requestAnimationFrame);
        for (const row of list.querySelectorAll("[role=option]")) {
          rows[row.ariaPosInSet - 1] = [...row.children].map((cell) => cell.textContent);
        }
      }
      return rows;
    });
  }
}

function findChromium() {
  const places = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  return places.find(existsSync) ?? assert.fail("Put chromium on PATH, or name it in CHROMIUM.");
}

/** The browser can resolve no name, so neither it nor the page reaches beyond loopback. */
export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? findChromium(),
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      "--no-proxy-server",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--disable-gpu",
    ],
    chromiumSandbox: process.getuid() !== 0, // the sandbox does not run as root
  });
}

/**
 * Calls `act` with a visitor who has a fresh browser profile and has opened the page. It fails on
 * any uncaught error, dialog or request to another address.
 */
export async function withVisitor(browser, settings, act) {
  const served = new Set();
  const server = await serveSite(served);
  const home = `http://127.0.0.1:${server.address().port}${folderOnServer}`;
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...settings });
  try {
    const faults = [];
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    context.on("request", (request) => {
      if (!request.url().replace(/^blob:.*/, home).startsWith(home)) faults.push(request.url());
    });
    const visitor = new Visitor(page, home, served);
    await visitor.visit();
    await act(visitor);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
    server.close();
  }
}
