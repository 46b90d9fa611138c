#include "check/snapshots/trees.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace congest::check {

Trees::Trees(NodeId node_count, Hops greatest_depth, Direction way, std::vector<NodeId> sources,
             std::vector<TreePlace> in_order)
    : nodes(node_count),
      height(greatest_depth),
      direction(way),
      roots(std::move(sources)),
      places(std::move(in_order)),
      first_of_node_(std::size_t{nodes} + 1),
      by_node_(places.size()) {
  for (const TreePlace& place : places) ++first_of_node_[place.node];
  std::partial_sum(first_of_node_.begin(), first_of_node_.end(), first_of_node_.begin());
  for (auto id = static_cast<PlaceId>(places.size()); id-- > 0;) {
    TreePlace& place = places[id];
    by_node_[--first_of_node_[place.node]] = id;
    place.end = std::max(place.end, id + 1);
    if (place.depth > 0) places[place.parent].end = std::max(places[place.parent].end, place.end);
  }
  for (PlaceId top = 0; top < places.size(); top = places[top].end) tops_.push_back(top);
}

ByPlace Trees::at_or_below(const std::vector<NodeId>& listed, bool roots_too) const {
  ByPlace below(places.size());
  for (const NodeId node : listed) {
    if (node >= nodes) continue;
    for (const PlaceId id : places_of(node)) {
      if (below[id] != 0 || (places[id].depth == 0 && !roots_too)) continue;
      std::fill(below.begin() + id, below.begin() + places[id].end, 1);
    }
  }
  return below;
}

ByPlace Trees::subtree_sums(ByPlace values) const {
  for (auto id = static_cast<PlaceId>(places.size()); id-- > 0;) {
    if (values[id] != 0 && places[id].depth > 0) values[places[id].parent] += values[id];
  }
  return values;
}

ByPlace Trees::sizes_without(const std::vector<NodeId>& cut) const {
  ByPlace left = at_or_below(cut, true);
  for (auto& value : left) value = 1 - value;
  return subtree_sums(std::move(left));
}

std::vector<Count> Trees::node_sums(const ByPlace& values, Hops least_depth) const {
  std::vector<Count> sums(nodes);
  for (PlaceId id = 0; id < places.size(); ++id) {
    if (values[id] != 0 && places[id].depth >= least_depth) sums[places[id].node] += values[id];
  }
  return sums;
}

}  // namespace congest::check
