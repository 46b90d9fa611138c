// The tab of the shortest paths: one source's tree and table, and its path to one target.

/** Orders two distances exactly. Each is an integer, a decimal or `p/q`.
 *  @type {(a: string, b: string) => number} */
function compareDistances(a, b) {
  const [[p, q], [r, s]] = [a, b].map((text) => {
    const [top, bottom = "1"] = text.split("/");
    const [whole, places = ""] = top.split(".");
    return [BigInt(whole + places), BigInt(bottom) * 10n ** BigInt(places.length)];
  });
  return Number(p * s > r * q) - Number(p * s < r * q);
}

const compareNames = new Intl.Collator("en", { numeric: true }).compare;

/** The columns of the table, each with its order. @type {Map<string, (a: Route, b: Route) => number>} */
const routeOrders = new Map([
  ["to", (a, b) => compareNames(nameOf(a.target), nameOf(b.target))],
  ["distance", (a, b) => compareDistances(a.distance, b.distance)],
  ["hops", (a, b) => a.hops - b.hops],
  ["via", (a, b) => compareNames(nameOf(a.via), nameOf(b.via))],
]);

/**
 * The routes to the nodes of a shortest path, from its source on; none if there is no path.
 * @param {Route[]} routes
 * @param {number} target
 */
function pathAlong(routes, target) {
  const byTarget = new Map(routes.map((route) => [route.target, route]));
  const path = [];
  for (let at = byTarget.get(target); at; at = at.hops > 0 ? byTarget.get(at.via) : undefined) path.push(at);
  return path.reverse();
}

/** An edge of a shortest path is a shortest path itself, so its weight is known even if it is not drawn.
 *  @type {(from: number, to: number) => string} */
const weightOf = (from, to) =>
  run.edges.find(([a, b]) => (a === from && b === to) || (!run.directed && a === to && b === from))?.[2] ??
  routesFrom(from)?.find(({ target }) => target === to)?.distance ?? "left out";

class PathPanel {
  /** @param {NetworkMap} map */
  constructor(map) {
    this.map = map;
    this.status = part("#path");
    this.showSource = nodeField("#source", this.status, (from) => this.pick(from, view.to));
    this.showTarget = nodeField("#target", this.status, (to) => this.pick(view.from, to));
    part("#clear").addEventListener("click", () => this.pick(-1, -1));
    part("#filter").addEventListener("input", () => adjust({ filter: control("#filter").value }));
  }

  /** Chooses a pair, and brings its path into view. @type {(from: number, to: number) => void} */
  pick(from, to) {
    const path = from < 0 ? [] : pathAlong(routesFrom(from) ?? [], to).map(({ target }) => target);
    const nodes = [from, to, ...path].filter((node) => node >= 0);
    choose({ from, to, component: componentOf[from] ?? view.component,
             ...this.map.viewport.toShow(nodes.map((node) => positions[node])) });
    this.map.element.scrollIntoView({ block: "nearest" });
  }

  /** The first click chooses the source, and the second the target. @param {number} node */
  click(node) {
    if (view.from >= 0 && view.to < 0 && node !== view.from) this.pick(view.from, node);
    else this.pick(node, -1);
  }

  /** @returns {Overlay} */
  show() {
    const { from, to } = view;
    this.showSource(from);
    this.showTarget(to);
    const routes = from < 0 ? null : routesFrom(from);
    this.showTable(routes);
    const path = pathAlong(routes ?? [], to);
    /** @type {[number, number, string][]} */
    const weights = path.slice(1).map(({ via, target }) => [via, target, weightOf(via, target)]);
    this.showPath(routes, path, weights);
    const ends = [from, to].filter((node) => node >= 0);
    return {
      lines: [{ style: path.length > 1 ? "faint-tree" : "tree", meaning: "the source's tree",
                arrows: run.directed, width: path.length > 1 ? 1.5 : 2.5,
                links: (routes ?? []).slice(1).map(({ via, target }) => [via, target]) },
              { style: "path", meaning: "shortest path", arrows: true, width: 4,
                links: weights.map(([via, target]) => [via, target]) }],
      halos: ends.length > 0 ? [highlight("chosen", to < 0 ? "source" : "source and target", ends)] : [],
      named: [...ends, ...path.map(({ target }) => target)],
      weights,
    };
  }

