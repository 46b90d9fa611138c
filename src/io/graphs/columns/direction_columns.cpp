#include <cstdint>
#include <utility>

#include "io/graphs/columns/columns.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

enum class Passage : std::uint8_t { forward, backward, both, unknown };

// `f` is false to PostgreSQL, but `F` is forward in some street maps.
Passage passage_of(std::string_view oneway) {
  if (oneway == "t" || is_one_of(oneway, {"true", "yes", "y", "1", "1.0"})) return Passage::forward;
  if (is_one_of(oneway, {"-1", "-1.0", "reverse"})) return Passage::backward;
  if (oneway == "f" || is_missing(oneway) || is_one_of(oneway, {"false", "no", "n", "0", "0.0"})) {
    return Passage::both;
  }
  return Passage::unknown;
}

Way stated_way(const Attributes& row) {
  const std::string_view type = value_of(row, "type");
  if (is_one_of(type, {"directed", "undirected"})) return way_named(type);
  return same_word(type, "mutual") ? Way::two_way : way_named(value_of(row, "directed"));
}

}  // namespace

DirectionColumns::DirectionColumns(std::vector<std::string> names, Draft& draft)
    : draft_(&draft), names_(std::move(names)) {
  for (const std::string& name : names_) {
    if (is_one_of(name_key(name), {"oneway", "isoneway"})) oneway_ = name;
  }
}

// Where the file states directions itself, `oneway` only describes the street.
void DirectionColumns::survey(const Attributes& row) {
  if (oneway_.empty()) return;
  if (draft_->way != Way::unstated || stated_way(row) != Way::unstated ||
      passage_of(value_of(row, oneway_)) == Passage::unknown) {
    oneway_.clear();
  }
}

std::vector<std::string> DirectionColumns::choose(std::string_view weight) {
  const std::string key = name_key(weight);
  for (const std::string& name : names_) {
    if (key.empty() || !is_one_of(name_key(name), {"reverse" + key, key + "reverse"})) continue;
    reverse_ = name;
  }
  const bool overridden = draft_->options().orientation == Orientation::undirected;
  if (!reverse_.empty()) {
    oneway_.clear();
    draft_->note(quote(reverse_) + " gives the way back, and a negative weight is no " +
                 (overridden ? "edge" : "arc"));
    return {reverse_};
  }
  if (oneway_.empty()) return {};
  draft_->note(overridden ? "--undirected overrides " + quote(oneway_)
                          : quote(oneway_) + " says which edges are one-way");
  return {oneway_};
}

std::optional<std::string_view> DirectionColumns::reverse_weight(const Attributes& row) const {
  if (reverse_.empty()) return std::nullopt;
  return value_of(row, reverse_);
}

void DirectionColumns::add(ListedEdge edge, std::optional<std::string_view> reverse,
                           const Attributes& row, std::size_t line) const {
  const auto add_arc = [&](NodeId from, NodeId to, std::optional<std::string_view> weight) {
    draft_->add_edge({from, to, weight, Way::one_way}, line);
  };
  if (reverse) {
    if (!is_negative(edge.weight.value_or(""))) add_arc(edge.from, edge.to, edge.weight);
    if (!is_negative(*reverse) && !is_missing(*reverse)) add_arc(edge.to, edge.from, reverse);
    return;
  }
  if (oneway_.empty()) {
    edge.way = stated_way(row);
    edge.directed = value_of(row, "directed");
    draft_->add_edge(edge, line);
    return;
  }
  const Passage passage = passage_of(value_of(row, oneway_));
  if (passage == Passage::both && draft_->options().orientation != Orientation::directed) {
    edge.way = Way::two_way;
    draft_->add_edge(edge, line);
    return;
  }
  if (passage != Passage::backward) add_arc(edge.from, edge.to, edge.weight);
  if (passage != Passage::forward) add_arc(edge.to, edge.from, edge.weight);
}

}  // namespace congest::io
