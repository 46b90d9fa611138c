// What add_algorithm refuses, and what it holds an algorithm to. tests/system/tutorial uses it
// rightly.

#include "algorithms/own_algorithm.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <stdexcept>
#include <vector>

#include "check/checked_solve.hpp"
#include "graph/generators.hpp"

namespace congest {
namespace {

struct SayNothing {
  using Message = NodeId;
  static void step(Node<Message>& /*node*/) {}
};

PerNode<std::vector<Route>> idle_for_five_rounds(Network& network, const Options& /*options*/) {
  network.begin_step("idling");
  network.run<SayNothing>(5);
  return network.per_node(std::vector<Route>(network.size()));
}

std::vector<StepBound> n_rounds(std::uint64_t n) { return {{"idling", n}}; }

TEST(OwnAlgorithm, NeedsAFreeAndPlainNameAndBothFunctions) {
  for (const char* name : {"paper", "", "-x", "a,b", "a:1", "../up"}) {
    EXPECT_THROW(add_algorithm(name, idle_for_five_rounds, n_rounds), std::invalid_argument)
        << name;
  }
  EXPECT_THROW(add_algorithm("unbounded", idle_for_five_rounds, {}), std::invalid_argument);
}

TEST(OwnAlgorithm, IsHeldToItsBoundAndThenToDijkstra) {
  const Options options{add_algorithm("idle", idle_for_five_rounds, n_rounds)};
  const auto complaint = [&](NodeId nodes) {
    return checked_solve(generate({Family::path, nodes}), options).findings.violation.value();
  };
  EXPECT_THAT(complaint(4).describe(), testing::HasSubstr("5 rounds"));
  EXPECT_THAT(complaint(5).describe(), testing::HasSubstr("Dijkstra"));
}

TEST(OwnAlgorithm, IsTakenToReadEveryOptionSoThatNoFlagBringsAFalseWarning) {
  const auto [hops, selection, schedule, seed, epsilon, delta] =
      add_algorithm("undeclared", idle_for_five_rounds, n_rounds).reads;
  EXPECT_TRUE(hops && selection && schedule && seed && epsilon && delta);
}

TEST(OwnAlgorithm, CannotReturnTooFewRoutesEvenUnchecked) {
  const auto no_routes = [](Network& network, const Options& /*options*/) {
    return network.per_node<std::vector<Route>>();
  };
  const Options options{add_algorithm("empty", no_routes, n_rounds)};
  EXPECT_THROW(solve(generate({Family::path, 3}), options), std::invalid_argument);
}

TEST(OwnAlgorithm, CannotReturnALastEdgeFromNoNode) {
  const auto via_seed = [](Network& network, const Options& options) {
    const Route route{1, 1, static_cast<NodeId>(options.seed)};
    return network.per_node(std::vector<Route>(network.size(), route));
  };
  const Algorithm algorithm = add_algorithm("stray", via_seed, n_rounds);
  const Graph path = generate({Family::path, 3});
  EXPECT_NO_THROW(solve(path, {.algorithm = algorithm, .seed = 2}));
  EXPECT_THROW(solve(path, {.algorithm = algorithm, .seed = 3}), std::invalid_argument);
}

}  // namespace
}  // namespace congest