  /**
   * Writes the path as the command `path` does.
   * @param {Route[] | null} routes
   * @param {Route[]} path
   * @param {[number, number, string][]} weights
   */
  showPath(routes, path, weights) {
    const { from, to } = view;
    const last = path.at(-1);
    part("#path-edges").replaceChildren();
    if (!last) {
      this.status.textContent = from < 0 ? "Click a source on the map, or type its name."
        : to < 0 ? "Now click a target, on the map or in the table."
        : routes || componentOf[from] !== componentOf[to] ? `no path from ${nameOf(from)} to ${nameOf(to)}`
        : `The page does not hold the paths from ${nameOf(from)}; the command “path” finds them.`;
      return;
    }
    this.status.replaceChildren(
      ...path.flatMap(({ target, hops }) => [hops > 0 ? " -> " : "", markedNodes.blockers.has(target)
        ? html("b", { class: "blocker", title: "blocker" }, [nameOf(target)]) : nameOf(target)]),
      `\ndistance ${last.distance}, ${counted(last.hops, "hop")}`);
    /** @type {(node: number) => string} */
    const roles = (node) =>
      marks.filter(({ set }) => markedNodes[set].has(node)).map(({ meaning }) => meaning).join(", ");
    part("#path-edges").append(
      html("h2", {}, [`The path from ${nameOf(from)} to ${nameOf(to)}`]),
      table(["node", "#weight", "#distance", ""], path.map(({ target, distance, hops }) =>
        [nameOf(target), weights[hops - 1]?.[2] ?? "", distance, roles(target)])));
  }

  /** @param {Route[] | null} routes */
  showTable(routes) {
    const { from, filter } = view;
    part("#routes-title").textContent = from < 0 ? "Shortest paths" : `All paths from ${nameOf(from)}`;
    part("#routes-filter").hidden = !routes;
    control("#filter").value = filter;
    if (!routes) {
      const held = run.routes.filter((row) => row !== null).length;
      part("#routes-note").replaceChildren(from < 0
        ? "Choose a source to see its tree and its distances, and then a target to see the path. " +
          "“The run” shows how the nodes found them, round by round."
        : summarised(`the page holds the paths from ${figure(held)} of ${figure(run.names.length)} nodes, ` +
                     "marked nodes first, and this is not one. “solve --output” writes the whole table."));
      return part("#routes").replaceChildren();
    }
    const descending = view.sort.startsWith("-");
    const wanted = view.sort.replace(/^-/, "");
    const column = routeOrders.has(wanted) ? wanted : "distance";
    const order = routeOrders.get(column) ?? (() => 0);
    const reached = new Set(routes.map(({ target }) => target));
    const unreached = [...run.names.keys()].filter((node) => !reached.has(node))
      .map((target) => ({ target, distance: "no path", hops: Infinity, via: target }));
    const all = [...routes.slice(1), ...unreached];
    const listed = all.filter(({ target }) => nameOf(target).toLowerCase().includes(filter.toLowerCase()));
    // No path counts as longer than any path.
    listed.sort((a, b) => (descending ? -1 : 1) *
      (column === "to" || a.hops + b.hops < Infinity ? order(a, b)
                                                     : Number(a.hops === Infinity) - Number(b.hops === Infinity)));
    part("#routes-note").textContent =
      `It reaches ${figure(routes.length - 1)} of the ${counted(all.length, "other node")}.` +
      (filter ? ` The filter leaves ${figure(listed.length)}.` : "");
    showPages(part("#routes"), listed, (page) => this.tableOf(page, column, descending));
  }

  /** @type {(routes: Route[], column: string, descending: boolean) => HTMLElement} */
  tableOf(routes, column, descending) {
    const made = table(["to", "#distance", "#hops", "via"], routes.map(({ target, distance, hops, via }) => [
      linkButton(nameOf(target), () => {
        this.pick(view.from, target);
        part("#map").focus({ preventScroll: true });
      }),
      distance, ...(hops < Infinity ? [`${hops}`, nameOf(via)] : ["", ""])]));
    for (const heading of Array.from(made.querySelectorAll("th"))) {
      const name = heading.textContent ?? "";
      if (name === column) heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      heading.replaceChildren(linkButton(name, () => {
        choose({ sort: name === column && !descending ? `-${name}` : name });
        part("#routes [aria-sort] button").focus();
      }));
    }
    return made;
  }
}
