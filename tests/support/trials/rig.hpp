// A network on which a test runs single steps of the algorithm and looks at the nodes' state.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "apsp/run.hpp"
#include "check/findings.hpp"
#include "congest/inspection.hpp"
#include "primitives/forest.hpp"

namespace congest::test {

inline const Observer nobody;

struct Rig {
  // The graph must be connected. `watcher` is told that the run has started.
  explicit Rig(const Graph& graph, Options chosen = {}, const Observer& watcher = nobody);

  // The path of a tree from its root to `node`; empty if the tree lacks the node.
  [[nodiscard]] std::vector<NodeId> tree_path(const Forest& forest, TreeIndex tree,
                                              NodeId node) const;

  // Whether the options ask for the randomized algorithm.
  [[nodiscard]] bool draws() const { return options.algorithm.name == randomized_algorithm.name; }

  // Hands each node its own entry.
  template <class Value>
  [[nodiscard]] PerNode<Value> deal(const std::vector<Value>& values) const {
    return network.locally([](NodeView node, const auto& all) -> Value { return all[node.id()]; },
                           values);
  }

  Component component;
  Options options;
  Network network;
  Run run;
};

// Runs `steps` on a Rig with every invariant on, until the first violation. What `subscribe` adds
// sees each event after the invariants.
Findings run_checked(const Graph& graph, const Options& options,
                     const std::function<void(Rig&)>& steps, std::string_view only = {},
                     const std::function<void(Observer&)>& subscribe = {});

}  // namespace congest::test
