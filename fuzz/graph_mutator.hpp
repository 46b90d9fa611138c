// Changes an input of the `algorithm` target as a graph with options, and not as a string of bytes.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

#include "target.hpp"

namespace congest::fuzz {

// Enough for second blockers, bottlenecks and the errata's counterexamples.
inline constexpr std::uint8_t node_limit = 10;
inline constexpr std::size_t arc_limit = 24;

class GraphMutator {
 public:
  GraphMutator(Bytes bytes, unsigned seed) : random_(seed) {
    for (std::uint8_t& field : header_) field = static_cast<std::uint8_t>(bytes.below(256));
    header_[last_node] %= node_limit;
    const auto take = [&](std::size_t limit) {
      return static_cast<std::uint8_t>(bytes.below(limit));
    };
    while (!bytes.empty()) arcs_.push_back({take(nodes()), take(nodes()), take(256)});
  }

  std::vector<std::uint8_t> mutated() {
    change();
    std::vector bytes(header_.begin(), header_.end());
    arcs_.resize(std::min(arcs_.size(), arc_limit));
    for (const Arc& arc : arcs_) bytes.insert(bytes.end(), {arc.from, arc.to, arc.weight});
    return bytes;
  }

 private:
  // The bytes before the arcs, as take_options() and take_graph() read them.
  enum Field : std::uint8_t {
    algorithm,
    choices,
    draws,
    last_node,
    directed,
    family,
    spread,
    unit
  };
  struct Arc {
    std::uint8_t from, to, weight;
  };

  std::uint8_t below(std::size_t limit) { return static_cast<std::uint8_t>(random_() % limit); }
  [[nodiscard]] std::size_t nodes() const { return header_[last_node] + 1U; }
  // Mostly 0 to 3, which make ties.
  std::uint8_t any_weight() { return below(below(8) == 0 ? 256 : 4); }

  void change() {
    const std::uint8_t kind = below(arcs_.empty() ? 7 : 13);
    if (kind < 2) {
      header_.at(kind == 0 ? algorithm : choices) = below(256);
    } else if (kind == 2) {
      header_.at(std::array{draws, directed, family, spread, unit}.at(below(5))) = below(256);
    } else if (kind == 3) {
      remove_node(below(nodes()));
    } else if (kind == 4) {
      swap_ids(below(nodes()), below(nodes()));
    } else if (kind == 5) {
      arcs_.push_back({below(nodes()), below(nodes()), any_weight()});
    } else if (kind == 6) {
      arcs_.push_back({below(nodes()), new_node(), any_weight()});
    } else {
      std::swap(arcs_[below(arcs_.size())], arcs_.back());
      change_last_arc();
    }
  }

  void change_last_arc() {
    Arc& arc = arcs_.back();
    switch (below(6)) {
      case 0:
        arcs_.pop_back();
        break;
      case 1:
        arc.weight = any_weight();
        break;
      case 2:
        std::swap(arc.from, arc.to);
        break;
      case 3:
        arc.to = below(nodes());
        break;
      case 4: {  // A longer path.
        const std::uint8_t middle = new_node();
        arcs_.push_back({middle, std::exchange(arc.to, middle), 0});
        break;
      }
      default: {  // A detour of the same weight.
        const std::uint8_t middle = below(nodes());
        arcs_.insert(arcs_.end(), {{arc.from, middle, arc.weight}, {middle, arc.to, 0}});
      }
    }
  }

  // Any node, once there is no room for another.
  std::uint8_t new_node() { return nodes() < node_limit ? ++header_[last_node] : below(nodes()); }

  void swap_ids(std::uint8_t one, std::uint8_t other) {
    for (Arc& arc : arcs_) {
      for (std::uint8_t* end : {&arc.from, &arc.to}) {
        if (*end == one || *end == other) *end = *end == one ? other : one;
      }
    }
  }

  void remove_node(std::uint8_t node) {
    const std::uint8_t last = header_[last_node];
    if (last == 0) return;
    swap_ids(node, last);
    std::erase_if(arcs_, [&](const Arc& arc) { return arc.from == last || arc.to == last; });
    --header_[last_node];
  }

  std::array<std::uint8_t, unit + 1> header_{};
  std::vector<Arc> arcs_;
  std::mt19937 random_;
};

}  // namespace congest::fuzz
