/// @file
/// After Bernstein and Nanongkai: randomized, Õ(n). Nodes draw levels, each half as likely as the
/// one below. From the top down, a level searches a few hops, and a filtered broadcast carries
/// its labels on through the nodes of higher levels, whose trees all nodes know by then.

#include <algorithm>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/rivals/queues.hpp"
#include "algorithms/rivals/steps.hpp"
#include "primitives/termination_wave.hpp"

namespace congest::rivals {
namespace {

struct FilteredBroadcast {
  struct Message {
    std::uint32_t source = 0;
    NodeId between = no_node;
    Label near;  // From the source to `between`.
  };
  struct Outbox {
    Labels near;  // By source: of the message that waits.
    SourceQueue queue;
    std::vector<Count> ranks;
  };

  static void look_ahead(auto fetch, const auto& inbox, const std::vector<Through>& through,
                         const Outbox& outbox, const Labels& /*near*/, const Routes& routes,
                         const auto&...) {
    const auto fetch_all = [&](std::uint32_t source) {
      fetch(through[source], outbox.near[source], outbox.queue.rank_of(source));
    };
    for (const auto [port, message] : inbox) {
      fetch(routes[message.between]);
      fetch_all(message.source);
    }
    if (!outbox.queue.empty()) fetch_all(outbox.queue.front());
  }

  static void step(Speaker<Message>& node, std::vector<Through>& through, Outbox& outbox,
                   const Labels& near, const Routes& routes, const Lots& lots,
                   const std::vector<NodeId>& sources, std::uint32_t level) {
    const auto offer = [&](const Message& message) {
      const Route& onward = routes[message.between];
      Through& best = through[message.source];
      auto order = compare_joined(message.near, onward.distance, onward.hops, best.label);
      if (order == 0) order = message.between <=> best.between;
      if (order >= 0) return;
      best = {{message.near.distance + onward.distance, message.near.hops + onward.hops},
              message.between};
      outbox.near[message.source] = message.near;
      outbox.ranks.push_back(delay_of(lots, sources[message.source]) + onward.hops);
      outbox.queue.put(message.source, outbox.ranks.back());
    };
    if (node.round() == 1 && lots[node.id()].level == level) {
      for (std::uint32_t source = 0; source < near.size(); ++source) {
        if (near[source].finite()) offer({source, node.id(), near[source]});
      }
    }
    for (const auto [port, message] : node.inbox()) {
      // Only over the last edge does the rank rise by exactly one.
      if (routes[message.between].via == node.links()[port].neighbour) offer(message);
    }
    if (outbox.queue.empty()) return;
    const std::uint32_t source = outbox.queue.pop();
    node.send_along(Direction::out, {source, through[source].between, outbox.near[source]});
    if (!outbox.queue.empty()) node.wake_at(node.round() + 1);
  }
};

// Only now: a node that filtered by `near` would cut off the nodes behind it.
void keep_least(NodeView, Labels& near, const std::vector<Through>& through) {
  for (std::size_t source = 0; source < near.size(); ++source) {
    near[source] = std::min(near[source], through[source].label);
  }
}

void extend_through(Run& run, const Lots& lots, const std::vector<std::uint32_t>& higher_levels,
                    const std::vector<NodeId>& sources, const PerNode<Routes>& routes,
                    PerNode<Labels>& near) {
  using Outbox = FilteredBroadcast::Outbox;
  Network& network = run.network;
  auto through = network.per_node(std::vector<Through>(sources.size()));
  std::vector<NodeId> between;
  for (const std::uint32_t level : higher_levels) {
    network.begin_step(part::filter);
    const Stopwatch watch(network);
    auto outboxes = network.per_node(Outbox{Labels(sources.size()), SourceQueue(sources.size())});
    run_until_quiet<FilteredBroadcast>(network, run.tree, through, outboxes, near, routes, lots,
                                       sources, level);
    const auto crowds =
        network.locally([](NodeView, Outbox& own) { return crowd_of(own.ranks); }, outboxes);
    run.observer.show(RanksServed{part::filter, 2 * Count{network.size()}, crowds, watch.total()});
    for (const NodeId node : at_level(lots, level)) between.push_back(node);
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
  const Lots lots = draw_levels(run);
  const Hops first = first_limit(run, 4 * log_of(network.size()));

  auto routes = network.per_node(Routes(network.size()));
  std::vector<std::uint32_t> done;
  for (auto level = static_cast<std::uint32_t>(log_of(network.size()) + 1); level-- > 0;) {
    const auto sources = at_level(lots, level);
    if (sources.empty()) continue;
    const auto found = until_checked(run, [&](unsigned failures) {
      const Hops limit = done.empty() ? network.size() - 1 : doubled(run, first, level + failures);
      auto labels = search_from_sources(run, links, {sources, Direction::out, limit});
      extend_through(run, lots, done, sources, routes, labels);
      return check_labels(run, links, sources, Direction::out, labels);
    });
    network.locally(local<file_routes>, routes, found, sources);
    done.push_back(level);
  }
  return routes;
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::bn19_algorithm{
    "bn19", rivals::driver<rivals::drive_bn19>, rivals::bounds, depends_on_draws,
    rivals::invariants};
