// What belongs to the whole run: the headline, the steps and the statements.

/**
 * A bar for a measured value, on top of one for its bound.
 * @param {number} measured
 * @param {number | undefined} bound
 * @param {(value: number) => number} share Of the full width.
 */
function gauge(measured, bound, share) {
  /** @type {(style: string, value: number) => HTMLElement} */
  const bar = (style, value) => html("div", { class: style, style: `width:${100 * share(value)}%` });
  return html("div", { class: "gauge" }, [
    bound === undefined ? "" : bar("bound", bound),
    bar("measured", measured),
  ]);
}

/** @type {(value: number | undefined) => string} */
const figureIfAny = (value) => (value === undefined ? "" : figure(value));

/** @type {(status: string, text?: string) => HTMLElement} */
const verdict = (status, text = status) =>
  html("span", { class: status.replace(" ", "-") }, [text]);

function showHeadline() {
  document.title = `${run.title}: a run of congest-apsp`;
  part("#title").textContent = run.title;
  part("#subtitle").textContent =
    `All-pairs shortest paths in the CONGEST model, with ${run.flags}. ` +
    `${counted(run.names.length, "node")}, ${counted(run.edgeCount, run.directed ? "arc" : "edge")}` +
    (run.components.length > 1 ? `, ${counted(run.components.length, "component")}.` : ".");

  /** @type {(list: "blockers" | "secondBlockers" | "bottlenecks") => string} */
  const size = (list) => figure(sum(run.components.map((component) => component[list].length)));
  /** @type {[string, Content][]} */
  const figures = [
    ["rounds", figure(run.rounds)], ["messages", figure(run.messages)],
    ["blockers Q", size("blockers")], ["second blockers Q′", size("secondBlockers")],
    ["bottlenecks B", size("bottlenecks")],
  ];
  if (run.claims) {
    for (const status of ["held", "not reached"]) {
      const count = run.claims.filter((claim) => claim.status === status).length;
      if (count > 0) figures.push([`statements ${status}`, verdict(status, figure(count))]);
    }
    // A run that violates a statement or differs from Dijkstra ends without a page.
    figures.push(["against Dijkstra", verdict("held", "equal")]);
  } else {
    figures.push(["checks", "off"]);
  }
  part("#figures").replaceChildren(...figures.map(([name, value]) =>
    html("div", {}, [html("dt", {}, [name]), html("dd", {}, [value])])));
}

function showSteps() {
  const most = greatest(run.steps.map((step) => Math.max(step.rounds, step.bound ?? 0)));
  /** @type {(value: number) => number} */
  const share = (value) => Math.log1p(value) / Math.log1p(Math.max(most, 1));
  const bounded = run.steps.some((step) => step.bound !== undefined);
  part("#steps > div").replaceChildren(
    note((bounded ? "Blue is measured and grey is the bound for the sets that this run found, " +
                    "on a logarithmic scale. "
                  : "The scale is logarithmic. This run has no bounds to compare with. ") +
         (run.components.length > 1 ? "Each step shows its slowest component." : "")),
    table(["step", "", "#rounds", "#bound, this run", "#messages"], run.steps.map((step) => [
      step.name, gauge(step.rounds, step.bound, share), figure(step.rounds),
      figureIfAny(step.bound), figure(step.messages),
    ])));
}

function showStatements() {
  const place = part("#statements > div");
  if (!run.claims) return place.replaceChildren(note("The checks were off for this run."));
  place.replaceChildren(
    note("Click a statement for its claim. Its figures are from the check that came closest to " +
         "the bound. A statement is not reached if the run never met its premise."),
    table(["statement", "status", "#checks", "#measured", "#bound", ""],
      run.claims.map(({ title, name, claim, status, checks, reason, measure }) => [
        html("details", {}, [html("summary", {}, [html("b", {}, [title]), ` ${name}`]), note(claim)]),
        verdict(status), figure(checks), figureIfAny(measure?.measured),
        measure ? `${measure.atLeast ? "≥" : "≤"}\u00a0${figure(measure.bound)}` : "",
        html("span", { class: "note" }, [measure?.unit ?? reason]),
      ])),
    note(run.notation));
}
