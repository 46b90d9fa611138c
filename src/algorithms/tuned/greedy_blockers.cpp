/// @file
/// The greedy blocker set, many blockers per step. A node joins when no node that shares an open
/// path with it has a higher score, and only the counts that this changes travel. That is cheap on
/// most graphs but may take one step per blocker; so once a budget of |S|h + 8n rounds is
/// spent, the hitting set covers the rest.

#include <algorithm>
#include <bit>
#include <utility>

#include "algorithms/tuned/steps.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "graph/reversed_bits.hpp"
#include "primitives/link_queues.hpp"
#include "primitives/termination_wave.hpp"
#include "primitives/tree_passes.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/hitting_set/hitting_set.hpp"

namespace congest::tuned {
namespace {

struct Bid {
  Count score = 0;
  std::uint32_t precedence = 0;
  static constexpr FieldNames field_names{{"score"}, {"precedence"}};

  friend auto operator<=>(const Bid&, const Bid&) = default;
};

struct Candidate {
  PlaceValues paths_below;  // By place: the open paths. Not kept up at a root.
  PlaceValues unreported;   // By place: the lost paths that the parent has yet to hear of.
  Bid own;
  Bid best_nearby;
  bool chosen = false;

  [[nodiscard]] bool wins() const { return own.score > 0 && own == best_nearby; }
};

Candidate enter(NodeView node, const Memberships& trees, PlaceValues& counts) {
  Candidate candidate{std::move(counts), PlaceValues(trees.places.size())};
  // With the bits of the ids reversed, a row of consecutive ids has winners all along it, and not
  // one at its end.
  const auto id_bits = std::bit_width(node.network_size());
  candidate.own.precedence = reversed_bits(node.id()) >> (32 - id_bits);
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    if (trees.places[index].depth > 0) candidate.own.score += candidate.paths_below[index];
  }
  return candidate;
}

// Two nodes on one open path are at most h − 1 links apart, and all between them have a score.
struct CompareBids {
  static constexpr std::string_view title = "comparison of scores with nearby nodes";
  using Message = Bid;

  static void step(Node<Message>& node, Candidate& candidate, Round rounds) {
    if (candidate.own.score == 0) return;
    const Bid known = node.round() == 1 ? Bid{} : candidate.best_nearby;
    Bid best = std::max(known, candidate.own);
    for (const auto mail : node.inbox()) best = std::max(best, mail.message);
    candidate.best_nearby = best;
    if (best != known && node.round() <= rounds) node.send_to_all(best);
  }
};

// The winners share no open path, so no place is both above and below one: losses going up and
// clearances going down never meet. Losses that wait for the same tree are added up.
struct CoverWinnersPaths {
  static constexpr std::string_view title = "covering of the winners' paths";
  using Message = TreeMessage;
  static constexpr FieldNames field_names{tree_field, {"paths lost below"}};
  using Queues = LinkQueues<std::uint32_t>;

  static void step(DataNode<Message>& node, Candidate& self, Queues& queues,
                   const Memberships& trees) {
    const auto drop = [&](std::uint32_t index, std::uint32_t lost) {
      self.paths_below[index] -= lost;
      self.own.score -= lost;
    };
    const auto report = [&](std::uint32_t index, std::uint32_t lost) {
      if (self.unreported[index] == 0) queues.push(trees.places[index].parent, index);
      self.unreported[index] += lost;
    };
    const auto clear = [&](std::uint32_t index) {
      drop(index, self.paths_below[index]);
      for (const Port child : trees.children(index)) queues.push(child, index);
    };

    if (node.round() == 1 && self.wins()) {
      self.chosen = true;
      for (std::uint32_t index = 0; index < trees.places.size(); ++index) {
        if (trees.places[index].depth == 0 || self.paths_below[index] == 0) continue;
        report(index, self.paths_below[index]);
        clear(index);
      }
    }
    for (const auto [port, message] : node.inbox()) {
      const auto index = static_cast<std::uint32_t>(trees.place_in(message.tree));
      if (port == trees.places[index].parent) {
        if (self.paths_below[index] != 0) clear(index);
      } else if (trees.places[index].depth > 0) {
        drop(index, message.value);
        report(index, message.value);
      }
    }
    queues.serve(node, [&](Port port, std::uint32_t index) {
      const Place& place = trees.places[index];
      return Message{place.tree,
                     port == place.parent ? std::exchange(self.unreported[index], 0) : 0};
    });
  }
};

// The counts are exact, so a node knows without a pass where no open path is left.
PlaceValues covered_places(NodeView, const Candidate& candidate, const Memberships& trees) {
  PlaceValues covered(trees.places.size());
  for (std::size_t index = 0; index < covered.size(); ++index) {
    covered[index] = trees.places[index].depth > 0 && candidate.paths_below[index] == 0 ? 1 : 0;
  }
  return covered;
}

}  // namespace

std::vector<NodeId> pick_blockers(Run& run, const Forest& forest) {
  Network& network = run.network;
  const Stopwatch watch(network);
  const Round budget = forest.pass_rounds() + (8 * Round{network.size()});

  auto counts = open_leaves(network, forest, at_every_place(network, forest, 0));
  sum_subtrees(run, forest, counts);
  auto candidates = network.locally(local<enter>, forest.nodes, counts);

  const Round contest = std::min(forest.height, network.size()) - 1;
  bool open = true;  // Until a step has no winner.
  while (open && watch.total() < budget) {
    network.run<CompareBids>(contest, candidates, contest);
    const SourceScope scope(network, forest.roots);
    open = *run_until_quiet<CoverWinnersPaths>(
        network, run.tree, candidates, network.per_node<CoverWinnersPaths::Queues>(), forest.nodes);
  }
  const Round rounds = watch.total();

  const auto chosen =
      network.locally([](NodeView, const Candidate& own) { return own.chosen; }, candidates);
  std::vector<NodeId> blockers = *broadcast_members(network, run.tree, chosen);
  run.observer.show(GreedyEnded{forest, blockers, open, rounds});
  PerNode<PlaceValues> covered;
  if (open) covered = network.locally(local<covered_places>, candidates, forest.nodes);
  candidates = {};  // Two numbers per place, which nothing below reads.
  if (open) return finish_by_hitting_set(run, forest, {std::move(blockers), std::move(covered)});
  run.observer.show(BlockersFound{forest, blockers, false, {}});
  return blockers;
}

}  // namespace congest::tuned
