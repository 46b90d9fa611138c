/// @file
/// A set of nodes whose memory follows its size, and is never much more than a bit per node.
#pragma once

#include <set>
#include <vector>

#include "../graph/label.hpp"

namespace congest {

/// A set of some of the nodes of a graph.
class NodeSet {
 public:
  /// The empty set, in a graph of so many `nodes`.
  explicit NodeSet(NodeId nodes) : nodes_(nodes) {}

  /// Whether `node` is a member.
  [[nodiscard]] bool contains(NodeId node) const {
    return bits_.empty() ? few_.contains(node) : bits_[node];
  }
  /// Adds `node`, and says whether it is new.
  bool insert(NodeId node) {
    if (bits_.empty() && few_.size() < nodes_ / bits_per_member) return few_.insert(node).second;
    if (bits_.empty()) {
      bits_.resize(nodes_);
      for (const NodeId member : few_) bits_[member] = true;
      few_.clear();
    }
    if (bits_[node]) return false;
    bits_[node] = true;
    return true;
  }

 private:
  static constexpr NodeId bits_per_member = 384;  // What a member of `few_` takes.

  NodeId nodes_;
  std::set<NodeId> few_;
  std::vector<bool> bits_;
};

}  // namespace congest
