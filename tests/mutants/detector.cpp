// Runs a fixed series of inputs, small ones first, and names the first statement that is violated.
// `./run mutants` links it with one fault at a time. With --shrink it also prints a minimal input.

#include <cstdlib>
#include <iostream>

#include "trials/draw.hpp"
#include "trials/hitting_trials.hpp"
#include "trials/instances.hpp"
#include "trials/loaded_trees.hpp"
#include "trials/tree_collection.hpp"

namespace congest::test {
namespace {

template <class Input>
void examine(const Input& input, bool shrink) {
  const auto violation = judge(input).violation;
  if (!violation) return;
  const bool model = violation->sentence.starts_with("the CONGEST model is broken");
  std::cout << "caught by " << (model ? "model" : violation->statement) << '\n' << std::flush;
  const Input shown = !shrink ? input : minimise(input, [&](const Input& simpler) {
    const auto again = judge(simpler).violation;
    return again && again->statement == violation->statement;
  });
  std::cout << judge(shown).violation->describe() << '\n' << shown;
  std::exit(EXIT_FAILURE);
}

void examine_all(bool shrink) {
  examine(Trial{unit_path(14), {}}, shrink);
  examine(Trial{orphan_graph(), {.hops = 2}}, shrink);
  examine(Trial{late_tie_graph(), {.hops = 3}}, shrink);
  Dice dice(1);
  for (const NodeId most_nodes : {8U, 16U, 32U}) {
    for (int times = 0; times < 400; ++times) {
      examine(draw_trial(dice, Terrain::any, most_nodes), shrink);
      examine(draw_tree_collection(dice, Terrain::hubs, most_nodes), shrink);
      examine(draw_loaded_trees(dice, most_nodes), shrink);
    }
  }
  for (int times = 0; times < 200; ++times) examine(draw_wide_ring(dice), shrink);
  examine(Trial{unit_ring(strided_order(300, 1)), {.hops = 1}}, shrink);
}

// It comes last, so that a fault in a shared step meets the paper's statements first.
void examine_hitting_set(bool shrink) {
  Dice dice(2);
  for (const NodeId most_nodes : {8U, 24U}) {
    for (int times = 0; times < 200; ++times) examine(draw_hitting_trial(dice, most_nodes), shrink);
  }
  for (int times = 0; times < 10; ++times) examine(draw_ring_against_first_z(dice), shrink);
}

}  // namespace
}  // namespace congest::test

int main(int argc, char** /*argv*/) {
  congest::test::examine_all(argc > 1);
  congest::test::examine_hitting_set(argc > 1);
  std::cout << "no statement was violated\n";
}
