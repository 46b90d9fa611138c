/// @file
/// The invariants of the filtered broadcast, the delivery and the shortcuts.

#include <algorithm>
#include <utility>

#include "algorithms/rivals/watching.hpp"
#include "check/checker.hpp"

namespace congest::rivals {
namespace {

Round broadcast_rounds(const RunChecker& checker, Count items) {
  return check::bound::broadcast(checker.run.scale, items);
}

void after_sampling(RunChecker& checker, const Sampled& /*event*/) {
  allow(checker, part::sampling, broadcast_rounds(checker, checker.run.scale.nodes));
}

void after_ranks(RunChecker& checker, const RanksServed& event) {
  constexpr auto claim = check::Claim::own("ranked-queues");
  // One number per node, which is gathered at any size.
  const Count crowd = std::ranges::max(inspect(checker.network(), event.crowds).to_vector());
  const Round most = (crowd * event.ranks) + wave_rounds(checker);
  allow(checker, event.part, most);
  checker.results.at_most(claim, event.rounds, most);
  if (crowd > 0) checker.results.reach(claim);
}

bool comes_before(const Label& label, NodeId between, const Through& held) {
  return label < held.label || (label == held.label && between < held.between);
}

// A pair is the least if it is that of a path, and neither a start nor an arc offers a smaller.
void after_filter(RunChecker& checker, const Filtered& event) {
  constexpr auto claim = check::Claim::own("filter");
  if (!can_check(checker, claim)) return;
  const auto near = inspect(checker.network(), event.near);
  const auto through = inspect(checker.network(), event.through);
  const check::SolvedGraph& graph = checker.solved();
  const std::size_t sources = near[0].size();
  const auto require = [&](bool holds, NodeId node) {
    if (holds) return;
    checker.results.fail(claim, {node}, "a path through a higher level is not the least");
  };
  std::vector<bool> is_between(graph.size());
  for (const NodeId node : event.between) is_between[node] = true;

  for (NodeId node = 0; node < graph.size(); ++node) {
    for (std::size_t source = 0; source < sources; ++source) {
      const Through& held = through[node][source];
      if (is_between[node] && near[node][source].finite()) {
        require(!comes_before(near[node][source], node, held), node);
      }
      if (!held.label.finite()) continue;
      require(held.between < graph.size() && is_between[held.between], node);
      Label path;
      relax(path, near[held.between][source], graph.route(held.between, node).label());
      require(path == held.label, node);
      for (const Link& link : graph.links(node)) {
        if (!link.out) continue;
        require(!comes_before(path.then(*link.out), held.between, through[link.neighbour][source]),
                link.neighbour);
      }
    }
  }
  checker.results.reach(claim, sources);
}

void after_closure(RunChecker& checker, const CentresJoined& event) {
  allow(checker, part::closure, broadcast_rounds(checker, event.centres * (event.centres - 1)));
}

void after_loads(RunChecker& checker, const LoadsCounted& event) {
  constexpr auto claim = check::Claim::own("few-relays");
  allow(checker, part::delivery, 2 * checker.run.scale.depth);
  if (event.relays == 0) return;
  allow(checker, part::delivery,
        broadcast_rounds(checker, checker.run.scale.nodes) +
            broadcast_rounds(checker, event.centres));
  checker.results.at_most(claim, event.relays * event.relays, event.centres - 1, "relays squared");
  checker.results.reach(claim);
}

void after_delivery(RunChecker& checker, const Delivered& event) {
  constexpr auto claim = check::Claim::own("delivery");
  allow(checker, part::delivery, event.centres.size());
  if (!can_check(checker, claim)) return;
  const auto loads = inspect(checker.network(), event.loads);
  const auto sent = inspect(checker.network(), event.sent);
  const auto labels = inspect(checker.network(), event.labels);
  const check::SolvedGraph& graph = truth_of(checker);
  const Count most = check::times_root(graph.size(), event.centres.size());
  for (NodeId node = 0; node < graph.size(); ++node) {
    checker.results.equal(claim, sent[node], loads[node], "the number of labels sent", node);
    checker.results.at_most(claim, sent[node], most, "labels sent", node);
    for (const NodeId centre : event.centres) {
      const Label truth = graph.route(node, centre).label();
      const Label& held = labels[centre][node];
      if (held != truth) refuse_label(checker, claim, node, centre, held, truth);
    }
  }
  checker.results.reach(claim, event.centres.size());
}

void after_nearest(RunChecker& checker, const NearestFound& event) {
  constexpr auto claim = check::Claim::own("nearest-centres");
  const Count kept = event.shortcuts + 1;
  allow(checker, part::nearest,
        (kept * checker.run.scale.nodes) + wave_rounds(checker) +
            broadcast_rounds(checker, event.shortcuts * event.centres.size()));
  if (!can_check(checker, claim)) return;
  const auto nearest = inspect(checker.network(), event.nearest);
  for (NodeId node = 0; node < nearest.size(); ++node) {
    std::vector<NearCentre> truth;
    truth.reserve(event.centres.size());
    for (const NodeId centre : event.centres) {
      truth.push_back({checker.solved().route(centre, node).label(), centre});
    }
    std::ranges::sort(truth);
    truth.resize(std::min<std::size_t>(truth.size(), kept));
    if (nearest[node] == truth) continue;
    checker.results.fail(claim, {node}, "it holds other centres or labels than the nearest");
  }
  if (!event.centres.empty()) checker.results.reach(claim);
}

void after_iterations(RunChecker& checker, const Iterated& event) {
  constexpr auto claim = check::Claim::own("shortcuts");
  const check::SolvedGraph& graph = checker.solved();
  const Count q = event.centres.size();
  checker.results.at_most(claim, event.iterations, (4 * (q / (event.shortcuts + 1))) + 3,
                          "iterations");
  allow(checker, part::shortcuts, event.iterations * broadcast_rounds(checker, q * graph.size()));
  if (!can_check(checker, claim)) return;
  const auto labels = inspect(checker.network(), event.labels);
  bool well_spread = true;
  bool needed = false;
  for (NodeId source = 0; source < graph.size(); ++source) {
    const auto hops = hops_from_seeds(graph, source, event.centres);
    // A centre starts without labels, so it too needs another within k hops before it.
    for (NodeId node = 0; node < graph.size(); ++node) {
      well_spread &= node == source || hops[graph.route(source, node).via] < event.limit;
    }
  }
  for (NodeId source = 0; source < graph.size(); ++source) {
    for (NodeId node = 0; node < graph.size(); ++node) {
      const Label truth = graph.route(source, node).label();
      const Label& held = labels[node][source];
      needed |= truth.hops > event.limit;
      if (held < truth || (held != truth && (well_spread || truth.hops <= event.limit))) {
        refuse_label(checker, claim, source, node, held, truth);
      }
    }
  }
  if (well_spread && needed) checker.results.reach(claim);
}

}  // namespace

void watch_samples(RunChecker& checker) {
  checker.after(after_sampling);
  checker.after(after_ranks);
  checker.after(after_filter);
  checker.after(after_closure);
  checker.after(after_loads);
  checker.after(after_delivery);
  checker.after(after_nearest);
  checker.after(after_iterations);
}

}  // namespace congest::rivals
