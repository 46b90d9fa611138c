/// @file
/// A priority queue of sources, for node programs. Include this from sources only: it brings in
/// Boost.
#pragma once

#include <boost/heap/d_ary_heap.hpp>
#include <cassert>
#include <cstdint>
#include <utility>
#include <vector>

#include "../graph/prefetch.hpp"

namespace congest {

/// Sources that wait, each at most once: by key, and among equal keys by number.
///
/// Changing a key leaves the old entry in the heap. Entries carry a version, so that an outdated
/// one is dropped when it comes to the top, or when such entries have become the majority.
template <class Key>
class SourceHeap {
 public:
  /// An empty queue for so many sources.
  explicit SourceHeap(std::size_t sources = 0) : versions_(sources) {}

  /// Whether no source waits.
  [[nodiscard]] bool empty() const { return heap_.empty(); }
  /// The key of the source in front. @pre !empty()
  [[nodiscard]] const Key& least_key() const { return top().key; }
  /// The source in front. @pre !empty()
  [[nodiscard]] std::uint32_t front() const { return top().source; }

  /// Has a source wait with this key, in place of any earlier one.
  void put(std::uint32_t source, Key key) {
    const bool waited = waits(source);
    heap_.push({std::move(key), source, versions_[source] += waited ? 2 : 1});
    if (waited) drop_outdated(1);
  }
  /// Ends a source's wait, if it waits.
  void remove(std::uint32_t source) {
    if (!waits(source)) return;
    ++versions_[source];
    drop_outdated(1);
  }
  /// Takes the source in front. @pre !empty()
  std::uint32_t pop() {
    const std::uint32_t source = front();
    ++versions_[source];
    heap_.pop();
    drop_outdated(0);
    return source;
  }

  /// Has the processor fetch what put() needs for a source; the engine calls this.
  void prefetch_source(std::uint32_t source) const {
    if (source < versions_.size()) detail::prefetch(&versions_[source]);
  }
  /// Has the processor fetch the upper levels of the heap and its end; the engine calls this.
  void prefetch_front() const {
    if (empty()) return;
    const Entry* entries = &heap_.top();
    for (std::size_t index = 0; index < heap_.size() && index < upper_entries; index += per_line) {
      detail::prefetch(entries + index);
    }
    detail::prefetch(entries + heap_.size() - 1);
    detail::prefetch(entries + ((heap_.size() - 1) / 4));
  }

 private:
  struct Entry {
    Key key;
    std::uint32_t source = 0;
    std::uint32_t version = 0;
  };
  struct Later {
    bool operator()(const Entry& a, const Entry& b) const {
      const auto order = a.key <=> b.key;
      return order != 0 ? order > 0 : a.source > b.source;
    }
  };
  using Heap = boost::heap::d_ary_heap<Entry, boost::heap::arity<4>, boost::heap::compare<Later>>;

  static constexpr std::size_t upper_entries = 1 + 4 + 16;
  static constexpr std::size_t per_line = 64 / sizeof(Entry);

  [[nodiscard]] const Entry& top() const {
    assert(!empty());
    return heap_.top();
  }
  [[nodiscard]] bool waits(std::uint32_t source) const { return versions_[source] % 2 == 1; }
  [[nodiscard]] bool is_current(const Entry& entry) const {
    return entry.version == versions_[entry.source];
  }
  // Counts so many `more` entries as outdated, and leaves a current one on top.
  void drop_outdated(std::size_t more) {
    for (outdated_ += more; outdated_ > 0 && !is_current(top()); --outdated_) heap_.pop();
    if (outdated_ <= versions_.size()) return;
    Heap current;
    for (const Entry& entry : heap_) {
      if (is_current(entry)) current.push(entry);
    }
    heap_.swap(current);
    outdated_ = 0;
  }

  Heap heap_;
  std::vector<std::uint32_t> versions_;  // By source. An odd version says that the source waits.
  std::size_t outdated_ = 0;
};

}  // namespace congest
