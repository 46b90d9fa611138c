#include "apsp/election_step.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

namespace congest {
namespace {

Weight own_id(NodeView node, const std::vector<Weight>& ids) { return ids[node.id()]; }

// Node::id and Link::neighbour give the engine's numbers, so a node may go on to use them only if
// it has worked out the same numbers by itself.
void adopt_ranks(NodeView node, const ElectedNode& elected) {
  if (elected.rank == node.id() &&
      std::ranges::equal(elected.neighbour_ranks, node.links(), {}, {}, &Link::neighbour)) {
    return;
  }
  throw ModelViolation("the election gave node " + std::to_string(node.id()) + " wrong ranks");
}

}  // namespace

std::string objection_to_election(const Graph& graph) {
  const std::string need = "an election takes the nodes' names as ids, so they must be ";
  for (NodeId node = 0; node < graph.size(); ++node) {
    const std::string name = graph.name(node);
    if (name.empty() || name.find_first_not_of("0123456789") != std::string::npos) {
      return std::string(need).append("integers from 0 up, and '").append(name) += "' is not";
    }
  }
  for (NodeId node = 1; node < graph.size(); ++node) {
    const std::string before = graph.name(node - 1);
    const std::string name = graph.name(node);
    const auto order = Weight::from_digits(before) <=> Weight::from_digits(name);
    if (order < 0) continue;
    return std::string(need)
               .append(order == 0 ? "distinct, and '" : "in increasing order, and '")
               .append(before)
               .append(order == 0 ? "' is the same integer as '" : "' comes before '")
               .append(name) += "'";
  }
  return {};
}

void run_election(Network& network, const Graph& graph, const Observer& observer) {
  assert(objection_to_election(graph).empty());
  std::vector<Weight> ids;
  ids.reserve(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) {
    ids.push_back(Weight::from_digits(graph.name(node)));
  }
  network.allow_ids_up_to(ids.back());
  network.begin_step(election_step);
  const auto elected = elect(network, network.locally(local<own_id>, ids));
  observer.show(ElectionDone{elected});
  network.locally(local<adopt_ranks>, elected);
}

}  // namespace congest
