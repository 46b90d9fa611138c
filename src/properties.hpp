/// @file
/// `<congest_apsp/properties.hpp>`: congest::any_graph, for properties. It needs RapidCheck.
#pragma once

#include <rapidcheck.h>

#include <ostream>

#include "graph/random/draw_graph.hpp"
#include "graph/random/smaller.hpp"
#include "io/graphs/write_graph.hpp"

namespace congest {

/// Graphs of 1 to `most_nodes` nodes, as the project's own properties get them: of many shapes,
/// directed or not, in one component or several, with shuffled ids, ties, zeros, fractions and
/// weights past 64 bits. They shrink to fewer nodes, fewer edges and smaller weights. Which graph a
/// seed gives may change between releases. @throws std::invalid_argument if `most_nodes` is 0.
/// @param most_nodes The size of the largest graph.
inline rc::Gen<Graph> any_graph(NodeId most_nodes) {
  detail::require(most_nodes > 0, "a graph needs at least one node");
  return [most_nodes](rc::Random random, int /*size*/) {
    detail::Rng rng(random.next());
    return rc::shrinkable::shrinkRecur(
        detail::draw_graph(rng, detail::GraphKind::any, most_nodes),
        [](const Graph& graph) { return rc::seq::fromContainer(detail::smaller(graph)); });
  };
}

/// Lets RapidCheck print a counterexample, as a file that `solve` reads.
inline void showValue(const Graph& graph, std::ostream& out) {
  write_graph(out, graph, Format::dot);
}

}  // namespace congest
