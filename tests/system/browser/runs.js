// Runs of the program, with the page and the other outputs to compare it with.

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { build } = require("./browser.js");

const folder = `${build}/browser/runs`;
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });

/** @type {(...words: string[]) => string} */
const program = (...words) =>
  execFileSync(`${build}/congest-apsp`, words, { encoding: "utf8", stdio: "pipe" });

/** @type {(name: string, text: string) => string} */
function written(name, text) {
  fs.writeFileSync(`${folder}/${name}`, text);
  return `${folder}/${name}`;
}

/** @type {(family: string, nodes: number, ...flags: string[]) => string} */
function generated(family, nodes, ...flags) {
  const file = `${folder}/${family}-${nodes}${flags.join("")}.csv`;
  program("generate", family, "--nodes", `${nodes}`, "--output", file, ...flags);
  return file;
}

let runs = 0;

/**
 * A run that is made when it is first needed. Calling the result gives the path of its page.
 * @param {() => string} graph
 * @param {string} flags
 * @param {string[]} outputs Those beside the page, the table and the report.
 */
function solved(graph, flags = "", outputs = []) {
  const stem = `${folder}/run-${++runs}`;
  const page = () => {
    if (!fs.existsSync(`${stem}.html`)) {
      program("solve", graph(), ...flags.split(" ").filter(Boolean),
              ...["html", "output", "report", ...outputs].flatMap((flag) => [`--${flag}`, `${stem}.${flag}`]));
    }
    return `${stem}.html`;
  };
  /** @type {(flag: string) => string} */
  const text = (flag) => fs.readFileSync(`${stem}.${flag}`, "utf8");
  /** @type {(flag: string) => string[][]} */
  const rows = (flag) => text(flag).trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
  return Object.assign(page, {
    table: () => rows("output"),
    trace: () => rows("trace"),
    report: () => JSON.parse(text("report")),
    structures: () => JSON.parse(text("structures")).components[0],
    /** What the command `path` prints. @type {(from: string, to: string) => string} */
    path: (from, to) =>
      program("path", graph(), from, to, "--no-check", "--algorithm", "distance-vector").trim(),
  });
}

module.exports = { program, written, generated, solved };
