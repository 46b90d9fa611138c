/// @file
/// What the algorithms of the paper's Table 1 share: the names of their steps, and small tools.
/// spec/rivals.md has their symbols.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "../../apsp/run.hpp"
#include "../csssp/csssp.hpp"

/// Our reconstructions of the algorithms in the paper's Table 1. Not a stable interface.
namespace congest::rivals {

/// The names under which their rounds are booked.
namespace part {
inline constexpr std::string_view sampling = "sampling";           ///< Levels or centres.
inline constexpr std::string_view weights = "size of weights";     ///< W, β or the first Δ.
inline constexpr std::string_view searches = "searches";           ///< Ended by a wave.
inline constexpr std::string_view timed = "timed searches";        ///< Of a fixed length.
inline constexpr std::string_view checks = "checks";               ///< With the last edges.
inline constexpr std::string_view filter = "filtered broadcasts";  ///< Of `bn19`.
inline constexpr std::string_view closure = "centre distances";    ///< Their broadcast.
inline constexpr std::string_view delivery = "delivery";           ///< To the centres.
inline constexpr std::string_view lists = "lists";                 ///< Sorted and pipelined.
inline constexpr std::string_view trees = "trees";                 ///< From the lists.
inline constexpr std::string_view blockers = "blockers";           ///< Their choice.
inline constexpr std::string_view onward = "through blockers";     ///< Searches and a broadcast.
inline constexpr std::string_view nearest = "nearest centres";     ///< And the shortcuts' weights.
inline constexpr std::string_view shortcuts = "shortcuts";         ///< The broadcasts over them.
}  // namespace part

/// One label for each source of a search, in their order.
using Labels = std::vector<Label>;

/// One route for each source of a search, in their order.
using Routes = std::vector<Route>;
/// A node's links, with the weights that the steps are to use.
using Links = std::vector<Link>;
/// Holds the product of two counts.
__extension__ using Wide = unsigned __int128;

/// Runs `drive` after the leader's tree. A single node needs no rounds.
Outcome drive_with(PerNode<Routes> (*drive)(Run&), Network& network, const Options& options,
                   const Observer& observer);
/// Makes an Algorithm::Driver of drive_with().
template <auto Drive>
Outcome driver(Network& network, const Options& options, const Observer& observer) {
  return drive_with(Drive, network, options, observer);
}

/// What the proof notes allow the steps that the invariants have seen. The checks define it.
Algorithm::Bounds bounds;

/// The links with their true weights.
PerNode<Links> true_links(const Network& network);
/// The port of a neighbour.
Port port_to(const NodeView& node, NodeId neighbour);
/// The position of a node in a sorted list, if it is there.
std::optional<std::uint32_t> index_in(const std::vector<NodeId>& sorted, NodeId node);
/// The least positive integer that is `enough`, as all greater ones are.
Count least_positive(const std::function<bool(Count)>& enough);

/// The greatest of the nodes' values.
struct Maximum {
  Weight value;           ///< That value.
  NodeId node = no_node;  ///< The smallest id that has it.
  /// What its words mean.
  static constexpr FieldNames field_names{{"value"}, {"node", FieldKind::node}};
};
/// Tells all nodes the Maximum of their `values`. 2D rounds.
Maximum maximum_of(Run& run, const PerNode<Weight>& values);
/// Tells all nodes the greatest weight of an arc, or 1 if that is more. 2D rounds.
Weight greatest_weight(Run& run);

/// An item of a broadcast.
struct PairLabel {
  NodeId from = no_node;  ///< Where the path starts.
  NodeId to = no_node;    ///< Where it ends.
  Label label;            ///< Its length.
};
/// Names the words of a PairLabel.
template <FieldKind From, FieldKind To>
struct PairLabelNames {
  /// What its words mean.
  static constexpr FieldNames field_names{{"from", From}, {"to", To}, distance_field, hops_field};
};
/// Gives every node the items of all nodes. At most 4D rounds, and one per item.
/// `From` and `To` say whether an end is given by its id, or by its position in the SourceScope.
template <FieldKind From = FieldKind::node, FieldKind To = FieldKind::node>
std::vector<PairLabel> share_labels(Run& run, const PerNode<std::vector<PairLabel>>& items) {
  return *broadcast<PairLabel, PairLabelNames<From, To>>(run.network, run.tree, items);
}

/// A Las Vegas step begins.
struct TryBegun {
  unsigned failures;  ///< The tries before this one.
};

/// A combine has measured the weights.
struct WeightsMeasured {
  bool by_searches;  ///< Whether it followed a search from node 0 and one towards it.
};

/// Calls `attempt(failures)` until it has a result.
template <class Attempt>
auto until_checked(Run& run, const Attempt& attempt) {
  for (unsigned failures = 0;; ++failures) {
    run.observer.show(TryBegun{failures});
    if (auto result = attempt(failures)) return std::move(*result);
  }
}

}  // namespace congest::rivals
