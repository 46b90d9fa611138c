/// @file
/// The paths that end in one node, with their common parts stored once.
#pragma once

#include <cstdint>
#include <vector>

#include "../blocker/sample_space.hpp"

namespace congest {

/// A leaf's open paths, each read from the leaf upward. In consistent trees, two paths that part
/// never meet again (Lemma A.6), so there are at most n entries, however many and long the paths.
class PathTrie {
 public:
  /// Begins a path, at the leaf itself.
  void start(NodeId leaf);
  /// Adds the next node up to the latest path.
  void extend(NodeId node);
  /// Gives back the room kept for more paths.
  void shrink() { entries_.shrink_to_fit(); }

  /// The number of open paths.
  [[nodiscard]] Count open() const { return entries_.empty() ? 0 : entries_.front().paths; }
  /// By y: the open paths that meet the set of (`z`, y). Empty if no path is open.
  [[nodiscard]] std::vector<std::uint32_t> count_met(const SampleSpace& space, Count z) const;
  /// Closes the paths that meet the set of (`z`, `y`). Returns by block, of 2^k ids, how many of
  /// them meet it there first; zeros at the end are left out.
  std::vector<std::uint32_t> cover_met(const SampleSpace& space, Count z, Count y);

 private:
  // The first entry is the leaf, which is no one's child or sibling; so 0 stands for none.
  struct Entry {
    NodeId node = no_node;
    std::uint32_t paths = 0;  // The open ones that pass through it.
    std::uint32_t child = 0;
    std::uint32_t sibling = 0;
  };

  // Calls `visit` with the entries from the leaf up to each entry of an open path, depth first.
  template <class Visit>
  void walk(const Visit& visit) const;

  std::vector<Entry> entries_;
  std::uint32_t latest_ = 0;
};

/// For collect_ancestors().
inline void start_path(PathTrie& paths, std::uint32_t /*place*/, NodeId leaf) { paths.start(leaf); }
/// For collect_ancestors().
inline void extend_path(PathTrie& paths, NodeId node) { paths.extend(node); }

}  // namespace congest
