#include "apsp/solve.hpp"

#include <stdexcept>
#include <utility>

#include "apsp/run.hpp"
#include "congest/inspection.hpp"
#include "graph/components.hpp"

namespace congest {
namespace {

Landmarks in_whole_graph(Landmarks landmarks, const Component& piece) {
  for (auto* list : {&landmarks.blockers, &landmarks.second_blockers, &landmarks.bottlenecks}) {
    for (NodeId& node : *list) node = piece.nodes[node];
  }
  return landmarks;
}

}  // namespace

std::string Algorithm::objection_to(const Graph& graph) const {
  const std::string reason = refusal != nullptr ? refusal(graph) : "";
  return reason.empty() ? "" : std::string(name) + " does not take this graph: " + reason;
}

void start_run(Network& network, const Component& piece, const Options& options,
               const Observer& observer) {
  if (observer.wants<MessagesSent>()) {
    Inspector::tap(network, [&observer](const MessagesSent& event) { observer.show(event); });
  }
  observer.show(RunStarted{network, piece, options});
}

Solution solve(const Graph& graph, const Options& options, const Surroundings& surroundings) {
  if (options.hops == 0U) throw std::invalid_argument("the number of hops must be at least 1");
  if (const std::string objection = options.algorithm.objection_to(graph); !objection.empty()) {
    throw std::invalid_argument(objection);
  }
  const Observer observer(surroundings.observer);
  const NodeId rank = surroundings.cluster != nullptr ? surroundings.cluster->rank() : 0;

  Solution solution{Table(graph.size())};
  for (const Component& piece : split_into_components(graph)) {
    if (rank >= piece.graph.size()) continue;
    Network network(piece.graph, surroundings.cluster);
    network.report_to(surroundings.progress);

    start_run(network, piece, options, observer);
    Outcome outcome = options.algorithm.drive(network, options, observer);
    const Cost cost = network.cost();
    observer.show(RunFinished{outcome.routes, outcome.landmarks, cost});

    solution.table.add_component(piece.nodes, Inspector::take(network, std::move(outcome.routes)));
    solution.cost.add_concurrent(cost);
    solution.components.push_back({piece.nodes, in_whole_graph(outcome.landmarks, piece), cost});
  }
  return solution;
}

}  // namespace congest
