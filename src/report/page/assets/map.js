// The drawing of the network, with what a tab wants to show on top of it.

/** @typedef {{style: string, meaning: string, links: number[][], arrows: boolean, width: number}} Lines
 *  A link is two nodes, and perhaps its share of the width. */
/** @typedef {{style: string, meaning: string, shares: Map<number, number>}} Halos
 *  A disc around each node, whose area is its share of the greatest. */

/**
 * @typedef {object} Overlay
 * @property {Lines[]} [lines] The first lie lowest.
 * @property {Halos[]} [halos]
 * @property {{meaning: string, texts: Map<number, string>}} [values] To write below the nodes.
 * @property {[number, number, string][]} [weights] To write on these edges, before other text.
 * @property {number[]} [named] The nodes to name before others; the first two in any case.
 * @property {Set<string>} [notYet] Marks to leave out, such as "blockers 7".
 */

/** The sets that the map marks, and a shape for each around a dot of radius `r`.
 *  @type {{set: string, meaning: string, shape: (r: number) => SVGElement}[]} */
const marks = [
  { set: "leaders", meaning: "leader", shape: (r) =>
    svg("path", { class: "leader", d: `M0 ${-r - 6}L${r + 6} 0L0 ${r + 6}L${-r - 6} 0Z` }) },
  { set: "blockers", meaning: "blocker (Q)", shape: (r) =>
    svg("circle", { class: "dot blocker", r: Math.max(r, 3.5) }) },
  { set: "secondBlockers", meaning: "second blocker (Q′)", shape: (r) =>
    svg("circle", { class: "second", r: r + 3, "stroke-width": 2.2 }) },
  { set: "bottlenecks", meaning: "bottleneck (B)", shape: (r) => svg("rect", {
    class: "bottleneck", x: -r - 4.5, y: -r - 4.5, width: 2 * r + 9, height: 2 * r + 9, "stroke-width": 2 }) },
];

/** @type {Record<string, Set<number>>} */
const markedNodes = {
  leaders: new Set(run.components.filter((each) => each.hasLeader).map((each) => each.nodes[0])),
  blockers: new Set(run.components.flatMap((each) => each.blockers)),
  secondBlockers: new Set(run.components.flatMap((each) => each.secondBlockers)),
  bottlenecks: new Set(run.components.flatMap((each) => each.bottlenecks)),
};

/** The nodes' positions. Those that share one are spread on a small spiral around it. */
const positions = (() => {
  /** @type {Map<string, number>} */
  const uses = new Map();
  return run.positions.map(([x, y]) => {
    const earlier = uses.get(`${x} ${y}`) ?? 0;
    uses.set(`${x} ${y}`, earlier + 1);
    const away = 0.008 * Math.sqrt(earlier);
    return [x + away * Math.cos(2.4 * earlier), y + away * Math.sin(2.4 * earlier)];
  });
})();

const mostArrows = 600;
const pixelsPerName = 1400;

class NetworkMap {
  /** @param {(node: number) => void} onChoose */
  constructor(onChoose) {
    this.element = part("#map");
    this.viewport = new Viewport(this.element);
    /** @type {Overlay} */
    this.overlay = {};
    /** By node, in pixels. @type {number[][]} */
    this.points = [];
    /** @type {number[]} */
    this.visible = [];
    /** Those with an end in view. @type {[number, number, string][]} */
    this.edges = [];
    this.radius = 1;
    this.base = svg("g");
    this.top = svg("g");
    // The shapes are replaced while the map moves, and a touch would end with the shape under it.
    const surface = svg("rect", { width: "100%", height: "100%", fill: "transparent" });
    this.hint = tooltip("");
    surface.append(this.hint);
    this.element.append(this.base, this.top, surface);
    this.element.addEventListener("click", (event) => {
      const node = this.nodeAt(event);
      if (node !== undefined) onChoose(node);
    });
    this.element.addEventListener("pointermove", (event) => this.pointAt(this.nodeAt(event)));
    new ResizeObserver(() => {
      this.viewport.measure();
      this.move();
    }).observe(this.element);
    this.explain();
  }

  explain() {
    part("#map-note").replaceChildren(
      run.positionsFromFile ? "Nodes are at the file's coordinates. "
                            : "The layout follows the links and ignores the weights. ",
      this.viewport.gestures ? "Drag or use the arrow keys to move; pinch or use + and − to zoom. "
        : "Use the arrow keys to move: the program was built without d3-zoom, which dragging needs. ",
      "Where labels are crowded, more appear as you zoom in. ",
      run.edges.length < run.edgeCount
        ? summarised(`${figure(run.edges.length)} of ${figure(run.edgeCount)} edges are drawn.`) : "");
  }

