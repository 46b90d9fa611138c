#include "check/checker.hpp"

#include "check/oracle.hpp"

namespace congest::check {

/// @checks{1.1}
void Checker::on_solution(const Graph& graph, const Solution& solution) {
  const Oracle oracle(graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    const auto routes = oracle.routes_from(source);
    for (NodeId target = 0; target < graph.size(); ++target) {
      if (!solution.table.holds(target)) continue;
      if (solution.table.route(source, target) != routes[target]) {
        ledger_.fail("1.1", {source, target}, "the route is not Dijkstra's");
      }
      ledger_.reach("1.1");
    }
  }
}

void Checker::on_model_violation(const ModelViolation& error) {
  ledger_.fail("1.1", {}, std::string("the CONGEST model is broken: ") + error.what());
}

}  // namespace congest::check
