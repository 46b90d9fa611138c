// The text on the map. A label that would run into an earlier one is left out, until zooming in
// makes room for it.

class MapLabels {
  /**
   * @param {number} width Of the map.
   * @param {number[][]} points The nodes that a name should not hide.
   */
  constructor(width, points) {
    this.width = width;
    this.points = points;
    this.element = svg("g", { class: "labels" });
    /** @type {{x: number, y: number, width: number}[]} */
    this.taken = [];
  }

  /** @param {string} text */
  shortened(text) {
    const letters = [...text];
    return letters.length > 18 ? `${letters.slice(0, 17).join("")}…` : text;
  }

  /** @param {string} text */
  widthOf(text) {
    return 7.5 * this.shortened(text).length + 2;
  }

  /**
   * Puts `text` at the first of the `places` that is free, and says whether it has. If none is free
   * and the text is `needed`, it goes to the first.
   * @param {string} style
   * @param {string} text
   * @param {number[][]} places
   */
  add(style, text, places, needed = false) {
    const width = this.widthOf(text);
    const free = places.find(([x, y]) => !this.taken.some((other) =>
      Math.abs(other.y - y) < 12 && 2 * Math.abs(other.x - x) < other.width + width));
    if (!free && !needed) return false;
    const [x, y] = free ?? places[0];
    this.taken.push({ x, y, width });
    this.element.append(svg("text", { class: style, x, y: y + 4 }, [this.shortened(text)]));
    return true;
  }

  /** Puts a name above its node, or else beside it.
   *  @type {(name: string, point: number[], radius: number, needed?: boolean) => boolean} */
  addName(name, [x, y], radius, needed) {
    const half = this.widthOf(name) / 2;
    const sides = [x + radius + 2 + half, x - radius - 2 - half].filter((middle) =>
      middle >= half && middle <= this.width - half &&
      !this.points.some((node) => Math.abs(node[0] - middle) < half && Math.abs(node[1] - y) < 8));
    const above = [clamp(x, half, this.width - half), y - radius - 9];
    return this.add("name", name, [above, ...sides.map((middle) => [middle, y])], needed);
  }
}
