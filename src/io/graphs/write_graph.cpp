#include "io/graphs/write_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <ostream>
#include <stdexcept>

#include "io/graphs/formats.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest {
namespace {

std::string direction_of(const Graph& graph) {
  return graph.directed() ? "directed" : "undirected";
}

// The names as `spell` writes them. `spoil` changes those that the format cannot hold.
template <class Spell>
std::vector<std::string> spelled_names(const Graph& graph, const Spell& spell,
                                       std::string (*spoil)(std::string_view) = printable) {
  std::vector<std::string> names;
  for (NodeId node = 0; node < graph.size(); ++node) {
    const std::string name = graph.name(node);
    if (name.empty() || spoil(name) != name) {
      throw std::invalid_argument("this format cannot hold the name " + printable(io::quote(name)));
    }
    names.push_back(spell(name));
  }
  return names;
}

std::vector<Edge> edges_and_isolated_loops(const Graph& graph) {
  std::vector<Edge> edges = graph.edges();
  std::vector<bool> touched(graph.size());
  for (const Edge& edge : edges) touched[edge.from] = touched[edge.to] = true;
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (!touched[node]) edges.push_back({node, node, 0});
  }
  return edges;
}

std::string word_or_quoted(const std::string& name) {
  const auto plain = [](char c) { return io::is_letter(c) || io::is_digit(c) || c == '_'; };
  return std::ranges::all_of(name, plain) ? name : io::double_quoted(name);
}

void write_edge_list(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const auto names = spelled_names(graph, word_or_quoted);
  const std::vector<Edge> edges = edges_and_isolated_loops(graph);
  out << "# " << direction_of(graph) << " graph\n";
  for (const Edge& edge : edges) {
    out << names[edge.from] << ' ' << names[edge.to] << ' ' << weight(edge.weight) << '\n';
  }
}

void write_csv(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const auto names = spelled_names(graph, csv_field, inert_cell);
  out << "source,target,weight,type\n";
  for (const Edge& edge : edges_and_isolated_loops(graph)) {
    out << names[edge.from] << ',' << names[edge.to] << ',' << weight(edge.weight) << ','
        << direction_of(graph) << '\n';
  }
}

// The narrowest GraphML type in which other programs can parse every weight.
std::string_view graphml_type(const Graph& graph, const DistanceFormat& weight) {
  std::string_view type = "long";
  for (const Edge& edge : graph.edges()) {
    if (graph.denominator() == 1 && edge.weight.is_word()) continue;
    if (weight(edge.weight).find('/') != std::string::npos) return "string";
    type = "double";
  }
  return type;
}

void write_graphml(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const auto names = spelled_names(graph, escape_html);
  const bool placed = !graph.positions().empty();
  const auto key = [&](std::string_view name, std::string_view owner, std::string_view type) {
    out << fmt::format(R"(  <key id="{0}" for="{1}" attr.name="{0}" attr.type="{2}"/>)", name,
                       owner, type)
        << '\n';
  };
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  key("weight", "edge", graphml_type(graph, weight));
  if (placed) key("x", "node", "double");
  if (placed) key("y", "node", "double");
  out << "  <graph edgedefault=\"" << direction_of(graph) << "\">\n";
  for (NodeId node = 0; node < graph.size(); ++node) {
    out << "    <node id=\"" << names[node] << (placed ? "\">" : "\"/>");
    if (placed) {
      const auto [x, y] = graph.positions()[node];
      out << fmt::format(R"(<data key="x">{}</data><data key="y">{}</data></node>)", x, y);
    }
    out << '\n';
  }
  for (const Edge& edge : graph.edges()) {
    out << fmt::format(R"(    <edge source="{}" target="{}"><data key="weight">{}</data></edge>)",
                       names[edge.from], names[edge.to], weight(edge.weight))
        << '\n';
  }
  out << "  </graph>\n</graphml>\n";
}

std::string quoted_if_fraction(const std::string& number) {
  return number.find('/') == std::string::npos ? number : '"' + number + '"';
}

