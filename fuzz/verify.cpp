// `verify` accepts the table that was written, and rejects every changed one.
//
// An input is a small graph, its names, a change to one route, and then edits to the table's text.
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "check/oracle/oracle.hpp"
#include "io/tables/write_table.hpp"
#include "io/text/cells.hpp"
#include "io/text/escape.hpp"
#include "small_graph.hpp"
#include "verify/verify_table.hpp"

namespace congest::fuzz {
namespace {

using Routes = std::vector<std::vector<Route>>;

void take_names(Bytes& bytes, Graph& graph) {
  if (!bytes.flag()) return;
  std::vector<std::string> names;
  for (NodeId node = 0; node < graph.size(); ++node) {
    std::string name(bytes.take(bytes.below(5)));
    while (name.empty() || std::ranges::count(names, name) > 0) name += 'x';
    names.push_back(name);
  }
  graph.set_names(names);
}

std::string text_of(const Graph& graph, const Routes& routes) {
  std::ostringstream text;
  TableWriter writer(text, graph);
  for (NodeId source = 0; source < graph.size(); ++source)
    writer.write_source(source, routes[source]);
  return text.str();
}

std::optional<WrongRow> wrong_row(const Graph& graph, std::string text, Ties ties) {
  io::TableReader table(io::InputFile("table", text), graph);
  const auto wrong = verify_table(graph, table, {ties}).wrong;
  require(!wrong || printable(wrong->cause) == wrong->cause, "a verdict is printable");
  return wrong;
}

bool is_tight(const Graph& graph, const std::vector<Route>& truth, NodeId via, NodeId target) {
  return std::ranges::any_of(graph.arcs(), [&](const Edge& arc) {
    return arc.from == via && arc.to == target && truth[via].reachable() &&
           truth[via].label().then(arc.weight) == truth[target].label();
  });
}

// Whether a table of `routes` passes when only its distances are read.
bool distances_pass(const Graph& graph, const Routes& routes) {
  std::string text = text_of(graph, routes);
  io::TableReader table(io::InputFile("table", text), graph, {.distances_only = true});
  return !verify_table(graph, table).wrong;
}

void check_changed_route(Bytes& bytes, const Graph& graph, const Routes& truth) {
  const NodeId source = bytes.below(graph.size());
  const NodeId target = bytes.below(graph.size());
  const Route& right = truth[source][target];
  Routes changed = truth;
  Route& route = changed[source][target];
  const std::uint32_t fields = bytes.below(8);
  if (!route.reachable()) route.hops = 1;
  if ((fields & 1U) != 0) route.distance = take_weight(bytes);
  if ((fields & 2U) != 0) route.hops = bytes.below(graph.size() + 1);
  if ((fields & 4U) != 0) route.via = bytes.flag() ? bytes.below(graph.size()) : no_node;
  if (fields == 0) route = {};
  const bool means_no_path =
      route.reachable() &&
      io::is_largest_number(DistanceFormat(graph.denominator())(route.distance));
  if (route == right || (means_no_path && !right.reachable())) return;

  const std::string before = text_of(graph, truth);
  const std::string after = text_of(graph, changed);
  const auto wrong = wrong_row(graph, after, Ties::smallest_id);
  require(wrong.has_value(), "a changed route is rejected");
  if (static_cast<std::size_t>(std::ranges::count(before, '\n')) ==
      1 + (graph.size() * graph.size())) {
    require(wrong->line == 2 + (source * graph.size()) + target,
            "the changed row is the one named");
  }
  require(distances_pass(graph, changed) ==
              (route.reachable() == right.reachable() && route.distance == right.distance),
          "with --distances-only, exactly the right distances pass");
  const bool tie =
      route.label() == right.label() && is_tight(graph, truth[source], route.via, target);
  require(wrong_row(graph, after, Ties::any).has_value() != tie,
          "without --strict, only another tight last edge passes");
}

// Whether the text says what `truth` does, each pair once.
bool says(const Graph& graph, std::string text, const Routes& truth) {
  io::TableReader table(io::InputFile("table", text), graph);
  std::set<std::pair<NodeId, NodeId>> pairs;
  while (auto row = table.next()) {
    if (!row->mark.empty() && row->misfit.empty() && !truth[row->source][row->target].reachable()) {
      row->route = {0, Label::no_path, row->route.via};
      row->divisor = 0;
      row->path_misfit = row->misfit_without_path;
    }
    if (!row->misfit.empty() || !row->path_misfit.empty() || row->divisor != 0 ||
        row->route != truth[row->source][row->target] ||
        !pairs.emplace(row->source, row->target).second) {
      return false;
    }
  }
  return pairs.size() == std::size_t{graph.size()} * graph.size();
}

void check_edited_text(Bytes& bytes, const Graph& graph, const Routes& truth) {
  std::string text = text_of(graph, truth);
  while (!bytes.empty()) {
    const std::size_t high = bytes.below(4);
    const std::size_t at = ((high * 256) + bytes.below(256)) % (text.size() + 1);
    const std::string cut = text.substr(at, bytes.below(32));
    text.replace(at, cut.size(), bytes.take(bytes.below(12)));
    if (bytes.flag()) text += cut;
  }
  bool accepted = false;
  try {
    wrong_row(graph, text, Ties::any);  // Also a table that --strict refuses must get a verdict.
    accepted = !wrong_row(graph, text, Ties::smallest_id);
  } catch (const InputError& error) {
    require(printable(error.what()) == error.what(), "an error is printable");
    return;
  }
  require(accepted == says(graph, text, truth), "an edited table passes only if it means the same");
}

void run(Bytes bytes) {
  Graph graph = take_graph(bytes, 6, bytes.below(10));
  take_names(bytes, graph);
  const Oracle oracle(graph);
  Routes truth;
  for (NodeId source = 0; source < graph.size(); ++source)
    truth.push_back(oracle.routes_from(source));
  require(!wrong_row(graph, text_of(graph, truth), Ties::smallest_id), "a written table passes");
  check_changed_route(bytes, graph, truth);
  check_edited_text(bytes, graph, truth);
}

}  // namespace
}  // namespace congest::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  congest::fuzz::run({data, size});
  return 0;
}
