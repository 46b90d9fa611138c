// The drawing of the network, with a tree, a frame of the delivery or a round on top.

const mostNamedNodes = 80;
const mostArrows = 300;

/** @typedef {{source: number, routes: Route[]}} TreeOverlay */
/** @typedef {{links: number[][], busiest: number, waiting: Map<number, number>, fullest: number}} TrafficOverlay */
/** @typedef {{messages: {from: number, to: number, words: string}[]}} MessageOverlay */
/** @typedef {TreeOverlay | TrafficOverlay | MessageOverlay | null} Overlay */

/** The shapes that mark a node, around the origin, for a dot of radius `r`. */
const marks = {
  /** @type {(r: number, blocker: boolean) => SVGElement} */
  dot: (r, blocker) => svg("circle", { class: blocker ? "dot blocker" : "dot", r,
                                       "stroke-width": Math.min(r / 4, 1.3) }),
  /** @type {(r: number) => SVGElement} */
  second: (r) => svg("circle", { class: "second", r: r + 3, "stroke-width": 2.2 }),
  /** @type {(r: number) => SVGElement} */
  bottleneck: (r) => svg("rect", { class: "bottleneck", x: -r - 4.5, y: -r - 4.5,
                                   width: 2 * r + 9, height: 2 * r + 9, "stroke-width": 2 }),
};

class NetworkMap {
  /** @param {(node: number) => void} onChoose */
  constructor(onChoose) {
    this.element = part("#map");
    this.width = 800;
    this.height = 640;
    this.element.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.view = new Viewport(this.element, this.width, this.height, () => this.draw());
    this.overlay = svg("g");
    /** @type {Overlay} */
    this.shown = null;
    /** @type {number[][]} */
    this.points = [];
    this.radius = 1;
    this.element.addEventListener("click", ({ target }) => {
      const node = /** @type {Element} */ (target).closest(".node");
      if (node && !this.view.dragged) onChoose(Number(node.getAttribute("data-node")));
    });
    this.explain();
    this.draw();
  }

  explain() {
    part("#legend").replaceChildren(
      legendEntry(marks.dot(5, true), "blocker (Q)"),
      legendEntry(marks.second(4), "second blocker (Q′)"),
      legendEntry(marks.bottleneck(2), "bottleneck (B)"),
      legendEntry(svg("path", { class: "tree", d: "M-8 0H8", "stroke-width": 3 }), "tree"),
      legendEntry(svg("path", { class: "message", d: "M-8 0H8M2 -3L8 0L2 3" }), "message"),
      legendEntry(svg("path", { class: "traffic", d: "M-8 0H8", "stroke-width": 4 }), "messages sent"),
      legendEntry(svg("circle", { class: "waiting", r: 8 }), "waiting"));
    part("#map-note").replaceChildren(
      run.positionsFromFile ? "Nodes are at the file's coordinates. "
                            : "The layout follows the links and ignores the weights. ",
      "Point at a node for its name, click for its tree, drag to move. ",
      run.names.length > mostNamedNodes
        ? summarised(`names${run.directed ? " and arrows" : ""} appear as you zoom in.`) : "",
      run.edges.length < run.edgeCount
        ? summarised(`${figure(run.edges.length)} of ${figure(run.edgeCount)} edges are drawn.`) : "");
  }

  /** @type {(from: number, to: number) => string} */
  line(from, to) {
    return `M${this.points[from]}L${this.points[to]}`;
  }

  /** @type {(from: number, to: number) => string} */
  arrowhead(from, to) {
    const [[x1, y1], [x2, y2]] = [this.points[from], this.points[to]];
    const angle = Math.atan2(y1 - y2, x1 - x2);
    /** @type {(distance: number, turn: number) => string} */
    const at = (distance, turn) =>
      `${x2 + distance * Math.cos(angle + turn)},${y2 + distance * Math.sin(angle + turn)}`;
    return `M${at(this.radius + 8, 0.22)}L${at(this.radius + 1, 0)}L${at(this.radius + 8, -0.22)}`;
  }