void write_gml(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  out << "graph [\n  directed " << (graph.directed() ? 1 : 0) << '\n';
  for (NodeId node = 0; node < graph.size(); ++node) {
    out << "  node [ id " << node << " label \"" << escape_html(graph.name(node)) << '"';
    if (!graph.positions().empty()) {
      const auto [x, y] = graph.positions()[node];
      out << fmt::format(" x {} y {}", x, y);
    }
    out << " ]\n";
  }
  for (const Edge& edge : graph.edges()) {
    out << "  edge [ source " << edge.from << " target " << edge.to << " weight "
        << quoted_if_fraction(weight(edge.weight)) << " ]\n";
  }
  out << "]\n";
}

void write_dot(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  // DOT escapes only quotes, so it cannot hold a lone backslash before one, or at the end.
  const auto spell = [](const std::string& name) {
    return '"' + boost::replace_all_copy(name, "\"", "\\\"") + '"';
  };
  const auto names = spelled_names(graph, spell, [](std::string_view name) {
    const std::string unpaired = boost::replace_all_copy(std::string(name), "\\\\", "..") + '"';
    return unpaired.find("\\\"") == io::nowhere ? printable(name) : "";
  });
  out << (graph.directed() ? "digraph" : "graph") << " {\n";
  for (const std::string& name : names) out << "  " << name << ";\n";
  for (const Edge& edge : graph.edges()) {
    out << "  " << names[edge.from] << (graph.directed() ? " -> " : " -- ") << names[edge.to]
        << " [label=\"" << weight(edge.weight) << "\"];\n";
  }
  out << "}\n";
}

// As pandas writes a data frame.
void write_matrix(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const auto names = spelled_names(graph, csv_field, inert_cell);
  const std::vector<Edge> arcs = graph.arcs();
  if (std::ranges::any_of(arcs, [](const Edge& arc) { return arc.weight == 0; })) {
    throw std::invalid_argument("in a matrix, a weight of 0 is no edge; give --min-weight 1");
  }
  for (const std::string& name : names) out << ',' << name;
  auto arc = arcs.begin();
  for (NodeId from = 0; from < graph.size(); ++from) {
    out << '\n' << names[from];
    for (NodeId to = 0; to < graph.size(); ++to) {
      const bool present = arc != arcs.end() && arc->from == from && arc->to == to;
      out << ',' << (present ? weight(arc++->weight) : "0");
    }
  }
  out << '\n';
}

// @pre The name has no control characters.
std::string json_string(std::string name) {
  boost::replace_all(name, "\\", "\\\\");
  return '"' + boost::replace_all_copy(name, "\"", "\\\"") + '"';
}

void write_node_link(std::ostream& out, const Graph& graph, const DistanceFormat& weight) {
  const auto names = spelled_names(graph, json_string);
  out << fmt::format(R"({{"directed": {}, "multigraph": false, "graph": {{}}, "nodes": [)",
                     graph.directed());
  for (NodeId node = 0; node < graph.size(); ++node) {
    out << (node == 0 ? "\n" : ",\n") << R"(  {"id": )" << names[node] << '}';
  }
  out << "\n], \"links\": [";
  for (const Edge& edge : graph.edges()) {
    out << (&edge == graph.edges().data() ? "\n" : ",\n")
        << fmt::format(R"(  {{"source": {}, "target": {}, "weight": {}}})", names[edge.from],
                       names[edge.to], quoted_if_fraction(weight(edge.weight)));
  }
  out << "\n]}\n";
}

// These formats number their nodes from 1.
void write_numbered(std::ostream& out, std::string_view start, const std::vector<Edge>& edges,
                    const DistanceFormat& weight) {
  for (const Edge& edge : edges) {
    out << start << edge.from + 1 << ' ' << edge.to + 1 << ' ' << weight(edge.weight) << '\n';
  }
}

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

}  // namespace

void write_graph(std::ostream& out, const Graph& graph, Format format) {
  using namespace io;
  constexpr std::array write = {write_edge_list,     write_csv,     write_dimacs,  write_metis,
                                write_matrix_market, write_graphml, write_gml,     write_pajek,
                                write_dot,           write_matrix,  write_counted, write_node_link,
                                write_graph6,        write_sparse6};
  static_assert(write.size() == format_names.size());
  write.at(static_cast<std::size_t>(format))(out, graph, DistanceFormat(graph.denominator()));
}

}  // namespace congest
