// One input of `solve`: how to judge it, print it and make it smaller.
#pragma once

#include <iosfwd>
#include <string_view>
#include <vector>

#include "apsp/options.hpp"
#include "check/findings.hpp"
#include "graph/graph.hpp"
#include "graph/random/smaller.hpp"

namespace congest::test {

struct Trial {
  Graph graph;
  Options options;
};

// Runs the trial with every invariant on, and compares the answer with Dijkstra's. Here and in
// the other judges, `only` names the one statement that may stop the run; empty lets all.
Findings judge(const Trial& trial, std::string_view only = {});

// The graph, or the nearest that the algorithm takes: undirected, or with small or equal weights.
Graph fitted_to(const Algorithm& algorithm, const Graph& graph);

// Writes the shell command that replays the trial, with the graph in it.
std::ostream& operator<<(std::ostream& out, const Trial& trial);

using detail::smaller;
using detail::without_node;

// The trials one step simpler: a simpler graph, or an option back at its default.
std::vector<Trial> smaller(const Trial& trial);

// Takes steps while they keep `fails` true. No single step from the result does.
template <class Input>
Input minimise(Input input, const auto& fails) {
  for (bool shrunk = true; shrunk;) {
    shrunk = false;
    for (const Input& candidate : smaller(input)) {
      if (!fails(candidate)) continue;
      input = candidate;
      shrunk = true;
      break;
    }
  }
  return input;
}

}  // namespace congest::test
