/// @file
/// Runs an algorithm on a graph.
#pragma once

#include <vector>

#include "../congest/cost.hpp"
#include "../graph/graph.hpp"
#include "../graph/table.hpp"
#include "options.hpp"

namespace congest {

class Cluster;

/// The nodes that an algorithm singles out in one network, each list in increasing order.
struct Landmarks {
  std::vector<NodeId> blockers;         ///< Q
  std::vector<NodeId> second_blockers;  ///< Q′
  std::vector<NodeId> bottlenecks;      ///< B
};

/// What happened in one weakly connected component of a graph, in the whole graph's ids.
struct ComponentSolution {
  std::vector<NodeId> nodes;  ///< In increasing order.
  Landmarks landmarks;        ///< Among those nodes.
  Cost cost;                  ///< Of this component's network alone.
};

/// The answer and its cost.
struct Solution {
  Table table;  ///< The routes of all pairs.
  Cost cost;    ///< The components run at once; see Cost::add_concurrent.
  std::vector<ComponentSolution> components;  ///< In the order of their smallest nodes.
};

/// Where a run takes place and who watches it. None of this changes a message.
struct RunEnvironment {
  Observer* observer = nullptr;  ///< Is shown each step's result.
  /// The processes that share the work, all of which must call solve(). Each gets the columns of
  /// its own nodes. Only process 0 has a node of every component, and so the whole cost.
  Cluster* cluster = nullptr;
  Progress progress;  ///< Is told how far the current component has got.
};

/// The name that RunEnvironment had in release 1.0.
using Surroundings = RunEnvironment;

/// Solves each weakly connected component of `graph` on a network of its own, without checks.
///
/// @code
/// const Solution solution = solve(graph);
/// std::cout << solution.table.route(0, 1).distance << " after " << solution.cost.rounds;
/// @endcode
/// @param graph The network, whose weights may be zero and whose edges may be one-way.
/// @param options The algorithm and its parameters. By default it is the paper's.
/// @param environment Who watches the run, and which processes share it. By default there are none.
/// @throws std::invalid_argument if `options.hops` is zero, or the algorithm refuses the graph.
Solution solve(const Graph& graph, const Options& options = {},
               const RunEnvironment& environment = {});

}  // namespace congest
