/// @file
/// The invariants of the sorted lists and of their blockers.

#include <algorithm>
#include <bit>
#include <tuple>
#include <utility>

#include "algorithms/ar19/events.hpp"
#include "check/snapshots/link_log.hpp"
#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

bool is_in_range(const Label& truth, const ListShape& shape) {
  return truth.hops <= shape.hops && truth.distance <= shape.distance;
}

void before_guess(RunChecker& checker, const Guessed& event) {
  constexpr auto claim = check::Claim::own("guess");
  if (!can_check(checker, claim)) return;
  const check::SolvedGraph& graph = checker.solved();
  Count greatest = 0;
  for (NodeId source = 0; source < graph.size(); ++source) {
    for (NodeId node = 0; node < graph.size(); ++node) {
      greatest = std::max(greatest, graph.route(source, node).distance.word());
    }
  }
  checker.results.at_most(claim, event.distance, greatest == 0 ? 1 : (4 * greatest) - 1,
                          "as the guess");
  checker.results.reach(claim);
}

void check_list(RunChecker& checker, check::Claim claim, const ListShape& shape, NodeId node,
                const std::vector<ListEntry>& list) {
  std::vector<Count> entries(checker.solved().size());
  std::tuple<Wide, Count, NodeId> previous;
  Count position = 0;
  for (const auto& [source, hops, distance, sent_in] : list) {
    const Wide key = (Wide{distance} * shape.gap) + (Wide{hops} * shape.distance);
    const std::tuple order(key, distance, source);
    const auto due = static_cast<Round>((key + shape.distance - 1) / shape.distance) + ++position;
    if (order < previous || sent_in != (due <= shape.rounds ? due : 0)) {
      checker.results.fail(claim, {source, node}, "an entry is out of order, or not sent when due");
    }
    previous = order;
    const Count least = checker.solved().route(source, node).distance.word() + entries[source]++;
    if (key < Wide{least} * shape.gap) {
      checker.results.fail(claim, {source, node}, "a key is too small for its place in the list");
    }
  }
  checker.results.at_most(claim, std::ranges::max(entries),
                          static_cast<Count>(Wide{shape.hops} * shape.distance / shape.gap) + 1,
                          "entries for one source", node);
}

void after_lists(RunChecker& checker, const Listed& event) {
  constexpr auto claim = check::Claim::own("lists");
  const ListShape& shape = event.shape;
  const Count n = checker.run.scale.nodes;
  const Wide square = Wide{n} * shape.hops * shape.distance;
  if (Wide{shape.gap} * shape.gap < square || Wide{shape.gap - 1} * (shape.gap - 1) >= square) {
    checker.results.fail(claim, {}, "g is not the root of nhΔ");
  }
  allow(checker, part::lists, (2 * shape.gap) + shape.hops + n);
  if (!can_check(checker, claim)) return;
  const auto lists = inspect(checker.network(), event.lists);
  const auto best = inspect(checker.network(), event.best);
  const auto turns = inspect(checker.network(), event.turns);
  for (NodeId node = 0; node < n; ++node) check_list(checker, claim, shape, node, lists[node]);
  for (NodeId node = 0; node < n; ++node) {
    for (NodeId source = 0; source < n; ++source) {
      const Label truth = checker.solved().route(source, node).label();
      const Label& held = best[node][source];
      if (held < truth || (is_in_range(truth, shape) && held != truth)) {
        refuse_label(checker, claim, source, node, held, truth);
      }
      if (is_in_range(truth, shape) && turns[node][source] == 0) {
        checker.results.fail(claim, {source, node}, "a true label within h and Δ was not sent");
      }
    }
  }
  checker.results.reach(claim, n);
}

// The paths of h hops in the lists' trees.
struct TreePaths {
  Count hops = 0;
  Count at_first = 0;
  std::vector<std::vector<NodeId>> parents;     // By tree, then by node.
  std::vector<std::pair<NodeId, NodeId>> open;  // Tree and leaf.
};

