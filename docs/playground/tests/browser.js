// Serves the built playground on loopback, and drives it in a browser as a user would.
// PLAYGROUND names the built folder, and MUNCH the munch that the page is compared with. The browser
// is Chromium, or Firefox if PLAYGROUND_BROWSER is "firefox".
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, delimiter, extname, join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, URL } from "node:url";
import { deflateSync } from "node:zlib";

import { chromium, firefox } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const site = process.env.PLAYGROUND ?? join(root, "build/playground/site");
const munch = process.env.MUNCH ?? join(root, "build/munch");
export const isFirefox = process.env.PLAYGROUND_BROWSER === "firefox";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const folderOnServer = "/some/folder/";

/** Runs a program in a new folder that holds these files, and returns what spawnSync does. */
export function runAmong(files, program, words) {
  const folder = mkdtempSync(join(tmpdir(), "playground-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const result = spawnSync(program, words, { cwd: folder, maxBuffer: Infinity, encoding: "utf8" });
    assert.ifError(result.error);
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The standard output of the native munch. */
export function nativeMunch(words, files) {
  return runAmong(files, munch, words).stdout;
}

export function linkTo(work) {
  return `#work=${deflateSync(JSON.stringify(work)).toString("base64url")}`;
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

const readDownload = async (download) => readFile(await download.path(), "utf8");

/** Playwright does not hear of Firefox's downloads, so the tests watch the folder that gets them. */
let downloads;

async function nextSavedFile() {
  const before = readdirSync(downloads);
  for (let tries = 0; tries < 600; tries++) {
    await sleep(50);
    const [name, unfinished] = readdirSync(downloads).filter((file) => !before.includes(file));
    const isDone = name && !unfinished && !name.endsWith(".part");
    const text = isDone ? await readFile(join(downloads, name), "utf8") : "";
    if (text) return text;
  }
  return assert.fail("Firefox saved no file.");
}

class Visitor {
  #takeDialog;

  constructor(page, home, served, faults) {
    Object.assign(this, { page, home, served, faults });
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => {
      if (this.#takeDialog) return this.#takeDialog(dialog);
      faults.push(`an unexpected dialog: ${dialog.type()} ${dialog.message()}`);
      return dialog.dismiss();
    });
  }

  /** Does what must bring up a dialog, answers "accept" or "dismiss", and returns its message. */
  async answer(reply, act) {
    const answered = new Promise((resolve, reject) => {
      sleep(30_000, null, { ref: false }).then(() => reject(new Error("No dialog came.")));
      this.#takeDialog = (dialog) => resolve(dialog[reply]().then(() => dialog.message()));
    });
    const [message] = await Promise.all([answered, act()]);
    this.#takeDialog = undefined;
    return message;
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

  /** Opens a link in the page that is there, as the address bar does. */
  async enter(link) {
    await this.page.evaluate((address) => void (window.location.href = address), link);
    await this.page.waitForFunction(() => window.location.hash === "");
    await this.settle();
  }

  /** Opens a link as a new page, and not as a change of the address in this one. */
  async follow(link) {
    await this.page.goto("about:blank");
    await this.visit(link);
  }

  async inNewTab() {
    const other = this.#inTab(await this.page.context().newPage());
    await other.visit();
    return other;
  }

  /** As the browser's "Duplicate tab" does, window.open copies the tab's own storage. */
  async inDuplicateTab() {
    const opened = this.page.context().waitForEvent("page");
    await this.page.evaluate(() => void window.open(window.location.href));
    const other = this.#inTab(await opened);
    await other.settle();
    return other;
  }

  #inTab(page) {
    return new Visitor(page, this.home, this.served, this.faults);
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  #focus(id) {
    return this.page.locator(`#${id} .cm-content, input#${id}, textarea#${id}`).focus();
  }

  /** Replaces the text of an editor or a field. */
  async type(id, text) {
    // Firefox would get a key press for each character, and the editors would indent each line.
    if (isFirefox && text) return this.paste(id, text);
    await this.#focus(id);
    await this.page.keyboard.press("Control+a");
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press("Delete"));
    await this.settle();
  }

  /** The same by way of the system's clipboard. */
  async paste(id, text) {
    await this.#focus(id);
    await this.page.evaluate((copied) => {
      const fill = (event) => {
        event.clipboardData.setData("text/plain", copied);
        event.preventDefault();
        event.stopPropagation();
      };
      document.addEventListener("copy", fill, { once: true, capture: true });
    }, text);
    for (const key of "acv") await this.page.keyboard.press(`Control+${key}`);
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
    const saved = isFirefox ? nextSavedFile() : this.page.waitForEvent("download").then(readDownload);
    await this.page.getByRole("button", { name }).click();
    return saved;
  }

  async share() {
    await this.press("Share");
    return this.page.inputValue("#link");
  }

  /** As another page of the same site might. */
  fillStorage() {
    return this.page.evaluate(() => {
      for (let size = 1 << 22, count = 0; size > 0; count++) {
        try {
          window.localStorage.setItem(`filler ${count}`, "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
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

function findProgram(name, setting) {
  const places = process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  const found = process.env[setting] ?? places.find(existsSync);
  return found ?? assert.fail(`Put ${name} on PATH, or name it in ${setting}.`);
}

/** The browser can resolve no name, so neither it nor the page reaches beyond loopback. */
export function launch() {
  if (isFirefox) {
    downloads = mkdtempSync(join(tmpdir(), "playground-downloads-"));
    process.on("exit", () => rmSync(downloads, { recursive: true }));
    return firefox.launch({
      channel: "moz-firefox", // an ordinary Firefox, by way of WebDriver BiDi
      executablePath: findProgram("firefox-esr", "FIREFOX"),
      firefoxUserPrefs: {
        "network.dns.disabled": true,
        "network.proxy.type": 0,
        "browser.download.folderList": 2,
        "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": false,
      },
    });
  }
  return chromium.launch({
    executablePath: findProgram("chromium", "CHROMIUM"),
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
    context.on("request", (request) => {
      if (!request.url().replace(/^blob:.*/, home).startsWith(home)) faults.push(request.url());
    });
    const visitor = new Visitor(await context.newPage(), home, served, faults);
    await visitor.visit();
    await act(visitor);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
    server.close();
  }
}
