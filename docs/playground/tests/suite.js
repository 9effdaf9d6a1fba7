// node:test with one browser for all the tests of a file.
import { after, before, describe, it } from "node:test";

import { launch, withVisitor } from "./browser.js";

/** `define` gets a function test(title, act, settings), whose `act` gets a visitor. */
export function suite(name, define) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await launch()));
    after(() => browser?.close());
    define((title, act, settings = {}) => it(title, () => withVisitor(browser, settings, act)));
  });
}
