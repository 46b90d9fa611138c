/// @file
/// After Bernstein and Nanongkai: randomized, Õ(n). Nodes draw levels, each half as likely as the
/// one below. From the top down, a level searches a few hops, and a filtered broadcast carries
/// its labels on through the nodes of higher levels, whose trees all nodes know by then.

#include <algorithm>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/bn19/events.hpp"
#include "primitives/source_heap.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/searches/search.hpp"

namespace congest::rivals {
namespace {

struct FilteredBroadcast {
  static constexpr std::string_view title = "filtered broadcast";
  struct Message {
    std::uint32_t source = 0;
    NodeId between = no_node;
    Label near;  // From the source to `between`.
    static constexpr FieldNames field_names{{"source", FieldKind::source},
                                            {"through", FieldKind::node},
                                            {"distance to that node", FieldKind::distance},
                                            hops_field};
  };
  // A node keeps the `near` label of each message that waits in `waiting`, by source.
  static void step(DataNode<Message>& node, std::vector<Through>& through, Labels& waiting,
                   SourceHeap<Count>& queue, const Labels& near, const Routes& routes,
                   const NodeDraws& draws, const std::vector<NodeId>& sources,
                   std::uint32_t level) {
    const auto offer = [&](const Message& message) {
      const Route& onward = routes[message.between];
      Through& best = through[message.source];
      auto order = compare_joined(message.near, onward.distance, onward.hops, best.label);
      if (order == 0) order = message.between <=> best.between;
      if (order >= 0) return;
      best = {{message.near.distance + onward.distance, message.near.hops + onward.hops},
              message.between};
      waiting[message.source] = message.near;
      queue.put(message.source, delay_of(draws, sources[message.source]) + onward.hops);
    };
    if (node.round() == 1 && draws[node.id()].level == level) {
      for (std::uint32_t source = 0; source < near.size(); ++source) {
        if (near[source].finite()) offer({source, node.id(), near[source]});
      }
    }
    for (const auto [port, message] : node.inbox()) {
      // Only over the last edge does the priority rise by exactly one.
      if (routes[message.between].via == node.links()[port].neighbour) offer(message);
    }
    if (queue.empty()) return;
    const std::uint32_t source = queue.pop();
    node.send_along(Direction::out, {source, through[source].between, waiting[source]});
    if (!queue.empty()) node.wake_at(node.round() + 1);
  }
};

// Only now: a node that filtered by `near` would cut off the nodes behind it.
void keep_least(NodeView, Labels& near, const std::vector<Through>& through) {
  for (std::size_t source = 0; source < near.size(); ++source) {
    near[source] = std::min(near[source], through[source].label);
  }
}

void extend_through(Run& run, const NodeDraws& draws,
                    const std::vector<std::uint32_t>& higher_levels,
                    const std::vector<NodeId>& sources, const PerNode<Routes>& routes,
                    PerNode<Labels>& near) {
  Network& network = run.network;
  auto through = network.per_node(std::vector<Through>(sources.size()));
  std::vector<NodeId> between;
  for (const std::uint32_t level : higher_levels) {
    network.begin_step(part::filter);
    run.observer.show(FilterStarts{sources, draws, routes});
    const SourceScope scope(network, sources);
    run_until_quiet<FilteredBroadcast>(
        network, run.tree, through, network.per_node(Labels(sources.size())),
        network.per_node(SourceHeap<Count>(sources.size())), near, routes, draws, sources, level);
    run.observer.show(FilterEnds{});
    for (const NodeId node : at_level(draws, level)) between.push_back(node);
    run.observer.show(Filtered{between, near, through});
  }
  network.locally(local<keep_least>, near, through);
}

void file_routes(NodeView, Routes& routes, const Routes& found,
                 const std::vector<NodeId>& sources) {
  for (std::size_t index = 0; index < sources.size(); ++index)
    routes[sources[index]] = found[index];
}

PerNode<Routes> drive_bn19(Run& run) {
  Network& network = run.network;
  const auto links = true_links(network);
  const NodeDraws draws = draw_levels(run);
  const Hops first = first_limit(run, 4 * log_of(network.size()));

  auto routes = network.per_node(Routes(network.size()));
  std::vector<std::uint32_t> done;
  for (auto level = static_cast<std::uint32_t>(log_of(network.size()) + 1); level-- > 0;) {
    const auto sources = at_level(draws, level);
    if (sources.empty()) continue;
    const auto found = until_checked(run, [&](unsigned failures) {
      const Hops limit = done.empty() ? network.size() - 1 : doubled(run, first, level + failures);
      auto labels = search_from_sources(run, links, {sources, Direction::out, limit});
      extend_through(run, draws, done, sources, routes, labels);
      return check_labels(run, links, sources, Direction::out, labels);
    });
    network.locally(local<file_routes>, routes, found, sources);
    done.push_back(level);
  }
  return routes;
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::bn19_algorithm =
    Algorithm{"bn19", rivals::driver<rivals::drive_bn19>, rivals::bounds, depends_on_draws,
              rivals::bn19_invariants}
        .reading({.hops = true, .seed = true});
