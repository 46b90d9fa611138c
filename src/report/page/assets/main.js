// Joins the parts, and redraws those that a change of the view concerns.

const map = new NetworkMap((node) => panels[view.show].click(node));
const roundPanel = new RoundPanel(() => view.show === "run" && map.show(roundPanel.show()));
/** @type {Record<string, PathPanel | RoundPanel>} */
const panels = { paths: new PathPanel(map), run: roundPanel };

function showCharts() {
  const component = run.components[view.component];
  if (!component) return;
  showCovers(component);
  showLoads(component);
}

/** @param {View | null} before */
function redraw(before) {
  /** @type {(...keys: (keyof View)[]) => boolean} */
  const changed = (...keys) => keys.some((key) => before?.[key] !== view[key]);
  for (const tab of Object.keys(panels)) {
    part(`#show-${tab}`).setAttribute("aria-pressed", `${tab === view.show}`);
    document.querySelectorAll(`[data-tab=${tab}]`).forEach((each) => each.toggleAttribute("hidden", tab !== view.show));
  }
  if (view.show !== "run") roundPanel.timeline.pause();
  control("#weights").checked = view.weights !== 0;
  control("#component").value = `${view.component}`;
  if (changed("component")) showCharts();

  const moved = changed("zoom", "x", "y");
  if (!moved || changed("show", "from", "to", "sort", "filter", "component", "round", "node")) {
    map.overlay = panels[view.show].show();
  }
  if (moved) map.move();
  else map.show(map.overlay);
}

function offerChoices() {
  for (const show of Object.keys(panels)) part(`#show-${show}`).addEventListener("click", () => choose({ show }));
  part("#weights").addEventListener("change", () => choose({ weights: Number(control("#weights").checked) }));
  filled(part("#names"), {}, run.names.map((name) => html("option", { value: name })));

  const bySize = [...run.components.entries()].sort(([, a], [, b]) => b.nodes.length - a.nodes.length);
  const components = filled(control("#component"), {}, bySize.map(([index, { nodes }]) =>
    html("option", { value: index }, [`${counted(nodes.length, "node")}, with ${nameOf(nodes[0])}`])));
  components.addEventListener("change", () => {
    const component = Number(components.value);
    const { nodes } = run.components[component];
    choose({ component, from: nodes[0], to: -1, node: -1,
             ...map.viewport.toShow(nodes.map((node) => positions[node])) });
  });
  part("#component-choice").hidden = bySize.length < 2;
}

showHeadline();
showTerms();
showSteps();
showStatements();
offerChoices();
onViewChange = redraw;
redraw(null);

let chartWidth = part("#covers").clientWidth;
addEventListener("resize", () => {
  if (part("#covers").clientWidth !== chartWidth) showCharts();
  chartWidth = part("#covers").clientWidth;
});
