// Zooming and moving the map. Only positions scale, so that zooming separates crowded nodes and
// text keeps its size. d3-zoom reads the mouse and the fingers, if the program was built with it.

/** @type {any} */
const d3Library = Reflect.get(globalThis, "d3");

class Viewport {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.width = 1;
    this.height = 1;
    /** The pixels for one unit of the positions, at zoom 1. */
    this.unit = 1;
    this.measure();
    this.listenToButtonsAndKeys();
    /** Whether d3-zoom is being told of a change, and not reporting one. */
    this.telling = false;
    this.gestures = d3Library?.zoom().scaleExtent([0.5, greatestZoom]).clickDistance(4)
      // Before version 2, d3-zoom has the event in a global. The wheel scrolls the page until the
      // map has the focus.
      .filter((/** @type {MouseEvent} */ given) => {
        const event = d3Library.event ?? given;
        return !event.button &&
               (event.type !== "wheel" || event.ctrlKey || document.activeElement === element);
      })
      .on("zoom", () => this.telling || this.follow(d3Library.zoomTransform(element)));
    if (this.gestures) {
      d3Library.select(element).call(this.gestures).on("dblclick.zoom", null).classed("gestures", true);
    }
  }

  listenToButtonsAndKeys() {
    /** @type {(factor: number) => () => void} */
    const zoom = (factor) => () => adjust({ zoom: view.zoom * factor });
    /** @type {(right: number, up: number) => () => void} */
    const move = (right, up) => () =>
      adjust({ x: view.x + 60 * right / this.scale(), y: view.y + 60 * up / this.scale() });
    const fit = () => adjust({ zoom: 1, x: 0.5, y: 0.5 });
    part("#zoom-in").addEventListener("click", zoom(1.6));
    part("#zoom-out").addEventListener("click", zoom(1 / 1.6));
    part("#zoom-reset").addEventListener("click", fit);
    const keys = new Map(Object.entries({
      ArrowLeft: move(-1, 0), ArrowRight: move(1, 0), ArrowUp: move(0, 1), ArrowDown: move(0, -1),
      "+": zoom(1.6), "=": zoom(1.6), "-": zoom(1 / 1.6), 0: fit }));
    this.element.addEventListener("keydown", (event) => {
      const action = keys.get(event.key);
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    });
  }

  measure() {
    /** @type {(axis: number) => number} */
    const extent = (axis) =>
      Math.max(2 * greatest(run.positions.map((at) => Math.abs(at[axis] - 0.5))), 0.01);
    this.width = this.element.clientWidth;
    this.height = this.element.clientHeight;
    const margin = Math.min(this.width / 7, 100);
    this.unit = Math.max(Math.min((this.width - margin) / extent(0), (this.height - 52) / extent(1)), 1);
  }

  scale() {
    return this.unit * view.zoom;
  }

  /** Takes over a gesture's transform. @param {{k: number, x: number, y: number}} transform */
  follow({ k, x, y }) {
    adjust({ zoom: k, x: 0.5 + (this.width / 2 * (1 - k) - x) / (this.unit * k),
             y: 0.5 - (this.height / 2 * (1 - k) - y) / (this.unit * k) });
  }

  /** Has the next gesture start from the view, however that was changed. */
  tellGestures() {
    if (!this.gestures) return;
    const x = this.width / 2 * (1 - view.zoom) - (view.x - 0.5) * this.scale();
    const y = this.height / 2 * (1 - view.zoom) + (view.y - 0.5) * this.scale();
    const known = d3Library.zoomTransform(this.element);
    if (known.k === view.zoom && Math.hypot(known.x - x, known.y - y) < 0.01) return;
    this.telling = true;
    d3Library.select(this.element)
      .call(this.gestures.transform, d3Library.zoomIdentity.translate(x, y).scale(view.zoom));
    this.telling = false;
  }

  /** @param {number[]} position */
  project([x, y]) {
    return [this.width / 2 + (x - view.x) * this.scale(),
            this.height / 2 - (y - view.y) * this.scale()].map((at) => Math.round(at * 10) / 10);
  }

  /** @param {number[]} point */
  contains([x, y]) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /**
   * The change of view, if one is needed, that has all these positions on the map.
   * @param {number[][]} positions
   * @returns {Partial<View>}
   */
  toShow(positions) {
    if (positions.every((position) => this.contains(this.project(position)))) return {};
    const [[x, wide], [y, high]] = [0, 1].map((axis) => {
      const most = greatest(positions.map((at) => at[axis]));
      const least = 1 - greatest(positions.map((at) => 1 - at[axis]));
      return [(least + most) / 2, most - least];
    });
    const room = Math.min((this.width - 60) / wide, (this.height - 60) / high);
    return { x, y, zoom: Math.min(view.zoom, room / this.unit) };
  }
}
