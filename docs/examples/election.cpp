#include <rapidcheck.h>

#include <algorithm>
#include <congest_apsp/graph.hpp>
#include <congest_apsp/network.hpp>
#include <iostream>

using namespace congest;

namespace {

// The protocol: every node passes on the largest id that it has heard of.
struct Elect {
  using Message = NodeId;
  static void step(Node<Message>& node, NodeId& winner) {
    const NodeId before = winner;
    for (const auto mail : node.inbox()) winner = std::max(winner, mail.message);
    const bool news = node.round() == 1 || winner != before;
    if (news && node.round() < node.network_size()) node.send_to_all(winner);
  }
};

// The invariant: all nodes name the largest id. Only a check may see all nodes at once.
bool all_agree(const std::vector<NodeId>& winners) {
  return std::ranges::all_of(winners, [&](NodeId id) { return id == winners.size() - 1; });
}

// The driver: no node is more than n - 1 links from another, so that many rounds are enough.
std::vector<NodeId> elect(Network& network) {
  auto winners = network.locally([](NodeView node) { return node.id(); });
  network.run<Elect>(network.size() - 1, winners);
  return inspect(network, winners).to_vector();
}

}  // namespace

int main() {
  Network ring(generate({.family = Family::ring, .nodes = 100}));
  const bool agreed = all_agree(elect(ring));
  std::cout << ring.cost().rounds << " rounds, " << ring.cost().messages << " messages\n";

  const bool held = rc::check("every connected network agrees", [](std::uint64_t seed) {
    Network network(generate({Family::sparse, *rc::gen::inRange<NodeId>(1, 60), seed}));
    RC_ASSERT(all_agree(elect(network)));
  });
  return agreed && held ? 0 : 1;
}
