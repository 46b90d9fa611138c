// What the steps compute and why, and the terms that the page uses.

/** The steps of the paper, and where it has them. @type {Map<string, string[]>} */
const paperSteps = new Map([
  ["election", [
    "The nodes flood their ids until each knows them all. The least id becomes the leader, and from then on a node goes by its rank.",
    "Not in the paper, which takes the ids 1 to n as given."]],
  ["0 leader's tree", [
    "The leader floods the network, and each node takes the first neighbour that it hears as its parent. Echoes tell the leader how deep this tree is, and it tells all others. Every later sum, maximum and broadcast travels over this tree.",
    "Algorithm 7, line 2; Lemmas A.1 and A.2 use it."]],
  ["1 consistent trees", [
    "Every node gets a tree of its shortest paths of at most h hops: a Bellman-Ford search of 2h hops, of which the first h levels are then confirmed. The longer search makes the trees consistent, so that two trees that both lead from u to v do so by the same path. The paths of exactly h hops in these trees are what Step 2 has to cover.",
    "Algorithm 1, line 1."]],
  ["2 blocker set", [
    "The nodes choose the blockers Q: few nodes that between them lie on every path of h hops in the trees. A long shortest path then meets a blocker at least once in every h hops, so it can be put together from short paths between blockers.",
    "Algorithm 1, line 2; Algorithm 2, lines 1 to 16, with Algorithms 3 to 7."]],
  ["3 search toward blockers", [
    "A search runs against the arcs from each blocker. Afterwards every node knows its shortest distance of at most h hops to each blocker, which is the first leg of any long path.",
    "Algorithm 1, line 3."]],
  ["4 blocker distances", [
    "The blockers broadcast their h-hop distances to one another. Every node x then works out its true distance to each blocker by itself. That is Step 5, which sends nothing and takes no round, so no step here is numbered 5.",
    "Algorithm 1, lines 4 and 5."]],
  ["6 in-trees", [
    "Each source now knows its distance to each blocker c, but it is c that needs it, and a broadcast of all of them would be too slow. So each blocker gets an in-tree: the consistent shortest paths of at most H hops that lead to it. The distances will climb these trees.",
    "Algorithm 1, line 6; Algorithm 8, line 1."]],
  ["6 second blockers", [
    "A source that is more than H hops from a blocker is not in its in-tree. The nodes choose the second blockers Q′, which lie on every path of H hops in the in-trees, so that every such far pair has one of them on its shortest path.",
    "Algorithm 8, line 2."]],
  ["6 far pairs", [
    "Full searches run toward each second blocker and from it, and every source broadcasts its distances to them. A blocker adds the two halves, and so has its distance from every far source. There are few second blockers, so this is cheap.",
    "Algorithm 8, lines 3 to 5."]],
  ["6 bottlenecks", [
    "Each node counts its load: how many distances it would have to pass up the in-trees. While some load is above n√q, the busiest node becomes a bottleneck, and its subtrees are cut out of all in-trees. That bounds the work of every node in the round robin.",
    "Algorithm 9, line 1; Algorithm 13, lines 1 to 6, with Algorithm 14."]],
  ["6 through bottlenecks", [
    "The sources that were cut off have a bottleneck on their shortest path. They are served like the far pairs: by full searches toward and from each bottleneck, and one broadcast. Then the bottlenecks' subtrees leave the in-trees.",
    "Algorithm 9, lines 2 to 5."]],
  ["6 round robin", [
    "The remaining distances climb the in-trees. A node keeps one queue for each blocker, and in every round forwards one message from the next queue that is not empty. No load is above n√q, so all arrive within n frames.",
    "Algorithm 9, lines 6 to 9; Algorithm 10 is the same with a timetable."]],
  ["6 broadcast", [
    "Each source now knows its distance to each blocker c, but it is c that needs it. Here every source simply broadcasts these distances, and each blocker keeps its own. That takes a round for each pair of a source and a blocker, so it pays only when there are few blockers.",
    "It takes the place of Algorithm 1, line 6, and is not the paper's method."]],
  ["7 extension", [
    "For each source, a Bellman-Ford search starts at that source and at all blockers at once, each with its true distance. No shortest path goes more than h hops beyond its last blocker, so after h hops every node has its true distance.",
    "Algorithm 1, line 7."]],
  ["7 last edges", [
    "Every node sends its final distance from the source to its neighbours once more. Each can then tell which neighbour comes before it on the shortest path, which is all that routing needs.",
    "It completes Algorithm 1, line 7 (erratum E7)."]],
]);

