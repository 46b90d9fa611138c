#include "apsp/solve.hpp"

#include <stdexcept>
#include <utility>

#include "apsp/blocker_constants.hpp"
#include "apsp/election_step.hpp"
#include "apsp/run.hpp"
#include "apsp/sources.hpp"
#include "congest/inspection.hpp"
#include "graph/components.hpp"

namespace congest {
namespace {

Landmarks in_whole_graph(Landmarks landmarks, const Component& component) {
  for (auto* list : {&landmarks.blockers, &landmarks.second_blockers, &landmarks.bottlenecks}) {
    for (NodeId& node : *list) node = component.nodes[node];
  }
  return landmarks;
}

// The options as the nodes of one component know them, with the sources by their own ids.
Options options_in(const Component& component, Options options) {
  if (options.algorithm.problem == Algorithm::Problem::from_sources) {
    options.sources = sources_in(component, options);
  }
  return options;
}

void store_routes(std::vector<std::vector<Route>> columns, const Component& component,
                  const Options& options, Table& table) {
  if (options.algorithm.problem == Algorithm::Problem::all_pairs) {
    table.add_component(component.nodes, std::move(columns));
  } else {
    table.add_component(component.nodes, std::move(columns), sources_in(component, options));
  }
}

}  // namespace

std::string Algorithm::objection_to(const Graph& graph) const {
  const std::string reason = refusal != nullptr ? refusal(graph) : "";
  return reason.empty() ? "" : std::string(name) + " does not take this graph: " + reason;
}

std::string objection_to_run(const Graph& graph, const Options& options,
                             std::string_view remedy_for_election) {
  std::string objection = options.algorithm.objection_to(graph);
  if (objection.empty()) objection = objection_to_sources(graph, options);
  if (!objection.empty() || !options.elect) return objection;
  objection = objection_to_election(graph);
  return objection.empty() ? objection : objection.append(remedy_for_election);
}

void start_run(Network& network, const Component& component, const Options& options,
               const Observer& observer) {
  if (observer.wants<MessagesSent>()) {
    Inspector::tap(network, [&observer](const MessagesSent& event) { observer.show(event); });
  }
  observer.show(RunStarted{network, component, options});
}

Solution solve(const Graph& graph, const Options& options, const RunEnvironment& environment) {
  if (options.hops == 0U) throw std::invalid_argument("the number of hops must be at least 1");
  blocker_constants(options);  // This refuses an ε or a δ that is out of range.
  if (const std::string objection = objection_to_run(graph, options); !objection.empty()) {
    throw std::invalid_argument(objection);
  }
  const Observer observer(environment.observer);
  const NodeId process = environment.cluster != nullptr ? environment.cluster->process() : 0;

  Solution solution{Table(graph.size())};
  for (const Component& component : split_into_components(graph)) {
    if (process >= component.graph.size()) continue;
    Network network(component.graph, environment.cluster);
    network.report_to(environment.progress);
    network.enforce_word_limit();

    start_run(network, component, options, observer);
    if (options.elect) run_election(network, component.graph, observer);
    Outcome outcome = options.algorithm.drive(network, options_in(component, options), observer);
    const Cost cost = network.cost();
    observer.show(BandwidthMeasured{network.bandwidth()});
    observer.show(RunFinished{outcome.routes, outcome.landmarks, cost});

    store_routes(Inspector::take(network, std::move(outcome.routes)), component, options,
                 solution.table);
    solution.cost.add_concurrent(cost);
    solution.components.push_back(
        {component.nodes, in_whole_graph(outcome.landmarks, component), cost});
  }
  return solution;
}

}  // namespace congest
