#include "cli/solve.hpp"

#include <filesystem>
#include <iostream>
#include <memory>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/mpi_workers.hpp"
#include "cli/outputs.hpp"
#include "cli/progress_line.hpp"
#include "io/tables/write_table.hpp"
#include "report/page/run_page.hpp"
#include "report/rows.hpp"
#include "report/run_report.hpp"
#include "report/structures_json.hpp"
#include "report/trace.hpp"

namespace congest::cli {
namespace {

void write_rows(std::ostream& out, const Graph& graph, const Table& table, Cluster* cluster,
                TableStyle style, ProgressLine& progress) {
  progress.begin("writing the table");
  TableWriter writer(out, graph, style);
  for_each_row(table, cluster, [&](NodeId source, std::span<const Route> routes) {
    writer.write_source(source, routes);
    progress.advance(source + 1, graph.size(), "sources");
  });
}

Status solve_and_write(const SolveRequest& request, const GraphFile& file, MpiWorkers* workers,
                       ProgressLine& progress, Outputs& outputs, std::ostream* table,
                       std::ostream* json, std::ostream* page, std::ostream* trace,
                       std::ostream* structures) {
  const RunRequest& run = request.run;
  const Graph& graph = file.graph;
  const Options options = run.options_for(file);
  Cluster* cluster = workers != nullptr ? &workers->cluster() : nullptr;
  if (workers != nullptr) workers->start(graph, run, table != nullptr);
  Observer tracer;
  RunFigures figures;
  figures.watch(tracer);
  if (trace != nullptr) write_trace(*trace, tracer);
  std::optional<StructureRecorder> built;
  if (structures != nullptr) built.emplace(tracer);
  PageRecorder recorder(graph, &tracer);
  Observer* observer = page != nullptr ? &recorder : &tracer;
  const auto [solution, findings] =
      perform(graph, options, run.check,
              {.observer = observer, .cluster = cluster, .progress = progress.callback()});

  RunReport report{graph, options, solution ? &*solution : nullptr, run.check ? &findings : nullptr,
                   {},    figures};
  if (solution) {
    report.totals = totals_of(*solution, cluster);
    if (table != nullptr) {
      write_rows(*table, graph, solution->table, cluster,
                 request.spreadsheet ? TableStyle::spreadsheet : TableStyle::plain, progress);
    }
    if (workers != nullptr) workers->finish();
    if (table != nullptr) table->flush();
    if (trace != nullptr) trace->flush();
  } else {
    outputs.discard(table);
    outputs.discard(page);
    outputs.discard(trace);
    outputs.discard(structures);
  }
  progress.erase();
  write_summary(outputs.terminal(), report);
  if (request.tightness) write_tightness(outputs.terminal(), findings);
  if (!solution) save_for_replay(outputs.terminal(), graph, options);
  if (json != nullptr) write_json(*json, report);
  if (solution && built) {
    progress.begin("writing the structures");
    write_structures(*structures, report, built->components());
  }
  if (solution && page != nullptr) {
    progress.begin("building the page");
    const std::string title = std::filesystem::path(run.graph.path).filename();
    write_run_page(*page,
                   {title, report, recorder, file.aliases, run.graph.options.names == Names::id});
  }
  outputs.commit();
  return solution ? Status::ok : Status::check_failed;
}

Status read_and_solve(const SolveRequest& request, MpiWorkers* workers,
                      const std::vector<AvailableMemory>& memories, ProgressLine& progress) {
  if (workers != nullptr && request.page) {
    throw UsageError("--html needs the whole table in one process, so it cannot run on a cluster");
  }
  if (workers != nullptr && request.trace) {
    throw UsageError("--trace needs every message in one process, so it cannot run on a cluster");
  }
  if (workers != nullptr && request.structures) {
    throw UsageError("--structures needs every tree in one process, so it cannot run on a cluster");
  }
  const Algorithm& algorithm = request.run.options.algorithm;
  if (request.page && algorithm.problem != Algorithm::Problem::all_pairs) {
    throw UsageError("--html shows all pairs, which " + std::string(algorithm.name) +
                     " does not compute");
  }
  if (request.table && algorithm.problem == Algorithm::Problem::other) {
    throw UsageError("--output writes routes, which " + std::string(algorithm.name) +
                     " does not compute");
  }
  if (request.tightness && !request.run.check) {
    throw UsageError("--tightness shows what the checks measure, so it cannot go with --no-check");
  }
  if (request.spreadsheet && !request.table) throw UsageError("--spreadsheet needs --output");
  Outputs outputs(request.run.graph.path);
  std::ostream* table = outputs.open("--output", request.table);
  std::ostream* json = outputs.open("--report", request.report);
  std::ostream* page = outputs.open("--html", request.page);
  std::ostream* trace = outputs.open("--trace", request.trace);
  std::ostream* structures = outputs.open("--structures", request.structures);
  if (outputs.writes_to_terminal()) progress.hide();
  const GraphFile file = request.run.read(memories);
  print_reading(outputs.terminal(), request.run.graph, file);
  outputs.terminal().flush();
  if (!std::cout) throw OutputError("standard output", "cannot write");
  progress.begin("setting up the network");
  try {
    return solve_and_write(request, file, workers, progress, outputs, table, json, page, trace,
                           structures);
  } catch (const ClusterFailure& failure) {
    if (!failure.check_failed()) throw;
    progress.erase();
    report(failure.what(), Status::check_failed);
    save_for_replay(std::cerr, file.graph, request.run.options);
    return Status::check_failed;
  }
}

}  // namespace

Status solve_graph(const SolveRequest& request, MpiWorkers* workers) {
  const auto memories = workers != nullptr ? workers->memories() : std::vector{available_memory()};
  return request.run.within_limit(
      [&](ProgressLine& progress) { return read_and_solve(request, workers, memories, progress); },
      memories);
}

Command solve_command(MpiWorkers* workers) {
  const auto request = std::make_shared<SolveRequest>();
  return {
      "solve", "Solve a graph on the simulated network, and check every statement",
      with_run_flags(
          request->run,
          {text_flag("-o,--output FILE", "Write the table as CSV; - is standard output",
                     request->table),
           switch_flag("--spreadsheet", "Write the table so that a spreadsheet changes no cell",
                       request->spreadsheet),
           switch_flag("--tightness",
                       "Show how close each bound came, and which cannot fail at this size",
                       request->tightness),
           text_flag("--report FILE", "Write the cost and the statements as JSON", request->report),
           text_flag("--html FILE", "Write a page that shows the run in a browser", request->page),
           text_flag("--trace FILE", "Write every message as a row of CSV", request->trace),
           text_flag("--structures FILE", "Write the trees, selection steps and loads as JSON",
                     request->structures)}),
      [request, workers] { return solve_graph(*request, workers); }};
}

}  // namespace congest::cli
