// Joins the parts: one component is shown at a time, and the map shows a tree, a frame or a round.

const mostRoutesListed = 2000;

const map = new NetworkMap(chooseSource);
const player = new Player((traffic) => map.show(traffic));
const stepper = new Stepper((messages) => {
  player.pause();
  map.show(messages);
});
let shownComponent = -1;

/** @param {number} index */
function chooseComponent(index) {
  if (index === shownComponent) return;
  shownComponent = index;
  control("#component").value = `${index}`;
  showCovers(run.components[index]);
  showLoads(run.components[index]);
  player.load(run.components[index]);
  stepper.load(run.components[index]);
}

/** @param {number} source */
function chooseSource(source) {
  player.pause();
  chooseComponent(componentOf[source]);
  control("#source").value = `${source}`;
  const routes = routesFrom(source);
  map.show({ source, routes: routes ?? [] });
  if (!routes) {
    const held = run.routes.filter((row) => row !== null).length;
    part("#routes-note").replaceChildren(summarised(
      `the page holds the paths from ${figure(held)} of ${figure(run.names.length)} nodes, marked ` +
      "nodes first, and this is not one. “solve --output” writes the whole table."));
    part("#routes").replaceChildren();
    return;
  }
  const listed = routes.slice(1, mostRoutesListed + 1);
  part("#routes-note").replaceChildren(
    `It reaches ${figure(routes.length - 1)} of the ${counted(run.names.length - 1, "other node")}. `,
    listed.length + 1 < routes.length
      ? summarised(`the ${figure(listed.length)} with the fewest hops are listed.`) : "");
  part("#routes").replaceChildren(table(["to", "#distance", "#hops", "via"], listed.map(
    ({ target, distance, hops, via }) => [run.names[target], distance, `${hops}`, run.names[via]])));
}

function offerChoices() {
  const sources = control("#source");
  sources.append(html("option", { value: "", disabled: "", selected: "" }, ["choose a node"]));
  run.names.forEach((name, node) => sources.append(html("option", { value: node }, [name])));
  sources.addEventListener("change", () => chooseSource(Number(sources.value)));
  part("#routes-note").textContent = "Click a node, or choose one, for its tree and distances.";

  const bySize = [...run.components.entries()].sort(([, a], [, b]) => b.nodes.length - a.nodes.length);
  const components = control("#component");
  for (const [index, { nodes }] of bySize) {
    const text = `${counted(nodes.length, "node")}, with ${run.names[nodes[0]]}`;
    components.append(html("option", { value: index }, [text]));
  }
  components.addEventListener("change", () =>
    chooseSource(run.components[Number(components.value)].nodes[0]));
  part("#component-choice").hidden = bySize.length < 2;
  if (bySize.length > 0) chooseComponent(bySize[0][0]);
}

showHeadline();
showSteps();
showStatements();
offerChoices();
