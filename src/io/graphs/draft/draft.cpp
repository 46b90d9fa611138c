// The part of Draft that collects. draft_finish.cpp makes the graph.
#include "io/graphs/draft/draft.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

#include "io/text/cells.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {

Way way_named(std::string_view directed) {
  if (is_one_of(directed, {"directed", "true", "yes", "1"})) return Way::one_way;
  return is_one_of(directed, {"undirected", "false", "no", "0"}) ? Way::two_way : Way::unstated;
}

Draft::Draft(std::string file, ReadOptions options)
    : file_(std::move(file)), options_(std::move(options)), edges_(file_, options_.limits) {}

void Draft::fail(std::size_t line, const std::string& cause) const {
  throw InputError(file_, line, cause);
}

void Draft::note(const std::string& notice) { notices_.push_back(printable(notice)); }

std::uint64_t Draft::count(std::string_view text, std::string_view what, std::size_t line) const {
  if (!is_digits(text)) {
    fail(line, fmt::format("the number of {} is {}, not a whole number", what, quote(text)));
  }
  // What does not fit is past every limit, and more than any body holds.
  return to_count(text).value_or(std::numeric_limits<std::uint64_t>::max());
}

void Draft::compare_count(std::uint64_t stated, std::uint64_t found, std::string_view noun,
                          std::size_t line) {
  const std::string both =
      fmt::format("the header states {} but the file has {}", count_of(stated, noun), found);
  if (found < stated) fail(line, both + "; it may be cut off");
  if (found > stated) warn(both + "; all were read");
}

void Draft::compare_edges(std::uint64_t stated, std::uint64_t found, std::string_view noun,
                          std::size_t line) {
  if (found == 0 || stated != 2 * found) {
    compare_count(stated, found, noun, line);
    return;
  }
  const std::string both =
      fmt::format("the header states {} but the file has {}", count_of(stated, noun), found);
  if (options_.orientation != Orientation::undirected) {
    fail(line, both + "; it may be cut off. If it counts each edge twice, give --undirected");
  }
  warn(both + "; it is taken to count each edge twice");
}

void Draft::compare_named_nodes(std::uint64_t stated) {
  if (stated == size()) return;
  warn(fmt::format("the header states {} but the edges name {}{}", count_of(stated, "node"), size(),
                   stated > size() ? "; to keep an isolated node, list it as a self-loop" : ""));
}

void Draft::check_nodes(std::uint64_t nodes, std::size_t line) const {
  if (nodes <= options_.limits.nodes) return;
  fail(line, fmt::format("the graph is past the limit of {} nodes; --max-nodes raises it",
                         options_.limits.nodes));
}

void Draft::check_nesting(std::size_t depth, std::size_t line) const {
  if (depth <= options_.limits.nesting) return;
  fail(line, fmt::format("the nesting is past the limit of {} levels", options_.limits.nesting));
}

NodeId Draft::node(std::string_view name, std::size_t line) {
  if (const auto found = ids_.find(name); found != ids_.end()) return found->second;
  if (name.empty()) fail(line, "a node has no name");
  check_nodes(std::uint64_t{size()} + 1, line);
  return ids_.emplace(name, size()).first->second;
}

NodeId Draft::declare_node(std::string_view name, std::size_t line) {
  if (has_node(name)) fail(line, "the node " + quote(name) + " is declared twice");
  return node(name, line);
}

NodeId Draft::declared_node(std::string_view name, std::size_t line) const {
  const auto found = ids_.find(name);
  if (found == ids_.end()) fail(line, "an edge ends at " + quote(name) + ", which is no node's id");
  return found->second;
}

void Draft::number_nodes(std::uint64_t nodes, std::size_t line, NodeId first) {
  check_nodes(nodes, line);
  first_number_ = first;
  for (std::uint64_t index = 0; index < nodes; ++index) node(std::to_string(first + index), line);
}

NodeId Draft::numbered_node(std::string_view number, std::size_t line) const {
  const std::uint64_t first = first_number_.value_or(1);
  const auto value = to_count(number);
  if (!value || *value < first || *value - first >= size()) {
    fail(line, fmt::format("{} is not a node from {} to {}", quote(number), first,
                           std::int64_t{size()} - (first == 0 ? 1 : 0)));
  }
  return static_cast<NodeId>(*value - first);
}

void Draft::label(NodeId node, std::string_view text, std::size_t line) {
  if (!text.empty()) labels_[node] = {std::string(text), line};
}

void Draft::place(NodeId node, std::string_view x, std::string_view y, bool y_points_down) {
  const auto across = to_double(trim(x));
  const auto up = to_double(trim(y));
  if (across && up) positions_.emplace(node, Position{*across, y_points_down ? -*up : *up});
}

void Draft::add_edge(const ListedEdge& edge, std::size_t line) {
  Way edge_way = edge.way == Way::unstated ? way : edge.way;
  if (!is_missing(edge.directed)) {
    const Way named = way_named(edge.directed);
    if (named == Way::unstated || (way != Way::unstated && named != way)) ++contrary_;
    if (edge_way == Way::unstated) edge_way = named;
  }
  if (edge_way == Way::one_way) ++arcs_;
  if (edge_way == Way::two_way) ++links_;

  if (edge.weight && is_mark(*edge.weight, options_.no_edge)) {
    ++no_edges_;
    return;
  }
  const bool given = edge.weight && !(options_.default_weight && is_missing(*edge.weight));
  std::string_view text = given ? *edge.weight : "1";
  if (!given && options_.default_weight) text = *options_.default_weight;
  if (!given) ++weightless_;
  // With no digits allowed, nothing is computed, and infinity still shows.
  Number weight = parse_number(text, options_.unweighted ? 0 : options_.limits.digits);
  if (weight.kind == Number::Kind::infinite) {
    ++infinite_;
    return;
  }
  if (options_.unweighted) weight = {Number::Kind::finite, 1};
  if (weight.kind == Number::Kind::negative) {
    fail(line, "the weight " + quote(text) + " is negative" +
                   (text == "-1" ? "; if it stands for no edge, give --no-edge=-1" : ""));
  } else if (weight.kind == Number::Kind::malformed) {
    fail(line, "the weight " + quote(text) + " is not a number" +
                   (is_missing(text) ? "; --default-weight fills such gaps" : ""));
  } else if (weight.kind == Number::Kind::too_long) {
    fail(line, fmt::format("the digits or the exponent of the weight {} are past the limit of {}; "
                           "--max-digits raises it",
                           quote(text), options_.limits.digits));
  }
  if (edge.from == edge.to) {
    ++loops_;
    return;
  }
  edges_.add(edge.from, edge.to, weight, line);
  one_way_.push_back(edge_way == Way::one_way);
}

void Draft::use_own_weights(bool present) {
  if (options_.weight && !(present && same_word(*options_.weight, "weight"))) {
    fail(0, fmt::format("no edge has the attribute {}; this file has {}", quote(*options_.weight),
                        present ? "only 'weight'" : "none"));
  }
  if (present) weight_source = "weights from the file";
}

}  // namespace congest::io
