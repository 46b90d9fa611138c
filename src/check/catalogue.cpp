#include "check/catalogue.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace congest {
namespace {

std::vector<Statement> whole_algorithm() {
  const std::string_view group = "whole algorithm";
  const std::string_view note = "proofs-notes/whole-algorithm.md";
  return {
      {"1.1",
       "Theorem",
       group,
       "all-pairs shortest paths",
       "Within the CONGEST model, every node learns from every source the distance, the fewest "
       "hops at that distance and the smallest-id last edge, all equal to Dijkstra's. With the "
       "paper's schedule, h = ⌈n^(1/3)⌉ unless it is given, H = ⌈n^(2/3)⌉, and no step takes more "
       "rounds than its bound; with the default h the bounds add up to Õ(n^(4/3)), in expectation "
       "where sets are drawn.",
       "An ordered pair of nodes of one component, in a finished run.",
       "The bound has its constants. The last edge costs one more round per source (erratum E7).",
       {"A.1", "A.4", "A.7", "3.10", "3.11", "3.13", "4.1", "4.4", "4.5", "5.1"},
       note},
      {"5.1",
       "Lemma",
       group,
       "extension",
       "From the source and the blockers' true labels, h rounds of Bellman-Ford give every node "
       "its true label, and one more round its last edge: at most n(h + 1) rounds for all sources.",
       "Two different nodes with a path from one to the other, after Step 7.",
       "The search also starts at the source, compares labels and not distances alone, and ends "
       "with an exchange that finds the last edges (erratum E7).",
       {"A.4", "A.7", "4.1", "4.4"},
       note},
  };
}

std::vector<Statement> broadcast() {
  const std::string_view group = "broadcast";
  const std::string_view note = "proofs-notes/broadcast.md";
  return {
      {"A.1",
       "Lemma",
       group,
       "broadcast of k items",
       "The leader's tree is a breadth-first tree with smallest-id parents. Over it, k items reach "
       "every node, each exactly once, in at most 4D + k rounds.",
       "A broadcast of at least one item, other than one item from each node.",
       "The items may start at any nodes, so that broadcasts in sequence become one (erratum E6). "
       "The bound has D in place of n.",
       {},
       note},
      {"A.2",
       "Lemma",
       group,
       "all-to-all broadcast",
       "One item from each node reaches every node, each exactly once, in at most 4D + n rounds.",
       "A broadcast of one item from each node.",
       "The bound has its constants.",
       {"A.1"},
       note},
  };
}

std::vector<Statement> csssp() {
  const std::string_view group = "CSSSP";
  const std::string_view note = "proofs-notes/csssp.md";
  return {
      {"A.4",
       "Lemma",
       group,
       "consistent trees",
       "The trees have height at most h and follow arcs of the graph, and parents know their "
       "children. Two trees that both lead from u down to v do so by the same path, and no path of "
       "at most h hops from u to v has a smaller label. The tree of x holds every v whose δ(x, v) "
       "has at most h hops, with that label. Building them takes at most |S|(3h + 1) rounds.",
       "A tree with more than its root.",
       "A pass from the root confirms each node, since cutting by hop counts leaves no tree "
       "(erratum E2). A subpath from u need not be in the tree of u (erratum E3).",
       {},
       note},
      {"A.5",
       "Lemma",
       group,
       "subtrees form an out-tree",
       "In the union of the subtrees of a node c over all trees, every node but c has one parent.",
       "A node that has children in at least two trees.",
       "The claim is the paper's.",
       {"A.4"},
       note},
      {"A.6",
       "Lemma",
       group,
       "root paths form an in-tree",
       "In the union of the paths from the roots down to a node c, every node but c has one next "
       "node.",
       "A node that is below the root in at least two trees.",
       "The claim is the paper's.",
       {"A.4"},
       note},
  };
}

std::vector<Statement> blocker_helpers() {
  const std::string_view group = "blocker helpers";
  const std::string_view note = "proofs-notes/blocker-helpers.md";
  return {
      {"3.2",
       "Lemma",
       group,
       "the heavy nodes",
       "After at most T + 2D rounds each node knows its score, the number of open paths that it is "
       "on, and the stage i = L(top score). After at most 4D + n more, all know V_i, the nodes of "
       "score at least (1 + ε)^(i−1).",
       "A selection step.",
       "It includes the scores, which leave out the root (erratum E1). The stage comes from a "
       "maximum, so empty stages cost nothing.",
       {"A.1", "A.4"},
       note},
      {"3.3",
       "Lemma",
       group,
       "the paths of a stage",
       "After at most T rounds, exactly the leaves of P_i, the open paths with a node of V_i, are "
       "marked.",
       "A selection step.",
       "The root is not on its paths (erratum E1).",
       {"3.2"},
       note},
      {"3.4",
       "Lemma",
       group,
       "the paths of a phase",
       "After at most T rounds each open place knows how many nodes of V_i lie below the root down "
       "to it. After at most 2D more, all know the phase j = L(the most on a path), and exactly "
       "the leaves of P_ij, the open paths with at least (1 + ε)^(j−1) of them, are marked.",
       "A selection step.",
       "The root is not on its paths (erratum E1). The phase comes from a maximum, so empty phases "
       "cost nothing.",
       {"3.2", "3.3"},
       note},
      {"3.5",
       "Lemma",
       group,
       "the size of a phase",
       "After at most 4D + n rounds all nodes know |P_ij|. After at most T + 4D + n more, they "
       "know how many paths of P_ij each node of V_i is on.",
       "A selection step.",
       "It includes the scores within P_ij, which the paper takes from earlier work.",
       {"3.4", "A.2"},
       note},
      {"3.6",
       "Lemma",
       group,
       "subtrees are removed",
       "Algorithm 6 removes exactly the places at and below the given nodes. A blocker leaves its "
       "own tree alone; a bottleneck loses its own.",
       "A run of Algorithm 6, for blockers or for bottlenecks.",
       "A blocker does not cover the paths of its own tree (erratum E1).",
       {"A.4"},
       note},
      {"3.7",
       "Lemma",
       group,
       "rounds to remove subtrees",
       "Algorithm 6 takes at most h rounds per tree.",
       "A run of Algorithm 6 by the paper's schedule.",
       "The claim is the paper's.",
       {"3.6"},
       note},
  };
}

std::vector<Statement> good_sets() {
  const std::string_view group = "good sets";
  const std::string_view note = "proofs-notes/good-sets.md";
  return {
      {"A.8",
       "Lemma",
       group,
       "many heavy nodes",
       "The single-node test fails exactly when no node of V_i is on more than δ_j³/(1 + ε) of the "
       "paths of P_ij, and then |V_i| > (1 + ε)^j/δ_j³.",
       "A selection step in which no single node suffices.",
       "δ_j stands for δ, as p is a power of two (erratum E4).",
       {"3.5"},
       note},
      {"A.9",
       "Lemma",
       group,
       "the size of a sampled set",
       "For at least 3/4 of the points, |A| is between (1 − 2δ_j)p|V_i| and (1 + 2δ_j)p|V_i|.",
       "A selection step in which no single node suffices.",
       "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are "
       "counted.",
       {"A.8"},
       note},
      {"A.10",
       "Lemma",
       group,
       "a sampled set covers its stage",
       "For at least 1/2 of the points, A covers at least |A|(1 + ε)^i(1 − 3δ_j − ε) paths of P_i.",
       "A selection step in which no single node suffices.",
       "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are "
       "counted.",
       {"A.9", "3.3"},
       note},
      {"A.11",
       "Lemma",
       group,
       "a sampled set covers its phase",
       "For at least 5/8 of the points, A covers at least δ_j/2 of the paths of P_ij.",
       "A selection step in which no single node suffices.",
       "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). The proof restores a "
       "factor |P_ij| (erratum E10). All points are counted.",
       {"3.4", "3.5"},
       note},
      {"3.8",
       "Lemma",
       group,
       "good sets abound",
       "At least 1/8 of the points are good: their sets cover enough of P_i and of P_ij, as in "
       "Lemmas A.10 and A.11.",
       "A selection step in which no single node suffices.",
       "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are "
       "counted.",
       {"A.10", "A.11"},
       note},
      {"A.13",
       "Lemma",
       group,
       "the sums over a stage",
       "At most D + M − 1 rounds after the leaves have learnt their paths, the leader knows for "
       "each of the M points how many paths of P_i it covers.",
       "A run of Algorithm 7.",
       "M = max(2^⌈log₂|V_i|⌉, 4^k), which can exceed O(n) for long paths (erratum E4).",
       {"3.3"},
       note},
      {"A.14",
       "Lemma",
       group,
       "the sums over a phase",
       "At most D + M − 1 rounds after the leaves have learnt their paths, the leader knows for "
       "each of the M points how many paths of P_ij it covers.",
       "A run of Algorithm 7.",
       "M = max(2^⌈log₂|V_i|⌉, 4^k), which can exceed O(n) for long paths (erratum E4).",
       {"3.4"},
       note},
      {"3.12",
       "Lemma",
       group,
       "the leader finds a good set",
       "After at most T + 6D + 2M + n rounds, all nodes know the set of the first good point, or "
       "that there is none.",
       "A run of Algorithm 7 on a sample space with a good point.",
       "The bound has a term for the M points (erratum E4).",
       {"3.8", "A.1", "A.13", "A.14"},
       note},
  };
}

std::vector<Statement> blocker_set() {
  const std::string_view group = "blocker set";
  const std::string_view note = "proofs-notes/blocker-set.md";
  return {
      {"A.7",
       "Lemma",
       group,
       "the blockers cover every path",
       "Every path of the collection has a blocker on it, and no chosen node is dropped again.",
       "A path of a collection whose blocker set is finished.",
       "The root is not on its paths, so it cannot cover them (erratum E1).",
       {"3.6", "3.9"},
       note},
      {"3.9",
       "Lemma",
       group,
       "few selection steps",
       "A step takes the best single node or a good set, and covers more than δ_j³/(1 + ε) of "
       "P_ij. The pair (i, j) never rises. So P paths take at most 14976 · L(P) · L(h) · ⌈log₂(P + "
       "1)⌉ steps. A randomized step gives up after 1,000 bad draws, which has a probability below "
       "10^−57 and counts as a violation.",
       "A selection step.",
       "The bound has its constants, with δ_j > δ/2 for δ.",
       {"3.5", "3.6", "3.8", "3.12"},
       note},
      {"3.10",
       "Lemma",
       group,
       "few blockers",
       "Each step covers, per node that it adds, at least 2/3 of the top score. So P paths get at "
       "most (3n/2h)(1 + ln P) blockers, which is checked as |Q| ≤ n(12 + L(P))/8h.",
       "A finished blocker set of a collection with a path.",
       "The bound has its constants, and single nodes are charged as sets are.",
       {"3.2", "3.9"},
       note},
      {"A.12",
       "Lemma",
       group,
       "rounds of a selection step",
       "A step takes at most 5T + 16D + 3n rounds, and T + 7D + n more for each draw, or the "
       "rounds of Lemma 3.12 for a search. Each draw is a point of the sample space and is judged "
       "rightly, and the first good one is the last.",
       "A selection step.",
       "It bounds one step by the draws made, where the paper bounds a phase in expectation. It "
       "counts the broadcasts (erratum E9), and the waves that share and judge a draw (erratum "
       "E8).",
       {"3.2", "3.3", "3.4", "3.5", "3.7", "3.8", "3.12"},
       note},
      {"3.11",
       "Lemma",
       group,
       "rounds of the randomized blocker set",
       "With s steps and d draws, Algorithm 2 takes at most s(5T + 16D + 3n) + d(T + 7D + n) + T + "
       "2D rounds.",
       "A run of Algorithm 2 with at least one step.",
       "It bounds the rounds by the draws made, of which a step that needs a set makes at most 8 "
       "in expectation. It "
       "counts the broadcasts (erratum E9).",
       {"3.9", "A.12"},
       note},
      {"3.13",
       "Corollary",
       group,
       "rounds of the deterministic blocker set",
       "With s steps, Algorithm 2′ takes at most s(5T + 16D + 3n) + T + 2D rounds, and T + 6D + 2M "
       "+ n more for each search of M points.",
       "A run of Algorithm 2′ with at least one step.",
       "It counts the broadcasts (erratum E9) and the points (erratum E4).",
       {"3.9", "3.12", "A.12"},
       note},
  };
}

std::vector<Statement> delivery() {
  const std::string_view group = "delivery";
  const std::string_view note = "proofs-notes/delivery.md";
  return {
      {"4.1",
       "Lemma",
       group,
       "far pairs",
       "After Algorithm 8 a blocker c knows δ(x, c) wherever that has more than H hops, and holds "
       "no label below the true one. With r second blockers it takes at most q(3H + 1) + 4D + r(3n "
       "− 2) rounds besides those of their selection.",
       "A source and a blocker whose shortest path has more than H hops.",
       "The broadcasts are one pipelined broadcast (erratum E6), and the in-trees stay whole for "
       "Algorithm 9.",
       {"A.1", "A.4", "A.7", "3.10", "3.13"},
       note},
      {"4.2",
       "Lemma",
       group,
       "pairs through a bottleneck",
       "After steps 2 to 4 of Algorithm 9 a blocker c knows δ(x, c) wherever that has at most H "
       "hops and the path in c's tree has a bottleneck, and holds no label below the true one. "
       "They take at most 4D + |B|(3n − 2) rounds.",
       "A source and another node, a blocker, whose shortest path has at most H hops and a "
       "bottleneck.",
       "The path is the one in the tree. The broadcasts are one pipelined broadcast (erratum E6).",
       {"A.1", "A.4"},
       note},
      {"4.3",
       "Lemma",
       group,
       "the round robin delivers",
       "Each blocker receives the label of every node left in its cut tree, and a node sends at "
       "most one message per round. Algorithm 9 takes at most Σ min(q, ⌊K/f⌋) rounds over f = 1 … "
       "n, and Algorithm 10 at most Σ 2^s min(q, ⌊K/2^s⌋) over 2^s ≤ n.",
       "A node below the root of a cut tree.",
       "The paper's bound is negative for 3 ≤ n ≤ 981 (erratum E5). This one holds for every n, "
       "and is asymptotically smaller.",
       {"3.6", "4.6", "4.7", "4.8"},
       note},
      {"4.4",
       "Lemma",
       group,
       "near pairs",
       "After Algorithm 9 a blocker c knows δ(x, c) wherever that has at most H hops, and holds no "
       "label below the true one.",
       "A source and another node, a blocker, whose shortest path has at most H hops.",
       "The claim is the paper's.",
       {"A.4", "4.2", "4.3"},
       note},
      {"4.5",
       "Lemma",
       group,
       "rounds for near pairs",
       "Algorithm 9 takes at most the rounds of Lemmas A.17, 4.2 and 4.3 together, and qH to "
       "remove the bottlenecks' subtrees.",
       "A run of Algorithm 9 by the paper's schedule.",
       "The bound has its constants.",
       {"A.16", "A.17", "3.7", "4.2", "4.3"},
       note},
  };
}

std::vector<Statement> frames() {
  const std::string_view group = "frames";
  const std::string_view note = "proofs-notes/frames.md";
  return {
      {"4.6",
       "Lemma",
       group,
       "frame progress",
       "After F frames, a node v has sent at least min(count(v, c), F) messages for every blocker "
       "c but itself.",
       "A node below the root of a cut tree.",
       "Frame f lasts min(q, ⌊K/f⌋) rounds, frames are counted from the start, and no frames are "
       "lost to the depth of v (erratum E5).",
       {"A.15"},
       note},
      {"4.7",
       "Corollary",
       group,
       "progress by stage",
       "When stage s ends, with frame 2^(s+1) − 1 or the last, v has sent min(count(v, c), 2^(s+1) "
       "− 1) messages or more for every blocker c but itself.",
       "A node, a stage, and a blocker that is open at the node when the stage starts.",
       "Stages double in their number of frames (erratum E5).",
       {"4.6"},
       note},
      {"4.8",
       "Lemma",
       group,
       "few open blockers",
       "When stage s starts, with frame 2^s, at most min(q, ⌊K/2^s⌋) blockers are open at a node: "
       "it has yet to send them a message, queued or not.",
       "A node and a stage after the first that starts with a blocker open there.",
       "The bound follows from Corollary 4.7 with no further factor, and holds at stage 0 (erratum "
       "E5).",
       {"4.7", "A.15"},
       note},
  };
}

std::vector<Statement> bottlenecks() {
  const std::string_view group = "bottlenecks";
  const std::string_view note = "proofs-notes/bottlenecks.md";
  return {
      {"A.18",
       "Lemma",
       group,
       "subtree counts",
       "After at most H rounds per tree, each node knows the size of its subtree in each tree. "
       "After each cut it knows the size of what is left.",
       "A run of Algorithm 14, or a cut.",
       "It takes H rounds and not H + 1, and includes the updates, which are two waves that do not "
       "overlap.",
       {"A.4", "A.5", "A.6"},
       note},
      {"A.15",
       "Lemma",
       group,
       "no load is too high",
       "When Algorithm 13 ends, every node's load, the sum of its subtree sizes in the cut trees, "
       "is at most K.",
       "A run of Algorithm 13.",
       "The claim is the paper's.",
       {"A.18"},
       note},
      {"A.16",
       "Lemma",
       group,
       "few bottlenecks",
       "Each cut takes a node whose load is above K: by the paper's schedule, the smallest id of "
       "the greatest load. So |B| ≤ √q.",
       "A run of Algorithm 13 that cuts a node.",
       "The claim is the paper's.",
       {"A.18"},
       note},
      {"A.17",
       "Lemma",
       group,
       "rounds to find the bottlenecks",
       "Algorithm 13 takes at most qH + 4D + n rounds, and 4D + n + 2(q + H) more for each cut.",
       "A run of Algorithm 13 by the paper's schedule.",
       "The bound has its constants.",
       {"A.2", "A.5", "A.6", "A.16", "A.18"},
       note},
  };
}

}  // namespace

std::span<const Statement> catalogue() {
  static const std::vector<Statement> statements = [] {
    std::vector<Statement> all;
    for (const auto& group : {whole_algorithm(), broadcast(), csssp(), blocker_helpers(),
                              good_sets(), blocker_set(), delivery(), frames(), bottlenecks()}) {
      all.insert(all.end(), group.begin(), group.end());
    }
    return all;
  }();
  return statements;
}

const Statement& statement_named(std::string_view id) {
  const auto all = catalogue();
  const auto found = std::ranges::find(all, id, &Statement::id);
  if (found == all.end()) {
    throw std::invalid_argument("there is no statement '" + std::string(id) +
                                "'; ids look like 4.6 or A.15");
  }
  return *found;
}

}  // namespace congest
