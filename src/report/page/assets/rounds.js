// The rounds of one component: the protocol that each belongs to, and its messages.

/**
 * @typedef {object} ProtocolRun
 * @property {number} first Its first round.
 * @property {number} lastBusy Its last round with a message, or 0.
 * @property {string} step
 * @property {number} cutAt The first round whose messages its step has left out, or Infinity.
 * @property {Protocol} protocol
 * @property {number[]} sources The nodes that it works for.
 * @property {number} droppedBits Of the weights.
 */

/** @typedef {{from: number, to: number, words: string[]}} Message A word is as in message_log.hpp. */

/** Unpacks what message_log.cpp has packed. @param {string} packed */
async function linesOf(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return (await new Response(stream).text()).split("\n").slice(0, -1);
}

/** The number of items at the start of a sorted list that are `before` something.
 *  @type {<Item>(items: Item[], before: (item: Item) => boolean) => number} */
function countBefore(items, before) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (before(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Rounds {
  /** @type {(component: Component, log: Log) => Promise<Rounds>} */
  static async of(component, log) {
    const steps = await Promise.all(log.steps.map(({ rounds }) => linesOf(rounds)));
    return new Rounds(component, log, steps.flat());
  }

  /**
   * @param {Component} component
   * @param {Log} log
   * @param {string[]} lines
   */
  constructor(component, log, lines) {
    this.component = component;
    this.nodes = component.nodes;
    this.last = component.rounds;
    const sourceLists = log.sourceLists.map((ranks) => ranks.map((rank) => this.nodes[rank]));
    /** @type {ProtocolRun[]} */
    this.runs = log.runs.map(([first, lastBusy, step, protocol, sources, droppedBits]) => ({
      first, lastBusy, step: log.steps[step].name, cutAt: log.steps[step].cutAt ?? Infinity,
      protocol: log.protocols[protocol], sources: sourceLists[sources], droppedBits,
    })).filter(({ first }) => first <= this.last);
    /** The first round of each step, in order. @type {Map<string, number>} */
    this.steps = new Map();
    for (const { step, first } of this.runs) if (!this.steps.has(step)) this.steps.set(step, first);
    /** The runs that take turns with later ones. */
    this.racing = this.runs.filter(({ lastBusy }, index) => lastBusy >= this.runs[index + 1]?.first);
    /** By round. */
    this.lines = new Map(lines.map((line) => [parseInt(line), line]));

    const spans = [...[...this.lines.keys()].map((round) => [round, round]),
                   ...this.runs.map(({ first, cutAt, lastBusy }) => [Math.max(first, cutAt), lastBusy]),
                   [1, 1], [this.last, this.last]].filter(([from, to]) => from <= to);
    /** The intervals of rounds that are not known to be silent, in order. @type {number[][]} */
    this.busy = [];
    for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
      const latest = this.busy.at(-1);
      if (latest && from <= latest[1] + 1) latest[1] = Math.max(latest[1], to);
      else this.busy.push([from, to]);
    }
  }

  /** The runs that may have this round: one, unless two take turns. @param {number} round */
  runsAt(round) {
    const line = this.lines.get(round);
    if (line) return [this.runs[parseInt(line.slice(line.indexOf(",") + 1))]];
    const latest = this.runs[Math.max(countBefore(this.runs, ({ first }) => first <= round) - 1, 0)];
    const others = this.racing.filter((other) =>
      other !== latest && other.first <= round && round <= other.lastBusy);
    return [latest, ...others];
  }

  /** Null if the page does not hold them. @type {(round: number) => Message[] | null} */
  messagesAt(round) {
    const line = this.lines.get(round);
    if (!line) {
      return this.runsAt(round).some(({ cutAt, lastBusy }) => cutAt <= round && round <= lastBusy) ? null : [];
    }
    return line.split(";").slice(1).flatMap((series) => {
      const [sender, receivers, text] = series.split(":");
      const words = text.split(" ").filter(Boolean);
      return receivers.split(",").map((receiver) =>
        ({ from: this.nodes[Number(sender)], to: this.nodes[Number(receiver)], words }));
    });
  }

  /** The round that comes `count` busy rounds later. @type {(round: number, count: number) => number} */
  after(round, count) {
    for (let at = countBefore(this.busy, ([, to]) => to <= round); at < this.busy.length; ++at) {
      const [from, to] = [Math.max(this.busy[at][0], round + 1), this.busy[at][1]];
      if (from + count - 1 <= to) return from + count - 1;
      count -= to - from + 1;
    }
    return this.last;
  }

  /** The busy round before this one. @param {number} round */
  before(round) {
    const span = this.busy[countBefore(this.busy, ([from]) => from < round) - 1];
    return span ? Math.min(span[1], round - 1) : 1;
  }

  /** @type {(protocolRun: ProtocolRun, message: Message) => boolean} */
  isWave({ protocol }, { words }) {
    return protocol.hasWave && words[0] === "-";
  }

  /** The node that a word stands for, if it does.
   *  @type {(protocolRun: ProtocolRun, message: Message, field: number) => number | undefined} */
  nodeIn({ protocol, sources }, { words }, field) {
    const kind = protocol.fields[field]?.kind;
    const list = kind === "source" ? sources : kind === "node" || kind === "parent" ? this.nodes : [];
    return list[Number(words[field])];
  }

  /** A message's words, for a reader. @type {(protocolRun: ProtocolRun, message: Message) => string[]} */
  read(protocolRun, message) {
    return message.words.map((word, field) => {
      const node = this.nodeIn(protocolRun, message, field);
      if (node !== undefined) return nameOf(node);
      if (word === "-") return "none";
      return protocolRun.protocol.fields[field]?.kind === "source" ? `position ${word}` : word;
    });
  }
}

/**
 * What follows from the messages up to a round. Playing on costs only the new rounds.
 * @template State
 */
class Replay {
  /**
   * @param {Rounds} rounds
   * @param {number} first The round at which it starts.
   * @param {() => State} start
   * @param {(state: State, message: Message, protocolRun: ProtocolRun) => void} take
   */
  constructor(rounds, first, start, take) {
    this.rounds = rounds;
    this.first = first;
    this.start = start;
    this.take = take;
    this.state = start();
    this.done = first - 1;
  }

  /** @param {number} round */
  upTo(round) {
    if (round < this.done) [this.state, this.done] = [this.start(), this.first - 1];
    while (this.done < round) {
      if (!this.rounds.lines.has(++this.done)) continue;
      const [protocolRun] = this.rounds.runsAt(this.done);
      for (const message of this.rounds.messagesAt(this.done) ?? []) {
        if (!this.rounds.isWave(protocolRun, message)) this.take(this.state, message, protocolRun);
      }
    }
    return this.state;
  }
}