  /** The node whose middle is nearest, even if another lies on top. @param {MouseEvent} event */
  nodeAt({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const [x, y] = [clientX - left - this.element.clientLeft, clientY - top - this.element.clientTop];
    let nearest;
    let least = this.radius + 14;
    for (const node of this.visible) {
      const away = Math.hypot(this.points[node][0] - x, this.points[node][1] - y);
      if (away < least) [nearest, least] = [node, away];
    }
    return nearest;
  }

  /** @param {number | undefined} node */
  pointAt(node) {
    this.element.style.cursor = node === undefined ? "" : "pointer";
    if (node === undefined) return this.hint.replaceChildren();
    const { values } = this.overlay;
    this.hint.textContent = nameOf(node) + (run.aliases[node] ? `, or ${run.aliases[node]}` : "") +
      (values?.texts.has(node) ? `\n${values.meaning}: ${values.texts.get(node)}` : "");
  }

  /** @param {Omit<Lines, "meaning">} lines */
  lineShapes({ style, links, arrows, width }) {
    /** @type {Map<number, string>} */
    const byWidth = new Map();
    let heads = "";
    for (const [from, to, share = 1] of links) {
      const [[x1, y1], [x2, y2]] = [this.points[from], this.points[to]];
      const thickness = Math.max(Math.round(4 * width * share) / 4, 0.25);
      byWidth.set(thickness, `${byWidth.get(thickness) ?? ""}M${x1},${y1}L${x2},${y2}`);
      if (!arrows) continue;
      const angle = Math.atan2(y1 - y2, x1 - x2);
      const length = Math.min(5 + 2 * thickness + this.radius / 3, Math.hypot(x1 - x2, y1 - y2) / 2);
      /** @type {(back: number, aside: number) => string} */
      const corner = (back, aside) => [x2 + back * Math.cos(angle) - aside * Math.sin(angle),
                                       y2 + back * Math.sin(angle) + aside * Math.cos(angle)]
        .map((at) => at.toFixed(1)).join();
      const back = this.radius + length;
      heads += `M${corner(this.radius, 0)}L${corner(back, 0.42 * length)}L${corner(back, -0.42 * length)}Z`;
    }
    return svg("g", { class: style }, [
      ...[...byWidth].map(([thickness, d]) => svg("path", { class: "shafts", d, "stroke-width": thickness })),
      arrows ? svg("path", { class: "heads", d: heads }) : ""]);
  }

  /** Draws the map anew, after the view has moved. */
  move() {
    const { viewport } = this;
    viewport.tellGestures();
    this.points = positions.map((position) => viewport.project(position));
    const inView = this.points.map((point) => viewport.contains(point));
    this.visible = [...inView.keys()].filter((node) => inView[node]);
    this.radius = clamp(Math.sqrt(viewport.width * viewport.height / this.visible.length) / 11, 2, 7);
    this.edges = run.edges.filter(([from, to]) => inView[from] || inView[to]);
    this.base.replaceChildren(this.lineShapes({
      style: "edges", links: this.edges.map(([from, to]) => [from, to]),
      arrows: run.directed && this.edges.length <= mostArrows, width: this.edges.length > 3000 ? 0.25 : 1 }));
    this.show(this.overlay);
  }

  /** @param {Overlay} overlay */
  show(overlay) {
    this.overlay = overlay;
    const { lines = [], halos = [] } = overlay;
    const r = this.radius;
    this.top.replaceChildren(
      svg("g", {}, halos.flatMap(({ style, shares }) => [...shares].map(([node, share]) =>
        svg("circle", { class: `halo ${style}`, cx: this.points[node][0], cy: this.points[node][1],
                        r: r + (8 + 2 * r) * Math.sqrt(share) })))),
      ...lines.map((each) => this.lineShapes({ ...each, width: each.width * (0.45 + r / 12) })),
      svg("g", {}, this.nodeShapes()), this.labels());
    this.showLegend();
  }

  /** Marked nodes come last, so that they lie on top. */
  nodeShapes() {
    const r = this.radius;
    const nodes = this.visible.map((node) => ({ node, own: marks.filter(({ set }) =>
      markedNodes[set].has(node) && !this.overlay.notYet?.has(`${set} ${node}`)) }));
    return nodes.sort((a, b) => a.own.length - b.own.length).map(({ node, own }) =>
      svg("g", { class: "node", "data-name": nameOf(node), transform: `translate(${this.points[node]})` }, [
        svg("circle", { class: "dot", r, "stroke-width": Math.min(r / 4, 1.3) }),
        ...own.map(({ shape }) => shape(r))]));
  }

  labels() {
    const { named = [], weights = [], values } = this.overlay;
    const labels = new MapLabels(this.viewport.width, this.visible.map((node) => this.points[node]));
    const room = this.viewport.width * this.viewport.height / pixelsPerName;
    /** Beside a link, so far along it and so many pixels to its right.
     *  @type {(from: number, to: number, share: number, aside: number) => number[]} */
    const along = (from, to, share, aside) => {
      const [[x1, y1], [x2, y2]] = [this.points[from], this.points[to]];
      const angle = Math.atan2(y2 - y1, x2 - x1);
      return [x1 + share * (x2 - x1) - aside * Math.sin(angle), y1 + share * (y2 - y1) + aside * Math.cos(angle)];
    };

    const isNamed = new Set();
    /** @type {(node: number, needed?: boolean) => void} */
    const name = (node, needed) => {
      if (isNamed.has(node)) return;
      if (labels.addName(nameOf(node), this.points[node], this.radius, needed)) isNamed.add(node);
    };
    for (const node of named.slice(0, 2)) name(node, true);
    for (const [from, to, weight] of weights) {
      labels.add("path-weight", weight, [13, -13, 22, -22].map((aside) => along(from, to, 0.5, aside)));
    }
    for (const node of named) name(node);
    const hasNames = this.visible.length <= room;
    const valued = this.visible.filter((node) => values?.texts.has(node));
    for (const node of valued.length <= room ? valued : []) {
      // A value without its name would seem to belong to a node nearby.
      if (hasNames) name(node);
      if (hasNames && !isNamed.has(node)) continue;
      const [x, y] = this.points[node];
      labels.add("value", values?.texts.get(node) ?? "", [[x, y + this.radius + 9]]);
    }
    for (const node of hasNames ? this.visible : []) name(node);
    const isWeighed = new Set(weights.flatMap(([a, b]) => [`${a} ${b}`, run.directed ? "" : `${b} ${a}`]));
    for (const [from, to, weight] of view.weights && this.edges.length <= 2 * room ? this.edges : []) {
      // An arc's weight stands near its head, apart from that of the opposite arc.
      const places = run.directed ? [along(from, to, 0.65, 7)] : [0.5, 0.35, 0.65].map((at) => along(from, to, at, 0));
      if (!isWeighed.has(`${from} ${to}`)) labels.add("weight", weight, places);
    }
    return labels.element;
  }

  showLegend() {
    const { lines = [], halos = [], values } = this.overlay;
    part("#legend").replaceChildren(
      ...marks.filter(({ set }) => markedNodes[set].size > 0)
        .map(({ shape, meaning }) => legendEntry(shape(3), meaning)),
      ...lines.filter(({ links }) => links.length > 0).map(({ style, meaning }) =>
        legendEntry(svg("path", { class: `shafts ${style}`, d: "M-8 0H8", "stroke-width": 3 }), meaning)),
      ...halos.map(({ style, meaning }) => legendEntry(svg("circle", { class: `halo ${style}`, r: 8 }), meaning)),
      values ? legendEntry(svg("g", { class: "labels" }, [svg("text", { class: "value", y: 4 }, ["12"])]),
                           values.meaning) : "");
  }
}

/** Halos whose areas follow the positive `amounts`, by node.
 *  @type {(style: string, meaning: string, amounts: Map<number, number>, most: number) => Halos} */
const halosOf = (style, meaning, amounts, most) => ({ style, meaning, shares: new Map(
  [...amounts].filter(([, amount]) => amount > 0).map(([node, amount]) => [node, Math.min(amount / most, 1)])) });

/** @type {(style: string, meaning: string, nodes: number[]) => Halos} */
const highlight = (style, meaning, nodes) =>
  ({ style, meaning, shares: new Map(nodes.map((node) => [node, 0.16])) });

/** The positive `amounts` as values.
 *  @type {(meaning: string, amounts: Map<number, number>) => Overlay["values"]} */
const valuesOf = (meaning, amounts) => ({ meaning, texts: new Map(
  [...amounts].filter(([, amount]) => amount > 0).map(([node, amount]) => [node, figure(amount)])) });
