// The run, as run_page.cpp writes it. Nodes are ids in the whole graph.

/**
 * @typedef {object} Cover How a blocker set grew.
 * @property {boolean} second Whether it is Q′.
 * @property {number} height
 * @property {number} paths
 * @property {{nodes: number[], goodSet: boolean, left: number}[]} steps
 */

/**
 * @typedef {object} Scene
 * @property {number} frame The last of its frames.
 * @property {number} round The last of its rounds.
 * @property {number[][]} links From, to, messages, and those of them that arrived.
 */

/**
 * @typedef {object} Delivery
 * @property {number} framesPerScene
 * @property {number[]} messages At the start, in the order of the component's nodes.
 * @property {Scene[]} scenes
 */

/**
 * @typedef {object} StepMessages See message_log.hpp. Its nodes are positions in the component.
 * @property {string} step
 * @property {string} rounds Packed.
 * @property {boolean} whole
 */

/**
 * @typedef {object} WorstCase Its rounds are decimal digits, since they may pass 2^53.
 * @property {number} nodes Of the largest component.
 * @property {string} rounds
 * @property {{name: string, rounds: string}[]} steps
 */

/**
 * @typedef {object} Component
 * @property {number[]} nodes
 * @property {number[]} blockers
 * @property {number[]} secondBlockers
 * @property {number[]} bottlenecks
 * @property {Cover[]} covers
 * @property {{limit: number, before: number[], after: number[]}} [loads] In the order of `nodes`.
 * @property {Delivery} [delivery]
 * @property {StepMessages[]} [messages]
 */

/**
 * @typedef {object} Claim
 * @property {string} title
 * @property {string} name
 * @property {string} status
 * @property {number} checks
 * @property {string} claim
 * @property {string} reason Why it was not reached.
 * @property {{measured: number, bound: number, unit: string, atLeast: boolean}} [measure]
 */

/**
 * @typedef {object} Run
 * @property {string} title
 * @property {string} flags Those of `solve` that chose the algorithm.
 * @property {boolean} directed
 * @property {string[]} names
 * @property {number[][]} positions In the unit square; y points up.
 * @property {boolean} positionsFromFile
 * @property {number} edgeCount
 * @property {number[][]} edges Those to draw.
 * @property {(string | null)[]} routes By source, see routesFrom(); null if left out.
 * @property {Component[]} components
 * @property {number} rounds
 * @property {number} messages
 * @property {{name: string, rounds: number, messages: number, bound?: number}[]} steps
 * @property {WorstCase} [worstCase]
 * @property {string} [noWorstCase] Why there is none.
 * @property {number} mostNodesWithMessages
 * @property {Claim[]} [claims] Absent if the checks were off.
 * @property {string} notation
 */

/** @type {Run} */
const run = JSON.parse(document.getElementById("run")?.textContent ?? "");

/** Each node's index in run.components. @type {number[]} */
const componentOf = [];
run.components.forEach(({ nodes }, index) => nodes.forEach((node) => (componentOf[node] = index)));

/** @typedef {{target: number, distance: string, hops: number, via: number}} Route */

/**
 * The tree of shortest paths from a node, by hops, or null if the page does not hold it.
 * A row has an entry for each node of the component: nothing if there is no path, else the exact
 * distance, a colon, and the node before it in base 36. Rows stay text until they are wanted.
 * @param {number} source
 * @returns {Route[] | null}
 */
function routesFrom(source) {
  const row = run.routes[source];
  if (row === null) return null;
  const { nodes } = run.components[componentOf[source]];
  /** @type {Route[][]} */
  const children = run.names.map(() => []);
  row.split(" ").forEach((entry, index) => {
    if (entry === "" || nodes[index] === source) return;
    const [distance, before] = entry.split(":");
    const via = parseInt(before, 36);
    children[via]?.push({ target: nodes[index], distance, hops: 0, via });
  });
  const routes = [{ target: source, distance: "0", hops: 0, via: source }];
  for (const { target, hops } of routes) {
    for (const child of children[target]) routes.push({ ...child, hops: hops + 1 });
  }
  return routes;
}
