// Headless browsers for local files. `./run docs --test` sets CONGEST_BUILD and NODE_PATH.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { after, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium, firefox } = require("playwright-core");

/** @typedef {import("playwright-core").Page} Page */

/** @type {(command: string) => string} */
const outputOf = (command) => execFileSync("sh", ["-c", command], { encoding: "utf8" }).trim();

const firefoxPath = outputOf("command -v firefox-esr || command -v firefox");
const firefoxVersion = execFileSync(firefoxPath, ["--version"], { encoding: "utf8" });
// Firefox 140 lacks a command that Playwright needs. Debian 12's security updates have a newer one.
const firefoxIsTooOld = Number(/\d+/.exec(firefoxVersion)?.[0]) <= 140;

const launchers = {
  Chromium: () => chromium.launch({
    executablePath: outputOf("command -v chromium"),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
           "--disable-component-update", "--disable-sync"],
  }),
  // This channel drives the system's own Firefox, by WebDriver BiDi. That cannot emulate dark mode
  // for one page, so all of Firefox is dark.
  Firefox: () => firefox.launch({
    channel: "moz-firefox", executablePath: firefoxPath,
    firefoxUserPrefs: { "layout.css.prefers-color-scheme.content-override": 0 },
  }),
};

/** Each starts when it is first needed. @type {Map<string, import("playwright-core").Browser>} */
const running = new Map();
after(() => Promise.all([...running.values()].map((browser) => browser.close())));

/**
 * A test that also fails on any console error, dialog or request for something other than a file.
 * @param {string} name
 * @param {() => string} file Makes the file to open, and returns its path.
 * @param {(page: Page) => Promise<void>} body
 * @param {{browser?: keyof launchers} & import("playwright-core").BrowserContextOptions} options
 */
function pageTest(name, file, body, { browser = "Chromium", ...options } = {}) {
  const skip = browser === "Firefox" && firefoxIsTooOld && "this Firefox is too old to be driven";
  test(browser === "Chromium" ? name : `${name}, in ${browser}`, { skip }, async () => {
    if (!running.has(browser)) running.set(browser, await launchers[browser]());
    const page = await running.get(browser).newPage(
      { viewport: { width: 1320, height: 900 }, offline: true, ...options });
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
