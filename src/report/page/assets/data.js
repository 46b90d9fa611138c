// The run, as run_page.cpp and component_data.cpp write it. A node is its id in the whole graph,
// and a rank is its position in its component's `nodes`. Rounds are those of the trace.

/**
 * @typedef {object} Survey What the nodes find out in a selection step of Algorithm 2.
 * @property {number} i
 * @property {number} j
 * @property {number[]} heavy The ranks of V_i.
 * @property {number} phasePaths
 * @property {number[]} parts The rounds of its parts; see selection.js.
 * @property {number} removal The rounds of line 15.
 * @property {number[]} [scores] By rank, unless they did not fit.
 */

/**
 * @typedef {object} SelectionStep
 * @property {number} first Its first round.
 * @property {number} last
 * @property {number[]} chosen Ranks.
 * @property {boolean} isSet
 * @property {number} before The paths that were open.
 * @property {number} left
 * @property {Survey} [survey]
 */

/**
 * @typedef {object} Forest Trees, and their blocker set. Its nodes are ranks.
 * @property {boolean} inward Whether these are the in-trees, whose blocker set is Q′.
 * @property {number} height
 * @property {number[]} roots
 * @property {number} builtBy A round.
 * @property {number} paths
 * @property {string[]} [trees] By root, see treeOf(); absent if they did not fit.
 * @property {number[]} given The blockers from before the steps.
 * @property {SelectionStep[]} steps
 * @property {{nodes: number[], foundBy: number}} [set]
 */

/**
 * @typedef {object} Loads Its nodes are ranks, and its loads are by rank.
 * @property {number} limit
 * @property {number} countedBy A round.
 * @property {number[]} before
 * @property {{node: number, last: number, loads: number[]}[]} cuts
 */

/**
 * @typedef {object} Scene One frame of the round robin, or several in a row.
 * @property {number} frame The last of its frames.
 * @property {number} last The last of its rounds.
 * @property {number[][]} links Two ranks, the messages between them, and those that arrived.
 */

/**
 * @typedef {object} Delivery The round robin.
 * @property {number} first A round.
 * @property {number} last
 * @property {number[]} messages By rank, at the start.
 * @property {Scene[]} scenes
 */

/**
 * @typedef {object} Protocol See congest/field_names.hpp.
 * @property {string} title
 * @property {{name: string, kind: string}[]} fields
 * @property {boolean} hasWave
 */

/**
 * @typedef {object} Log See message_log.hpp. Its nodes are ranks.
 * @property {{name: string, rounds: string, cutAt?: number}[]} steps Their rounds are packed.
 * @property {number[][]} runs The fields of a ProtocolRun, with positions in these lists.
 * @property {Protocol[]} protocols
 * @property {number[][]} sourceLists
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
 * @property {number} rounds
 * @property {boolean} hasLeader If so, that is its first node.
 * @property {number[]} blockers
 * @property {number[]} secondBlockers
 * @property {number[]} bottlenecks
 * @property {Log} [log] Absent, like all that follows, if the component is too small.
 * @property {Forest[]} forests
 * @property {Loads} [loads]
 * @property {Delivery} [delivery]
 */

/**
 * @typedef {object} Claim
 * @property {string} title
 * @property {string} name
 * @property {string} status
 * @property {number} checks
 * @property {string} claim
 * @property {string} reason Why it was not reached.
 * @property {{measured: number, bound: number, unit: string, atLeast: boolean,
 *             cannotFail: boolean}} [measure]
 */

/**
 * @typedef {object} Run
 * @property {string} title
 * @property {string} algorithm
 * @property {string} flags Those of `solve` that chose the algorithm.
 * @property {boolean} directed
 * @property {string[]} names
 * @property {string[]} aliases Their other names, if the file has both ids and labels.
 * @property {number[][]} positions In the unit square; y points up.
 * @property {boolean} positionsFromFile
 * @property {number} edgeCount
 * @property {[number, number, string][]} edges Those to draw, with their weights.
 * @property {(string | null)[]} routes By source, see routesFrom(); null if left out.
 * @property {Component[]} components
 * @property {number} rounds
 * @property {number} messages
 * @property {{name: string, rounds: number, messages: number, bound?: number}[]} steps
 * @property {WorstCase} [worstCase]
 * @property {string} [noWorstCase] Why there is none.
 * @property {number} stepBytes The space for the messages of one step.
 * @property {Claim[]} [claims] Absent if the checks were off.
 * @property {string} notation
 */

/** @type {Run} */
const run = JSON.parse(document.getElementById("run")?.textContent ?? "");

/** Each node's index in run.components. @type {number[]} */
const componentOf = [];
run.components.forEach(({ nodes }, index) => nodes.forEach((node) => (componentOf[node] = index)));

/** The node that each name or alias means. A name wins, and a shared alias means none. */
const nodesByName = new Map(run.aliases.map((alias, node) => [alias, node]));
run.aliases.forEach((alias, node) => nodesByName.get(alias) === node || nodesByName.delete(alias));
run.names.forEach((name, node) => nodesByName.set(name, node));

/** @type {(node: number) => string} */
const nameOf = (node) => run.names[node];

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

/**
 * Each node's parent in one tree of a forest, as ranks; null if the page does not hold that tree.
 * @param {Forest} forest
 * @param {number} root
 * @returns {Map<number, number> | null}
 */
function treeOf({ roots, trees }, root) {
  const text = trees?.[roots.indexOf(root)];
  if (text === undefined) return null;
  const links = text.split(" ").filter(Boolean).map((link) => link.split(":").map(Number));
  return new Map(links.map(([node, parent]) => [node, parent]));
}
