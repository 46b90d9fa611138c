// On any small graph and with any options, every invariant holds and the oracle agrees.
//
// An input is the options, in three bytes, and then the graph.
#include <algorithm>
#include <array>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "graph_mutator.hpp"
#include "small_graph.hpp"

namespace congest::fuzz {
namespace {

Options take_options(Bytes& bytes) {
  Options options;
  // Values past the list choose the paper's algorithm, which comes first.
  const auto algorithms = known_algorithms();
  const std::size_t algorithm = bytes.below(algorithms.size() * 4 / 3);
  options.algorithm = algorithms[algorithm < algorithms.size() ? algorithm : 0];
  const std::uint32_t choices = bytes.below(256);
  constexpr std::array<Hops, 8> hops = {0, 1, 2, 3, 4, 6, 9, node_limit + 1};
  if (choices % 8 != 0) options.hops = hops.at(choices % 8);
  // A search of the sample space costs more than all the rest of a run.
  if (choices / 16 == 15) options.selection = Selection::set_first;
  if (choices / 8 % 2 == 1) options.schedule = Schedule::staged;
  options.seed = bytes.below(256);
  return options;
}

void run(Bytes bytes) {
  const Options options = take_options(bytes);
  const Graph graph = take_graph(bytes, node_limit, arc_limit);
  if (!options.algorithm.objection_to(graph).empty()) return;
  const auto [solution, findings] = checked_solve(graph, options);
  if (findings.violation) require(false, findings.violation->describe());
  require(solution.has_value(), "a run without a violation has a solution");
}

}  // namespace
}  // namespace congest::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  congest::fuzz::run({data, size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned seed) {
  congest::fuzz::GraphMutator mutator({data, size}, seed);
  const std::vector<std::uint8_t> changed = mutator.mutated();
  const std::size_t kept = std::min(changed.size(), room);
  std::copy_n(changed.begin(), kept, data);
  return kept;
}
