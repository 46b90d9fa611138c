/// @file
/// The command `solve`.
#pragma once

#include <optional>
#include <string>

#include "run_request.hpp"

namespace congest::cli {

class MpiWorkers;

/// Its arguments.
struct SolveRequest {
  RunRequest run;                         ///< What to solve, and how.
  std::optional<std::string> table;       ///< Where the CSV table goes.
  std::optional<std::string> report;      ///< Where the JSON report goes.
  std::optional<std::string> page;        ///< Where the HTML page goes.
  std::optional<std::string> trace;       ///< Where the messages go.
  bool spreadsheet = false;               ///< Whether the table is to survive a spreadsheet.
  std::optional<std::string> structures;  ///< Where the trees, selection steps and loads go.
  bool tightness = false;                 ///< Whether the summary shows how close each bound came.
};

/// Solves, with the `workers` if there is one, and writes the summary and the files asked for.
/// After a violation there is a summary and a report, but no other output.
Status solve_graph(const SolveRequest& request, MpiWorkers* workers);

}  // namespace congest::cli
