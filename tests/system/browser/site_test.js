// A reader's ways through the site.

const assert = require("node:assert/strict");
const { pageTest, build } = require("./browser.js");

const front = () => `${build}/docs/index.html`;

/** @type {(page: import("./browser.js").Page, title: RegExp) => Promise<void>} */
const arrivesAt = (page, title) => page.locator(".header .title").filter({ hasText: title }).waitFor();

pageTest("the front page leads to Lemma 4.6, to its source line, and back", front, async (page) => {
  await page.locator(".groups").getByRole("link", { name: "Lemma 4.6" }).click();
  await arrivesAt(page, /Lemma 4\.6/);
  assert.match(await page.locator(".claim").innerText(), /After F frames/);
  assert.match(await page.locator(".coq").innerText(), /Definition claim_4_6 : Prop/);

  await page.locator(".quote.establishes").getByRole("link").first().click();
  const line = page.locator("div.line:has(> a:target)");
  assert.match(await line.innerText(), /@establishes\{4\.6\}/);

  await line.getByRole("link", { name: "@establishes{4.6}" }).click();
  await arrivesAt(page, /Lemma 4\.6/);
});

pageTest("a statement leads to the very lines of its checks, proof and faults", front, async (page) => {
  await page.locator(".dependencies .node.machine", { hasText: "Lemma 4.6" }).click();
  const rows = { ".quote.checks": "@checks{4.6}", "tr:has-text('Properties')": "@tests{4.6}",
                 ".quote.proves": "@proves{4.6}", "tr:has-text('Planted')": "Caught-by: 4.6" };
  for (const [row, tag] of Object.entries(rows)) {
    await arrivesAt(page, /Lemma 4\.6/);
    await page.locator(`.prose ${row}`).getByRole("link").first().click();
    await page.locator("div.line:has(> a:target)").getByRole("link", { name: tag }).click();
  }
  await page.getByRole("link", { name: "the proof note", exact: true }).click();
  assert.match(await page.locator(":target").innerText(), /4\.6/);
});

pageTest("a statement explains its terms, and quotes its idea and its code", front, async (page) => {
  await page.locator(".groups").getByRole("link", { name: "Lemma 3.3" }).click();
  await arrivesAt(page, /Lemma 3\.3/);
  assert.match(await page.locator(".idea").innerText(), /^One pass down/);
  await page.locator(".setting summary").press("Enter");
  assert.match(await page.locator(".setting").innerText(), /\bpass\b/);
  assert.match(await page.locator(".quote.program pre").first().innerText(), /static void step\(/);
  assert.match(await page.locator(".command").innerText(), /test-properties --gtest_filter='\*\.\w+/);
  await page.locator(".terms").getByRole("link", { name: "T", exact: true }).click();
  await arrivesAt(page, /Glossary/);
  assert.match(await page.locator("tr:has(:target)").innerText(), /one pass/);
});

pageTest("the tour has its pictures, and leads to the page of the same run", front, async (page) => {
  await page.getByRole("link", { name: "the guided tour" }).click();
  await arrivesAt(page, /guided tour/);
  assert.deepEqual(await page.locator(".claim b").allInnerTexts(),
                   ["blocker", "bottleneck", "frame"].map((term) => `What a ${term} is for.`));
  assert.equal(await page.locator(".picture").count(), 22);
  const [, rounds] = (await page.locator(".prose").innerText()).match(/whole run took ([\d,]+)/);
  await page.getByRole("link", { name: "The page of this run" }).click();
  assert.equal(await page.locator("#figures dd").first().innerText(), rounds);
});

pageTest("formulas are typeset offline", front, async (page) => {
  await page.locator(".prose .MathJax_SVG svg").first().waitFor();
});

pageTest("the search finds a statement", front, async (page) => {
  await page.locator("#MSearchField").pressSequentially("lemma 4.6");
  await page.frameLocator("#MSearchResults").getByRole("link", { name: /Lemma 4\.6/ }).click();
  await arrivesAt(page, /Lemma 4\.6/);
});

pageTest("each of the 14 algorithms leads to its code", front, async (page) => {
  await page.getByRole("link", { name: "the code of each listing" }).click();
  await arrivesAt(page, /Algorithms/);
  assert.equal(await page.locator(".prose tr:has(a[href*='_source.html#l'])").count(), 14);
});
