// In-trees of any shape whose loads are at most K, which is all that the frames ask for. They need
// be neither shortest nor consistent, and the busiest node is usually right at the limit.
#pragma once

#include <iosfwd>
#include <string_view>
#include <vector>

#include "apsp/options.hpp"
#include "check/findings.hpp"
#include "support/trials/rng.hpp"

namespace congest::test {

struct LoadedTrees {
  // By tree, in the order of the roots, and then by node. A root is its own parent, and a node
  // outside the tree has `no_node`.
  std::vector<std::vector<NodeId>> parents;
  Schedule schedule = Schedule::round_robin;
};

LoadedTrees draw_loaded_trees(Rng& rng, NodeId most_nodes);

// Runs the round robin over the trees, on a complete graph and under the checks.
Findings judge(const LoadedTrees& trees, std::string_view only = {});

std::vector<LoadedTrees> smaller(const LoadedTrees& trees);
std::ostream& operator<<(std::ostream& out, const LoadedTrees& trees);

}  // namespace congest::test
