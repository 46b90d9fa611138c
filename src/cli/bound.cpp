#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <string>

#include "apsp/worst_case.hpp"
#include "cli/commands.hpp"
#include "cli/run_request.hpp"
#include "io/text/text.hpp"
#include "report/run_report.hpp"

namespace congest::cli {
namespace {

struct BoundOptions {
  std::uint64_t nodes = 1;
  Options run;
};

Status print_bound(const BoundOptions& options) {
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
  std::cout << '\n';
  row("step", "rounds");
  for (const StepLimit& step : worst->steps) row(step.name, step.rounds.digits());
  row("total", total);
  return Status::ok;
}

}  // namespace

Command bound_command() {
  const auto options = std::make_shared<BoundOptions>();
  return {"bound", "Print the most rounds that an algorithm takes on any graph of N nodes",
          with_algorithm_flags(options->run,
                               {integer_flag("-n,--nodes N", "The number of nodes, up to 10^18",
                                             options->nodes, 1, most_nodes_bounded)
                                    .required()}),
          [options] { return print_bound(*options); }};
}

}  // namespace congest::cli
