/// @file
/// Who knows what. PerNode is private to each node; Common is known to all; a Bulletin is the
/// only way from the first to the second.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

#include "congest/model.hpp"
#include "congest/reach.hpp"

namespace congest {

namespace detail {
struct Access;
}

/// One value at each node. A driver can hold it and hand it to node programs, each of which gets
/// its own node's value, but it cannot look inside. Network::per_node makes one.
template <class Value>
class PerNode {
 public:
  /// Holds nothing until it is assigned.
  PerNode() = default;

 private:
  friend Network;
  friend detail::Access;
  // Wrapped, so that a node can have a reference to its own bool.
  struct Cell {
    Value value;
  };

  PerNode(std::size_t nodes, const Value& value) : cells_(nodes, Cell{value}) {}

  std::vector<Cell> cells_;
};

/// A value that every node has received. A driver may read it and branch on it.
template <class Value>
class Common {
 public:
  /// The value.
  const Value& operator*() const { return value_; }
  /// The value.
  const Value* operator->() const { return &value_; }

  /// What every node gets by applying the same `function`, which captures nothing, to this value.
  template <class Function>
  [[nodiscard]] auto map(Function function) const {
    static_assert(std::is_empty_v<Function>, "the function may not capture anything");
    return Common<decltype(function(value_))>(function(value_));
  }

 private:
  friend Network;
  template <class>
  friend class Common;

  explicit Common(Value value) : value_(std::move(value)) {}

  Value value_;
};

/// Where each node writes down the items that a broadcast brings it. One copy stands for all:
/// the first node to write an item stores it, and every other must write the same. Nodes cannot
/// read it, so it carries nothing from one to another. Network::agree turns it into a Common.
template <class Item>
class Bulletin {
 public:
  /// What a node program gets for a Bulletin.
  class Writer {
   public:
    /// Writes down this node's next item. @throws ModelViolation if another node's differs.
    void write(const Item& item) const {
      if (written_ == items_.size()) [[unlikely]] {
        items_.push_back(item);
      } else if (!same_words(items_[written_], item)) [[unlikely]] {
        throw ModelViolation("two nodes took different values from one broadcast");
      }
      ++written_;
    }

   private:
    friend detail::Access;
    Writer(std::vector<Item>& items, std::size_t& written) : items_(items), written_(written) {}

    std::vector<Item>& items_;
    std::size_t& written_;
  };

 private:
  friend Network;
  friend detail::Access;

  explicit Bulletin(std::size_t nodes) : written_(nodes) {}

  std::vector<Item> items_;
  std::vector<std::size_t> written_;
};

/// The engine's and the observers' key to the types above.
struct detail::Access {
  /// A node's share of an argument: its own value.
  template <class Value>
  static Value& at(PerNode<Value>& values, std::size_t site) {
    return values.cells_[site].value;
  }
  /// A node's share of an argument: its own value, read-only.
  template <class Value>
  static const Value& at(const PerNode<Value>& values, std::size_t site) {
    return values.cells_[site].value;
  }
  /// A node's share of an argument: the right to write.
  template <class Item>
  static typename Bulletin<Item>::Writer at(Bulletin<Item>& bulletin, std::size_t site) {
    return {bulletin.items_, bulletin.written_[site]};
  }
  /// A node's share of an argument: what all know.
  template <class Value>
  static const Value& at(const Common<Value>& common, std::size_t) {
    return *common;
  }
  /// A node's share of an argument: a value of the driver, who knows only what all know.
  template <class Value>
  static const Value& at(const Value& value, std::size_t) {
    static_assert(!std::is_pointer_v<Value> && !Reach<true>::of<Value>(),
                  "a node program may not be given a pointer, the graph or the network");
    return value;
  }
};

}  // namespace congest
