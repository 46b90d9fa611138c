// What the nodes know while they choose blockers and bottlenecks: scores, covered paths and loads.

/** The parts of a selection step of Algorithm 2, in the order of Survey.parts, and two more. */
const selectionParts = [
  "Lines 1, 2 and 16: the nodes count their scores, and find the greatest.",
  "Line 3: the nodes of V_i, whose scores are near the top, announce themselves.",
  "Line 4: the nodes of V_i are marked, and each leaf learns whether its path has one.",
  "Lines 5 and 6: each leaf learns how many nodes of V_i its path has, and all find the most.",
  "Line 7: the nodes count P_ij, the paths that have nearly that many.",
  "Line 8: each node of V_i announces how many paths of P_ij it is on.",
  "Lines 11 to 14: the nodes look for a good set.",
  "Line 15: the paths through the new blockers are covered.",
];

class Selections {
  /** @param {Rounds} rounds */
  constructor(rounds) {
    this.rounds = rounds;
    this.nodes = rounds.nodes;
    /** The steps of all forests, in order. */
    this.all = rounds.component.forests.flatMap((forest) =>
      forest.steps.map((step, index) => ({ forest, step, index })));
    /** @type {Map<Forest, number[][][]>} */
    this.pathsByStep = new Map();
  }

  /** The marks that the nodes do not know of after this round. @param {number} round */
  notYet(round) {
    const { forests, loads } = this.rounds.component;
    /** @type {Map<string, number>} */
    const chosenIn = new Map();
    for (const { inward, set, steps } of forests) {
      /** @type {(ranks: number[], last: number) => void} */
      const choice = (ranks, last) => ranks.forEach((rank) =>
        chosenIn.set(`${inward ? "secondBlockers" : "blockers"} ${this.nodes[rank]}`, last));
      if (set) choice(set.nodes, set.foundBy);
      for (const { chosen, last } of steps) choice(chosen, last);
    }
    for (const { node, last } of loads?.cuts ?? []) chosenIn.set(`bottlenecks ${this.nodes[node]}`, last);
    return new Set([...chosenIn].filter(([, last]) => last > round).map(([mark]) => mark));
  }

  /** By step, the paths that it is the first to cover, each as nodes from its root on.
   *  @param {Forest} forest */
  coveredPaths(forest) {
    const known = this.pathsByStep.get(forest);
    if (known) return known;
    const stepOf = new Map([...forest.steps.flatMap(({ chosen }, index) => chosen.map((rank) => [rank, index])),
                            ...forest.given.map((rank) => [rank, -1])].map(([rank, step]) => [rank, step]));
    /** @type {number[][][]} */
    const paths = forest.steps.map(() => []);
    for (const root of forest.roots) {
      const parents = treeOf(forest, root) ?? new Map();
      for (const leaf of parents.keys()) {
        const path = [leaf];
        while (path.length <= forest.height && parents.has(path.at(-1))) path.push(parents.get(path.at(-1)));
        if (path.length <= forest.height) continue;
        const first = Math.min(...path.slice(0, -1).map((rank) => stepOf.get(rank) ?? Infinity));
        paths[first]?.push(path.reverse().map((rank) => this.nodes[rank]));
      }
    }
    this.pathsByStep.set(forest, paths);
    return paths;
  }

  /** @type {(amounts: number[]) => Map<number, number>} */
  byNode(amounts) {
    return new Map(amounts.map((amount, rank) => [this.nodes[rank], amount]));
  }

