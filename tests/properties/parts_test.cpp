// Algorithm 1 with parts that are held to their contracts, as a user's are.

#include <gtest/gtest.h>

#include <vector>

#include "algorithms/paper/paper.hpp"
#include "check/checker.hpp"
#include "properties/for_all.hpp"
#include "steps/contracts.hpp"

namespace congest::test {
namespace {

Parts contracted_parts() {
  return {under_contract(consistent_trees()), under_contract(hitting_set_blockers()),
          under_contract(pipelined_delivery()), under_contract(bellman_ford_extension())};
}

Outcome drive_contracted(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  return all_pairs(run, contracted_parts(), options.hops.value_or(2));
}

WorstCase contracted_worst_case(std::uint64_t nodes, const Options& options) {
  return sum_of_parts(contracted_parts(), {nodes, nodes, options.hops.value_or(2), options});
}

void report_as_a_users(RunChecker& checker) { checker.whole_run = WholeRun::own; }

/// @tests{delivered} @tests{part-size} @tests{part-rounds} @tests{answer}
TEST(Parts, KeepTheirContractsAndTheirBoundsAndSoDoesTheirSum) {
  const auto with_contracts = [](Options& options, Rng&) {
    // It is not listed, since other properties draw from the list of all algorithms.
    options.algorithm = {"contracted", drive_contracted, all_pairs_bounds, contracted_worst_case,
                         report_as_a_users};
  };
  expect_statements({{"delivered", 50}, {"part-size", 150}, {"part-rounds", 150}, {"answer", 150}},
                    200, runs_on(GraphKind::any, 20, with_contracts));
}

}  // namespace
}  // namespace congest::test
