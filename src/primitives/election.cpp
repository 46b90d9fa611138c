#include "primitives/election.hpp"

#include <algorithm>
#include <set>

#include "primitives/fifo.hpp"

namespace congest {
namespace {

struct KnownIds {
  std::set<Weight> heard;
  Fifo<Weight> waiting;
  std::vector<Weight> neighbours;  // By port.
};

// The engine numbers the nodes by rank. This protocol reads neither Node::id nor Link::neighbour.
struct FloodIds {
  static constexpr std::string_view title = "flood of the ids";
  using Message = Weight;
  static constexpr FieldNames field_names{FieldName{"id"}};

  static void step(Node<Message>& node, const Weight& own_id, KnownIds& known, Round rounds) {
    const auto hear = [&](const Weight& id) {
      if (known.heard.insert(id).second) known.waiting.push(id);
    };
    if (node.round() == 1) hear(own_id);
    for (const auto [port, id] : node.inbox()) {
      if (node.round() == 2) known.neighbours.push_back(id);  // Each node's first word is its id.
      hear(id);
    }
    if (node.round() > rounds || known.waiting.empty()) return;
    node.send_to_all(known.waiting.pop());
    if (!known.waiting.empty()) node.wake_at(node.round() + 1);
  }
};

ElectedNode read_ranks(NodeView, const Weight& own_id, KnownIds& known) {
  const std::vector<Weight> sorted(known.heard.begin(), known.heard.end());
  known.heard.clear();
  const auto rank_of = [&](const Weight& id) {
    return static_cast<NodeId>(std::ranges::lower_bound(sorted, id) - sorted.begin());
  };
  ElectedNode elected{sorted.front(), rank_of(own_id)};
  for (const Weight& id : known.neighbours) elected.neighbour_ranks.push_back(rank_of(id));
  return elected;
}

}  // namespace

PerNode<ElectedNode> elect(Network& network, const PerNode<Weight>& ids) {
  auto known = network.per_node<KnownIds>();
  const Round rounds = election_rounds(network.size());
  network.run<FloodIds>(rounds, ids, known, rounds);
  return network.locally(local<read_ranks>, ids, known);
}

}  // namespace congest
