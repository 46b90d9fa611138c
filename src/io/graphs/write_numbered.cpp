// The formats that number their nodes from 1.
#include <algorithm>
#include <ostream>
#include <stdexcept>
#include <utility>
#include <vector>

#include "io/graphs/formats.hpp"

namespace congest::io {
namespace {

void write_numbered(std::ostream& out, std::string_view start, const std::vector<Edge>& edges,
                    const DistanceFormat& weight) {
  for (const Edge& edge : edges) {
    out << start << edge.from + 1 << ' ' << edge.to + 1 << ' ' << weight(edge.weight) << '\n';
  }
}

}  // namespace

void write_dimacs(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const std::vector<Edge> arcs = graph.arcs();
  out << "p sp " << graph.size() << ' ' << arcs.size() << '\n';
  write_numbered(out, "a ", arcs, weight);
}

void write_metis(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  if (graph.directed()) throw std::invalid_argument("METIS cannot hold a directed graph");
  if (graph.denominator() != 1 ||
      std::ranges::any_of(graph.edges(), [](const Edge& edge) { return edge.weight == 0; })) {
    throw std::invalid_argument(
        "METIS holds only whole weights, and forbids a weight of 0; give --min-weight 1");
  }
  // Three digits, so that the header cannot pass for an edge.
  out << graph.size() << ' ' << graph.edges().size() << " 001\n";
  const std::vector<Edge> arcs = graph.arcs();
  auto arc = arcs.begin();
  for (NodeId node = 0; node < graph.size(); ++node) {
    for (const auto first = arc; arc != arcs.end() && arc->from == node; ++arc) {
      out << (arc == first ? "" : " ") << arc->to + 1 << ' ' << weight(arc->weight);
    }
    out << '\n';
  }
}

void write_matrix_market(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  std::vector<Edge> entries = graph.edges();
  // A symmetric matrix stores its lower triangle.
  if (!graph.directed()) {
    for (Edge& entry : entries) std::swap(entry.from, entry.to);
  }
  const bool words = std::ranges::all_of(entries, [](const Edge& e) { return e.weight.is_word(); });
  out << "%%MatrixMarket matrix coordinate "
      << (graph.denominator() == 1 && words ? "integer" : "real")
      << (graph.directed() ? " general\n" : " symmetric\n") << graph.size() << ' ' << graph.size()
      << ' ' << entries.size() << '\n';
  write_numbered(out, "", entries, weight);
}

void write_pajek(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  out << "*Vertices " << graph.size() << '\n';
  // NetworkX needs a line for each vertex.
  for (NodeId number = 1; number <= graph.size(); ++number) {
    out << number << " \"" << number << "\"\n";
  }
  out << (graph.directed() ? "*Arcs\n" : "*Edges\n");
  write_numbered(out, "", graph.edges(), weight);
}

void write_counted(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  // On two lines, so that the counts cannot pass for an edge or for the header of METIS.
  const std::vector<Edge>& edges = graph.edges();
  out << graph.size() << '\n' << edges.size() << '\n';
  write_numbered(out, "", edges, weight);
}

}  // namespace congest::io