/** The steps of the other algorithms that come with the program. */
const otherSteps = new Map(Object.entries({
  "searches": "Bellman-Ford searches spread distances from their sources. A node passes on a distance only when it has improved.",
  "last edges": "Every node sends its final distance to its neighbours once more. Each can then tell which neighbour comes before it on the shortest path.",
  "distance vectors": "Every node keeps its best distance from each source, and in each round passes on the least one that has changed. A deadline travels with the messages, so that all nodes stop in the same round.",
  "3 search from blockers": "A full Bellman-Ford search runs from each blocker. Afterwards every node knows its true distance from each blocker, which is the last leg of any long path.",
  "sampling": "Each node draws at random whether it is a centre, or its level, and broadcasts that. A long shortest path is likely to meet a sampled node often, so sampled nodes take the place of blockers.",
  "size of weights": "The nodes find out how large the weights or the distances can be. The lengths of the later steps depend on that.",
  "timed searches": "Searches from many sources run on a timetable. Each source starts after a random delay, so that few of them need one link at a time.",
  "checks": "Neighbours compare their distances, and the leader hears whether any could still improve. If so, the searches start again with a higher limit; if not, the comparison has given the last edges.",
  "filtered broadcasts": "Sampled nodes spread the sources' distances to them. A node passes on an offer only if it is its best for that source, which keeps the traffic low.",
  "centre distances": "The centres broadcast their short distances to one another. Every node then works out its true distance to each centre by itself.",
  "delivery": "Each source's distance to each centre climbs that centre's in-tree. Nodes with too high a load are first bypassed by broadcasts.",
  "lists": "Every node keeps a sorted list of distances from the sources. An entry's place in that list decides the round in which it is sent, so that the searches of all sources overlap.",
  "trees": "The nodes confirm the shortest-path trees that the lists have found. They then count the paths of h hops through each node.",
  "blockers": "The node on the most open paths becomes a blocker, and the counts are corrected. This repeats until every path of h hops is covered.",
  "through blockers": "A full search runs from each blocker, and the blockers broadcast their short distances from the sources. Every node adds the two halves to find its long paths.",
  "nearest centres": "Each node finds its nearest centres. The centres broadcast these distances, which serve as shortcuts.",
  "shortcuts": "The centres broadcast the distances that have changed, and extend them over their shortcuts. The next search starts from there.",
}));

/** Where an algorithm means something else by a step of the paper. */
const differentSteps = new Map(Object.entries({
  "arkp18: 4 blocker distances": "Each blocker broadcasts its h-hop distance from every source. Every node adds its own distance from that blocker, and keeps the least sum.",
}));

/** A user's algorithm may well have a step named "searches" that means something else. */
const hasOtherSteps =
  /^(bellman-ford|distance-vector|auto|arkp18|ar19.*|bn19|elkin17|hns17|unit-weight)$/.test(run.algorithm);

/** @type {(step: string) => Content[]} */
function describeStep(step) {
  const heading = html("h2", {}, [step]);
  const other = differentSteps.get(`${run.algorithm}: ${step}`) ?? (hasOtherSteps && otherSteps.get(step));
  if (other) return [heading, html("p", {}, [other])];
  const [text, lines] = paperSteps.get(step) ?? [];
  if (!text) return [heading, note("The page has no description of this step.")];
  const caution = /^(paper|randomized)$/.test(run.algorithm) || !/^[1-7]/.test(step) ? ""
    : ` This run is of ${run.algorithm}, whose method may differ from the paper's.`;
  return [heading, html("p", {}, [text]), note(`In the paper: ${lines}${caution}`)];
}

const terms = {
  "round": "In one round, a node may send one message of at most four words over each of its links. It knows only its own links and what it has been sent.",
  "leader": "The first node of a component. Sums and broadcasts go up and down its tree.",
  "h and H": "The heights of the trees of Steps 1 and 6. The paper has h = ⌈n^(1/3)⌉ and H = ⌈n^(2/3)⌉ for n nodes.",
  "open path, score": "A path leads from just below a tree's root to a node at the tree's full height. It is open until a blocker is on it. A node's score is the number of open paths that it is on.",
  "blocker": "One of the q nodes of Q, which between them lie on every path of h hops in the trees.",
  "selection step": "One turn of the loop that chooses blockers. It takes one node of nearly the top score, or a sampled set of nodes.",
  "second blocker": "A node of Q′, which does the same for the paths of H hops in the blockers' in-trees.",
  "load, bottleneck": "A node's load is the sum of its subtrees' sizes in the in-trees. A bottleneck, a node of B, had a load above n√q and was cut out.",
  "frame": "A stretch of the round robin that is long enough for each node to serve each of its queues once. Frames only measure progress.",
  "Step 5": "No step here is numbered 5, since in Step 5 each node computes by itself and sends nothing.",
};

function showTerms() {
  part("#terms > div").replaceChildren(
    html("p", {}, [
      "In Agarwal and Ramachandran's algorithm, a shortest path of at most h hops is found by a short " +
      "search, and a longer one meets a blocker at least once in every h hops. So every node works " +
      "out its distance to each blocker (Steps 1 to 5) and sends it there (Step 6), and short " +
      "searches from the blockers finish the job (Step 7)."]),
    html("dl", {}, Object.entries(terms).map(([term, meaning]) =>
      html("div", {}, [html("dt", {}, [term]), html("dd", {}, [meaning])]))));
}
