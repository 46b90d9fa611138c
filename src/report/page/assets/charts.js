// The charts of one component.

/** @param {Cover} cover */
function coverChart(cover) {
  const plot = new Plot({ width: 560, height: 190, right: cover.steps.length, top: cover.paths,
                          across: "selection step", up: "open paths" });
  plot.curve([[0, cover.paths], ...cover.steps.map((step, index) => [index + 1, step.left])]);
  cover.steps.forEach(({ nodes, goodSet, left }, index) => {
    const chosen = goodSet ? `a good set of ${counted(nodes.length, "node")}` : run.names[nodes[0]];
    plot.element.append(svg("circle", {
      class: goodSet ? "point set" : "point", cx: plot.x(index + 1), cy: plot.y(left),
      r: cover.steps.length > 60 ? 2 : 3.5,
    }, [tooltip(`Step ${index + 1} takes ${chosen} and leaves ${counted(left, "path")}`)]));
  });
  const sets = cover.steps.filter((step) => step.goodSet).length;
  return html("div", {}, [
    html("h3", {}, [cover.second ? "Second blockers Q′" : "Blockers Q"]),
    note(`${counted(cover.paths, "path")} of ${counted(cover.height, "hop")}, covered in ` +
         `${counted(cover.steps.length, "step")}. ` +
         (sets > 0 ? `Orange marks the ${figure(sets)} that took a good set.`
                   : "No step needed a good set.")),
    plot.element,
  ]);
}

/** @param {Component} component */
function showCovers({ covers }) {
  part("#covers > div").replaceChildren(...(covers.length > 0 ? covers.map(coverChart)
    : [note("No selection step of the paper's blocker set ran here.")]));
}

const mostLoadBars = 100;

/** @param {Component} component */
function showLoads({ nodes, loads, bottlenecks }) {
  const place = part("#loads > div");
  if (!loads) return place.replaceChildren(note("Bottlenecks were not looked for here."));
  const { limit, before, after } = loads;
  const busiest = [...nodes.keys()].sort((a, b) => before[b] - before[a]).slice(0, mostLoadBars);
  const plot = new Plot({ width: 560, height: 330, right: busiest.length, numbered: false,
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
