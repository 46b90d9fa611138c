/// @file
/// Every node learns its true routes to the centres: a short search, a broadcast of what the
/// centres found of each other, and a closure that each node works out for itself.

#include <utility>

#include "steps/sampling/centres.hpp"

namespace congest::rivals {
namespace {

// By the positions of two centres: the label from the first to the second.
using CentreTable = std::vector<Labels>;

std::vector<PairLabel> paths_to_other_centres(NodeView node, const Labels& near,
                                              const std::vector<NodeId>& centres) {
  std::vector<PairLabel> items;
  const auto own = index_in(centres, node.id());
  for (std::uint32_t other = 0; own && other < centres.size(); ++other) {
    if (other != *own && near[other].finite()) items.push_back({*own, other, near[other]});
  }
  return items;
}

CentreTable closed_table(std::size_t centres, const std::vector<PairLabel>& items) {
  CentreTable table(centres, Labels(centres));
  for (std::size_t centre = 0; centre < centres; ++centre) table[centre][centre] = Label::zero();
  for (const auto& [from, to, label] : items) table[from][to] = label;
  for (std::size_t between = 0; between < centres; ++between) {
    for (Labels& row : table) {
      for (std::size_t to = 0; to < centres; ++to) relax(row[to], row[between], table[between][to]);
    }
  }
  return table;
}

Labels over_centres(NodeView, const Labels& near, const CentreTable& table) {
  Labels toward(near.size());
  for (std::size_t first = 0; first < near.size(); ++first) {
    if (!near[first].finite()) continue;
    for (std::size_t to = 0; to < near.size(); ++to)
      relax(toward[to], near[first], table[first][to]);
  }
  return toward;
}

void read_own_column(NodeView node, Labels& starts, const CentreTable& table,
                     const std::vector<NodeId>& centres) {
  const auto own = index_in(centres, node.id());
  for (std::size_t from = 0; own && from < centres.size(); ++from) {
    starts[centres[from]] = table[from][*own];
  }
}

}  // namespace

Served serve_centres(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
                     const std::function<PerNode<Labels>(unsigned)>& search_toward) {
  Network& network = run.network;
  const auto centres = at_level(draws, 1);
  auto starts = labels_at(network, all_nodes(network));
  if (centres.empty()) return {network.per_node<Routes>(), std::move(starts)};

  CentreTable table;
  auto toward = until_checked(run, [&](unsigned failures) {
    const auto near = search_toward(failures);
    network.begin_step(part::closure);
    const SourceScope scope(network, centres);
    table = closed_table(centres.size(),
                         share_labels<FieldKind::source, FieldKind::source>(
                             run, network.locally(local<paths_to_other_centres>, near, centres)));
    run.observer.show(CentresJoined{centres.size()});
    return check_labels(run, links, centres, Direction::in,
                        network.locally(local<over_centres>, near, table));
  });
  network.locally(local<read_own_column>, starts, table, centres);
  deliver(run, links, draws, toward, starts);
  return {std::move(toward), std::move(starts)};
}

}  // namespace congest::rivals
