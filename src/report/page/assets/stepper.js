// Steps through the rounds of one step in which something was sent.

const mostMessagesListed = 500;

/** Unpacks what message_log.cpp has packed. @param {string} packed */
async function linesOf(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return (await new Response(stream).text()).split("\n").slice(0, -1);
}

class Stepper {
  /** @param {(messages: MessageOverlay) => void} onRound */
  constructor(onRound) {
    this.onRound = onRound;
    this.choice = control("#step");
    this.slider = control("#round");
    /** @type {number[]} */
    this.nodes = [];
    /** @type {StepMessages[]} */
    this.steps = [];
    /** Of the chosen step. @type {string[]} */
    this.lines = [];
    this.choice.addEventListener("change", () => this.open());
    this.slider.addEventListener("input", () => this.show());
    for (const [button, rounds] of Object.entries({ "#round-back": -1, "#round-on": 1 })) {
      part(button).addEventListener("click", () => {
        this.slider.stepUp(rounds);
        this.show();
      });
    }
  }

  /** @param {Component} component */
  load({ nodes, messages = [] }) {
    this.nodes = nodes;
    this.steps = messages;
    this.choice.replaceChildren(
      html("option", { value: "", disabled: "", selected: "" }, ["choose a step"]),
      ...messages.map(({ step }, index) => html("option", { value: index }, [step])));
    this.choice.hidden = messages.length === 0;
    part("#rounds").hidden = true;
    part("#round-note").replaceChildren(
      run.names.length > run.mostNodesWithMessages
        ? summarised(`the page holds the messages of graphs of up to ${run.mostNodesWithMessages} ` +
                     "nodes. “solve --trace” writes those of any graph.")
        : messages.length === 0 ? "No message was sent here." : "");
  }

  async open() {
    const chosen = this.steps[Number(this.choice.value)];
    const lines = await linesOf(chosen.rounds);
    if (this.choice.value === "" || chosen !== this.steps[Number(this.choice.value)]) return;
    this.lines = lines;
    this.slider.max = `${lines.length - 1}`;
    this.slider.value = "0";
    part("#rounds").hidden = false;
    part("#round-note").replaceChildren(
      "Silent rounds are skipped. A distance is in units of the weights' common denominator. ",
      chosen.whole ? "" : summarised("this step's later rounds are left to “solve --trace”."));
    this.show();
  }

  show() {
    const position = Number(this.slider.value);
    const [round, ...runs] = this.lines[position].split(";");
    const messages = runs.flatMap((each) => {
      const [sender, receivers, words] = each.split(":");
      return receivers.split(",").map((receiver) =>
        ({ from: this.nodes[Number(sender)], to: this.nodes[Number(receiver)], words }));
    });
    const text = `Round ${figure(Number(round))}: ${counted(messages.length, "message")}`;
    this.slider.setAttribute("aria-valuetext", text);
    part("#round-text").replaceChildren(
      `${text} (${figure(position + 1)} of ${counted(this.lines.length, "busy round")}). `,
      messages.length > mostMessagesListed ? summarised(`${mostMessagesListed} are listed.`) : "");
    part("#messages").replaceChildren(table(["from", "to", "words"],
      messages.slice(0, mostMessagesListed).map(({ from, to, words }) =>
        [run.names[from], run.names[to], words])));
    this.onRound({ messages });
  }
}