  /** The selection step that has this round, if one has. @type {(round: number) => Knowledge | null} */
  stepAt(round) {
    const found = this.all.find(({ step }) => step.first <= round && round <= step.last);
    if (!found) return null;
    const { forest, step, index } = found;
    const { survey } = step;
    const chosen = step.chosen.map((rank) => this.nodes[rank]);
    /** @type {Overlay & {halos: Halos[], lines: Lines[]}} */
    const overlay = { halos: [], lines: [], named: chosen.slice(0, 20) };
    /** @type {Content[]} */
    const content = [html("h3", {}, [`Selection step ${index + 1} of ${forest.steps.length}`])];
    const removing = round > step.last - (survey?.removal ?? 1);
    if (survey) {
      let end = step.first;
      const within = survey.parts.filter((rounds) => (end += rounds) <= round).length;
      const heavy = survey.heavy.map((rank) => this.nodes[rank]);
      const names = heavy.slice(0, 12).map(nameOf).join(", ") + (heavy.length > 12 ? ", …" : "");
      content.push(
        html("p", {}, [selectionParts[removing ? selectionParts.length - 1 : within]]),
        note(`Stage i = ${survey.i}, with ${counted(heavy.length, "node")} in V_i: ${names}. ` +
             `Phase j = ${survey.j}, with ${counted(survey.phasePaths, "path")} in P_ij.`),
        survey.scores ? "" : summarised("the scores of this step are left to “solve --structures”."));
      if (survey.scores) {
        const scores = this.byNode(survey.scores);
        overlay.halos.push(halosOf("score", "score", scores, greatest(forest.steps[0].survey?.scores ?? [1])));
        overlay.values = valuesOf("score before this step", scores);
      }
      if (!removing) overlay.halos.push(highlight("heavy", "V_i", heavy));
    }
    content.push(html("p", { id: "choice" }, [
      `This step takes ${step.isSet ? "the set" : "node"} ${chosen.map(nameOf).join(", ")}` +
      `${step.isSet ? "" : ", which is on the most paths of P_ij"}. That covers ` +
      `${figure(step.before - step.left)} of the ${counted(step.before, "open path")} and leaves ${figure(step.left)}.`]));
    if (removing) {
      overlay.halos.push(highlight("chosen", "just chosen", chosen));
      this.addPaths(forest, index, { overlay, content });
    }
    return { overlay, content };
  }

  /** @type {(forest: Forest, index: number, knowledge: Knowledge) => void} */
  addPaths(forest, index, { overlay, content }) {
    if (!forest.trees) {
      content.push(summarised("the trees, and so the covered paths, are left to “solve --structures”."));
      return;
    }
    const paths = this.coveredPaths(forest)[index];
    const links = new Set(paths.flatMap((path) => path.slice(1).map((node, at) => `${path[at]} ${node}`)));
    overlay.lines?.push({ style: "covered", meaning: "paths that it covers", arrows: false, width: 6,
                          links: [...links].map((link) => link.split(" ").map(Number)) });
    const list = html("div");
    const details = html("details", { id: "covered" }, [html("summary", {}, ["The paths that it covers"]), list]);
    details.addEventListener("toggle", () => showPages(list, paths, (page) => table(
      ["tree of", "path"], page.map(([root, ...path]) =>
        [nameOf(root), (forest.inward ? path.reverse() : path).map(nameOf).join(" -> ")]))));
    content.push(details);
  }

  /** The loads, in the step that counts and cuts them. @type {(step: string, round: number) => Knowledge | null} */
  loadsAt(step, round) {
    const { loads } = this.rounds.component;
    if (!loads || !this.rounds.runsAt(loads.countedBy).some((each) => each.step === step)) return null;
    const cuts = loads.cuts.filter(({ last }) => last <= round);
    const amounts = this.byNode(cuts.at(-1)?.loads ?? loads.before);
    const most = greatest([...amounts.values()]);
    const busiest = [...amounts.keys()].filter((node) => amounts.get(node) === most).slice(0, 1);
    const cut = cuts.map(({ node }) => nameOf(this.nodes[node])).join(", ");
    return {
      overlay: { halos: [halosOf("load", "load", amounts, greatest(loads.before))],
                 values: valuesOf("load", amounts), named: busiest },
      content: [html("h3", {}, [round < loads.countedBy ? "The loads that are being counted" : "The loads"]),
                html("p", {}, [
                  `${cut ? `After cutting out ${cut}, the` : "The"} greatest load is ${figure(most)}, at ` +
                  `${nameOf(busiest[0])}. That is ${most > loads.limit ? "above" : "within"} the limit ` +
                  `⌊n√q⌋ = ${figure(loads.limit)}.`])],
    };
  }
}
