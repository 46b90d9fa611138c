// The controls that move through the rounds of one component.

/** Shows a round on the map, from elsewhere on the page. @type {(round: number, component?: number) => void} */
function goToRound(round, component = view.component) {
  choose({ show: "run", round, component });
  part("#stage").scrollIntoView({ block: "nearest" });
}

/** Shows the start of a step, in the current component if that has it. @param {string} name */
function goToStep(name) {
  for (const component of [view.component, ...run.components.keys()]) {
    const { log } = run.components[component];
    const start = log?.runs.find(([, , step]) => log.steps[step].name === name);
    if (start) return goToRound(start[0], component);
  }
}

class Timeline {
  constructor() {
    /** @type {Rounds | null} */
    this.rounds = null;
    /** The last round of each selection step. @type {number[]} */
    this.selections = [];
    /** The first round of each section and the end, with their shares of the width. @type {number[][]} */
    this.marks = [];
    this.timer = 0;
    /** The round that playing has last shown. */
    this.played = 0;
    this.slider = control("#position");
    this.listen();
  }

  listen() {
    const back = () => adjust({ round: this.rounds?.before(view.round) ?? 1 });
    const on = () => adjust({ round: this.rounds?.after(view.round, 1) ?? 1 });
    const starts = () => [...this.rounds?.steps.values() ?? []];
    part("#round-back").addEventListener("click", back);
    part("#round-on").addEventListener("click", on);
    part("#play").addEventListener("click", () => this.toggle());
    part("#next-selection").addEventListener("click", () =>
      choose({ round: this.selections.find((last) => last > view.round) ?? this.selections[0] }));
    part("#step").addEventListener("change", () => goToStep(control("#step").value));
    part("#round").addEventListener("focus", () => this.pause());
    part("#round").addEventListener("change", () => this.goToTyped());
    this.slider.addEventListener("input", () =>
      adjust({ round: Math.floor(this.convert(Number(this.slider.value) / Number(this.slider.max), 1, 0)) }));
    const keys = new Map(Object.entries({
      ArrowLeft: back, ArrowDown: back, ArrowRight: on, ArrowUp: on, " ": () => this.toggle(),
      PageUp: () => adjust({ round: starts().filter((first) => first < view.round).at(-1) ?? 1 }),
      PageDown: () => adjust({ round: starts().find((first) => first > view.round) ?? view.round }),
      Home: () => adjust({ round: 1 }), End: () => adjust({ round: this.rounds?.last ?? 1 }) }));
    this.slider.addEventListener("keydown", (event) => {
      const action = keys.get(event.key);
      if (!action || event.altKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
  }

  goToTyped() {
    const round = Number(control("#round").value.replace(/[, ]/g, ""));
    const last = this.rounds?.last ?? 1;
    if (Number.isInteger(round) && round >= 1 && round <= last) return choose({ round });
    part("#round").setAttribute("aria-invalid", "true");
    part("#round-text").textContent = `The rounds run from 1 to ${figure(last)}.`;
  }

  /** Turns a round (0) into a share of the width (1), or back, evenly between two marks.
   *  @type {(value: number, from: number, to: number) => number} */
  convert(value, from, to) {
    const index = clamp(countBefore(this.marks, (mark) => mark[from] <= value), 1, this.marks.length - 1);
    const [left, right] = [this.marks[index - 1], this.marks[index]];
    return left[to] + (right[to] - left[to]) * (value - left[from]) / (right[from] - left[from] || 1);
  }

  /** The parts of the band that have a label: a step, or several that alternate. @param {Rounds} rounds */
  sectionsOf({ steps, runs }) {
    /** @type {{name: string, first: number, last: number}[]} */
    const sections = [];
    for (const [name, first] of steps) {
      const last = greatest(runs.filter(({ step }) => step === name).map((each) => Math.max(each.first, each.lastBusy)));
      const latest = sections.at(-1);
      if (!latest || latest.last < first) sections.push({ name, first, last });
      else Object.assign(latest, { name: `${latest.name}, ${name}`, last: Math.max(latest.last, last) });
    }
    return sections;
  }

  /** @type {(rounds: Rounds | null, selections: number[]) => void} */
  load(rounds, selections) {
    this.pause();
    this.rounds = rounds;
    this.selections = selections;
    part("#next-selection").hidden = selections.length === 0;
    for (const each of Array.from(part("#timeline").children).slice(0, -1)) each.toggleAttribute("hidden", !rounds);
    if (!rounds) return;
    const names = [...rounds.steps.keys()];
    const sections = this.sectionsOf(rounds);
    const starts = [...sections.map(({ first }) => first), rounds.last + 1];
    // One step can have most of the rounds, so a section's width follows the cube root of its length.
    const widths = sections.map((_, index) => Math.cbrt(starts[index + 1] - starts[index]));
    this.marks = starts.map((round, index) => [round, sum(widths.slice(0, index)) / sum(widths)]);

    /** @type {(from: number, to: number) => string} */
    const placed = (from, to) => {
      const [left, right] = [from, to].map((round) => 100 * this.convert(round, 0, 1));
      return `left:${left}%;width:${right - left}%`;
    };
    const changes = rounds.runs.filter(({ step }, index) => step !== rounds.runs[index - 1]?.step);
    const stretches = changes.map(({ first, step }, index) => html("div", {
      class: names.indexOf(step) % 2 ? "odd" : "", "data-step": step,
      style: placed(first, changes[index + 1]?.first ?? rounds.last + 1) }));
    const labels = sections.map(({ name }, index) =>
      html("span", { style: placed(starts[index], starts[index + 1]) }, [name]));
    part("#band").replaceChildren();
    filled(part("#band"), {}, [...stretches, ...labels]);
    part("#step").replaceChildren(...names.map((name) => html("option", { value: name }, [name])));
  }

  /** Sets the controls to the view. @param {string} step */
  show(step) {
    if (view.round !== this.played) this.pause();
    this.slider.value = `${this.convert(view.round, 0, 1) * Number(this.slider.max)}`;
    this.slider.setAttribute("aria-valuetext", `Round ${figure(view.round)}, ${step}`);
    control("#round").value = `${view.round}`;
    part("#round").removeAttribute("aria-invalid");
    control("#step").value = step;
    for (const stretch of Array.from(part("#band").children)) {
      stretch.classList.toggle("current", stretch.getAttribute("data-step") === step);
    }
  }

  toggle() {
    const { rounds } = this;
    if (this.timer || !rounds) return this.pause();
    this.played = view.round === rounds.last ? 1 : view.round;
    adjust({ round: this.played });
    part("#play").textContent = "Pause";
    // A screen reader could not keep up with a status that plays.
    part("#round-text").setAttribute("aria-live", "off");
    let due = 0;
    this.timer = setInterval(() => {
      due += Number(control("#speed").value);
      const count = Math.floor(due / 10);
      if (count === 0) return;
      due -= 10 * count;
      this.played = rounds.after(view.round, count);
      adjust({ round: this.played });
      if (view.round === rounds.last) this.pause();
    }, 100);
  }

  pause() {
    clearInterval(this.timer);
    this.timer = 0;
    part("#play").textContent = "Play";
    part("#round-text").removeAttribute("aria-live");
  }
}
