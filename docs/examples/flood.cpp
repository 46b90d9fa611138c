// An algorithm as it would be added to src/algorithms.

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "apsp/worst_case.hpp"
#include "check/round_bounds.hpp"
#include "primitives/offers.hpp"

namespace congest {
namespace {

// Every node passes on each better route from the source.
struct Flood {
  using Message = Label;
  static void step(Node<Message>& node, std::vector<Route>& routes, NodeId source) {
    bool news = node.round() == 1 && node.id() == source;
    if (news) routes[source].hops = 0;
    for (const auto [port, offer] : node.inbox()) {
      const Link& link = node.links()[port];
      news |= take_offer(routes[source], offer, *link.in, link.neighbour);
    }
    if (news && node.round() < node.network_size()) {
      node.send_along(Direction::out, routes[source].label());
    }
  }
};

Outcome drive_flood(Network& network, const Options& /*options*/, const Observer& /*observer*/) {
  auto routes = network.per_node(std::vector<Route>(network.size()));
  network.begin_step("floods");
  for (NodeId source = 0; source < network.size(); ++source) {
    network.run<Flood>(network.size() - 1, routes, source);
  }
  return {std::move(routes), {}};
}

std::vector<StepBound> flood_bounds(const RunSummary& run) {
  return {{"floods", run.scale.nodes * (run.scale.nodes - 1)}};
}

WorstCase flood_worst_case(std::uint64_t n, const Options&) {
  return {{{"floods", product(n, n - 1)}}};
}

}  // namespace

constinit const Algorithm flood_algorithm =
    Algorithm{"flood", drive_flood, flood_bounds, flood_worst_case}.reading({});

}  // namespace congest
