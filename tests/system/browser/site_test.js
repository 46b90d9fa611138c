// A reader's ways through the site.

const assert = require("node:assert/strict");
const { pageTest, build } = require("./browser.js");

/** @typedef {import("./browser.js").Page} Page */

const at = (name) => () => `${build}/docs/${name}.html`;
const front = at("index");
const phone = { width: 390, height: 800 };

/** @type {(page: Page, title: RegExp) => Promise<void>} */
const arrivesAt = async (page, title) => {
  await page.locator("main h1").filter({ hasText: title }).waitFor();
  await page.waitForLoadState();
};
/** @type {(page: Page, scope: string, name: string) => Promise<void>} */
const follow = (page, scope, name) =>
  page.locator(scope).getByRole("link", { name, exact: true }).first().click();
const markedLine = "div.line:has(> a:target)";
const markedDefinition = ".definition:has(:target)";

pageTest("two clicks lead from the front page to the code of a line", front, async (page) => {
  await follow(page, ".listings", "Algorithm 9");
  await arrivesAt(page, /Algorithm 9/);
  assert.equal(await page.locator(".line-row").count(), 9);
  assert.match(await page.locator("#line-9").innerText(), /next blocker in turn.*Lemma 4\.6.*E5:/s);
  await page.locator("#line-9 dd.code a").click();
  await follow(page, markedLine, "@line{9, 9}");
  assert.match(await page.locator(".line-row:target").innerText(), /^Line 9/);
});

pageTest("Algorithm 2′ has the search in place of the draws", front, async (page) => {
  await follow(page, ".listings", "Algorithm 2′");
  await arrivesAt(page, /Algorithm 2′/);
  assert.equal(await page.locator(".line-row").count(), 16);
  assert.match(await page.locator("#line-11").innerText(), /search_for_good_set/);
  assert.doesNotMatch(await page.locator("main").innerText(), /draw_set/);
});

pageTest("a statement's page has its parts in order, and defines its terms", front, async (page) => {
  await follow(page, ".groups", "Lemma 4.6");
  await arrivesAt(page, /Lemma 4\.6/);
  assert.deepEqual(await page.locator("main h2").allInnerTexts(), [
    "The claim", "How it differs from the paper", "Why it holds", "The proof in Coq", "The code",
    "The check", "The property", "The command that runs it"]);
  assert.match(await page.locator("p.claim").innerText(), /After F frames/);
  assert.match(await page.locator(".setting").innerText(), /Two facts.*ℓ\(f\) = min/s);
  assert.match(await page.locator(".property").last().innerText(),
               /Generated.*up to \d+ nodes.*Asserted.*each of [\d,]+ inputs/s);
  await follow(page, ".terms", "frame");
  assert.match(await page.locator("tr:has(:target)").innerText(), /Frame f lasts/);
});

pageTest("a statement leads to the lines of its code, checks and faults", front, async (page) => {
  await page.locator(".dependencies .node.machine", { hasText: "Lemma 4.6" }).click();
  const parts = { ".quote.establishes": "@establishes{4.6}", ".quote.checks": "@checks{4.6}",
                  ".property": "@tests{4.6}", ".faults": "Caught-by: 4.6" };
  for (const [part, tag] of Object.entries(parts)) {
    await arrivesAt(page, /Lemma 4\.6/);
    await page.locator(part).getByRole("link").first().click();
    await follow(page, markedLine, tag);
  }
  await follow(page, "main", "the proof note");
  assert.match(await page.locator(":target").innerText(), /4\.6/);
});

pageTest("Lemma 3.8 rests on the two lemmas that it combines", at("statement-3-8"), async (page) => {
  assert.match(await page.locator(".trail tr").first().innerText(), /Rests on.*A\.10.*A\.11/s);
});

for (const id of ["4.6", "A.4", "3.8", "A.16"]) {
  pageTest(`the proof of Lemma ${id} can be followed to a lemma that cites none`, front, async (page) => {
    await follow(page, ".groups", `Lemma ${id}`);
    await arrivesAt(page, new RegExp(id));
    const addresses = (links) => links.evaluateAll((all) => all.map((a) => a.getAttribute("href")));
    const lemmas = await addresses(page.locator(".behind td + td a"));
    let proof = page.locator(".quote.proves pre");
    for (let depth = 0; ; ++depth) {
      const cited = await addresses(proof.locator("a:not(.defined)"));
      const next = cited.find((address) => lemmas.includes(address));
      if (!next) return assert.ok(depth > 0);
      await proof.locator(`a[href="${next}"]`).first().click();
      await page.waitForURL((url) => url.href.endsWith(next));
      proof = page.locator(markedDefinition);
      assert.match(await proof.innerText(), /Proof.*Qed\./s);
    }
  });
}

