/// @file
/// After Lenzen and Peleg: 2n − 2 rounds where all arcs have one weight. A node keeps its sources
/// sorted by hops, and sends each in the round that its hops and its position add up to. By then
/// the hops are true.

#include <algorithm>
#include <string>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/unit_weight/events.hpp"
#include "apsp/run_summary.hpp"
#include "apsp/worst_case.hpp"
#include "primitives/offers.hpp"
#include "primitives/source_heap.hpp"

namespace congest::rivals {
namespace {

std::string refuse_unequal_weights(const Graph& graph) {
  for (const Edge& edge : graph.edges()) {
    const Edge& first = graph.edges().front();
    if (edge.weight == first.weight) continue;
    return "it needs equal weights, and that from " + graph.name(first.from) + " to " +
           graph.name(first.to) + " differs from that from " + graph.name(edge.from) + " to " +
           graph.name(edge.to);
  }
  return {};
}

Round unit_weight_rounds(Count nodes) { return 2 * (nodes - 1); }

struct SendByHops {
  static constexpr std::string_view title = "labels in the order of their hops";
  struct Message {
    NodeId source = no_node;
    Label label;
    static constexpr FieldNames field_names{
        {"source", FieldKind::node}, distance_field, hops_field};
  };

  static void step(Node<Message>& node, Routes& routes, SourceHeap<Hops>& unsent, Count& sent,
                   Round& alarm) {
    if (node.round() == 1) {
      routes[node.id()].hops = 0;
      unsent.put(node.id(), 0);
    }
    for (const auto [port, offer] : node.inbox()) {
      const Link& link = node.links()[port];
      Route& route = routes[offer.source];
      if (take_offer(route, offer.label, *link.in, link.neighbour)) {
        unsent.put(offer.source, route.hops);
      }
    }
    if (node.round() > unit_weight_rounds(node.network_size())) return;

    const auto next_due = [&] { return unsent.least_key() + sent + 1; };
    if (!unsent.empty() && next_due() <= node.round()) {
      const NodeId source = unsent.pop();
      node.send_along(Direction::out, {source, routes[source].label()});
      ++sent;
    }
    if (unsent.empty()) return;
    const Round due = std::max(next_due(), node.round() + 1);
    if (std::exchange(alarm, due) != due) node.wake_at(due);
  }
};

Outcome drive_unit_weight(Network& network, const Options& /*options*/, const Observer& observer) {
  const NodeId n = network.size();
  auto routes = network.per_node(Routes(n));
  network.begin_step(part::lists);
  observer.show(HopListsStart{});
  network.run<SendByHops>(unit_weight_rounds(n), routes, network.per_node(SourceHeap<Hops>(n)),
                          network.per_node<Count>(), network.per_node<Round>());
  observer.show(HopListsEnd{});
  return {std::move(routes), {}};
}

std::vector<StepBound> unit_weight_bounds(const RunSummary& run) {
  return {{part::lists, (2 * run.scale.nodes) - 2}};
}

WorstCase unit_weight_worst_case(std::uint64_t nodes, const Options& /*options*/) {
  return {{{part::lists, (2 * nodes) - 2}}};
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::unit_weight_algorithm =
    Algorithm{"unit-weight",
              rivals::drive_unit_weight,
              rivals::unit_weight_bounds,
              rivals::unit_weight_worst_case,
              rivals::unit_weight_invariants,
              rivals::refuse_unequal_weights}
        .reading({});
