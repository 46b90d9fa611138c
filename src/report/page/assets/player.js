// The slider that plays the round robin. Position 0 is the start, and position s follows scene s.

class Player {
  /** @param {(traffic: TrafficOverlay) => void} onFrame */
  constructor(onFrame) {
    this.onFrame = onFrame;
    this.slider = control("#frame");
    /** @type {number[]} */
    this.nodes = [];
    /** @type {Delivery} */
    this.delivery = { framesPerScene: 1, messages: [], scenes: [] };
    /** The messages that have yet to arrive, by position. @type {number[]} */
    this.underWay = [];
    this.busiest = 1;
    this.fullest = 1;
    /** @type {(frame: number) => void} */
    this.moveCursor = () => {};
    this.timer = 0;
    this.slider.addEventListener("input", () => {
      this.pause();
      onFrame(this.describe());
    });
    part("#play").addEventListener("click", () => (this.timer ? this.pause() : this.play()));
  }

  /** @param {Component} component */
  load({ nodes, delivery }) {
    this.pause();
    part("#player").hidden = !delivery?.scenes.length;
    for (const id of ["#frame-text", "#frame-chart", "#frame-note"]) part(id).replaceChildren();
    if (!delivery?.scenes.length) {
      part("#frame-text").append(note(delivery ? "No message was left for the round robin."
                                               : "The round robin did not run here."));
      return;
    }
    this.nodes = nodes;
    this.delivery = delivery;
    const { scenes, messages, framesPerScene } = delivery;
    let left = sum(messages);
    this.underWay = [left, ...scenes.map(({ links }) => (left -= sum(links.map((link) => link[3]))))];
    this.busiest = greatest(scenes.map(({ links }) => greatest(links.map((link) => link[2]))));
    this.fullest = this.replay(scenes.length).fullest;
    this.slider.max = `${scenes.length}`;
    this.slider.value = "0";
    part("#frame-note").append(
      `A message is one distance on its way to a blocker. All have arrived after ` +
      `${counted(scenes[scenes.length - 1].frame, "frame")}; any later ones are idle. `,
      framesPerScene > 1 ? summarised(`each position joins ${framesPerScene} frames.`) : "");
    this.drawChart();
    this.describe();
  }

  drawChart() {
    const frames = [0, ...this.delivery.scenes.map((scene) => scene.frame)];
    const plot = new Plot({ width: 400, height: 140, right: greatest(frames), top: this.underWay[0],
                            across: "frame", up: "messages under way" });
    plot.curve(frames.map((frame, position) => [frame, this.underWay[position]]));
    const cursor = svg("line", { class: "cursor", y1: 20, y2: plot.y(0) });
    this.moveCursor = (frame) => filled(cursor, { x1: plot.x(frame), x2: plot.x(frame) }, []);
    plot.element.append(cursor);
    part("#frame-chart").append(plot.element);
  }

  /**
   * The messages at each node at a position, and the most at any node up to there.
   * @param {number} position
   */
  replay(position) {
    const { messages, scenes } = this.delivery;
    const waiting = new Map(this.nodes.map((node, index) => [node, messages[index]]));
    let fullest = greatest(messages);
    for (const { links } of scenes.slice(0, position)) {
      for (const [from, to, sent, arrived] of links) {
        waiting.set(from, (waiting.get(from) ?? 0) - sent);
        waiting.set(to, (waiting.get(to) ?? 0) + sent - arrived);
      }
      for (const [, to] of links) fullest = Math.max(fullest, waiting.get(to) ?? 0);
    }
    return { waiting, fullest };
  }

  /** Puts the slider's position into words. @returns {TrafficOverlay} */
  describe() {
    const position = Number(this.slider.value);
    const start = { frame: 0, round: 0, links: [] };
    const { frame, round, links } = this.delivery.scenes[position - 1] ?? start;
    const earlier = this.delivery.scenes[position - 2] ?? start;
    const total = this.underWay[0];
    const frames = frame > earlier.frame + 1 ? `Frames ${earlier.frame + 1} to ` : "Frame ";
    part("#frame-text").textContent = position === 0
      ? `Before the first frame, ${counted(total, "message")} wait at their sources.`
      : `${frames}${frame}, rounds ${figure(earlier.round + 1)} to ${figure(round)}: ` +
        `${counted(sum(links.map((link) => link[2])), "message")}. ` +
        `${figure(total - this.underWay[position])} of ${figure(total)} messages have arrived.`;
    this.moveCursor(frame);
    const { waiting } = this.replay(position);
    return { links, waiting, busiest: this.busiest, fullest: this.fullest };
  }

  play() {
    if (this.slider.value === this.slider.max) this.slider.value = "0";
    this.onFrame(this.describe());
    part("#play").textContent = "Pause";
    this.timer = setInterval(() => {
      this.slider.stepUp();
      this.onFrame(this.describe());
      if (this.slider.value === this.slider.max) this.pause();
    }, Math.min(500, Math.max(60, 10000 / this.delivery.scenes.length)));
  }

  pause() {
    clearInterval(this.timer);
    this.timer = 0;
    part("#play").textContent = "Play";
  }
}
