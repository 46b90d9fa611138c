#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "apsp/worst_case.hpp"
#include "cli/commands.hpp"
#include "cli/run_request.hpp"
#include "io/text/text.hpp"
#include "report/run_report.hpp"

namespace congest::cli {
namespace {

struct BoundOptions {
  std::uint64_t nodes = 1;
  std::optional<NodeId> sources;
  Options run;
};

Status print_bound(BoundOptions options) {
  if (options.sources) {
    if (options.run.algorithm.problem != Algorithm::Problem::from_sources) {
      throw UsageError(std::string(options.run.algorithm.name) + " takes no sources");
    }
    options.run.sources.emplace(*options.sources);  // A bound reads only how many there are.
  }
  const auto worst = worst_case(options.nodes, options.run);
  if (!worst) {
    const Algorithm& algorithm = options.run.algorithm;
    throw UsageError(fmt::format("--algorithm {} has no closed form in n, because {}",
                                 algorithm.name, algorithm.closed_form.absent_because));
  }
  std::cout << fmt::format("worst case of {} on any graph of {}\n", flags_of(options.run),
                           io::count_of(options.nodes, "node"));
  if (!worst->parameters.empty()) std::cout << "with " << worst->parameters << '\n';
  const std::string total = worst->total().digits();
  const auto row = [&](std::string_view step, std::string_view rounds) {
    std::cout << fmt::format("{:<26}{:>{}}\n", step, rounds,
                             std::max<std::size_t>(total.size(), 13));
  };
  write_proof_limits(std::cout, options.run);
  std::cout << '\n';
  row("step", "rounds");
  for (const StepLimit& step : worst->steps) row(step.name, step.rounds.digits());
  row("total", total);
  return Status::ok;
}

}  // namespace

Command bound_command() {
  const auto options = std::make_shared<BoundOptions>();
  std::vector flags{integer_flag("-n,--nodes N", "The number of nodes, up to 10^18", options->nodes,
                                 1, most_nodes_bounded)
                        .required()};
  if (offers_sources()) {
    flags.push_back(integer_flag("--source-count K", "The number of sources (default: N)",
                                 options->sources, 1, 2'000'000));
  }
  return {"bound", "Print the most rounds that an algorithm takes on any graph of N nodes",
          with_algorithm_flags(options->run, std::move(flags)),
          [options] { return print_bound(*options); }};
}

}  // namespace congest::cli
