#include "cli/graph_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <ostream>

#include "io/text/cells.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::cli {
namespace {

Flag orientation_flag(std::string usage, std::string help, ReadOptions& options,
                      Orientation orientation) {
  return {std::move(usage), std::move(help), [&options, orientation](const std::string&) {
            if (options.orientation.value_or(orientation) != orientation) {
              throw UsageError("give only one of --directed and --undirected");
            }
            options.orientation = orientation;
          }};
}

std::pair<std::string, std::string> parse_columns(const std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos || comma == 0 || comma + 1 == text.size()) {
    throw UsageError(io::quote(text) + " is not two names or numbers with a comma between them");
  }
  return {text.substr(0, comma), text.substr(comma + 1)};
}

std::vector<Flag> meaning_flags(ReadOptions& options) {
  static constexpr std::array<std::string_view, 2> marks = {"point", "comma"};
  static constexpr std::array<std::string_view, 2> names = {"id", "label"};
  return {
      {"--format F", list_choices(format_names) + " (default: told from the content)",
       [&options](const std::string& name) { options.format = parse_format(name); }},
      orientation_flag("--directed", "Read each edge as one-way (default: as the file says)",
                       options, Orientation::directed),
      orientation_flag("--undirected",
                       "Read each edge as two-way (default, unless the file says otherwise)",
                       options, Orientation::undirected),
      text_flag("--weight NAME",
                "The attribute or column that holds the weights (default: told from the content)",
                options.weight),
      // Flags are set in this order, whatever their order on the command line.
      {"--unweighted", "Give every edge the weight 1",
       [&options](const std::string&) {
         if (options.weight) throw UsageError("give only one of --weight and --unweighted");
         options.unweighted = true;
       }},
      {"--default-weight X",
       "The weight of each edge that has none (default: 1 if no edge has a weight, else an error)",
       [&options](const std::string& text) {
         if (options.unweighted)
           throw UsageError("give only one of --default-weight and --unweighted");
         if (!is_number(text) || io::is_negative(text))
           throw UsageError(io::quote(text) + " is not a weight of 0 or more");
         options.default_weight = text;
       }},
      {"--columns FROM,TO",
       "The columns that hold an edge's ends, by name or number (default: told from the content)",
       [&options](const std::string& text) { options.columns = parse_columns(text); }},
      {"--decimal MARK",
       "The decimal mark in rows and matrices: point or comma (default: told from the content)",
       [&options](const std::string& text) {
         options.decimal_mark = parse_choice(text, marks) == 0 ? '.' : ',';
       }},
      choice_flag("--names KIND", "What names a node that has a label", options.names, names),
      text_flag("--no-edge VALUE",
                "What stands for no edge or no path (default: 0 in a graph's matrix, else none)",
                options.no_edge),
  };
}

std::vector<Flag> limit_flags(Limits& limits) {
  const auto help = [](std::string_view what, std::size_t usual) {
    return fmt::format("The limit on {} (default {})", what, usual);
  };
  return {
      integer_flag("--max-nodes N", help("nodes", limits.nodes), limits.nodes, 1, no_node - 1),
      integer_flag("--max-digits N", help("a weight's digits and exponent", limits.digits),
                   limits.digits, 1, 10'000'000),
      integer_flag("--max-mib N", help("the file's size, in MiB", limits.mebibytes),
                   limits.mebibytes, 1, 1'000'000),
  };
}

}  // namespace

std::vector<Flag> reading_flags(ReadOptions& options) {
  std::vector<Flag> flags = meaning_flags(options);
  std::ranges::move(limit_flags(options.limits), std::back_inserter(flags));
  return flags;
}

std::vector<Flag> with_graph_flags(GraphInput& input, std::vector<Flag> own) {
  own.insert(
      own.begin(),
      text_flag("GRAPH", "The graph's file, or - for standard input", input.path).required());
  std::ranges::move(reading_flags(input.options), std::back_inserter(own));
  return own;
}

Format parse_format(const std::string& name) {
  if (const auto format = format_named(name)) return *format;
  throw UsageError(io::quote(name) + " is not " + list_choices(format_names));
}

void print_reading(std::ostream& out, const GraphInput& input, const GraphFile& file) {
  const Graph& graph = file.graph;
  out << fmt::format(
      "{}: {}, {} ({})\n", input.path == "-" ? "standard input" : printable(input.path),
      io::count_of(graph.size(), "node"),
      io::count_of(graph.edges().size(), graph.directed() ? "arc" : "edge"), file.description);
  for (const std::string& notice : file.notices) out << "  note: " << notice << '\n';
}

}  // namespace congest::cli
