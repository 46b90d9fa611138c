/// @file
/// Who knows what. PerNode is private to each node; Common is known to all; a Bulletin is the
/// only way from the first to the second.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

#include "model.hpp"
#include "reach.hpp"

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
      const std::vector<Item>& items = bulletin_.items_;
      const Item* known = items.data() + bulletin_.written_[site_]++;
      if (known == items.data() + items.size() || !same_words(*known, item)) [[unlikely]] {
        bulletin_.write_first(known, item);
      }
    }

   private:
    friend detail::Access;
    Writer(Bulletin& bulletin, std::size_t site) : bulletin_(bulletin), site_(site) {}

    Bulletin& bulletin_;
    std::size_t site_;
  };

 private:
  friend Network;
  friend detail::Access;

  explicit Bulletin(std::size_t nodes) : written_(nodes) {}

  [[gnu::noinline, gnu::cold]] void write_first(const Item* known, const Item& item) {
    if (known != items_.data() + items_.size()) {
      throw ModelViolation("two nodes took different values from one broadcast");
    }
    items_.push_back(item);
  }

  std::vector<Item> items_;
  std::vector<std::size_t> written_;
};

/// The engine's and the observers' key to the types above. shares_of() turns an argument of a node
/// program into a handle that gives each site its share, and that fits a register.
struct detail::Access {
  /// Each node has its own value, which is read-only if the argument is.
  template <class Cell>
  struct Own {
    Cell* cells;  ///< By site.
    /// The share.
    auto& operator[](std::size_t site) const { return cells[site].value; }
  };
  /// All nodes read one value.
  template <class Value>
  struct Same {
    const Value* value;  ///< The value that all nodes read.
    /// The share.
    const Value& operator[](std::size_t) const { return *value; }
  };
  /// Each node has the right to write.
  template <class Item>
  struct Writers {
    Bulletin<Item>* bulletin;  ///< Where to.
    /// The share.
    typename Bulletin<Item>::Writer operator[](std::size_t site) const { return {*bulletin, site}; }
  };

  /// The shares of a PerNode.
  template <class Value>
  static auto shares_of(PerNode<Value>& values) {
    return Own<typename PerNode<Value>::Cell>{values.cells_.data()};
  }
  /// The shares of a constant PerNode.
  template <class Value>
  static auto shares_of(const PerNode<Value>& values) {
    return Own<const typename PerNode<Value>::Cell>{values.cells_.data()};
  }
  /// The shares of a Bulletin.
  template <class Item>
  static Writers<Item> shares_of(Bulletin<Item>& bulletin) {
    return {&bulletin};
  }
  /// The shares of what all know.
  template <class Value>
  static Same<Value> shares_of(const Common<Value>& common) {
    return {&*common};
  }
  /// The shares of a value of the driver, who knows only what all know.
  template <class Value>
  static Same<Value> shares_of(const Value& value) {
    static_assert(!std::is_pointer_v<Value> && !Reach<true>::of<Value>(),
                  "a node program may not be given a pointer, the graph or the network");
    return {&value};
  }
  /// One node's share of an argument.
  static decltype(auto) at(auto& argument, std::size_t site) { return shares_of(argument)[site]; }
};

}  // namespace congest
