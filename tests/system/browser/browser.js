// Headless Chromium for local files. `./run docs --test` sets CONGEST_BUILD and NODE_PATH.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

/** @typedef {import("playwright-core").Page} Page */

/** @type {import("playwright-core").Browser} */
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
           "--disable-component-update", "--disable-sync"],
  });
});
after(() => browser.close());

/**
 * A test that also fails on any console error, dialog or request for something other than a file.
 * @param {string} name
 * @param {() => string} file Makes the file to open, and returns its path.
 * @param {(page: Page) => Promise<void>} body
 */
function pageTest(name, file, body) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1320, height: 900 }, offline: true });
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push("a dialog") && dialog.dismiss());
    page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
    try {
      await page.goto(pathToFileURL(file()).href);
      await body(page);
    } finally {
      await page.close();
    }
    assert.deepEqual(faults, []);
  });
}

module.exports = { pageTest, build: process.env.CONGEST_BUILD ?? "build" };
