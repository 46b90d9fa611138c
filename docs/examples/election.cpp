// Another problem than shortest paths: electing the node with the most links. docs/library.md says
// how to build and run this.

#include <algorithm>
#include <congest_apsp/parts.hpp>
#include <congest_apsp/program.hpp>
#include <string>

using namespace congest;

namespace {

// The candidate with the most links wins, and among those the one with the greatest id.
struct Candidate {
  Count links = 0;
  NodeId id = 0;
  friend auto operator<=>(const Candidate&, const Candidate&) = default;
};

// Every node passes on each better candidate that it hears of.
struct Flood {
  using Message = Candidate;
  static void step(Node<Message>& node, Candidate& best) {
    const Candidate before = best;
    if (node.round() == 1) best = {node.links().size(), node.id()};
    for (const auto [port, candidate] : node.inbox()) best = std::max(best, candidate);
    if (best != before && node.round() < node.network_size()) node.send_to_all(best);
  }
};

// No two nodes are more than n − 1 links apart.
PerNode<Candidate> drive(Network& network, const Options& /*options*/,
                         const Observer& /*observer*/) {
  auto winners = network.per_node<Candidate>();
  network.begin_step("flood");
  network.run<Flood>(network.size() - 1, winners);
  return winners;
}

std::vector<StepLimit> bound(const Sizes& sizes) { return {{"flood", sizes.nodes - 1}}; }

// Unlike a node, the check sees the whole graph and every node's answer.
std::string check(const Graph& graph, const std::vector<Candidate>& winners) {
  // Two opposite arcs are one link, as they are one edge in an undirected graph.
  const Graph undirected(graph.size(), Orientation::undirected, graph.edges());
  std::vector<Count> links(graph.size());
  for (const Edge& arc : undirected.arcs()) ++links[arc.from];
  Candidate due;
  for (NodeId node = 0; node < graph.size(); ++node) due = std::max(due, {links[node], node});
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (winners[node] != due) return graph.name(node) + " does not name " + graph.name(due.id);
  }
  return "";
}

}  // namespace

int main(int argc, char** argv) {
  add_problem<Candidate>("most-links", drive, bound, check);
  return run_program(argc, argv);
}
