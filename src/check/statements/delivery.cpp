#include <fmt/format.h>

#include <optional>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

void require_a_label_per_source(CheckResults& results, Claim claim, const Trees& trees,
                                const LabelsByNode& labels) {
  for (const NodeId blocker : trees.roots) {
    results.equal(claim, labels[blocker].size(), trees.nodes, "the number of labels", blocker);
  }
}

// No label may be below the true one, and it must be the true one where `owed(near, gone)`. `near`
// says whether the shortest path has at most H hops.
// `gone` says whether the source is at or below one of the `cut` nodes in the blocker's tree, and
// is absent if the source is not in that tree. Returns the number of labels owed.
Count require_labels(CheckResults& results, Claim claim, const SolvedGraph& solved,
                     const Trees& trees, const std::vector<NodeId>& cut, const LabelsByNode& labels,
                     const auto& owed) {
  require_a_label_per_source(results, claim, trees, labels);
  const ByPlace below = trees.at_or_below(cut, true);
  Count pairs = 0;
  for (NodeId source = 0; source < trees.nodes; ++source) {
    auto places = trees.places_of(source);
    for (TreeIndex tree = 0; tree < trees.roots.size(); ++tree) {
      std::optional<bool> gone;
      if (!places.empty() && trees.tree_of(places.front()) == tree) {
        gone = below[places.front()] != 0;
        places = places.subspan(1);
      }
      const NodeId blocker = trees.roots[tree];
      const Label truth = solved.route(source, blocker).label();
      const Label& held = labels[blocker][source];
      const bool due =
          source != blocker && truth.finite() && owed(truth.hops <= trees.height, gone);
      if (due) ++pairs;
      if (due ? held == truth : held >= truth) continue;
      results.fail(
          claim, {source, blocker},
          fmt::format("blocker {} holds {} from {}, but the truth is {}", results.name(blocker),
                      solved.describe(held), results.name(source), solved.describe(truth)));
    }
  }
  return pairs;
}

}  // namespace

constexpr StatementText lemma_4_1{
    {"Lemma", "4.1", "far pairs"},
    "After Algorithm 8 a blocker c knows δ(x, c) wherever that has more than H hops, and holds "
    "no label below the true one. With r second blockers it takes at most q(3H + 1) + 4D + r(3n "
    "− 2) rounds besides those of their selection.",
    "A source and a blocker whose shortest path has more than H hops.",
    "The broadcasts are one pipelined broadcast (erratum E6), and the in-trees stay whole for "
    "Algorithm 9."};

/// @checks{4.1}
void check_far_pairs(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                     const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool>) { return !near; };
  results.reach("4.1", require_labels(results, "4.1", solved, trees, {}, labels, owed));
}

/// @checks{4.1}
void check_far_pair_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                           Count relays, Round selection, Round rounds) {
  results.at_most("4.1", rounds,
                  bound::csssp(blockers, height) + selection + bound::relay(scale, relays));
}

constexpr StatementText lemma_4_2{
    {"Lemma", "4.2", "pairs through a bottleneck"},
    "After steps 2 to 4 of Algorithm 9 a blocker c knows δ(x, c) wherever that has at most H "
    "hops and the path in c's tree has a bottleneck, and holds no label below the true one. They "
    "take at most 4D + |B|(3n − 2) rounds.",
    "A source and another node, a blocker, whose shortest path has at most H hops and a "
    "bottleneck.",
    "The path is the one in the tree. The broadcasts are one pipelined broadcast (erratum E6)."};

/// @checks{4.2}
void check_bypass(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                  const std::vector<NodeId>& bottlenecks, const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool> gone) { return near && gone == true; };
  results.reach("4.2", require_labels(results, "4.2", solved, trees, bottlenecks, labels, owed));
}

/// @checks{4.2}
void check_bypass_rounds(CheckResults& results, Scale scale, Count bottlenecks, Round rounds) {
  results.at_most("4.2", rounds, bound::relay(scale, bottlenecks));
}

