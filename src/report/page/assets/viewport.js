// Zooming and moving the map. Only positions scale, so that zooming separates crowded nodes.

class Viewport {
  /**
   * @param {HTMLElement} element
   * @param {number} width Of its view box.
   * @param {number} height
   * @param {() => void} onChange
   */
  constructor(element, width, height, onChange) {
    this.width = width;
    this.height = height;
    this.onChange = onChange;
    this.scale = 1;
    this.centre = [0.5, 0.5];
    /** Whether the pointer has moved the map since it went down. */
    this.dragged = false;
    this.fit();

    part("#zoom-in").addEventListener("click", () => this.zoom(1.6));
    part("#zoom-out").addEventListener("click", () => this.zoom(1 / 1.6));
    part("#zoom-reset").addEventListener("click", () => {
      this.fit();
      onChange();
    });
    let last = [0, 0];
    element.addEventListener("pointerdown", ({ clientX, clientY }) => {
      last = [clientX, clientY];
      this.dragged = false;
    });
    element.addEventListener("pointermove", ({ clientX, clientY, buttons }) => {
      const [dx, dy] = [clientX - last[0], clientY - last[1]];
      if (buttons !== 1 || (!this.dragged && Math.hypot(dx, dy) < 4)) return;
      this.dragged = true;
      last = [clientX, clientY];
      const pixel = width / element.clientWidth / this.scale;
      this.centre = [this.centre[0] - dx * pixel, this.centre[1] + dy * pixel];
      onChange();
    });
  }

  fit() {
    /** @type {(axis: number) => number} */
    const extent = (axis) => 2 * greatest(run.positions.map((at) => Math.abs(at[axis] - 0.5)));
    this.scale = Math.min((this.width - 100) / Math.max(extent(0), 0.01),
                          (this.height - 64) / Math.max(extent(1), 0.01));
    this.centre = [0.5, 0.5];
  }

  /** @param {number} factor */
  zoom(factor) {
    this.scale *= factor;
    this.onChange();
  }

  /** @param {number[]} position */
  project([x, y]) {
    return [this.width / 2 + (x - this.centre[0]) * this.scale,
            this.height / 2 - (y - this.centre[1]) * this.scale].map((at) => Math.round(at * 10) / 10);
  }

  /** @param {number[]} point */
  contains([x, y]) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }
}
