/// @file
/// After Elkin: randomized, Õ(n^(5/3)), for undirected graphs. Each random centre gets shortcuts
/// to its κ nearest. Short searches and broadcasts over the shortcuts then take turns, and few
/// turns reach every node.

#include <algorithm>
#include <string>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/elkin17/events.hpp"
#include "graph/integer_roots.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/sampling/draws.hpp"
#include "steps/searches/search.hpp"

namespace congest::rivals {
namespace {

// A file that lists each edge as two arcs will do.
std::string refuse_one_way_arcs(const Graph& graph) {
  if (!graph.directed()) return {};
  for (const auto& [from, to, weight] : graph.edges()) {
    if (std::ranges::binary_search(graph.edges(), Edge{to, from, weight})) continue;
    return "it is for undirected graphs, and the arc from " + graph.name(from) + " to " +
           graph.name(to) + " has no reverse of the same weight";
  }
  return {};
}

struct FindNearest {
  static constexpr std::string_view title = "search for the nearest centres";
  struct Message {
    NodeId centre = no_node;
    Hops hops = 0;
    Weight distance;
    static constexpr FieldNames field_names{
        {"centre", FieldKind::node}, hops_field, distance_field};
  };

  static void step(DataNode<Message>& node, std::vector<NearCentre>& nearest,
                   std::vector<NodeId>& queue, const std::vector<NodeId>& centres, Count kept) {
    const auto known = [&](NodeId centre) {
      return std::ranges::find(nearest, centre, &NearCentre::centre);
    };
    const auto offer = [&](const NearCentre& near) {
      if (const auto old = known(near.centre); old != nearest.end()) {
        if (*old <= near) return;
        nearest.erase(old);
      }
      nearest.insert(std::ranges::upper_bound(nearest, near), near);
      if (std::ranges::count(queue, near.centre) == 0) queue.push_back(near.centre);
      if (nearest.size() <= kept) return;
      std::erase(queue, nearest.back().centre);
      nearest.pop_back();
    };
    if (node.round() == 1 && index_in(centres, node.id())) offer({Label::zero(), node.id()});
    for (const auto [port, message] : node.inbox()) {
      offer({{message.distance + *node.links()[port].in, message.hops + 1}, message.centre});
    }
    if (queue.empty()) return;
    const auto& [label, centre] = *known(queue.front());
    node.send_to_all({centre, label.hops, label.distance});
    queue.erase(queue.begin());
    if (!queue.empty()) node.wake_at(node.round() + 1);
  }
};

// A centre is its own nearest.
std::vector<PairLabel> own_shortcuts(NodeView node, const std::vector<NearCentre>& nearest) {
  std::vector<PairLabel> items;
  if (nearest.empty() || nearest.front().centre != node.id()) return items;
  for (const auto& [label, centre] : nearest) {
    if (centre != node.id()) items.push_back({centre, node.id(), label});
  }
  return items;
}

// By the node at the other end; empty at a node without shortcuts.
Labels shortcuts_at(NodeView node, const std::vector<PairLabel>& all) {
  Labels shortcuts;
  for (const auto& [from, to, label] : all) {
    if (from != node.id() && to != node.id()) continue;
    shortcuts.resize(node.network_size());
    shortcuts[from == node.id() ? to : from] = label;
  }
  return shortcuts;
}

PerNode<Labels> find_shortcuts(Run& run, const std::vector<NodeId>& centres, Count each) {
  Network& network = run.network;
  network.begin_step(part::nearest);
  auto nearest = network.per_node<std::vector<NearCentre>>();
  run_until_quiet<FindNearest>(network, run.tree, nearest, network.per_node<std::vector<NodeId>>(),
                               centres, each + 1);
  const auto all = share_labels(run, network.locally(local<own_shortcuts>, nearest));
  run.observer.show(NearestFound{centres, each, nearest});
  return network.locally(local<shortcuts_at>, all);
}

std::vector<PairLabel> untold_labels(NodeView node, Labels& told, const Labels& labels,
                                     const std::vector<NodeId>& centres) {
  std::vector<PairLabel> items;
  if (!index_in(centres, node.id())) return items;
  told.resize(labels.size());
  for (NodeId source = 0; source < labels.size(); ++source) {
    if (labels[source] == told[source]) continue;
    told[source] = labels[source];
    items.push_back({source, node.id(), labels[source]});
  }
  return items;
}

void take_shortcuts(NodeView node, Labels& labels, Frontier& frontier, const Labels& shortcuts,
                    const std::vector<NodeId>& centres, const std::vector<PairLabel>& news) {
  if (!index_in(centres, node.id())) return;
  for (const auto& [source, centre, label] : news) {
    const bool lowered = !shortcuts.empty() && relax(labels[source], label, shortcuts[centre]);
    if (lowered || centre == node.id()) frontier.queue_up(source, 0);
  }
}

PerNode<Routes> drive_elkin17(Run& run) {
  Network& network = run.network;
  const NodeId n = network.size();
  const auto links = true_links(network);
  const auto centres = draw_centre_ids(run, ceil_sqrt(n));
  const Hops first = first_limit(run, 2 * log_of(n) * ceil_sqrt(n));
  const Count each = ceil_cbrt(n);
  const auto shortcuts = find_shortcuts(run, centres, each);
  const Count most_iterations = (4 * (centres.size() / (each + 1))) + 3;

  return until_checked(run, [&](unsigned failures) {
    const Search search{all_nodes(network), Direction::out, doubled(run, first, failures)};
    auto labels = labels_at(network, search.sources);
    auto frontiers = start_all(network, labels);
    auto told = network.per_node<Labels>();
    Count iterations = 0;
    for (bool moving = true; moving && iterations < most_iterations; ++iterations) {
      continue_search(run, links, search, labels, frontiers);
      network.begin_step(part::shortcuts);
      const auto news =
          share_labels(run, network.locally(local<untold_labels>, told, labels, centres));
      network.locally(local<take_shortcuts>, labels, frontiers, shortcuts, centres, news);
      moving = !news.empty();
    }
    run.observer.show(Iterated{centres, each, search.limit, iterations, labels});
    return check_labels(run, links, search.sources, Direction::out, labels);
  });
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::elkin17_algorithm =
    Algorithm{"elkin17",
              rivals::driver<rivals::drive_elkin17>,
              rivals::bounds,
              depends_on_draws,
              rivals::elkin17_invariants,
              rivals::refuse_one_way_arcs}
        .reading({.hops = true, .seed = true});
