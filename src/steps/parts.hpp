/// @file
/// The four kinds of part from which Algorithm 1 is built. A part is a function that runs
/// protocols, with a bound on its rounds. Its contract says what the nodes know before and after
/// it, and holds for every implementation. A label is a distance with its number of hops, and
/// δ(x, y) is the least label of a path from x to y.
#pragma once

#include <functional>
#include <vector>

#include "../apsp/run.hpp"
#include "../apsp/worst_case.hpp"
#include "../primitives/forest.hpp"

namespace congest {

/// What the bound of a part may depend on. A bound must hold on every connected graph of so many
/// nodes, and must not fall as `nodes` or `roots` grows.
struct Sizes {
  Count nodes;             ///< n
  Count roots;             ///< The number of trees, of blockers, or of sources.
  Count height;            ///< Of the trees; h for an extension, and otherwise 0.
  const Options& options;  ///< The user's choices.
};

/// A way to build consistent trees. Its contract is Lemma A.4, without the rounds.
///
/// Afterwards a node knows its depth, distance, parent and children in each tree that contains it.
/// Two trees that both lead from u down to v do so by the same path, which is the shortest of at
/// most `height` hops. A tree has every node whose shortest path has at most `height` hops.
struct TreesPart {
  /// Builds one tree for each of the `roots`, which are in increasing order. Its step has been
  /// named for it, so it does not call Network::begin_step.
  std::function<Forest(Run&, std::vector<NodeId> roots, Hops height, Direction)> build;
  /// The most rounds that `build` takes.
  std::function<Weight(const Sizes&)> bound;
};

/// The worst case of a blocker set.
struct BlockerBound {
  Count size = 0;  ///< The most blockers.
  Weight rounds;   ///< The most rounds.
};

/// A way to find a blocker set. Its contract is Lemma A.7.
///
/// A path of a Forest leads from a root to a node whose depth is the forest's height, and the root
/// itself does not count as being on it. Afterwards all nodes know a set that has a node of every
/// path. For Q the forest has an out-tree of every node, and for Q′ an in-tree of every blocker.
struct BlockerPart {
  /// Returns the blockers. The library's own are in increasing order; a user's may be in any, with
  /// repeats. Its step has been named for it, so it does not call Network::begin_step.
  std::function<std::vector<NodeId>(Run&, const Forest&)> find;
  /// The most blockers that `find` returns, and the most rounds that it takes.
  std::function<BlockerBound(const Sizes&)> bound;
};

/// The result of a delivery.
struct Delivery {
  PerNode<std::vector<Label>> labels;   ///< At each blocker, by source; nothing elsewhere.
  std::vector<NodeId> second_blockers;  ///< Q′, for the report, if the method has one.
  std::vector<NodeId> bottlenecks;      ///< B, for the report, if the method has one.
};

/// A way to carry distances from the sources to the blockers. Its contract is the invariant
/// `delivered`.
///
/// Before it, all nodes know the blockers, and each node x knows δ(x, c) for each blocker c.
/// Afterwards each blocker c knows δ(x, c) for each node x.
struct DeliveryPart {
  /// Names its own steps with Network::begin_step. The `blockers` are in increasing order, there is
  /// at least one, and `at_sources` has a label for each of them at every node.
  std::function<Delivery(Run&, const std::vector<NodeId>& blockers,
                         const PerNode<std::vector<Label>>& at_sources)>
      deliver;
  /// The most rounds of each of those steps. The names must outlive all runs.
  std::function<std::vector<StepLimit>(const Sizes&)> bound;
};

/// A way to extend the blockers' distances to all nodes. Its contract is Lemma 5.1, without the
/// rounds.
///
/// Before it, each blocker knows its label from every source, and every shortest path ends at most
/// h hops after its source or its last blocker. Afterwards each node knows its Route from every
/// source.
struct ExtensionPart {
  /// Names its own steps with Network::begin_step. `at_blockers` is as in Delivery::labels.
  std::function<PerNode<std::vector<Route>>(Run&, const PerNode<std::vector<Label>>& at_blockers,
                                            Hops hops)>
      extend;
  /// The most rounds of each of those steps. The names must outlive all runs.
  std::function<std::vector<StepLimit>(const Sizes&)> bound;
};

}  // namespace congest
