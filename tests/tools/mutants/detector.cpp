// Runs a fixed series of inputs, small ones first, and names the first statement that is violated.
// `./run mutants` links it with one fault at a time. With --shrink it also prints a minimal input.
// With a statement's id, only that statement stops a run.

#include <cstdlib>
#include <iostream>
#include <span>
#include <string_view>

#include "algorithms/algorithms.hpp"
#include "check/catalogue.hpp"
#include "graph/generators.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/first_step.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/loaded_trees.hpp"
#include "support/trials/tree_collection.hpp"

namespace congest::test {
namespace {

struct Hunt {
  bool shrink = false;
  std::string_view only;
};

void announce(const Violation& violation) {
  const bool model = violation.sentence.starts_with("the CONGEST model is broken");
  std::cout << "caught by " << (model ? "model" : violation.statement) << '\n' << std::flush;
}

template <class Input>
void examine(const Input& input, const Hunt& hunt) {
  const auto violation = judge(input, hunt.only).violation;
  if (!violation || (!hunt.only.empty() && violation->statement != hunt.only)) return;
  announce(*violation);
  const Input shown = !hunt.shrink ? input : minimise(input, [&](const Input& simpler) {
    const auto again = judge(simpler, hunt.only).violation;
    return again && again->statement == violation->statement;
  });
  std::cout << judge(shown, hunt.only).violation->describe() << '\n' << shown;
  std::exit(EXIT_FAILURE);
}

// The first selection step on a ring so large that it needs a set.
void examine_giant(NodeId size, NodeId stride, Hops hops, const Hunt& hunt) {
  const Trial trial{unit_ring(strided_order(size, stride)), {.hops = hops}};
  const auto violation = first_step(trial, hunt.only).findings.violation;
  if (!violation) return;
  announce(*violation);
  std::cout << violation->describe() << "\non a ring of " << size << " nodes, h = " << hops << '\n';
  std::exit(EXIT_FAILURE);
}

void examine_all(const Hunt& hunt) {
  if (!hunt.only.empty() && statement_named(hunt.only).group == "good sets") {
    examine_giant(3500, 1, 1, hunt);
    examine_giant(8200, 32, 2, hunt);
  }
  examine(Trial{unit_path(14), {}}, hunt);
  examine(Trial{orphan_graph(), {.hops = 2}}, hunt);
  examine(Trial{late_tie_graph(), {.hops = 3}}, hunt);
  Rng rng(1);
  for (const NodeId most_nodes : {8U, 16U, 32U}) {
    for (int times = 0; times < 400; ++times) {
      examine(draw_trial(rng, GraphKind::any, most_nodes), hunt);
      examine(draw_tree_collection(rng, GraphKind::hubs, most_nodes), hunt);
      examine(draw_loaded_trees(rng, most_nodes), hunt);
    }
  }
  for (int times = 0; times < 200; ++times) examine(draw_wide_ring(rng), hunt);
  examine(Trial{unit_ring(strided_order(300, 1)), {.hops = 1}}, hunt);
}

// It comes last, so that a fault in a shared step meets the paper's statements first.
void examine_hitting_set(const Hunt& hunt) {
  Rng rng(2);
  for (const NodeId most_nodes : {8U, 24U}) {
    for (int times = 0; times < 200; ++times) examine(draw_hitting_trial(rng, most_nodes), hunt);
  }
  for (int times = 0; times < 10; ++times) examine(draw_ring_against_first_z(rng), hunt);
  for (int times = 0; times < 100; ++times) examine(draw_broadcast_trial(rng, 12), hunt);
}

void examine_rivals(const Hunt& hunt) {
  for (const Algorithm& rival :
       {bn19_algorithm, ar19_randomized_algorithm, ar19_pipelined_algorithm, ar19_weight_algorithm,
        ar19_distance_algorithm, hns17_algorithm, elkin17_algorithm, unit_weight_algorithm}) {
    Rng rng(1);
    for (int times = 0; times < 60; ++times) examine(draw_rival_trial(rng, rival, 16), hunt);
  }
}

void examine_election(const Hunt& hunt) {
  for (const NodeId nodes : {2U, 5U, 14U}) examine(Trial{unit_path(nodes), {.elect = true}}, hunt);
}

void examine_shortcuts(const Hunt& hunt) {
  for (const Family family : {Family::scrambled, Family::trap}) {
    for (const Algorithm& algorithm : {tuned_algorithm, auto_algorithm}) {
      examine(Trial{generate({family, 128}), {algorithm}}, hunt);
    }
  }
}

}  // namespace
}  // namespace congest::test

int main(int argc, char** argv) {
  congest::test::Hunt hunt;
  for (const std::string_view argument : std::span(argv, argc).subspan(1)) {
    if (argument == "--shrink") {
      hunt.shrink = true;
    } else {
      hunt.only = argument;
    }
  }
  congest::test::examine_all(hunt);
  congest::test::examine_election(hunt);
  congest::test::examine_hitting_set(hunt);
  congest::test::examine_shortcuts(hunt);
  congest::test::examine_rivals(hunt);
  std::cout << "no statement was violated\n";
}
