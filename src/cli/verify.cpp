#include <iostream>
#include <memory>

#include "check/verify_table.hpp"
#include "cli/commands.hpp"
#include "cli/graph_input.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"

namespace congest::cli {
namespace {

struct VerifyOptions {
  GraphInput graph;
  std::string table;
  bool strict = false;
};

Status verify(const VerifyOptions& options) {
  if (options.graph.path == "-" && options.table == "-") {
    throw UsageError("only one of the graph and the table can be standard input");
  }
  const GraphFile file = options.graph.read();
  print_reading(std::cout, options.graph, file);
  io::TableReader table(io::InputFile(options.table), file.graph, options.graph.options.limits);
  const TableVerdict verdict =
      verify_table(file.graph, table, options.strict ? Ties::smallest_id : Ties::any);
  std::cout << printable(table.file());
  if (const auto& wrong = verdict.wrong) {
    if (wrong->line > 0) std::cout << ':' << wrong->line;
    std::cout << ": wrong: " << wrong->cause << '\n';
    return Status::check_failed;
  }
  std::cout << ": verified, " << io::count_of(verdict.rows, "row") << '\n';
  if (verdict.other_ties) {
    std::cout << "  note: some ties between last edges are broken otherwise than solve breaks "
                 "them; --strict rejects that\n";
  }
  return Status::ok;
}

}  // namespace

Command verify_command() {
  const auto options = std::make_shared<VerifyOptions>();
  return {
      "verify", "Certify a table of distances, hops and last edges, whoever made it",
      with_graph_flags(
          options->graph,
          {text_flag("TABLE", "The table's CSV file, or - for standard input", options->table)
               .required(),
           switch_flag("--strict", "Of last edges that tie, accept only the one that solve gives",
                       options->strict)}),
      [options] { return verify(*options); }};
}

}  // namespace congest::cli
