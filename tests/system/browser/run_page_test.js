// The page of `solve --html`, against the other outputs of the same run.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { pageTest } = require("./browser.js");
const { program, written, generated, solved } = require("./runs.js");

/** @typedef {import("./browser.js").Page} Page */

const towns = solved(() => `${__dirname}/../../../docs/examples/towns.gml`, "", ["trace", "structures"]);
const large = solved(() => generated("grid", 500), "--no-check", ["structures"]);
const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** @type {typeof pageTest} */
function inBothBrowsers(name, file, body, options) {
  for (const browser of ["Chromium", "Firefox"]) pageTest(name, file, body, { ...options, browser });
}

/** @type {(count: number) => string} */
const figure = (count) => count.toLocaleString("en-US");
/** @type {(text: string) => number} */
const number = (text) => Number(text.replace(/\D/g, ""));
/** @type {(page: Page, selector: string) => Promise<string>} */
const textOf = (page, selector) => page.locator(selector).innerText();

/** The rows of all pages of a table. @type {(page: Page, selector: string) => Promise<string[][]>} */
const rowsOf = (page, selector) => page.locator(selector).evaluate((place) => {
  const rows = [];
  for (let range = null; range !== place.querySelector(".controls span")?.textContent;) {
    range = place.querySelector(".controls span")?.textContent;
    rows.push(...[...place.querySelectorAll("tbody tr")].map((row) => [...row.children].map((cell) => cell.textContent)));
    place.querySelector("[aria-label='Next page']")?.click();
  }
  return rows;
});

/** The links that the map draws in one style. @type {(page: Page, style: string) => Promise<number>} */
const linksDrawn = (page, style) => page.locator(`#map .${style} .shafts`).evaluateAll(
  (paths) => paths.map((path) => path.getAttribute("d")).join("").split("M").length - 1);

/** A node's middle in the window, or null if it is off the map. */
const placeOf = (page, name) => page.evaluate((wanted) => {
  const box = document.querySelector(`#map [data-name='${wanted}'] .dot`)?.getBoundingClientRect();
  return box ? [box.x + box.width / 2, box.y + box.height / 2] : null;
}, name);

async function clickNode(page, name) {
  await page.evaluate(() => scrollTo(0, 0));  // Firefox's driver scrolls to each button that it clicks.
  await page.mouse.click(...(await placeOf(page, name)).map(Math.round));
}

