#include "report/rows.hpp"

#include <string_view>
#include <vector>

namespace congest {
namespace {

// Moves every process's part of the row to process 0.
void gather(const Table& table, Cluster& cluster, std::vector<Route>& row) {
  std::vector<Bytes> buffers(cluster.processes());
  for (NodeId target = 0; cluster.process() != 0 && target < table.size(); ++target) {
    if (!table.holds(target)) continue;
    detail::encode(buffers[0], target);
    detail::encode(buffers[0], row[target]);
  }
  cluster.exchange(buffers);
  for (std::string_view message : buffers) {
    while (!message.empty()) {
      NodeId target = 0;
      detail::decode(message, target);
      detail::decode(message, row[target]);
    }
  }
}

}  // namespace

void for_each_row(const Table& table, Cluster* cluster,
                  const std::function<void(NodeId, std::span<const Route>)>& visit) {
  std::vector<Route> row(table.size());
  for (NodeId source = 0; source < table.size(); ++source) {
    if (!table.has_source(source)) continue;
    for (NodeId target = 0; target < table.size(); ++target) {
      if (table.holds(target)) row[target] = table.route(source, target);
    }
    if (cluster != nullptr) gather(table, *cluster, row);
    if (cluster == nullptr || cluster->process() == 0) visit(source, row);
  }
}

}  // namespace congest