pageTest("the tour has its pictures, and leads to the page of the same run", front, async (page) => {
  await follow(page, "main", "the guided tour");
  await arrivesAt(page, /guided tour/);
  assert.deepEqual(await page.locator(".claim b").allInnerTexts(),
                   ["blocker", "bottleneck", "frame"].map((term) => `What a ${term} is for.`));
  assert.equal(await page.locator(".picture").count(), 22);
  const [, rounds] = (await page.locator(".prose").innerText()).match(/whole run took ([\d,]+)/);
  await follow(page, "main", "The page of this run");
  assert.equal(await page.locator("#figures dd").first().innerText(), rounds);
});

pageTest("Enter opens the best result of a search", front, async (page) => {
  const best = {
    "4.6": /statement-4-6\.html$/, "A.4": /statement-A-4\.html$/,
    "Algorithm 9": /algorithm-9\.html$/, "line 9": /algorithm-.*#line-9$/,
    "algorithm 9 line 8": /algorithm-9\.html#line-8$/, "E5": /errata\.html#e5-/,
    "frame progress": /statement-4-6\.html$/, "round robin": /(statement-4-3|algorithm-10)\.html$/,
    "holds_4_6": /#holds_4_6$/, "checked_solve": /group__checks\.html#/,
    "hard links": /docs-outputs\.html$/,
  };
  for (const [query, address] of Object.entries(best)) {
    await page.goto(new URL("glossary.html", page.url()).href);
    await page.getByRole("searchbox").fill(query);
    await page.keyboard.press("Enter");
    await page.waitForURL((url) => !url.href.endsWith("glossary.html"));
    assert.match(page.url(), address, query);
  }
  await page.getByRole("searchbox").fill("xyzzy");
  await page.getByText("Nothing matches.").waitFor();
});

pageTest("the reference opens with the public headers", front, async (page) => {
  await follow(page, "nav", "C++ reference");
  await arrivesAt(page, /reference/);
  assert.match(await page.locator("main").innerText(), /solve\(const Graph &graph, const Options/);
  await follow(page, ".declarations", "struct Options");
  await arrivesAt(page, /Options/);
  assert.match(await page.locator("main").innerText(), /#include <congest_apsp\/solve\.hpp>/);
});

pageTest("on a phone, the menu has the pages, and labels can be read", at("tour"), async (page) => {
  await page.setViewportSize(phone);
  await page.locator("#menu:not([open])").waitFor();
  const heights = await page.locator(".picture text").evaluateAll((labels) => labels.map((label) =>
    parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a));
  assert.ok(Math.min(...heights) >= 10, `a label is ${Math.min(...heights)} px high`);
  for (const name of ["Manual", "Commands", "Listings", "Algorithm 9: delivery for near pairs",
                      "Statements", "Lemma 4.6: frame progress"]) {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
    await page.locator("#menu summary").click();
    await follow(page, "nav", name);
    await arrivesAt(page, new RegExp(name));
  }
});

pageTest("keys scroll at once, and the first Tab skips the menu", at("statement-4-6"), async (page) => {
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => scrollY > 300);
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  assert.equal(await page.locator("main :focus").innerText(), "What this means");
});

pageTest("Back returns to the reader's place", at("statement-4-6"), async (page) => {
  const link = page.locator(".quote.checks a").first();
  await link.scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  assert.ok(place > 500);
  await link.click();
  await arrivesAt(page, /Source File/);
  await page.goBack();
  await page.waitForFunction((place) => Math.abs(scrollY - place) < 5, place);
});

pageTest("the line that a link marks can be read in both themes", at("algorithm-9"), async (page) => {
  await page.locator("#line-9 dd.code a").click();
  const luminance = (colour) => colour.match(/[\d.]+/g).slice(0, 3)
    .map((value, channel) => ((value / 255 + 0.055) / 1.055) ** 2.4 * [0.2126, 0.7152, 0.0722][channel])
    .reduce((sum, part) => sum + part, 0.05);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const [ground, ...inks] = await page.locator(markedLine).evaluate((line) => [
      getComputedStyle(line).backgroundColor,
      ...[...line.querySelectorAll(".comment, .tag")].map((part) => getComputedStyle(part).color)]);
    assert.ok(inks.length >= 2);
    for (const ink of inks) {
      const ratio = luminance(ink) / luminance(ground);
      assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${ink} on ${ground}`);
    }
  }
});
