#include <fmt/format.h>

#include <iostream>

#include "apsp/worst_case.hpp"
#include "tools/twin/comparison.hpp"
#include "tools/twin/extracted.hpp"

namespace congest::test {
namespace {

// Every small size, then both sides of where a root or a logarithm steps up.
std::vector<std::uint64_t> sizes_to_compare() {
  std::vector<std::uint64_t> sizes{most_nodes_bounded};
  for (std::uint64_t nodes = 1; nodes <= 70; ++nodes) sizes.push_back(nodes);
  for (const std::uint64_t base : {8, 10}) {
    for (std::uint64_t power = base * base; power < most_nodes_bounded / 1000; power *= base) {
      sizes.insert(sizes.end(), {power, power + 1});
    }
  }
  return sizes;
}

}  // namespace

bool compare_bounds() {
  Count compared = 0;
  for (const Algorithm& algorithm : bounded_algorithms()) {
    for (const std::uint64_t nodes : sizes_to_compare()) {
      for (const auto hops : {std::optional<Hops>(), std::optional<Hops>(1 + (nodes % 37))}) {
        const Options options{.algorithm = algorithm, .hops = hops, .elect = nodes % 2 == 1};
        const WorstCase worst = worst_case(nodes, options).value();
        std::string cpp = "bound";
        for (const StepLimit& step : worst.steps) cpp += ' ' + step.rounds.digits();
        const std::string coq = extracted_bound(options, nodes);
        ++compared;
        if (cpp == coq) continue;
        std::cout << fmt::format("{} on {} nodes, with hops {}:\n", algorithm.name, nodes,
                                 hops.value_or(0))
                  << both_sides(cpp, coq);
        return false;
      }
    }
  }
  std::cout << "the same closed forms, step by step, in " << compared << " cases\n";
  return true;
}

}  // namespace congest::test
