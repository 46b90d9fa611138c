// What the nodes know of the trees: the one that is growing, or the one that a protocol runs over.

/** @typedef {{overlay: Overlay, content: Content[]}} Knowledge For the map, and for the panel. */

/** @typedef {{parents: Map<number, number>, distances: Map<number, string>}} Announcements */

class Growth {
  /** @param {Rounds} rounds */
  constructor(rounds) {
    this.rounds = rounds;
    /** @type {{of: ProtocolRun, replay: Replay<Announcements>} | undefined} */
    this.latest = undefined;
    const flood = rounds.runs.find(({ step }) => step === "0 leader's tree");
    this.leaderTree = flood && flood.cutAt === Infinity ? this.announced(flood, flood.lastBusy).parents : null;
  }

  /** The parent and distance that each node has last sent in one run of a protocol.
   *  @type {(protocolRun: ProtocolRun, round: number) => Announcements} */
  announced(protocolRun, round) {
    if (this.latest?.of !== protocolRun) {
      const [parent, distance] = ["parent", "distance"].map((wanted) =>
        protocolRun.protocol.fields.findIndex(({ kind }) => kind === wanted));
      /** @type {() => Announcements} */
      const start = () => ({ parents: new Map(), distances: new Map() });
      const replay = new Replay(this.rounds, protocolRun.first, start, (known, message, sender) => {
        if (sender !== protocolRun) return;
        const node = this.rounds.nodeIn(protocolRun, message, parent);
        if (node !== undefined) known.parents.set(message.from, node);
        if (distance >= 0 && message.words[distance] !== "-") {
          known.distances.set(message.from, message.words[distance]);
        }
      });
      this.latest = { of: protocolRun, replay };
    }
    return this.latest.replay.upTo(round);
  }

  /** @type {(style: string, meaning: string, parents: Iterable<number[]>) => Lines} */
  lines(style, meaning, parents) {
    return { style, meaning, links: [...parents], arrows: false, width: style === "tree" ? 4.5 : 2.5 };
  }

  /** @type {(forest: Forest | undefined, root: number) => number[][] | undefined} */
  finishedTree(forest, root) {
    const { nodes } = this.rounds;
    const tree = forest && treeOf(forest, nodes.indexOf(root));
    return tree ? [...tree].map((link) => link.map((rank) => nodes[rank])) : undefined;
  }

  /**
   * The tree or the search that a protocol for one source is growing.
   * @type {(protocolRun: ProtocolRun, round: number) => Knowledge | null}
   */
  growing(protocolRun, round) {
    const { protocol, sources, step, cutAt, lastBusy } = protocolRun;
    const kinds = protocol.fields.map(({ kind }) => kind);
    if (kinds.includes("source") || kinds.includes("node")) return null;
    if (!kinds.includes("parent") && !(kinds.includes("distance") && sources.length === 1)) return null;
    const halos = sources.length === 1 ? [highlight("chosen", "source", sources)] : [];
    if (cutAt <= Math.min(round, lastBusy)) {
      const forest = this.rounds.component.forests.find(({ builtBy }) => round <= builtBy);
      const tree = /trees$/.test(step) ? this.finishedTree(forest, sources[0]) : undefined;
      const lines = tree ? [this.lines("tree", "the finished tree", tree)] : [];
      return { overlay: { halos, lines, named: sources }, content: [] };
    }
    const { parents, distances } = this.announced(protocolRun, round);
    const text = kinds.includes("parent")
      ? `The tree has ${counted(parents.size + 1, "node")} so far. A node joins it by naming its parent.`
      : `${counted(distances.size, "node")} so far, of ${figure(this.rounds.nodes.length)}, ` +
        `${distances.size === 1 ? "has" : "have"} sent a distance. The map has the latest of each.`;
    return {
      overlay: { halos, named: sources, lines: [this.lines("tree", "the tree so far", parents)],
                 values: kinds.includes("distance") ? { meaning: "distance sent", texts: distances } : undefined },
      content: [html("p", {}, [text])],
    };
  }

  /**
   * The tree that the messages of a round travel over, if there is just one.
   * @type {(protocolRun: ProtocolRun, round: number, root: number | undefined) => Knowledge | null}
   */
  inUse({ protocol }, round, root) {
    const overLeaderTree = protocol.title.endsWith("leader's tree");
    const forest = this.rounds.component.forests.filter(({ builtBy }) => builtBy < round).at(-1);
    const tree = overLeaderTree ? this.leaderTree
      : root !== undefined && protocol.fields[0]?.name === "tree of" && this.finishedTree(forest, root);
    if (!tree) return null;
    const meaning = overLeaderTree ? "the leader's tree" : `the tree of ${nameOf(root ?? 0)}`;
    return { overlay: { lines: [this.lines("faint-tree", meaning, tree)] }, content: [] };
  }
}