  draw() {
    this.points = run.positions.map((position) => this.view.project(position));
    const inView = this.points.map((point) => this.view.contains(point));
    const visible = [...inView.keys()].filter((node) => inView[node]);
    this.radius = Math.max(2, Math.min(7, 80 / Math.sqrt(visible.length)));

    const edges = run.edges.filter(([from, to]) => inView[from] || inView[to]);
    const arrows = run.directed && edges.length <= mostArrows;
    const path = edges.map(([a, b]) => this.line(a, b) + (arrows ? this.arrowhead(a, b) : ""));
    this.element.replaceChildren(
      svg("path", { class: "edges", d: path.join(""), "stroke-width": edges.length > 3000 ? 0.3 : 1 }),
      this.overlay,
      svg("g", {}, this.nodeShapes(visible)),
      svg("g", { class: "names" }, visible.length > mostNamedNodes ? [] : this.names(visible)));
    this.show(this.shown);
  }

  /** A name that would run into an earlier one is left out. @param {number[]} nodes */
  names(nodes) {
    /** @type {{x: number, y: number, width: number}[]} */
    const taken = [];
    return nodes.map((node) => {
      const [x, y] = this.points[node];
      const letters = [...run.names[node]];
      const name = letters.length > 18 ? `${letters.slice(0, 17).join("")}…` : run.names[node];
      const width = 7 * name.length;
      if (taken.some((other) => Math.abs(other.y - y) < 11 &&
                                2 * Math.abs(other.x - x) < other.width + width)) return "";
      taken.push({ x, y, width });
      return svg("text", { x, y: y - this.radius - 6 }, [name]);
    });
  }

  /** Marked nodes come last, so that they lie on top. @param {number[]} nodes */
  nodeShapes(nodes) {
    const blockers = new Set(run.components.flatMap((component) => component.blockers));
    const second = new Set(run.components.flatMap((component) => component.secondBlockers));
    const bottlenecks = new Set(run.components.flatMap((component) => component.bottlenecks));
    /** @type {(node: number) => number} */
    const marked = (node) => Number([blockers, second, bottlenecks].some((set) => set.has(node)));
    return [...nodes].sort((a, b) => marked(a) - marked(b)).map((node) =>
      svg("g", { class: "node", "data-node": node, transform: `translate(${this.points[node]})` }, [
        svg("circle", { class: "target", r: this.radius + 2 }),
        marks.dot(blockers.has(node) ? Math.max(this.radius, 3.5) : this.radius, blockers.has(node)),
        second.has(node) ? marks.second(this.radius) : "",
        bottlenecks.has(node) ? marks.bottleneck(this.radius) : "",
        tooltip(run.names[node]),
      ]));
  }

  /** @param {Overlay} shown */
  show(shown) {
    this.shown = shown;
    const shapes = shown === null ? [] : "routes" in shown ? this.tree(shown)
      : "messages" in shown ? this.messages(shown) : this.traffic(shown);
    this.overlay.replaceChildren(svg("g", {}, shapes));
  }

  /** @type {(style: string, node: number, r: number) => SVGElement} */
  halo(style, node, r) {
    return svg("circle", { class: style, cx: this.points[node][0], cy: this.points[node][1], r });
  }

  /** @param {TreeOverlay} tree */
  tree({ source, routes }) {
    const d = routes.slice(1).map(({ via, target }) => this.line(via, target)).join("");
    return [svg("path", { class: "tree", d, "stroke-width": 1 + this.radius / 3.5 }),
            this.halo("chosen", source, this.radius + 11)];
  }

  /** @param {MessageOverlay} round */
  messages({ messages }) {
    return messages.map(({ from, to, words }) => svg("path", {
      class: "message", d: this.line(from, to) + this.arrowhead(from, to),
    }, [tooltip(`${run.names[from]} → ${run.names[to]}: ${words}`)]));
  }

  /** @param {TrafficOverlay} traffic */
  traffic({ links, busiest, waiting, fullest }) {
    const queues = [...waiting].filter(([, messages]) => messages > 0).map(([node, messages]) =>
      this.halo("waiting", node, this.radius + (8 + 2 * this.radius) * Math.sqrt(messages / fullest)));
    return queues.concat(links.map(([from, to, messages]) => svg("path", {
      class: "traffic", d: this.line(from, to),
      "stroke-width": 0.6 + (1 + this.radius) * messages / busiest })));
  }
}
