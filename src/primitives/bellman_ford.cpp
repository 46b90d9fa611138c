#include "primitives/bellman_ford.hpp"

namespace congest {
namespace {

struct BellmanFord {
  static constexpr std::string_view title = "Bellman-Ford search";
  using Message = Label;

  static void step(Node<Message>& node, Estimate& estimate, Direction direction, Round rounds) {
    bool news = node.round() == 1 && estimate.label.finite();
    // Mail comes in id order and only a strictly better offer wins, so ties go to the smallest id.
    for (const auto [port, offer] : node.inbox()) {
      if (relax(estimate.label, offer, *node.links()[port].arriving(direction))) {
        estimate.parent = port;
        news = true;
      }
    }
    if (news && node.round() <= rounds) node.send_along(direction, estimate.label);
  }
};

}  // namespace

void bellman_ford(Network& network, PerNode<Estimate>& estimates, Direction direction,
                  Round rounds) {
  network.run<BellmanFord>(rounds, estimates, direction, rounds);
}

PerNode<Estimate> search_from(Network& network, NodeId root, Direction direction, Round rounds) {
  auto estimates = network.locally(
      [](NodeView node, NodeId start) {
        return node.id() == start ? Estimate{Label::zero()} : Estimate{};
      },
      root);
  const SourceScope scope(network, {root});
  bellman_ford(network, estimates, direction, rounds);
  return estimates;
}

PerNode<std::vector<Label>> search_from_each(Network& network, const std::vector<NodeId>& roots,
                                             Direction direction, Round rounds) {
  auto labels = network.per_node(std::vector<Label>(roots.size()));
  for (std::size_t index = 0; index < roots.size(); ++index) {
    network.locally([](NodeView, auto& own, std::size_t root,
                       const Estimate& estimate) { own[root] = estimate.label; },
                    labels, index, search_from(network, roots[index], direction, rounds));
  }
  return labels;
}

}  // namespace congest
