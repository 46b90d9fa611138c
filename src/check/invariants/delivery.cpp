#include "check/invariants/delivery.hpp"

#include <fmt/core.h>

#include <optional>

#include "check/round_bounds.hpp"

namespace congest::check {
namespace {

void require_a_label_per_source(Ledger& ledger, Claim claim, const Trees& trees,
                                const LabelsByNode& labels) {
  for (const NodeId blocker : trees.roots) {
    ledger.equal(claim, labels[blocker].size(), trees.nodes, "the number of labels", blocker);
  }
}

// No label may be below the true one, and it must be the true one where `owed(near, gone)`. `near`
// says whether the shortest path has at most H hops.
// `gone` says whether the source is at or below one of the `cut` nodes in the blocker's tree, and
// is absent if the source is not in that tree. Returns the number of labels owed.
Count require_labels(Ledger& ledger, Claim claim, const Ground& ground, const Trees& trees,
                     const std::vector<NodeId>& cut, const LabelsByNode& labels, const auto& owed) {
  require_a_label_per_source(ledger, claim, trees, labels);
  const ByPlace below = trees.at_or_below(cut, true);
  Count pairs = 0;
  for (NodeId source = 0; source < trees.nodes; ++source) {
    auto places = trees.places_of(source);
    for (TreeIndex tree = 0; tree < trees.roots.size(); ++tree) {
      std::optional<bool> gone;
      if (!places.empty() && trees.places[places.front()].tree == tree) {
        gone = below[places.front()] != 0;
        places = places.subspan(1);
      }
      const NodeId blocker = trees.roots[tree];
      const Label truth = ground.route(source, blocker).label();
      const Label& held = labels[blocker][source];
      const bool due =
          source != blocker && truth.finite() && owed(truth.hops <= trees.height, gone);
      if (due) ++pairs;
      if (due ? held == truth : held >= truth) continue;
      ledger.fail(
          claim, {source, blocker},
          fmt::format("blocker {} holds {} from {}, but the truth is {}", ledger.name(blocker),
                      ground.describe(held), ledger.name(source), ground.describe(truth)));
    }
  }
  return pairs;
}

}  // namespace

/// @checks{4.1}
void check_far_pairs(Ledger& ledger, const Ground& ground, const Trees& trees,
                     const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool>) { return !near; };
  ledger.reach("4.1", require_labels(ledger, "4.1", ground, trees, {}, labels, owed));
}

/// @checks{4.1}
void check_far_pair_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Count relays,
                           Round selection, Round rounds) {
  ledger.at_most("4.1", rounds,
                 bound::csssp(blockers, height) + selection + bound::relay(scale, relays));
}

/// @checks{4.2}
void check_bypass(Ledger& ledger, const Ground& ground, const Trees& trees,
                  const std::vector<NodeId>& bottlenecks, const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool> gone) { return near && gone == true; };
  ledger.reach("4.2", require_labels(ledger, "4.2", ground, trees, bottlenecks, labels, owed));
}

/// @checks{4.2}
void check_bypass_rounds(Ledger& ledger, Scale scale, Count bottlenecks, Round rounds) {
  ledger.at_most("4.2", rounds, bound::relay(scale, bottlenecks));
}

/// @checks{4.3}
void check_forwarding(Ledger& ledger, const Trees& trees, const RoundRobinSnapshot& phase) {
  const ByPlace sizes = trees.sizes_without(phase.bottlenecks);
  std::vector<Count> unsent(trees.roots.size());
  for (NodeId node = 0; node < trees.nodes; ++node) {
    Count total = 0;
    for (const PlaceId id : trees.places_of(node)) {
      if (trees.places[id].depth > 0) total += unsent[trees.places[id].tree] = sizes[id];
    }
    Round last = 0;
    for (const Forwarded& message : phase.sent[node]) {
      if (message.round <= last) {
        ledger.fail(
            "4.3", {node},
            fmt::format("it sends a second message in round {} of the round robin", message.round));
      }
      last = message.round;
      if (message.tree >= unsent.size() || unsent[message.tree]-- == 0) {
        ledger.fail("4.3", {node},
                    "it sends more messages for a blocker than its subtree has nodes");
      }
    }
    ledger.equal("4.3", phase.sent[node].size(), total, "the number of messages sent", node);
  }
}

/// @checks{4.3}
void check_arrivals(Ledger& ledger, const Ground* ground, const Trees& trees,
                    const RoundRobinSnapshot& phase) {
  if (ground != nullptr) {
    const auto owed = [](bool, std::optional<bool> gone) { return gone == false; };
    ledger.reach("4.3", require_labels(ledger, "4.3", *ground, trees, phase.bottlenecks,
                                       phase.labels, owed));
    return;
  }
  require_a_label_per_source(ledger, "4.3", trees, phase.labels);
  const ByPlace gone = trees.at_or_below(phase.bottlenecks, true);
  for (PlaceId id = 0; id < gone.size(); ++id) {
    if (gone[id] != 0 || trees.places[id].depth == 0) continue;
    const NodeId source = trees.places[id].node;
    const NodeId blocker = trees.root_of(id);
    if (!phase.labels[blocker][source].finite()) {
      ledger.fail("4.3", {source, blocker},
                  fmt::format("the label of {} has not reached blocker {}", ledger.name(source),
                              ledger.name(blocker)));
    }
    ledger.reach("4.3");
  }
}

/// @checks{4.3}
void check_round_robin_rounds(Ledger& ledger, Count nodes, Count blockers, Schedule schedule,
                              Round rounds) {
  ledger.at_most("4.3", rounds, bound::frame_ends(nodes, blockers, schedule).back());
}

/// @checks{4.4}
void check_near_pairs(Ledger& ledger, const Ground& ground, const Trees& trees,
                      const LabelsByNode& labels) {
  const auto owed = [](bool near, std::optional<bool>) { return near; };
  ledger.reach("4.4", require_labels(ledger, "4.4", ground, trees, {}, labels, owed));
}

/// @checks{4.5}
void check_near_pair_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height,
                            Count bottlenecks, Schedule schedule, Round rounds) {
  ledger.at_most("4.5", rounds,
                 bound::bottlenecks(scale, blockers, height, bottlenecks) +
                     bound::relay(scale, bottlenecks) + (blockers * height) +
                     bound::frame_ends(scale.nodes, blockers, schedule).back());
  ledger.reach("4.5");
}

}  // namespace congest::check
