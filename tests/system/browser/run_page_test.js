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

/** @type {(family: string, nodes: number, ...flags: string[]) => string} */
function generated(family, nodes, ...flags) {
  const file = `${folder}/${family}-${nodes}.csv`;
  program("generate", family, "--nodes", `${nodes}`, "--output", file, ...flags);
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
  assert.match(await page.locator("#frame-text").innerText(), / ([\d,]+) of \1 messages have arrived/);
  assert.equal(await page.locator("#map .waiting").count(), 0);

  // A frame is shown only briefly, so the page itself has to note that it came.
  await page.locator("#frame-text").evaluate((text) => new MutationObserver(() => {
    if (/^Frame 2,/.test(text.textContent)) text.dataset.played = "yes";
  }).observe(text, { childList: true, characterData: true, subtree: true }));
  await page.getByRole("button", { name: "Play" }).click();
  await page.locator("#frame-text[data-played]").waitFor();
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
  const shown = (await rowsOf(page, "#steps")).slice(0, steps.length);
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

const components = () => solved(written("components.csv",
  "source,target,weight\na,b,1/3\nb,c,0.25\nx,y,123456789012345678901234567890\ny,z,1\nz,w,0\n"));

pageTest("distances stay exact, in each of several components", components, async (page) => {
  assert.equal(await page.locator("#component option").count(), 2);
  for (const source of ["a", "x"]) {
    await page.locator("#source").selectOption({ label: source });
    await listsRoutesFrom(page, source);
  }
});

const offered = program("solve", "--help").replace(/\s+/g, " ").match(/--algorithm \S+ (.*?) \(default/);
const algorithms = offered[1].split(/, | or /);
assert.ok(algorithms.includes("paper") && algorithms.includes("auto"), offered[1]);

for (const flags of ["--no-check", ...algorithms.map((name) => `--algorithm ${name}`)]) {
  // Some algorithms take only unit weights.
  const run = () => solved(generated("grid", 30, "--max-weight", "1"), ...flags.split(" "));
  pageTest(`the page has the routes, worst case and messages of ${flags}`, run, async (page) => {
    await page.locator("#map [data-node='7']").click();
    await listsRoutesFrom(page, "7");
    const { steps, worst_case: worst } = report();
    const shown = await rowsOf(page, "#steps");
    assert.deepEqual(shown.slice(0, steps.length).map(([name]) => name), steps.map((s) => s.name));
    const limits = shown.map((row) => BigInt(row[4].replaceAll(",", "")));
    assert.equal(limits.reduce((a, b) => a + b), BigInt(worst ?? 0));
    if (worst === null) assert.match(await page.locator("#steps .note").innerText(), /because \w/);
    else assert.ok(await page.locator("#steps .gauge .worst").count() > 0);

    const busy = steps.filter((step) => step.messages > 0).map((step) => step.name);
    assert.deepEqual((await page.locator("#step option").allTextContents()).slice(1).sort(), busy.sort());
    await page.locator("#step").selectOption({ index: busy.length });
    await page.locator("#map .message").first().waitFor({ state: "attached" });
  });
}

const traced = () => solved(written("two.csv", "source,target,weight\na,b,1\nx,y,2\ny,z,3\nz,w,4\nw,v,5\n"),
                            "--trace", `${folder}/trace.csv`);

pageTest("the keyboard alone steps through every message of the trace", traced, async (page) => {
  const trace = fs.readFileSync(`${folder}/trace.csv`, "utf8").trim().split("\n").slice(1)
    .filter((line) => !/,[ab],/.test(line));
  /** @type {(id: string, key: string) => Promise<void>} */
  const moveTo = async (id, key) => {
    for (let tries = 0; !await page.locator(`#${id}:focus`).count(); ++tries) {
      assert.ok(tries < 12, `${key} does not reach #${id}`);
      await page.keyboard.press(key);
    }
  };
  const seen = [];
  await moveTo("step", "Tab");
  for (const step of (await page.locator("#step option").allTextContents()).slice(1)) {
    await page.keyboard.press("ArrowDown");
    const first = trace.find((line) => line.includes(`,${step},`)).split(",")[0];
    await page.locator("#round-text", { hasText: `Round ${first}:` }).waitFor();
    await moveTo("round", "Tab");
    for (let left = Number(await page.locator("#round").getAttribute("max")); left >= 0; --left) {
      const [, round] = (await page.locator("#round-text").innerText()).match(/^Round (\d+)/);
      const rows = await rowsOf(page, "#messages");
      assert.equal(await page.locator("#map .message").count(), rows.length);
      seen.push(...rows.map((row) => [round, step, ...row].join()));
      await page.keyboard.press("ArrowRight");
    }
    await moveTo("step", "Shift+Tab");
  }
  assert.deepEqual(seen.sort(), trace.sort());

  await moveTo("round-back", "Tab");
  const last = Number(await page.locator("#round").inputValue());
  await page.keyboard.press("Enter");
  assert.equal(Number(await page.locator("#round").inputValue()), last - 1);
});

const thousand = () => solved(generated("grid", 1000), "--no-check");

pageTest("at 1,000 nodes every node has its tree, and summaries say so", thousand, async (page) => {
  await page.locator("#source").selectOption({ label: "999" });
  await listsRoutesFrom(page, "999");
  await page.locator("#frame").press("End");
  assert.match(await page.locator("#frame-text").innerText(), / ([\d,]+) of \1 messages have arrived/);
  assert.match(await page.locator("#loads .summarised").innerText(), /100 busiest of 1,000/);
  assert.match(await page.locator("#round-note .summarised").innerText(), /up to 100 nodes/);

  assert.equal(await page.locator("#map .names text").count(), 0);
  for (let click = 0; click < 4; ++click) await page.getByRole("button", { name: "Zoom in" }).click();
  assert.ok(await page.locator("#map .names text").count() > 0);
});
