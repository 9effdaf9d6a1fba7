// node:test with one browser for all the tests of a file.
import { after, before, describe, it } from "node:test";

import { isFirefox, launch, withVisitor } from "./browser.js";

/** `define` gets a function test(title, act, settings), whose `act` gets a visitor. */
export function suite(name, define) {
  describe(isFirefox ? `${name}, in Firefox` : name, () => {
    let browser;
    before(async () => (browser = await launch()));
    after(() => browser?.close());
    define((title, act, settings = {}) =>
      it(title, { timeout: 180_000 }, () => withVisitor(browser, settings, act)),
    );
  });
}
