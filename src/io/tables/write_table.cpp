#include "io/tables/write_table.hpp"

#include <fmt/format.h>

#include <ostream>
#include <stdexcept>

#include "io/text/escape.hpp"

namespace congest {

TableWriter::TableWriter(std::ostream& out, const Graph& graph, TableStyle style)
    : out_(&out), format_(graph.denominator()), style_(style) {
  const auto cell = style == TableStyle::plain ? inert_cell : lasting_cell;
  for (NodeId node = 0; node < graph.size(); ++node)
    fields_.push_back(csv_quoted(cell(graph.name(node))));
  if (style == TableStyle::spreadsheet) out << "\uFEFF";
  out << "source,target,distance,hops,via\n";
}

void TableWriter::write_source(NodeId source, std::span<const Route> routes) {
  if (routes.size() != fields_.size()) throw std::invalid_argument("a row needs a route per node");
  const std::string start = fields_.at(source) + ',';
  lines_.clear();
  for (NodeId target = 0; target < routes.size(); ++target) {
    const Route& route = routes[target];
    lines_ += start;
    lines_ += fields_[target];
    if (!route.reachable()) {
      lines_ += ",inf,,\n";
      continue;
    }
    lines_ += ',';
    if (style_ == TableStyle::plain) {
      format_.append(lines_, route.distance);
    } else {
      lines_ += csv_quoted(lasting_cell(format_(route.distance)));
    }
    lines_ += ',';
    const fmt::format_int hops(route.hops);
    lines_.append(hops.data(), hops.size());
    lines_ += ',';
    if (route.via != no_node) lines_ += fields_.at(route.via);
    lines_ += '\n';
  }
  *out_ << lines_;
}

void write_table(std::ostream& out, const Graph& graph, const Table& table) {
  TableWriter writer(out, graph);
  std::vector<Route> routes(graph.size());
  for (NodeId source = 0; source < graph.size(); ++source) {
    for (NodeId target = 0; target < graph.size(); ++target) {
      routes[target] = table.route(source, target);
    }
    writer.write_source(source, routes);
  }
}

}  // namespace congest
