// What the nodes know in the round robin: their queues. These are exact in each round whose messages
// the page holds, and after that at the end of each frame.

class Queues {
  /**
   * @param {Rounds} rounds
   * @param {Delivery} delivery
   */
  constructor(rounds, delivery) {
    this.rounds = rounds;
    this.delivery = delivery;
    const { first, messages, scenes } = delivery;
    this.step = rounds.runsAt(first)[0].step;
    this.total = sum(messages);
    let left = this.total;
    /** The messages that have yet to arrive after each scene. */
    this.underWay = scenes.map(({ links }) => (left -= sum(links.map((link) => link[3]))));
    this.busiest = greatest(scenes.map(({ links }) => greatest(links.map((link) => link[2]))));
    this.fullest = Math.max(this.afterScenes(scenes.length).fullest, 1);
    this.replay = new Replay(rounds, first, () => this.afterScenes(0).waiting, (waiting, message, sender) => {
      if (sender.step !== this.step) return;
      waiting.set(message.from, (waiting.get(message.from) ?? 0) - 1);
      const hasArrived = rounds.nodeIn(sender, message, 0) === message.to;
      if (!hasArrived) waiting.set(message.to, (waiting.get(message.to) ?? 0) + 1);
    });
  }

  /** The messages at each node after so many scenes, and the most at any node up to there.
   *  @param {number} count */
  afterScenes(count) {
    const waiting = [...this.delivery.messages];
    let fullest = greatest(waiting);
    for (const { links } of this.delivery.scenes.slice(0, count)) {
      for (const [from, to, sent, arrived] of links) {
        waiting[from] -= sent;
        waiting[to] += sent - arrived;
      }
      for (const [, to] of links) fullest = Math.max(fullest, waiting[to]);
    }
    return { waiting: new Map(waiting.map((amount, rank) => [this.rounds.nodes[rank], amount])), fullest };
  }

  /** @type {(protocolRun: ProtocolRun, round: number) => Knowledge | null} */
  at({ step, cutAt }, round) {
    const { first, last, scenes } = this.delivery;
    if (step !== this.step || round < first || round > last) return null;
    const index = countBefore(scenes, (scene) => scene.last < round);
    const scene = scenes.at(index);
    const isExact = round < cutAt;
    if (!isExact && scenes.length === 0) return null;
    const waiting = isExact ? this.replay.upTo(round) : this.afterScenes(index + 1).waiting;
    const earlier = scenes[index - 1] ?? { frame: 0, last: first - 1 };
    const frames = !scene ? ""
      : `${scene.frame > earlier.frame + 1 ? `Frames ${earlier.frame + 1} to` : "Frame"} ${scene.frame}, ` +
        `rounds ${figure(earlier.last + 1)} to ${figure(scene.last)}. `;
    const arrived = this.total - sum([...waiting.values()]);
    const links = (isExact || !scene ? [] : scene.links).map(([from, to, sent]) =>
      [this.rounds.nodes[from], this.rounds.nodes[to], 0.15 + sent / this.busiest]);
    return {
      overlay: { halos: [halosOf("waiting", "queues", waiting, this.fullest)],
                 values: valuesOf("messages queued", waiting),
                 lines: [{ style: "traffic", meaning: "messages of the frame", links, arrows: false, width: 6 }] },
      content: [
        html("h3", {}, ["The queues"]),
        html("p", { id: "frame-text" }, [`${frames}${figure(arrived)} of ${figure(this.total)} distances have arrived.`]),
        isExact || !scene ? "" : summarised(`these are the queues after round ${figure(scene.last)}.`),
        scenes.length > 0 ? this.chart(round) : ""],
    };
  }

  /** @param {number} round */
  chart(round) {
    const { first, scenes } = this.delivery;
    const points = [[0, this.total], ...scenes.map(({ frame }, index) => [frame, this.underWay[index]])];
    const plot = new Plot({ width: part("#knowledge").clientWidth, height: 130, right: points[scenes.length][0],
                            top: this.total, across: "frame", up: "distances under way" });
    plot.curve(points);
    const index = Math.min(countBefore(scenes, (scene) => scene.last < round), scenes.length - 1);
    const start = scenes[index - 1]?.last ?? first - 1;
    const share = Math.min((round - start) / Math.max(scenes[index].last - start, 1), 1);
    const x = plot.x(points[index][0] + share * (points[index + 1][0] - points[index][0]));
    plot.element.append(svg("line", { class: "cursor", x1: x, x2: x, y1: 20, y2: plot.y(0) }));
    return plot.element;
  }
}
