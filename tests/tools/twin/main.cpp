// The commands of `./run twin`, which names the extracted program in CONGEST_TWIN.
#include <fmt/format.h>

#include <iostream>

#include "cli/command_line.hpp"
#include "cli/run_request.hpp"
#include "tools/twin/comparison.hpp"
#include "tools/twin/extracted.hpp"

int main(int argc, char** argv) {
  using namespace congest;
  using namespace congest::cli;

  RunRequest request;
  const auto solve = [&] {
    const GraphFile file = request.graph.read();
    print_reading(std::cout, request.graph, file);
    const Cost cost = test::cost_of(test::extracted_run({file.graph, request.options}));
    std::cout << fmt::format("rounds      {}\nmessages    {}\ntranscript  {:016x}\n", cost.rounds,
                             cost.messages, cost.transcript);
    return Status::ok;
  };

  std::uint64_t first = 0;
  std::uint64_t graphs = 500;
  const auto verdict = [](bool same) { return same ? Status::ok : Status::check_failed; };
  return run_command_line(
      {{"solve", "Run the program that is extracted from Coq", with_run_flags(request, {}), solve},
       {"compare",
        "Compare its messages with those of the C++, on drawn graphs",
        {integer_flag("--graphs N", "How many (default 500)", graphs, 1),
         integer_flag("--first K", "The number of the first (default 0)", first)},
        [&] { return verdict(test::compare_runs(first, graphs)); }},
       {"sets",
        "Compare single nodes, on a graph so large that the paper asks for a set",
        {},
        [&] { return verdict(test::compare_needed_sets()); }},
       {"bounds",
        "Compare its closed forms with those of the C++",
        {},
        [&] { return verdict(test::compare_bounds()); }}},
      argc, argv);
}
