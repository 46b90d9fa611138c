#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "cli/named_nodes.hpp"
#include "cli/progress_line.hpp"
#include "cli/run_request.hpp"
#include "io/graphs/node_names.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::cli {
namespace {

struct PathRequest {
  RunRequest run;
  std::string from;
  std::string to;
};

void print_path(const Graph& graph, const io::NodeNames& names, const Table& table, NodeId source,
                NodeId target) {
  const auto name = [&](NodeId node) { return printable(names.name(node)); };
  const Route& route = table.route(source, target);
  if (!route.reachable()) {
    std::cout << fmt::format("no path from {} to {}\n", name(source), name(target));
    return;
  }
  const DistanceFormat distance(graph.denominator());
  std::string nodes;
  for (const NodeId node : table.path(source, target)) {
    nodes += fmt::format("{}{}", node == source ? "" : " -> ", name(node));
  }
  std::cout << fmt::format("{}\ndistance {}, {}\n", nodes, distance(route.distance),
                           io::count_of(route.hops, "hop"));
}

Status find_path(const PathRequest& request, ProgressLine& progress) {
  const RunRequest& run = request.run;
  const GraphFile file = run.read();
  io::NodeNames names(file.graph, io::NodeNames::From::user, file.aliases, run.graph.options.names);
  names.settle({request.from, request.to});
  const NodeId source = node_named(run.graph.path, names, request.from);
  const NodeId target = node_named(run.graph.path, names, request.to);
  const Options options = run.options_for(file);
  if (options.algorithm.problem == Algorithm::Problem::other) {
    throw UsageError(fmt::format("--algorithm {} finds no paths", options.algorithm.name));
  }
  if (options.sources && !std::ranges::binary_search(*options.sources, source)) {
    throw UsageError(io::quote(request.from) + " is not among the --sources");
  }
  print_reading(std::cerr, run.graph, file);
  for (const std::string& name : {request.from, request.to}) {
    if (const auto doubt = names.doubt(name)) std::cerr << "  note: " << *doubt << '\n';
  }

  progress.begin("setting up the network");
  const auto [solution, findings] =
      perform(file.graph, options, run.check, {.progress = progress.callback()});
  progress.erase();
  if (!solution) {
    std::cerr << "violation   " << printable(findings.violation->describe()) << '\n';
    save_for_replay(std::cerr, file.graph, options);
    return Status::check_failed;
  }
  print_path(file.graph, names, solution->table, source, target);
  return Status::ok;
}

}  // namespace

Command path_command() {
  const auto request = std::make_shared<PathRequest>();
  return {"path", "Solve a graph, and print the shortest path between two nodes",
          with_run_flags(request->run,
                         {text_flag("FROM", "The source's name", request->from).required(),
                          text_flag("TO", "The target's name", request->to).required()}),
          [request] {
            return request->run.within_limit(
                [&](ProgressLine& progress) { return find_path(*request, progress); });
          }};
}

}  // namespace congest::cli
