// The tab of the run: one round, with its step, its messages and what the nodes know.

class RoundPanel {
  /** @param {() => void} onLoad Called when a component's rounds have been unpacked. */
  constructor(onLoad) {
    this.onLoad = onLoad;
    this.timeline = new Timeline();
    this.component = -1;
    /** @type {{rounds: Rounds, growth: Growth, selections: Selections, queues?: Queues} | null} */
    this.loaded = null;
    this.showNode = nodeField("#node", part("#messages-note"), (node) => choose({ node }));
  }

  /** A click lists a node's messages, and a second click all again. @param {number} node */
  click(node) {
    choose({ node: node === view.node ? -1 : node, component: componentOf[node] });
  }

  /** @param {number} index */
  async load(index) {
    this.component = index;
    this.loaded = null;
    this.timeline.load(null, []);
    const component = run.components[index];
    if (!component?.log?.runs.length || component.rounds === 0) return;
    const rounds = await Rounds.of(component, component.log);
    if (index !== this.component) return;
    const selections = new Selections(rounds);
    this.loaded = { rounds, selections, growth: new Growth(rounds),
                    queues: component.delivery && new Queues(rounds, component.delivery) };
    this.timeline.load(rounds, selections.all.map(({ step }) => step.last));
    const cuts = component.log.steps.flatMap(({ name, cutAt }) =>
      (cutAt === undefined ? [] : [`“${name}” from round ${figure(cutAt)}`]));
    part("#log-note").replaceChildren(
      "Rounds are numbered as in the trace. Playing and stepping skip the rounds without a message. ",
      rounds.racing.length > 0 ? "Two protocols take turns in this run, so its steps alternate. " : "",
      cuts.length === 0 ? "" : summarised(
        `the page keeps the first ${figure(run.stepBytes / 1e6)} MB of each step's messages. ` +
        `It leaves out those of ${cuts.join(", ")}. “solve --trace” writes them all.`));
    this.onLoad();
  }

  /** @returns {Overlay} */
  show() {
    if (view.component !== this.component) this.load(view.component);
    this.showNode(view.node);
    if (!this.loaded) return this.showNothing();
    const { rounds, growth, selections, queues } = this.loaded;
    const { round, node } = view;
    const protocolRuns = rounds.runsAt(round);
    const [current] = protocolRuns;
    const all = rounds.messagesAt(round);
    const listed = (all ?? []).filter(({ from, to }) => node < 0 || from === node || to === node);
    const source = this.sourceOf(rounds, current, all ?? []);

    this.timeline.show(current.step);
    this.showStatus(rounds, protocolRuns, all, source);
    part("#step-text").replaceChildren(...describeStep(current.step));
    this.showMessages(rounds, current, all, listed);

    const known = [growth.growing(current, round) ?? growth.inUse(current, round, source),
                   selections.stepAt(round), selections.loadsAt(current.step, round),
                   queues?.at(current, round)].flatMap((each) => each ?? []);
    part("#knowledge").replaceChildren(...known.flatMap(({ content }) => content));
    const overlays = known.map(({ overlay }) => overlay);
    const own = node < 0 ? [] : [node];
    return {
      lines: [...overlays.flatMap(({ lines = [] }) => lines),
              { style: "message", meaning: "message", arrows: true, width: 2,
                links: listed.map(({ from, to }) => [from, to]) }],
      halos: [...overlays.flatMap(({ halos = [] }) => halos),
              ...own.map(() => highlight("message", "whose messages are shown", own))],
      values: overlays.find(({ values }) => values)?.values,
      named: [...new Set([...own, ...overlays.flatMap(({ named = [] }) => named)])],
      notYet: selections.notYet(round),
    };
  }

  /** @returns {Overlay} */
  showNothing() {
    const component = run.components[view.component];
    for (const id of ["#step-text", "#knowledge", "#messages-note", "#messages", "#log-note"]) {
      part(id).replaceChildren();
    }
    part("#round-text").replaceChildren(
      !component || component.nodes.length === 1 || component.rounds === 0 ? "No message was sent here."
        : component.log ? "Unpacking the rounds…" : summarised(tooSmall));
    return {};
  }

  /** The one source that a round works for, if there is just one.
   *  @type {(rounds: Rounds, protocolRun: ProtocolRun, messages: Message[]) => number | undefined} */
  sourceOf(rounds, protocolRun, messages) {
    const { protocol, sources } = protocolRun;
    if (protocol.title.endsWith("leader's tree")) return undefined;
    if (sources.length === 1) return sources[0];
    const field = protocol.fields.findIndex(({ name }) => name === "source" || name === "tree of");
    const found = new Set(messages.filter((message) => !rounds.isWave(protocolRun, message))
      .map((message) => rounds.nodeIn(protocolRun, message, field)));
    return found.size === 1 ? [...found][0] : undefined;
  }

  /** @type {(rounds: Rounds, runs: ProtocolRun[], messages: Message[] | null, source?: number) => void} */
  showStatus(rounds, protocolRuns, messages, source) {
    const owners = protocolRuns.map(({ step, protocol }) =>
      `“${step}”${!step.includes(protocol.title) ? `: ${protocol.title}` : ""}`);
    part("#round-text").replaceChildren(
      html("b", {}, [`Round ${figure(view.round)}`]), ` of ${figure(rounds.last)}, `,
      messages === null ? "whose messages are left out. " : `${counted(messages.length, "message")}. `,
      `Step ${owners.join(", in turns with ")}`, source === undefined ? "." : `, for source ${nameOf(source)}.`);
  }

  /** @type {(rounds: Rounds, protocolRun: ProtocolRun, all: Message[] | null, listed: Message[]) => void} */
  showMessages(rounds, protocolRun, all, listed) {
    const { protocol: { fields }, droppedBits } = protocolRun;
    part("#messages-note").replaceChildren(
      all === null ? summarised("the messages of this round are left out.")
        : all.length === 0 ? "No node sends in this round. "
        : view.node >= 0 ? `${figure(listed.length)} of ${counted(all.length, "message")}. ` : "",
      listed.length > 0 && fields.length === 0
        ? "This protocol does not name its words, so they are as in the trace. " : "",
      droppedBits > 0 ? `Distances are in integer weights without their last ${counted(droppedBits, "bit")}.` : "");
    if (listed.length === 0) return part("#messages").replaceChildren();
    const headings = fields.length === 0 ? ["words"]
      : fields.map(({ name, kind }) => (/number|distance|hops/.test(kind) ? `#${name}` : name));
    /** @type {(message: Message) => string[]} */
    const cells = (message) => (rounds.isWave(protocolRun, message) ? [`termination wave, epoch ${message.words[1]}`]
      : fields.length === 0 ? [message.words.join(" ")] : rounds.read(protocolRun, message));
    showPages(part("#messages"), listed, (page) => {
      const made = table(["sender", "receiver", ...headings],
                         page.map((message) => [nameOf(message.from), nameOf(message.to), ...cells(message)]));
      for (const cell of Array.from(made.querySelectorAll("td:nth-child(3):last-child"))) {
        cell.setAttribute("colspan", `${headings.length}`);
      }
      return made;
    });
  }
}
