// The page of `solve --html`, against the table and the report of the same run.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { pageTest, build } = require("./browser.js");

/** @typedef {import("./browser.js").Page} Page */

const folder = `${build}/browser/runs`;
fs.mkdirSync(folder, { recursive: true });

/** @type {(...words: string[]) => string} */
const program = (...words) => execFileSync(`${build}/congest-apsp`, words, { encoding: "utf8" });

/** @type {(name: string, text: string) => string} */
function written(name, text) {
  fs.writeFileSync(`${folder}/${name}`, text);
  return `${folder}/${name}`;
}

/** @type {(family: string, nodes: number) => string} */
function generated(family, nodes) {
  const file = `${folder}/${family}-${nodes}.csv`;
  program("generate", family, "--nodes", `${nodes}`, "--output", file);
  return file;
}

/** @type {(graph: string, ...flags: string[]) => string} */
function solved(graph, ...flags) {
  program("solve", graph, "--html", `${folder}/run.html`, "--output", `${folder}/table.csv`,
          "--report", `${folder}/report.json`, ...flags);
  return `${folder}/run.html`;
}

const report = () => JSON.parse(fs.readFileSync(`${folder}/report.json`, "utf8"));

/** @type {(page: Page, selector: string) => Promise<string[][]>} */
const rowsOf = (page, selector) => page.locator(`${selector} tbody tr`).evaluateAll(
  (rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent ?? "")));

/** Requires the listed routes to be the table's. @type {(page: Page, source: string) => Promise<void>} */
async function listsRoutesFrom(page, source) {
  const expected = fs.readFileSync(`${folder}/table.csv`, "utf8").split(/\r?\n/)
    .filter((line) => line.startsWith(`${source},`)).map((line) => line.split(",").slice(1))
    .filter(([target, distance]) => target !== source && distance !== "inf");
  assert.ok(expected.length > 0);
  assert.deepEqual((await rowsOf(page, "#routes")).sort(), expected.sort());
  const tree = await page.locator("#map .tree").getAttribute("d");
  assert.equal(tree?.match(/M/g)?.length, expected.length);
}

/** Steps through all frames, and returns the messages that they show. @param {Page} page */
const messagesPlayed = (page) => page.locator("#frame").evaluate((slider) => {
  let messages = 0;
  for (let position = 1; position <= Number(slider.max); ++position) {
    slider.value = `${position}`;
    slider.dispatchEvent(new Event("input"));
    const text = document.querySelector("#frame-text").textContent.replaceAll(",", "");
    messages += Number(text.match(/(\d+) message/)[1]);
  }
  return messages;
});

const grid = () => solved(generated("grid", 100));

pageTest("a click on a node shows its tree and its row of the table", grid, async (page) => {
  await page.locator("#map [data-node='37']").click();
  await listsRoutesFrom(page, "37");
});

pageTest("the slider plays every message of the round robin", grid, async (page) => {
  await page.locator("#frame").press("ArrowRight");
  assert.match(await page.locator("#frame-text").innerText(), /^Frame 1, rounds 1 to/);
  assert.ok(await page.locator("#map .traffic").count() > 0);

  const step = report().steps.find(({ name }) => name === "6 round robin");
  assert.equal(await messagesPlayed(page), step.messages);
  assert.match(await page.locator("#frame-text").innerText(), / ([\d,]+) of \1 parcels have arrived/);
  assert.equal(await page.locator("#map .waiting").count(), 0);

  await page.getByRole("button", { name: "Play" }).click();
  await page.locator("#frame-text", { hasText: /^Frame 2,/ }).waitFor();
});

pageTest("the marks, charts and statements agree with the report", grid, async (page) => {
  const { components: [sets], steps, claims } = report();
  assert.ok(sets.bottlenecks.length > 0);
  for (const [mark, list] of [["blocker", "blockers"], ["second", "second_blockers"],
                              ["bottleneck", "bottlenecks"]]) {
    const marked = await page.locator(`#map .node:has(.${mark}) title`).allTextContents();
    assert.deepEqual(marked.sort(), sets[list].sort());
  }
  /** @type {(text: string) => number} */
  const number = (text) => Number(text.replace(/\D/g, ""));
  const shown = await rowsOf(page, "#steps");
  assert.deepEqual(shown.map((row) => [row[0], number(row[2])]), steps.map((s) => [s.name, s.rounds]));
  assert.ok(shown.every((row) => row[3] !== "" && number(row[2]) <= number(row[3])));
  assert.deepEqual(
    (await rowsOf(page, "#statements")).map((row) => [row[1], number(row[3]), number(row[4])]),
    claims.map((claim) => [claim.status, claim.measured ?? 0, claim.bound ?? 0]));
  assert.match(await page.locator("#covers .point").last().textContent(), /leaves 0 paths/);
  assert.equal(await page.locator("#loads .chart .cut").count(), sets.bottlenecks.length);
});

const names = ["<script>", "</script><script>alert(1)</script>", "<!--", "<img src=x onerror=alert(1)>"];
const markup = () => solved(written("markup.csv", "source,target,weight\n" +
  names.map((name) => `start,${name},1\n`).join("")));

pageTest("a node named <script> is shown as text", markup, async (page) => {
  assert.ok((await page.locator("#map .names text").allTextContents()).includes("<script>"));
  await page.locator("#source").selectOption({ label: "start" });
  assert.deepEqual((await rowsOf(page, "#routes")).map(([name]) => name).sort(), [...names].sort());
  assert.equal(await page.locator("script").count(), 2);
});

const pieces = () => solved(written("pieces.csv",
  "source,target,weight\na,b,1/3\nb,c,0.25\nx,y,123456789012345678901234567890\ny,z,1\nz,w,0\n"));

pageTest("distances stay exact, in each of several components", pieces, async (page) => {
  assert.equal(await page.locator("#component option").count(), 2);
  for (const source of ["a", "x"]) {
    await page.locator("#source").selectOption({ label: source });
    await listsRoutesFrom(page, source);
  }
});

for (const flags of ["--no-check", "--algorithm randomized", "--algorithm tuned", "--algorithm auto",
                     "--algorithm arkp18", "--algorithm bellman-ford", "--algorithm distance-vector"]) {
  pageTest(`the page works with ${flags}`, () => solved(generated("grid", 30), ...flags.split(" ")),
    async (page) => {
      await page.locator("#map [data-node='7']").click();
      await listsRoutesFrom(page, "7");
      assert.equal((await rowsOf(page, "#steps")).length, report().steps.length);
    });
}

const thousand = () => solved(generated("grid", 1000), "--no-check");

pageTest("at 1,000 nodes every node has its tree, and summaries say so", thousand, async (page) => {
  await page.locator("#source").selectOption({ label: "999" });
  await listsRoutesFrom(page, "999");
  await page.locator("#frame").press("End");
  assert.match(await page.locator("#frame-text").innerText(), / ([\d,]+) of \1 parcels have arrived/);
  assert.match(await page.locator("#loads .summarised").innerText(), /100 busiest of 1,000/);

  assert.equal(await page.locator("#map .names text").count(), 0);
  for (let click = 0; click < 4; ++click) await page.getByRole("button", { name: "Zoom in" }).click();
  assert.ok(await page.locator("#map .names text").count() > 0);
});
