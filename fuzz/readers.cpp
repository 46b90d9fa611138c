// Any file gives a graph or a clean error, and a graph that is written reads back the same.
//
// An input is a file's content. If it starts with `!`, the next three bytes choose the format, the
// file's name and the other options.
#include <algorithm>
#include <array>
#include <sstream>
#include <stdexcept>

#include "io/graphs/node_names.hpp"
#include "io/graphs/read_graph.hpp"
#include "io/graphs/write_graph.hpp"
#include "io/text/escape.hpp"
#include "target.hpp"

namespace congest::fuzz {
namespace {

constexpr std::size_t formats = format_names.size();
// Low, so that the fuzzer meets them.
constexpr Limits limits{.nodes = 40, .digits = 60, .nesting = 8, .mebibytes = 1};

void take_options(Bytes& bytes, std::string& name, ReadOptions& options) {
  if (const auto format = bytes.below(formats + 2); format < formats) {
    options.format = static_cast<Format>(format);
  }
  constexpr std::array suffixes = {"", ".graph", ".edges", ".tsv", ".gr", ".mtx", ".g6", ".sif"};
  name += suffixes.at(bytes.below(suffixes.size()));
  const std::uint32_t choices = bytes.below(256);
  if (choices % 4 == 1) options.orientation = Orientation::directed;
  if (choices % 4 == 2) options.orientation = Orientation::undirected;
  options.unweighted = choices / 4 % 4 == 1;
  if (choices / 4 % 4 == 2) options.weight = "w";
  if (choices / 4 % 4 == 3) options.weight = "4";
  if (choices / 16 % 4 == 1) options.columns = {"3", "2"};
  if (choices / 16 % 4 == 2) options.columns = {"a", "b"};
  if (choices / 64 == 1) options.decimal_mark = ',';
  if (choices / 64 == 2) options.decimal_mark = '.';
  if (choices / 64 == 3) options.no_edge = "-1";
  if (choices / 16 % 4 == 3 && !options.unweighted) options.default_weight = "2.5";
  if (choices % 4 == 3) options.names = Names::label;
}

std::vector<std::string> names_of(const Graph& graph) {
  std::vector<std::string> names(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) names[node] = graph.name(node);
  return names;
}

bool is_plain(const std::string& name) {
  return name.find_first_not_of("0123456789") == std::string::npos;
}

bool can_hold(Format format, const Graph& graph) {
  const auto all = [&](auto test) {
    return std::ranges::all_of(graph.edges(), test, &Edge::weight);
  };
  const bool positive = all([](const Weight& weight) { return weight > 0; });
  const bool whole = !graph.directed() && graph.denominator() == 1;
  if (format == Format::matrix) return positive;
  if (format == Format::metis) return positive && whole;
  if (format != Format::graph6 && format != Format::sparse6) return true;
  return whole && all([](const Weight& weight) { return weight == 1; });
}

void check_round_trip(const Graph& graph, Format format) {
  const std::vector<std::string> names = names_of(graph);
  const bool keeps_names = format == Format::edge_list || format == Format::csv ||
                           format == Format::graphml || format == Format::dot ||
                           format == Format::json || format == Format::matrix;
  const bool plain = !keeps_names || std::ranges::all_of(names, is_plain);
  std::ostringstream text;
  try {
    write_graph(text, graph, format);
  } catch (const std::invalid_argument&) {
    require(!plain || !can_hold(format, graph), "an ordinary graph is written");
    require(text.str().empty(), "a refusal writes nothing");
    return;
  }
  ReadOptions options;
  if (!plain) options.format = format;
  if (format == Format::counted && graph.directed()) options.orientation = Orientation::directed;
  const GraphFile copy = parse_graph(text.str(), "copy", options);
  require(copy.format == format, "a written format is detected");
  require(copy.graph.size() == graph.size() && copy.graph.arcs() == graph.arcs() &&
              copy.graph.denominator() == graph.denominator(),
          "a written graph reads back the same");
  require(format == Format::dimacs || format == Format::matrix ||
              copy.graph.directed() == graph.directed(),
          "a written graph keeps its direction");
  require(!keeps_names || names_of(copy.graph) == names, "a written graph keeps its names");
}

void check_file(const GraphFile& file, const ReadOptions& options) {
  const Graph& graph = file.graph;
  require(graph.size() >= 1 && graph.size() <= limits.nodes, "the limit on nodes holds");
  require(graph.denominator().digits().size() <= limits.digits + 1, "the limit on digits holds");
  require(
      !options.orientation || graph.directed() == (options.orientation == Orientation::directed),
      "a flag decides the direction");
  for (const Edge& edge : graph.edges()) {
    require(!options.unweighted || edge.weight == 1, "--unweighted gives unit weights");
  }
  std::vector<std::string> sorted = names_of(graph);
  io::sort_names(sorted);
  require(sorted == names_of(graph) && std::ranges::adjacent_find(sorted) == sorted.end(),
          "names rise with ids");
  std::vector<NodeId> order = file.file_order;
  std::ranges::sort(order);
  require(order.size() == graph.size() && order.back() + 1 == graph.size() &&
              std::ranges::adjacent_find(order) == order.end(),
          "the file's order has each node once");
  require(printable(file.description) == file.description, "the description is printable");
  for (const std::string& notice : file.notices) {
    require(printable(notice) == notice, "a notice is printable");
  }
}

void run(Bytes bytes) {
  std::string name = "input";
  ReadOptions options{.limits = limits};
  if (bytes.rest().starts_with('!')) {
    bytes.take(1);
    take_options(bytes, name, options);
  }
  GraphFile file;
  try {
    file = parse_graph(std::string(bytes.rest()), name, options);
  } catch (const InputError& error) {
    require(error.file() == name && !error.cause().empty(), "an error names the file and a cause");
    require(error.line() <= bytes.rest().size() + 1, "an error's line is in the file");
    require(printable(error.what()) == error.what(), "an error is printable");
    return;
  }
  check_file(file, options);
  check_round_trip(file.graph, static_cast<Format>(bytes.rest().size() % formats));
}

}  // namespace
}  // namespace congest::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  congest::fuzz::run({data, size});
  return 0;
}
