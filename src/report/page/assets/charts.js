// The charts of one component.

const tooSmall = "This component is too small a part of the graph for the page to hold its run.";

/**
 * @param {Component} component
 * @param {Forest} forest
 * @param {number} width
 */
function coverChart({ nodes }, forest, width) {
  const { steps, given, set } = forest;
  /** @type {(ranks: number[]) => string} */
  const listed = (ranks) => ranks.map((rank) => nameOf(nodes[rank])).join(", ");
  const heading = [html("h3", {}, [forest.inward ? "Second blockers Q′" : "Blockers Q"]),
                   note(`The trees have ${counted(forest.paths, "path")} of ${counted(forest.height, "hop")}.`)];
  if (steps.length === 0) {
    return html("div", {}, [...heading, set?.nodes.length
      ? note(`They are covered by ${listed(set.nodes)}, which were not chosen in selection steps.`) : ""]);
  }
  const plot = new Plot({ width, height: 170, right: steps.length, top: steps[0].before,
                          across: "selection step", up: "open paths" });
  plot.curve([[0, steps[0].before], ...steps.map((step, index) => [index + 1, step.left])]);
  plot.element.append(...steps.map(({ chosen, isSet, left }, index) => svg("circle", {
    class: isSet ? "point set" : "point", cx: plot.x(index + 1), cy: plot.y(left),
    r: steps.length > 60 ? 2 : 3.5,
  }, [tooltip(`Step ${index + 1} takes ${listed(chosen)} and leaves ${counted(left, "path")}`)])));

  const inSteps = new Set([...given, ...steps.flatMap((step) => step.chosen)]);
  const others = (set?.nodes ?? []).filter((rank) => !inSteps.has(rank));
  const rows = steps.map(({ first, last, chosen, before, left }, index) => [
    `${index + 1}`, linkButton(listed(chosen), () => goToRound(last)), figure(before - left),
    figure(left), linkButton(figure(first), () => goToRound(first))]);
  return html("div", {}, [
    ...heading, plot.element,
    steps.some((step) => step.isSet) ? note("Orange marks a step that took a sampled set.") : "",
    given.length > 0 ? note(`Chosen before these steps: ${listed(given)}.`) : "",
    html("div", { class: "scroll" },
         [table(["step", "takes", "#paths covered", "#left", "#first round"], rows)]),
    others.length > 0 ? note(`The last paths are covered by their own leaves: ${listed(others)}.`) : "",
  ]);
}

/** @param {Component} component */
function showCovers(component) {
  const place = part("#covers > div");
  const charts = component.forests.map((forest) => coverChart(component, forest, place.clientWidth));
  place.replaceChildren(...(charts.length > 0 ? charts
    : [note(component.log ? "No trees of the paper's kind were built here." : tooSmall)]));
}

const mostLoadBars = 100;

/** @param {Component} component */
function showLoads({ nodes, log, loads, bottlenecks }) {
  const place = part("#loads > div");
  if (!loads) return place.replaceChildren(note(log ? "Bottlenecks were not looked for here." : tooSmall));
  const { limit, before, cuts } = loads;
  const after = cuts.at(-1)?.loads ?? before;
  const busiest = [...nodes.keys()].sort((a, b) => before[b] - before[a]).slice(0, mostLoadBars);
  const plot = new Plot({ width: place.clientWidth, height: 330, right: busiest.length, numbered: false,
                          top: Math.max(limit, greatest(before)), up: "load",
                          across: "nodes, busiest first" });
  busiest.forEach((index, rank) => {
    /** @type {(style: string, load: number) => SVGElement} */
    const bar = (style, load) => svg("rect", {
      class: style, x: plot.x(rank + 0.1), width: plot.x(0.8) - plot.x(0),
      y: plot.y(load), height: plot.y(0) - plot.y(load) });
    plot.element.append(svg("g", {}, [
      bar(bottlenecks.includes(nodes[index]) ? "before cut" : "before", before[index]),
      bar("after", after[index]),
      tooltip(`${run.names[nodes[index]]}: ${figure(before[index])} before, ` +
              `${figure(after[index])} after`),
    ]));
  });
  plot.rule("limit", limit, busiest.length);

  /** @type {(style: string) => SVGElement} */
  const swatch = (style) => svg("rect", { class: style, x: -6, y: -6, width: 12, height: 12 });
  place.replaceChildren(
    note("A node's load is the sum of its subtrees' sizes in the blockers' in-trees. The greatest " +
         (bottlenecks.length === 0 ? `is ${figure(greatest(before))}, so nothing was cut.`
           : `falls from ${figure(greatest(before))} to ${figure(greatest(after))} in ` +
             `${counted(bottlenecks.length, "cut")}.`)),
    plot.element,
    html("p", { class: "legend" }, [
      legendEntry(swatch("before"), "before"),
      legendEntry(swatch("before cut"), "before, at a bottleneck"),
      legendEntry(swatch("after"), "after"),
      legendEntry(svg("line", { class: "limit", x1: -9, x2: 9 }), `limit ⌊n√q⌋ = ${figure(limit)}`),
    ]),
    nodes.length > mostLoadBars
      ? summarised(`the ${mostLoadBars} busiest of ${figure(nodes.length)} nodes.`) : "");
}