void after_trees(RunChecker& checker, const TreesGrown& event) {
  constexpr auto claim = check::Claim::own("list-trees");
  const auto [n, depth] = checker.run.scale;
  const ListShape& shape = event.shape;
  allow(checker, part::trees, (2 * depth) + (2 * ((2 * shape.gap) + shape.hops + n)));
  TreePaths& paths = checker.run.note<TreePaths>() = {shape.hops};
  if (!can_check(checker, claim)) return;
  const auto best = inspect(checker.network(), event.best);
  const auto parents = inspect(checker.network(), event.parents);
  paths.parents.assign(n, std::vector<NodeId>(n));
  for (NodeId tree = 0; tree < n; ++tree) {
    for (NodeId node = 0; node < n; ++node) {
      const NodeId parent = paths.parents[tree][node] = parents[node][tree];
      const Route& truth = checker.solved().route(tree, node);
      if (node == tree) continue;
      if (is_in_range(truth.label(), shape) && parent != truth.via) {
        checker.results.fail(claim, {tree, node}, "the tree lacks a last edge within h and Δ");
      }
      if (parent == no_node) continue;
      if (parents[parent][tree] == no_node ||
          best[parent][tree].hops + 1 != best[node][tree].hops) {
        checker.results.fail(claim, {tree, node}, "a parent is not one level up in the tree");
      }
      if (best[node][tree].hops == shape.hops) paths.open.emplace_back(tree, node);
    }
  }
  paths.at_first = paths.open.size();
  checker.results.reach(claim, n);
}

void after_scores(RunChecker& checker, const Scored& event) {
  constexpr auto claim = check::Claim::own("list-blockers");
  const auto [n, depth] = checker.run.scale;
  auto& paths = checker.run.note<TreePaths>();
  const Count q = event.blockers.size();
  allow(checker, part::blockers,
        (2 * depth) + (q == 0 ? 0 : 2 * ((n * paths.hops) + wave_rounds(checker))));
  if (event.last) {
    allow(checker, part::onward, (q * (n - 1)) + check::bound::broadcast(checker.run.scale, q * n));
  }
  if (!can_check(checker, claim)) return;

  const auto walk = [&](const std::pair<NodeId, NodeId>& path, const auto& visit) {
    const auto [tree, leaf] = path;
    for (NodeId node = leaf; node != tree; node = paths.parents[tree][node]) visit(node);
  };
  std::erase_if(paths.open, [&](const auto& path) {
    bool blocked = false;
    walk(path, [&](NodeId node) { blocked |= q > 0 && node == event.blockers.back(); });
    return blocked;
  });
  std::vector<Count> truth(n);
  for (const auto& path : paths.open) walk(path, [&](NodeId node) { ++truth[node]; });
  const auto scores = inspect(checker.network(), event.scores);
  for (NodeId node = 0; node < n; ++node) {
    checker.results.equal(claim, scores[node].word(), truth[node], "the score", node);
  }
  if (event.last) checker.results.equal(claim, paths.open.size(), 0, "the number of open paths");
  checker.results.at_most(
      claim, q, (n + paths.hops - 1) / paths.hops * std::bit_width(paths.at_first), "blockers");
  if (q > 0) checker.results.reach(claim);
}

// A node's list is what it has sent, and then what it has left.
void log_lists(RunChecker& checker) {
  using List = std::vector<ListEntry>;
  const auto hear = [](List& sent, const ListsStart&, const SentMessage& message, Round round) {
    const auto& words = message.words;
    sent.push_back({static_cast<NodeId>(words[0].word()), static_cast<Hops>(words[1].word()),
                    words[2].word(), round});
  };
  const auto report = [&checker](const ListsStart&, const ListsEnd& end, auto& lists, Round) {
    const auto append = [](NodeView, List& list, const List& unsent) {
      if (!list.empty()) list.insert(list.end(), unsent.begin(), unsent.end());
    };
    checker.network().locally(append, lists, end.unsent);
    checker.show(Listed{end.shape, lists, end.best, end.turns});
  };
  check::log_links<ListsStart, ListsEnd, List>(checker, true, hear, report);
}

}  // namespace

void list_invariants(RunChecker& checker) {
  watch_searches(checker);
  log_lists(checker);
  checker.after(before_guess);
  checker.after(after_lists);
  checker.after(after_trees);
  checker.after(after_scores);
}

}  // namespace congest::rivals
