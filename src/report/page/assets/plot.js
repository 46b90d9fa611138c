// Axes for the charts.

/**
 * Round values from 0 that reach `most`.
 * @param {number} most
 */
function ticksUpTo(most) {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(most / 5, 1)));
  const step = magnitude * ([1, 2, 5].find((factor) => 5 * factor * magnitude >= most) ?? 10);
  return Array.from({ length: Math.max(Math.ceil(most / step), 1) + 1 }, (_, tick) => tick * step);
}

/** A chart whose axes start at 0. Marks go into `element`, at `x(value)` and `y(value)`. */
class Plot {
  /**
   * @param {{width: number, height: number, right: number, top: number, across: string,
   *          up: string, numbered?: boolean}} axes `right` and `top` are the greatest values.
   */
  constructor({ width, height, right, top, across, up, numbered = true }) {
    const levels = ticksUpTo(top);
    /** @type {(value: number) => number} */
    this.x = (value) => 60 + ((width - 76) * value) / Math.max(right, 1);
    /** @type {(value: number) => number} */
    this.y = (value) => height - 34 - ((height - 58) * value) / greatest(levels);
    this.element = svg("svg", { class: "chart", width, height, role: "img", "aria-label": `${up} by ${across}` });
    for (const level of levels) {
      this.rule("grid", level, right);
      this.label(54, this.y(level) + 4, "end", figure(level));
    }
    for (const tick of numbered ? ticksUpTo(right) : []) {
      if (tick <= right) this.label(this.x(tick), height - 19, "middle", figure(tick));
    }
    this.label(this.x(right / 2), height - (numbered ? 4 : 16), "middle", across);
    this.label(0, 11, "start", up);
  }

  /** @type {(x: number, y: number, anchor: string, text: string) => void} */
  label(x, y, anchor, text) {
    this.element.append(svg("text", { x, y, "text-anchor": anchor }, [text]));
  }

  /** A horizontal line. @type {(style: string, level: number, right: number) => void} */
  rule(style, level, right) {
    const y = this.y(level);
    this.element.append(
      svg("line", { class: style, x1: this.x(0), x2: this.x(Math.max(right, 1)), y1: y, y2: y }));
  }

  /** @param {number[][]} points */
  curve(points) {
    const corners = points.map(([x, y]) => `${this.x(x)},${this.y(y)}`).join(" ");
    this.element.append(svg("polyline", { class: "curve", points: corners }));
  }
}
