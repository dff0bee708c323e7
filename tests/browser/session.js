// Gives each test a page of its own on a server with the `demo` pack, and fails it on any error in the page.

import assert from "node:assert/strict";
import { cp, mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, repository, serve, settled } from "./site.js";

export const folder = await mkdtemp(join(tmpdir(), "normtrace-"));
await cp(repository("tests/browser/rules"), folder, { recursive: true });
const browser = await launch();
const site = await serve("--rules", folder);

after(async () => {
  await browser.close();
  await site.stop();
  await rm(folder, { recursive: true });
});

/** What a user does and sees. Each action waits for the page to catch up. */
class User {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} key */
  at(key) {
    return this.page.locator(`[data-key="${key}"]`).first();
  }

  /** @param {string} key */
  async click(key) {
    await this.at(key).click();
    await settled(this.page);
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  async set(key, value) {
    const isChoice = await this.at(key).evaluate((control) => control.tagName === "SELECT");
    await (isChoice ? this.at(key).selectOption(value) : this.at(key).fill(value));
    await settled(this.page);
  }

  /** @param {string[]} keys */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await settled(this.page);
    }
  }

  /** @param {string} selector */
  async texts(selector) {
    await settled(this.page);
    const texts = await this.page.locator(`${selector}:visible`).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, " ").trim());
  }

  async verdict() {
    return (await this.texts(".verdict"))[0];
  }

  fields() {
    return this.page.locator(".box > [data-key]:visible").evaluateAll((all) => all.map((own) => own.dataset.key));
  }

  focused() {
    return this.page.evaluate(() => document.activeElement.dataset.key);
  }

  /**
   * @param {string} name
   * @param {string | Buffer} content
   * @param {string} selector of what the page then shows
   */
  async drop(name, content, selector) {
    await this.page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...Buffer.from(content)]],
    );
    await this.page.locator(selector).first().waitFor();
    await settled(this.page);
  }

  /** @param {string} label */
  async download(label) {
    await this.at("download").click();
    const saving = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name: label }).click();
    const file = await saving;
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }
}

/**
 * A test that starts on the example of `demo.post`.
 * @param {string} name
 * @param {(user: User) => Promise<void>} run
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export function scenario(name, run, options = {}) {
  test(name, async (context) => {
    const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 }, ...options });
    context.after(() => page.close());
    page.setDefaultTimeout(30_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    // A refusal of the API is an answer that the page shows. A breach of the content security policy is logged too.
    page.on(
      "console",
      (message) => message.type() === "error" && !/status of 4[12]/.test(message.text()) && errors.push(message.text()),
    );
    page.on("request", (request) => !request.url().includes(site.url) && errors.push(request.url()));
    await page.goto(site.url);
    const user = new User(page);
    await user.click("demo.post");
    await run(user);
    assert.deepEqual(errors, []);
  });
}
