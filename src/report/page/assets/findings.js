// What belongs to the whole run: the headline, the steps and the statements.

/**
 * Bars on top of one another, the first at the bottom.
 * @param {Record<string, number | undefined>} values By style.
 * @param {(value: number) => number} share Of the full width.
 */
function gauge(values, share) {
  return html("div", { class: "gauge" }, Object.entries(values).map(([style, value]) =>
    value === undefined ? "" : html("div", { class: style, style: `width:${100 * share(value)}%` })));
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
    ["rounds", figure(run.rounds)],
    ["worst case", run.worstCase ? figure(BigInt(run.worstCase.rounds)) : "no closed form"],
    ["messages", figure(run.messages)],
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
  const { worstCase } = run;
  // A step that this run skipped still has its worst case.
  const skipped = (worstCase?.steps ?? []).filter(({ name }) => !run.steps.some((s) => s.name === name))
    .map(({ name }) => ({ name, rounds: 0, messages: 0, bound: undefined }));
  const steps = [...run.steps, ...skipped].map((step) =>
    ({ ...step, worst: worstCase?.steps.find(({ name }) => name === step.name)?.rounds }));
  const most = greatest(steps.map((s) => Math.max(s.rounds, s.bound ?? 0, Number(s.worst ?? 0))));
  /** @type {(value: number) => number} */
  const share = (value) => Math.log1p(value) / Math.log1p(Math.max(most, 1));
  part("#steps > div").replaceChildren(
    note("On a logarithmic scale: blue is measured" +
         (run.claims ? ", and grey is the bound for the sets that this run found. " : ". ") +
         (worstCase ? `The outline is the worst case on any graph of ${counted(worstCase.nodes, "node")}. `
                    : `The algorithm has no worst case in n alone, because ${run.noWorstCase}. `) +
         (run.components.length > 1 ? "Each step shows its slowest component." : "")),
    table(["step", "", "#rounds", "#bound, this run", "#worst case", "#messages"],
      steps.map(({ name, rounds, bound, worst, messages }) => [
        messages > 0 ? linkButton(name, () => goToStep(name)) : name,
        gauge({ worst: worst === undefined ? worst : Number(worst), bound, measured: rounds }, share),
        figure(rounds), figureIfAny(bound), worst === undefined ? "" : figure(BigInt(worst)),
        figure(messages),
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
        html("span", { class: "note" },
             [(measure?.unit ?? reason) + (measure?.cannotFail ? "; cannot fail at this size" : "")]),
      ])),
    note(run.notation));
}
