/// @file
/// Finds the weight and the position among named attributes.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/graphs/draft.hpp"

namespace congest::io {

/// A named value of an edge or a node. An empty value counts as absent.
struct Attribute {
  std::string_view name;   ///< In any letter case.
  std::string_view value;  ///< Trimmed.
};

/// All attributes of one edge or node.
using Attributes = std::vector<Attribute>;

/// The value of the first attribute with that name, in any letter case; else empty.
std::string_view value_of(const Attributes& attributes, std::string_view name);

/// Places a node by its longitude and latitude, or its x and y, if it has them.
void place_by_attributes(Draft& draft, NodeId node, const Attributes& attributes);

/// The rank of a name as the weight's, from 0 for the best: `--weight` alone if it is given, else
/// `weight`, `length`, `dist`, `distance`, `cost`, `value`.
std::optional<std::size_t> weight_rank(std::string_view name, const ReadOptions& options);

/// Chooses the attribute that holds the weights. Show it every edge, let it choose, and then ask
/// it for each edge's weight.
class WeightAttribute {
 public:
  /// `draft` must outlive it.
  explicit WeightAttribute(Draft& draft) : draft_(&draft) {}

  /// Looks at one edge.
  void survey(const Attributes& edge);
  /// Chooses, and tells the draft. `defaults` fill the gaps.
  /// @throws InputError if there are edges and none has the attribute that `--weight` names.
  void choose(const Attributes& defaults = {});
  /// The edge's weight; none for unit weights. @throws InputError if it lacks one, or has two.
  [[nodiscard]] std::optional<std::string_view> of(const Attributes& edge, std::size_t line) const;

 private:
  [[nodiscard]] std::string_view find(const Attributes& edge, std::size_t line) const;
  [[nodiscard]] std::string list(bool numeric_only) const;

  Draft* draft_;
  std::map<std::string, bool, std::less<>> numeric_;  // By name: whether all values are numbers.
  std::optional<std::size_t> rank_;
  std::string name_;
  std::string_view default_;
  bool has_edges_ = false;
};

}  // namespace congest::io
