#include "support/trials/rig.hpp"

#include <algorithm>
#include <utility>

#include "check/checker.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

const Observer& started(Rig& rig, const Observer& watcher) {
  start_run(rig.network, rig.component, rig.options, watcher);
  return watcher;
}

}  // namespace

Rig::Rig(const Graph& graph, Options chosen, const Observer& watcher)
    : component{strided_order(graph.size(), 1), graph},
      options(std::move(chosen)),
      network(component.graph),
      run(network, options, started(*this, watcher)) {}

std::vector<NodeId> Rig::tree_path(const Forest& forest, TreeIndex tree, NodeId node) const {
  const auto parent_of = [](NodeView self, const Memberships& trees, TreeIndex wanted) {
    const auto place = std::ranges::find(trees.places, wanted, &Place::tree);
    if (place == trees.places.end()) return no_node;
    return place->depth == 0 ? self.id() : self.links()[place->parent].neighbour;
  };
  const auto parents = Inspector::take(network, network.locally(parent_of, forest.nodes, tree));
  if (parents[node] == no_node) return {};
  std::vector<NodeId> path{node};
  while (parents[path.back()] != path.back()) path.push_back(parents[path.back()]);
  std::ranges::reverse(path);
  return path;
}

Findings run_checked(const Graph& graph, const Options& options,
                     const std::function<void(Rig&)>& steps, std::string_view only,
                     const std::function<void(Observer&)>& subscribe) {
  RunChecker checker(options.algorithm);
  checker.results.stop_only_for(only);
  if (subscribe) subscribe(checker);
  try {
    Rig rig(graph, options, checker);
    try {
      steps(rig);
    } catch (const ModelViolation& error) {
      checker.on_model_violation(error);
    }
  } catch (const check::Violated&) {  // NOLINT(bugprone-empty-catch): it is in the findings.
  }
  return checker.findings();
}

}  // namespace congest::test