async function enter(page, selector, text) {
  await page.locator(selector).evaluate((field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.type(`${text}\n`);
}

async function openRun(page) {
  await page.locator("#show-run").click();
  await page.locator("#round-text b").waitFor();
}

const roundShown = async (page) => number(await textOf(page, "#round-text b"));

/** Requires the listed routes to be the table's. */
async function listsRoutesFrom(page, run, source) {
  const expected = run.table().filter(([from, to]) => from === source && to !== source)
    .map(([, to, distance, ...rest]) => [to, distance.replace("inf", "no path"), ...rest]);
  assert.deepEqual((await rowsOf(page, "#routes")).sort(), expected.sort());
  assert.equal(await linksDrawn(page, "tree"), expected.filter(([, , hops]) => hops !== "").length);
}

// Shortest paths.

inBothBrowsers("two clicks show the path as `path` prints it, with weights and blockers", towns, async (page) => {
  await clickNode(page, "0");
  await listsRoutesFrom(page, towns, "0");
  await clickNode(page, "5");
  assert.equal(await textOf(page, "#path"), towns.path("0", "5"));
  const nodes = towns.path("0", "5").split("\n")[0].split(" -> ");
  const { blockers } = towns.report().components[0];
  assert.deepEqual(await page.locator("#path .blocker").allTextContents(),
                   nodes.filter((node) => blockers.includes(node)));
  const weights = await page.locator("#map .path-weight").allTextContents();
  assert.equal(weights.reduce((sum, weight) => sum + Number(weight), 0), 243);
  assert.deepEqual((await rowsOf(page, "#path-edges")).slice(1).map(([, weight]) => weight), weights);

  await page.locator("#weights").check();
  assert.ok(await page.locator("#map .weight").count() > 40);
});

pageTest("a click picks the node under it, even if another lies on top", towns, async (page) => {
  for (const name of ["27", "32", "78"]) {
    await clickNode(page, name);
    assert.equal(await page.locator("#source").inputValue(), name);
    await page.locator("#clear").click();
  }
});

const components = solved(() => written("components.csv",
  "source,target,weight\na,b,1/3\nb,c,0.25\na,d,0.3\nx,y,123456789012345678901234567890\ny,z,1\nz,w,0\n"),
"--directed");

inBothBrowsers("the table is exact, sorts, filters, and lists unreachable nodes", components, async (page) => {
  assert.equal(await page.locator("#component option").count(), 2);
  for (const source of ["x", "a"]) {
    await enter(page, "#source", source);
    await listsRoutesFrom(page, components, source);
  }
  assert.match(await page.locator("#map .tree .heads").getAttribute("d"), /Z/);
  const targets = async () => (await rowsOf(page, "#routes")).map(([name]) => name).join("");
  assert.equal(await targets(), "dbcwxyz");
  await page.locator("#routes th button", { hasText: "distance" }).click();
  assert.equal(await targets(), "wxyzcbd");
  await page.locator("#routes th button", { hasText: /^to/ }).click();
  assert.equal(await targets(), "bcdwxyz");
  await page.locator("#filter").fill("C");
  assert.equal(await targets(), "c");

  await page.locator("#routes td button").click();
  assert.equal(await textOf(page, "#path"), "a -> b -> c\ndistance 7/12, 2 hops");
  await enter(page, "#target", "z");
  assert.equal(await textOf(page, "#path"), "no path from a to z");
  await enter(page, "#target", "q");
  assert.equal(await textOf(page, "#path"), "no node is named “q”");
});

const labelled = solved(() => written("labels.gml", `graph [
  node [ id 10 label "None" Longitude 1 Latitude 1 ] node [ id 11 label "Bonn" Longitude 2 Latitude 3 ]
  node [ id 12 label "None" Longitude 1 Latitude 1 ] edge [ source 10 target 11 ] edge [ source 11 target 12 ] ]`));

pageTest("nodes that share a label or a place can be told apart, by names that `path` takes", labelled, async (page) => {
  await clickNode(page, "12");
  await clickNode(page, "10");
  assert.equal(await textOf(page, "#path"), "12 -> Bonn -> 10\ndistance 2, 2 hops");
  assert.match(labelled.path("12", "Bonn"), /distance 1,/);
  await enter(page, "#source", "11");
  assert.equal(await page.locator("#source").inputValue(), "Bonn");
  await enter(page, "#source", "None");
  assert.match(await textOf(page, "#path"), /several nodes have the label/);
});

const names = ["<script>", "</script><script>alert(1)</script>", "<!--", "<img src=x onerror=alert(1)>", "a&to=#%"];
const markup = solved(() => written("markup.csv", `source,target,weight\n${names.map((name) => `start,${name},1\n`).join("")}`));

pageTest("a node named <script> is text, on the page and in its URL", markup, async (page) => {
  assert.ok((await page.locator("#map .name").allTextContents()).includes("<script>"));
  await enter(page, "#source", "start");
  assert.deepEqual((await rowsOf(page, "#routes")).map(([name]) => name).sort(), [...names].sort());
  await enter(page, "#source", names[4]);
  await enter(page, "#target", names[1]);
  await page.reload();
  assert.equal(await textOf(page, "#path"), `${names[4]} -> start -> ${names[1]}\ndistance 2, 2 hops`);
  await openRun(page);
  assert.equal((await rowsOf(page, "#messages"))[0][0], "<!--");
  assert.equal(await page.locator("script").count(), 3);
});

// The run.

const traced = solved(() => written("line.csv", "source,target,weight\n1,2,61.63\n2,3,0.5\n3,4,2\n"), "", ["trace"]);

inBothBrowsers("stepping shows every message of the trace, with names and true distances", traced, async (page) => {
  await openRun(page);
  const seen = await page.evaluate((last) => {
    const messages = [];
    for (let round = 0; round !== last; document.querySelector("#round-on").click()) {
      round = Number(document.querySelector("#round").value);
      const texts = (cells) => [...cells].map((cell) => cell.textContent);
      for (const row of document.querySelectorAll("#messages tbody tr")) {
        messages.push({ round, step: document.querySelector("#step").value, cells: texts(row.children),
                        headings: texts(document.querySelectorAll("#messages th")) });
      }
    }
    return messages;
  }, traced.report().rounds);

  const trace = traced.trace();
  const { blockers, second_blockers: second } = traced.report().components[0];
  assert.equal(seen.length, trace.length);
  seen.forEach(({ round, step, cells, headings }, index) => {
    const roots = step === "6 far pairs" ? second : /^[46]/.test(step) ? blockers : ["1", "2", "3", "4"];
    const words = trace[index][4].split(" ").map((word, field) => {
      const heading = headings[field + 2];
      if (word === "4294967295") return "none";
      if (heading === "distance") return `${word / 100}`;
      if (/tree of|blocker|relay/.test(heading) || (step.startsWith("4") && /from|to/.test(heading))) return roots[word];
      return /^(node|parent|from|cut out)$/.test(heading) ? `${Number(word) + 1}` : word;
    });
    assert.deepEqual([`${round}`, step, ...cells], [...trace[index].slice(0, 4), ...words]);
  });
  assert.ok(["61.63", "none"].every((word) => seen.some(({ cells }) => cells.includes(word))));
});

inBothBrowsers("the timeline jumps to a round or a step, and skips no busy round", towns, async (page) => {
  await openRun(page);
  await enter(page, "#round", "39,237");
  assert.match(await textOf(page, "#round-text"), /“7 extension”: Bellman-Ford search, for source 0\./);
  await page.locator("#round-on").click();
  assert.match(await textOf(page, "#round-text"), /^Round 39,238 of 39,712, 336 messages\. Step “7 last edges”/);
  assert.equal(await linksDrawn(page, "message"), 336);
  const sent = towns.trace().filter(([round]) => round === "39238").map((row) => [row[2], row[3], ...row[4].split(" ")]);
  assert.deepEqual(await rowsOf(page, "#messages"), sent);
  await clickNode(page, "53");
  assert.deepEqual(await rowsOf(page, "#messages"), sent.filter((row) => row.slice(0, 2).includes("53")));

  await page.locator("#step").selectOption("6 round robin");
  assert.equal(await roundShown(page), 38540);
  assert.match(await textOf(page, "#frame-text"), /^Frame 1, rounds 38,540 to 38,554\./);
  assert.match(await textOf(page, "#step-text"), /Algorithm 9, lines 6 to 9/);
  await page.locator("#steps button", { hasText: "1 consistent trees" }).click();
  assert.equal(await roundShown(page), 18);
  await page.waitForFunction(() => document.querySelector("#map").getBoundingClientRect().top >= 0);
  const x = await page.locator("#band span", { hasText: "6 in-trees" })
    .evaluate((label) => label.offsetLeft + label.offsetWidth / 2);
  await page.locator("#position").click({ position: { x, y: 20 } });
  assert.equal(await page.locator("#step").inputValue(), "6 in-trees");
  await enter(page, "#round", "50000");
  assert.equal(await textOf(page, "#round-text"), "The rounds run from 1 to 39,712.");
  assert.match(await textOf(page, "#terms"), /leader[^]*blocker[^]*bottleneck[^]*frame[^]*numbered 5/);
});

inBothBrowsers("Play goes from the first round to the last, and pauses", towns, async (page) => {
  await openRun(page);
  await page.locator("#play").click();
  await page.locator("#round-text b", { hasNotText: /^Round 1$/ }).waitFor();
  await page.locator("#play", { hasText: "Pause" }).click();
  const paused = await roundShown(page);
  await page.locator("#speed").selectOption("10000");
  await page.waitForTimeout(250);
  assert.equal(await roundShown(page), paused);
  await page.locator("#play").click();
  await page.locator("#round-text b", { hasText: "39,712" }).waitFor();
  assert.equal(await textOf(page, "#play"), "Play");
});

pageTest("a tree grows level by level, and the queues follow the trace", towns, async (page) => {
  await openRun(page);
  const [{ nodes: tree }] = towns.structures().forests[0].trees;
  for (let depth = 0; depth <= 5; ++depth) {
    await enter(page, "#round", 28 + depth);  // The leader's tree takes 17 rounds, and the search 10.
    assert.equal(await linksDrawn(page, "tree"), tree.filter((node) => node.depth <= depth).length - 1);
  }
  assert.equal(await page.locator("#map .blocker").count(), 0);
  assert.equal(await page.locator("#map [data-name='0'] .leader").count(), 1);

  const { blockers } = towns.structures();
  const arrivals = towns.trace().filter(([, step, , to, words]) =>
    step === "6 round robin" && blockers[words.split(" ")[0]] === to).map(([round]) => Number(round));
  for (const round of [38600, 38545, 39232]) {
    await enter(page, "#round", round);
    const arrived = arrivals.filter((each) => each <= round).length;
    assert.ok((await textOf(page, "#frame-text")).includes(`${arrived} of ${arrivals.length} distances`));
    assert.equal(await page.locator("#map .waiting").count() > 0, arrived < arrivals.length);
  }
});

for (const [size, run] of [[80, towns], [500, large]]) {
  pageTest(`on ${size} nodes, the selection steps and the loads are those of --structures`, run, async (page) => {
    await openRun(page);
    const { nodes, forests: [{ selection_steps: steps }], loads } = run.structures();
    assert.deepEqual((await rowsOf(page, "#covers")).slice(0, steps.length).map((row) => [row[1], number(row[3])]),
                     steps.map((step) => [step.chosen.join(", "), step.paths_left]));
    for (const [index, step] of steps.slice(0, 3).entries()) {
      await page.locator("#next-selection").click();
      assert.equal(await roundShown(page), step.last_round);
      assert.match(await textOf(page, "#knowledge"), new RegExp(`Line 15[^]*i = ${step.i},.*j = ${step.j},`));
      assert.equal(await page.locator("#map .blocker").count(), index + 1);
      assert.equal(await page.locator("#map .score").count(), step.scores.filter(Boolean).length);
      await page.mouse.move(...await placeOf(page, step.chosen[0]));
      assert.match(await page.locator("#map title").textContent(),
                   new RegExp(`: ${figure(step.scores[nodes.indexOf(step.chosen[0])])}$`));
      await page.locator("#covered summary").click();
      await page.locator("#covered table").waitFor();
      const paths = await rowsOf(page, "#covered");
      assert.equal(paths.length, step.paths_before - step.paths_left);
      assert.ok(paths.every(([, path]) => path.split(" -> ").includes(step.chosen[0])));
    }
    await page.locator("#round-on").click();
    assert.match(await textOf(page, "#knowledge"), /Selection step 4 .*\s+Lines 1, 2 and 16/);

    const [cut] = loads.cuts;
    for (const [round, amounts, marked] of [[cut.last_round - 1, loads.before, 0], [cut.last_round, cut.loads, 1]]) {
      await enter(page, "#round", round);
      assert.ok((await textOf(page, "#knowledge")).includes(`greatest load is ${figure(Math.max(...amounts))},`));
      assert.equal(await page.locator("#map .bottleneck").count(), marked);
    }
  });
}

pageTest("the marks, charts and statements agree with the report", towns, async (page) => {
  const { components: [sets], steps, claims } = towns.report();
  for (const [mark, list] of [["blocker", "blockers"], ["second", "second_blockers"], ["bottleneck", "bottlenecks"]]) {
    const marked = await page.locator(`#map .node:has(.${mark})`).evaluateAll((all) => all.map((node) => node.dataset.name));
    assert.deepEqual(marked.sort(), sets[list].sort());
  }
  const shown = (await rowsOf(page, "#steps")).slice(0, steps.length);
  assert.deepEqual(shown.map((row) => [row[0], number(row[2])]), steps.map((s) => [s.name, s.rounds]));
  assert.ok(shown.every((row) => row[3] !== "" && number(row[2]) <= number(row[3])));
  assert.deepEqual(
    (await rowsOf(page, "#statements")).map((row) => [row[1], number(row[3]), number(row[4])]),
    claims.map((claim) => [claim.status, claim.measured ?? 0, claim.bound ?? 0]));
  assert.match(await page.locator("#covers .point").last().textContent(), /leaves 0 paths/);
  assert.equal(await page.locator("#loads .chart .cut").count(), sets.bottlenecks.length);
});

const offered = program("solve", "--help").replace(/\s+/g, " ").match(/--algorithm \S+ (.*?) \(default/);
const algorithms = offered[1].split(/, | or /);
assert.ok(algorithms.includes("paper") && algorithms.includes("auto"), offered[1]);

for (const flags of ["--no-check --elect --schedule staged", ...algorithms.map((name) => `--algorithm ${name}`)]) {
  // Some algorithms take only unit weights.
  const run = solved(() => generated("grid", 30, "--max-weight", "1"), flags, ["trace"]);
  pageTest(`the page has the routes, worst case, steps and messages of ${flags}`, run, async (page) => {
    await enter(page, "#source", "7");
    await listsRoutesFrom(page, run, "7");
    const { steps, worst_case: worst } = run.report();
    const shown = await rowsOf(page, "#steps");
    assert.deepEqual(shown.slice(0, steps.length).map(([name]) => name), steps.map((s) => s.name));
    assert.equal(shown.reduce((sum, row) => sum + BigInt(row[4].replaceAll(",", "")), 0n), BigInt(worst ?? 0));
    if (worst === null) assert.match(await textOf(page, "#steps .note"), /because \w/);

    // The first and the last busy round of each step.
    await openRun(page);
    const trace = run.trace();
    const rounds = steps.filter((step) => step.messages > 0).flatMap(({ name }) =>
      [trace.find((row) => row[1] === name), trace.findLast((row) => row[1] === name)]);
    const seen = await page.evaluate((wanted) => wanted.map((round) => {
      Object.assign(document.querySelector("#round"), { value: round }).dispatchEvent(new Event("change"));
      return ["#round-text", "#step-text", "#messages"].map((id) => document.querySelector(id).textContent);
    }), rounds.map(([round]) => round));
    rounds.forEach(([round, step], index) => {
      const [status, text, messages] = seen[index];
      const count = trace.filter((row) => row[0] === round).length;
      assert.match(status, new RegExp(`, ${count} messages?\\. Step “${step}”`));
      assert.doesNotMatch(text, /no description/);
      assert.doesNotMatch(messages, /words|position \d|undefined/);
    });
  });
}

/** A copy of a page with some of its text replaced. */
const edited = (run, name, edit) => () => written(name, edit(fs.readFileSync(run(), "utf8")));

const foreign = edited(traced, "foreign.html", (text) => text.replaceAll('"name":"1 consistent trees"', '"name":"constructor"')
  .replace(/"fields":\[.*?\],"hasWave":false,"title":"[^"]*"/g, '"fields":[],"hasWave":false,"title":""'));

pageTest("a step and protocols that the page does not know show their plain words", foreign, async (page) => {
  await openRun(page);
  await page.locator("#step").selectOption("constructor");
  assert.match(await textOf(page, "#step-text"), /no description/);
  assert.match(await textOf(page, "#messages-note"), /as in the trace/);
  assert.deepEqual(await rowsOf(page, "#messages"), [["1", "2", "0 0"]]);
});

const lonely = solved(() => written("lonely.csv", "source,target,weight\na,a,1\n"));

pageTest("a single node has a page too", lonely, async (page) => {
  await clickNode(page, "a");
  await page.locator("#show-run").click();
  assert.equal(await textOf(page, "#round-text"), "No message was sent here.");
});

inBothBrowsers("on 500 nodes each step has its start, and the page says what it leaves out", large, async (page) => {
  await enter(page, "#source", "499");
  await listsRoutesFrom(page, large, "499");
  assert.match(await textOf(page, "#loads .summarised"), /100 busiest of 500/);
  await openRun(page);
  await page.locator("#step").selectOption("7 last edges");
  assert.equal((await rowsOf(page, "#messages")).length, 2 * large.report().edges);

  const cutAt = async (step) => number((await textOf(page, "#log-note")).match(`“${step}” from round ([\\d,]+)`)[1]);
  await enter(page, "#round", await cutAt("1 consistent trees"));
  assert.match(await textOf(page, "#round-text"), /messages are left out.*for source \d/);
  assert.ok(await linksDrawn(page, "tree") > 0);
  await page.locator("#round-back").click();
  assert.ok((await rowsOf(page, "#messages")).length > 0);
  await enter(page, "#round", await cutAt("6 round robin"));
  assert.ok(await linksDrawn(page, "traffic") > 0);
  assert.match(await textOf(page, "#knowledge .summarised"), /the queues after round/);
});

// Wherever it is opened.

for (const [size, run] of [[80, towns], [500, large]]) {
  pageTest(`on ${size} nodes and a phone, fingers move the map, and all is legible and near`, run, async (page) => {
    await page.touchscreen.tap(...await placeOf(page, "44"));
    await page.touchscreen.tap(...await placeOf(page, "53"));
    assert.equal(await textOf(page, "#path"), run.path("44", "53"));

    const device = await page.context().newCDPSession(page);
    /** Each finger goes from one point to another. @param {number[][]} fingers */
    const swipe = async (...fingers) => {
      for (let step = 0; step <= 5; ++step) {
        const touchPoints = fingers.map(([x, y, dx, dy]) => ({ x: x + dx * step / 5, y: y + dy * step / 5 }));
        await device.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const box = await page.locator("#map").boundingBox();
    const [x, y] = await placeOf(page, "44");
    const middle = [box.x + box.width / 2, box.y + box.height / 2];
    await swipe([x, y, middle[0] - x, middle[1] - y]);
    const moved = await placeOf(page, "44");
    assert.ok(Math.hypot(x - moved[0], y - moved[1]) > 80 && Math.hypot(middle[0] - moved[0], middle[1] - moved[1]) < 2);
    await swipe([middle[0] - 25, middle[1], -100, 0], [middle[0] + 25, middle[1], 100, 0]);
    await page.waitForURL(/zoom=5/);
    assert.ok((await page.locator("#map .name", { hasText: /^44$/ }).boundingBox()).height >= 11);
    assert.ok(await page.locator("#map .name").count() > 1);

    await page.locator("#show-run").tap();
    await page.locator("#next-selection").tap();
    assert.ok(await roundShown(page) > 1);
    const [map, status] = await Promise.all(["#map", "#round-text"].map((id) => page.locator(id).boundingBox()));
    assert.ok(status.y + status.height - map.y < 700);
    const tooWide = await page.locator("#steps td, #statements td, #figures dd, #stage button, html").evaluateAll((all) =>
      all.filter((each) => each.getBoundingClientRect().right > 390 || each.scrollWidth > each.clientWidth + 1).length);
    assert.equal(tooWide, 0);
  }, phone);

  inBothBrowsers(`on ${size} nodes, the keyboard alone moves the map, finds a node and plays`, run, async (page) => {
    const tabTo = async (id, key = "Tab") => {
      for (let tries = 0; await page.evaluate(() => document.activeElement.id) !== id; ++tries) {
        assert.ok(tries < 9, `${key} does not reach #${id}`);
        await page.keyboard.press(key);
      }
    };
    await tabTo("map");
    const [x] = await placeOf(page, "44");
    await page.keyboard.press("ArrowRight");
    assert.ok(Math.abs((await placeOf(page, "44"))[0] - (x - 60)) < 1);
    for (let times = 0; times < 5; ++times) await page.keyboard.press("+");
    assert.equal(await placeOf(page, "44"), null);
    await tabTo("source");
    await page.keyboard.type("44\n");
    assert.notEqual(await placeOf(page, "44"), null);

    await tabTo("show-run", "Shift+Tab");
    await page.keyboard.press("Enter");
    await page.locator("#round-text b").waitFor();
    await tabTo("position");
    const { steps: [first], rounds } = run.report();
    for (const [key, round] of [["ArrowRight", 2], ["PageDown", first.rounds + 1], ["End", rounds], ["Home", 1]]) {
      await page.keyboard.press(key);
      assert.equal(await roundShown(page), round);
    }
    await page.keyboard.press("Space");
    assert.equal(await textOf(page, "#play"), "Pause");
  });

  inBothBrowsers(`on ${size} nodes in the dark, Back and a reload restore the view and its controls`, run, async (page) => {
    const brightness = (selector, property) => page.locator(selector).first().evaluate((element, name) =>
      Math.max(...getComputedStyle(element)[name].match(/\d+/g).slice(0, 3).map(Number)), property);
    assert.ok(await brightness("section", "backgroundColor") < 60 && await brightness("#source", "backgroundColor") < 60);
    assert.ok(await brightness("body", "color") > 200 && await brightness("#map .labels", "fill") > 200);

    await enter(page, "#source", "0");
    await enter(page, "#target", "5");
    const path = await textOf(page, "#path");
    await openRun(page);
    await enter(page, "#round", 200);
    const [x, y] = await placeOf(page, "53");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 70, y, { steps: 2 });
    await page.mouse.up();
    await page.waitForFunction(() => location.hash.includes("x="));
    const status = await textOf(page, "#round-text");
    await page.reload();
    await page.locator("#round-text", { hasText: status }).waitFor();
    assert.ok(Math.abs((await placeOf(page, "53"))[0] - (x + 70)) < 2);

    const back = () => page.evaluate(() => new Promise((done) => {
      addEventListener("popstate", () => done(), { once: true });
      history.back();
    }));
    await back();
    assert.deepEqual([await page.locator("#round").inputValue(), await page.locator("#step").inputValue()],
                     ["1", "0 leader's tree"]);
    await back();
    assert.equal(await textOf(page, "#path"), path);
    await back();
    assert.deepEqual([await page.locator("#source").inputValue(), await page.locator("#target").inputValue()], ["0", ""]);
    assert.equal(await linksDrawn(page, "path"), 0);
  }, { colorScheme: "dark" });
}

pageTest("a fragment that makes no sense gives the nearest view that does", towns, async (page) => {
  await page.goto(`${page.url()}#show=run&round=1e99&from=nobody&component=7.5&zoom=x&sort=constructor`);
  await page.locator("#round-text b", { hasText: "39,712" }).waitFor();
  assert.notEqual(await placeOf(page, "0"), null);
});

const plain = edited(towns, "plain.html", (text) => text.replace(/<script>\n\/\/ https:\/\/d3js[^]*?<\/script>/, ""));

pageTest("a page that was built without d3-zoom says so, and its buttons still zoom", plain, async (page) => {
  assert.match(await textOf(page, "#map-note"), /without d3-zoom/);
  await clickNode(page, "44");
  assert.equal(await page.locator("#source").inputValue(), "44");
  await page.getByRole("button", { name: "Zoom in" }).click();
  assert.ok(await page.locator("#map .node").count() < 80);
});
