#include <fmt/format.h>

#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "cli/graph_input.hpp"
#include "cli/progress_line.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"
#include "verify/verify_table.hpp"

namespace congest::cli {
namespace {

struct VerifyRequest {
  GraphInput graph;
  std::string table;
  bool strict = false;
  bool distances_only = false;
  std::optional<std::string> tolerance;
};

VerifyOptions options_of(const VerifyRequest& request) {
  if (request.graph.path == "-" && request.table == "-") {
    throw UsageError("only one of the graph and the table can be standard input");
  }
  if (request.strict && (request.distances_only || request.tolerance)) {
    throw UsageError("--strict goes with neither --distances-only nor --tolerance");
  }
  VerifyOptions options{request.strict ? Ties::smallest_id : Ties::any};
  if (!request.tolerance) return options;
  const Number tolerance = parse_number(*request.tolerance, Limits{}.digits);
  if (tolerance.kind != Number::Kind::finite || tolerance.numerator >= tolerance.denominator) {
    throw UsageError("--tolerance: " + io::quote(*request.tolerance) +
                     " is not a relative error from 0 and below 1, such as 1e-9");
  }
  options.tolerance = tolerance;
  return options;
}

void print_rejection(const WrongRow& wrong, const std::optional<AcceptingOptions>& accepted_with) {
  if (wrong.line > 0) std::cout << ':' << wrong.line;
  std::cout << ": wrong: " << wrong.cause << '\n';
  if (!accepted_with) return;
  std::cout << "  note: the table passes with"
            << (accepted_with->distances_only ? " --distances-only" : "");
  if (accepted_with->tolerance_digits > 0)
    std::cout << " --tolerance 1e-" << accepted_with->tolerance_digits;
  std::cout << '\n';
}

void print_acceptance(const VerifyRequest& request, const io::TableReader& table,
                      const TableVerdict& verdict) {
  const std::string size = io::count_of(verdict.rows, table.is_square() ? "cell" : "row");
  if (request.tolerance) {
    std::cout << fmt::format(
        ": agrees with Dijkstra within a relative error of {}, {}; this is a comparison, not a "
        "certificate\n",
        *request.tolerance, size);
  } else {
    std::cout << ": verified, " << size << '\n';
  }
  if (!table.has(io::TableColumn::hops) && !table.has(io::TableColumn::via)) {
    std::cout << "  note: only the distances were checked\n";
  }
  if (verdict.other_ties) {
    std::cout << "  note: some ties between last edges are broken otherwise than solve breaks "
                 "them; --strict rejects that\n";
  }
}

void print_assumptions(const io::TableLayout& layout, const TableVerdict& verdict) {
  const bool has_header_or_index = layout.rows_above > 0 || layout[io::TableColumn::source];
  if (verdict.in_file_order) {
    std::cout << "  note: " << (has_header_or_index ? "warning: " : "")
              << "the square's columns are read by position, in the order in which the graph's "
                 "file names the nodes\n";
  } else if (layout.by_position[1]) {
    std::cout << "  note: the square's columns are read in the order of the nodes' sorted names\n";
  }
  if (!verdict.no_path_mark.empty()) {
    std::cout << "  note: " << io::quote(verdict.no_path_mark)
              << " is read as no path, where there is none\n";
  }
}

Status verify(const VerifyRequest& request) {
  VerifyOptions options = options_of(request);
  ProgressLine progress;
  const GraphFile file = request.graph.read();
  options.file_order = file.file_order;
  print_reading(std::cout, request.graph, file);
  progress.begin("verifying the table");
  const ReadOptions& reading = request.graph.options;
  io::TableReader table(
      io::InputFile(request.table), file.graph,
      {reading.limits, request.distances_only, file.aliases, reading.names, reading.no_edge});
  options.progress = [&](Count pairs) { progress.advance(pairs, 0, "pairs"); };
  const TableVerdict verdict = verify_table(file.graph, table, options);
  progress.erase();
  std::cout << printable(table.file());
  if (verdict.wrong) {
    print_rejection(*verdict.wrong, verdict.accepted_with);
  } else {
    print_acceptance(request, table, verdict);
  }
  print_assumptions(table.layout(), verdict);
  for (const std::string& notice : table.notices()) std::cout << "  note: " << notice << '\n';
  return verdict.wrong ? Status::check_failed : Status::ok;
}

}  // namespace

Command verify_command() {
  const auto options = std::make_shared<VerifyRequest>();
  return {
      "verify", "Certify a table of distances, hops and last edges, whoever made it",
      with_graph_flags(
          options->graph,
          {text_flag("TABLE", "The table's CSV file, or - for standard input", options->table)
               .required(),
           switch_flag("--strict", "Of last edges that tie, accept only the one that solve gives",
                       options->strict),
           switch_flag("--distances-only",
                       "Ignore hops and last edges, and take a missing row as unreachable",
                       options->distances_only),
           text_flag("--tolerance X",
                     "Compare with Dijkstra, and accept this relative error (default: none)",
                     options->tolerance)}),
      [options] { return verify(*options); }};
}

}  // namespace congest::cli
