#include "steps/hitting_set/path_trie.hpp"

#include <cstddef>

namespace congest {

void PathTrie::start(NodeId leaf) {
  if (entries_.empty()) entries_.push_back({leaf});
  latest_ = 0;
  ++entries_.front().paths;
}

void PathTrie::extend(NodeId node) {
  const std::uint32_t first = entries_[latest_].child;
  std::uint32_t next = first;
  while (next != 0 && entries_[next].node != node) next = entries_[next].sibling;
  if (next == 0) {
    next = entries_[latest_].child = static_cast<std::uint32_t>(entries_.size());
    entries_.push_back({.node = node, .sibling = first});
  }
  latest_ = next;
  ++entries_[next].paths;
}

template <class Visit>
void PathTrie::walk(const Visit& visit) const {
  for (std::vector<std::uint32_t> chain{0}; !chain.empty();) {
    const Entry& entry = entries_[chain.back()];
    if (entry.paths > 0) visit(chain);
    // The visit may have covered them.
    if (entry.paths > 0 && entry.child != 0) {
      chain.push_back(entry.child);
      continue;
    }
    while (!chain.empty() && entries_[chain.back()].sibling == 0) chain.pop_back();
    if (!chain.empty()) chain.back() = entries_[chain.back()].sibling;
  }
}

std::vector<std::uint32_t> PathTrie::count_met(const SampleSpace& space, Count z) const {
  if (open() == 0) return {};
  std::vector<std::uint32_t> met(space.block_size());
  std::vector<Count> offsets;                               // The y of each entry of the chain.
  std::vector<std::size_t> first_seen(space.block_size());  // By y: where in the chain, if at all.
  walk([&](const std::vector<std::uint32_t>& chain) {
    const Entry& entry = entries_[chain.back()];
    const Count y = space.offset_in_block(entry.node, z);
    offsets.resize(chain.size() - 1);
    // A set with two nodes of a path still meets it once.
    if (first_seen[y] >= offsets.size() || offsets[first_seen[y]] != y) {
      first_seen[y] = offsets.size();
      met[y] += entry.paths;
    }
    offsets.push_back(y);
  });
  return met;
}

std::vector<std::uint32_t> PathTrie::cover_met(const SampleSpace& space, Count z, Count y) {
  std::vector<std::uint32_t> named;
  if (open() == 0) return named;
  walk([&](const std::vector<std::uint32_t>& chain) {
    const Entry entry = entries_[chain.back()];
    if (space.offset_in_block(entry.node, z) != y) return;
    const std::size_t block = entry.node / space.block_size();
    if (named.size() <= block) named.resize(block + 1);
    named[block] += entry.paths;
    for (const std::uint32_t below : chain) entries_[below].paths -= entry.paths;
  });
  return named;
}

}  // namespace congest