constexpr StatementText lemma_4_3{
    {"Lemma", "4.3", "the round robin delivers"},
    "Each blocker receives the label of every node left in its cut tree, and a node sends at "
    "most one message per round. Algorithm 9 takes at most Σ min(q, ⌊K/f⌋) rounds over f = 1 … "
    "n, and Algorithm 10 at most Σ 2^s min(q, ⌊K/2^s⌋) over 2^s ≤ n.",
    "A node below the root of a cut tree.",
    "The paper's bound is negative for 3 ≤ n ≤ 981 (erratum E5). This one holds for every n, and "
    "is asymptotically smaller."};

/// @checks{4.3}
void check_forwarding(CheckResults& results, const Trees& trees, const RoundRobinSnapshot& phase) {
  const ByPlace sizes = trees.sizes_without(phase.bottlenecks);
  std::vector<Count> unsent(trees.roots.size());
  for (NodeId node = 0; node < trees.nodes; ++node) {
    Count total = 0;
    for (const PlaceId id : trees.places_of(node)) {
      if (trees.places[id].depth > 0) total += unsent[trees.tree_of(id)] = sizes[id];
    }
    Round last = 0;
    for (const Forwarded& message : phase.sent[node]) {
      if (message.round <= last) {
        results.fail(
            "4.3", {node},
            fmt::format("it sends a second message in round {} of the round robin", message.round));
      }
      last = message.round;
      if (message.tree >= unsent.size() || unsent[message.tree]-- == 0) {
        results.fail("4.3", {node},
                     "it sends more messages for a blocker than its subtree has nodes");
      }
    }
    results.equal("4.3", phase.sent[node].size(), total, "the number of messages sent", node);
  }
}

/// @checks{4.3}
void check_arrivals(CheckResults& results, const SolvedGraph* solved, const Trees& trees,
                    const RoundRobinSnapshot& phase) {
  if (solved != nullptr) {
    const auto owed = [](bool, std::optional<bool> gone) { return gone == false; };
    results.reach("4.3", require_labels(results, "4.3", *solved, trees, phase.bottlenecks,
                                        phase.labels, owed));
    return;
  }
  require_a_label_per_source(results, "4.3", trees, phase.labels);
  const ByPlace gone = trees.at_or_below(phase.bottlenecks, true);
  for (PlaceId id = 0; id < gone.size(); ++id) {
    if (gone[id] != 0 || trees.places[id].depth == 0) continue;
    const NodeId source = trees.places[id].node;
    const NodeId blocker = trees.root_of(id);
    if (!phase.labels[blocker][source].finite()) {
      results.fail("4.3", {source, blocker},
                   fmt::format("the label of {} has not reached blocker {}", results.name(source),
                               results.name(blocker)));
    }
    results.reach("4.3");
  }
}

/// @checks{4.3}
void check_round_robin_rounds(CheckResults& results, Count nodes, Count blockers, Schedule schedule,
                              Round rounds) {
  results.at_most("4.3", rounds, bound::frame_ends(nodes, blockers, schedule).back());
}

constexpr StatementText lemma_4_4{
    {"Lemma", "4.4", "near pairs"},
    "After Algorithm 9 a blocker c knows δ(x, c) wherever that has at most H hops, and holds no "
    "label below the true one.",
    "A source and another node, a blocker, whose shortest path has at most H hops.",
    "The claim is the paper's."};

/// @checks{4.4}
void check_near_pairs(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                      const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool>) { return near; };
  results.reach("4.4", require_labels(results, "4.4", solved, trees, {}, labels, owed));
}

constexpr StatementText lemma_4_5{
    {"Lemma", "4.5", "rounds for near pairs"},
    "Algorithm 9 takes at most the rounds of Lemmas A.17, 4.2 and 4.3 together, and qH to remove "
    "the bottlenecks' subtrees.",
    "A run of Algorithm 9 by the paper's schedule.",
    "The bound has its constants."};

/// @checks{4.5}
void check_near_pair_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                            Count bottlenecks, Schedule schedule, Round rounds) {
  results.at_most("4.5", rounds,
                  bound::bottlenecks(scale, blockers, height, bottlenecks) +
                      bound::relay(scale, bottlenecks) + (blockers * height) +
                      bound::frame_ends(scale.nodes, blockers, schedule).back());
  results.reach("4.5");
}

StatementGroup delivery_statements() {
  return {"delivery",
          "proofs-notes/delivery.md",
          {lemma_4_1, lemma_4_2, lemma_4_3, lemma_4_4, lemma_4_5}};
}

}  // namespace congest::check
