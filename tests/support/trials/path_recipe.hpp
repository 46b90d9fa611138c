// Open paths as an input of their own, with so many heavy nodes that no single one is enough.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <vector>

#include "apsp/options.hpp"
#include "check/findings.hpp"
#include "check/snapshots/sampling.hpp"
#include "support/trials/rng.hpp"

namespace congest::test {

// Thousands of paths tell a reader nothing, so it is the recipe that is printed and shrunk. Each
// layer puts the heavy nodes in some order and cuts that into paths.
struct PathRecipe {
  enum class Order : std::uint8_t {
    by_id,     // Neighbours in rank are never sampled together.
    strided,   // By id mod 2^k: neighbours are sampled together whenever z = 0.
    shuffled,  // At random, anew in each layer.
    repeated,  // One random order for all layers, so that paths coincide.
  };

  NodeId heavy_nodes = 0;
  std::uint32_t heavy_per_path = 1;
  std::uint32_t layers = 1;       // The score of a heavy node, or for some one less if it is 14.
  std::uint32_t thin_tenths = 0;  // The share of each layer that is cut into single heavy nodes.
  NodeId light_nodes = 0;         // They pad the thin paths, and make ranks differ from ids.
  Order order = Order::by_id;
  std::uint64_t seed = 0;
  Ratio epsilon = one_twelfth;
  Ratio delta = one_twelfth;

  [[nodiscard]] NodeId size() const { return heavy_nodes + light_nodes; }
  [[nodiscard]] std::vector<std::vector<NodeId>> paths() const;
};

// The number of heavy nodes is at, or not far above, the least that makes a set necessary.
PathRecipe draw_path_recipe(Rng& rng);

// Checks Lemmas A.8 to A.11 and 3.8 on a bare system of paths, if no single node suffices for it,
// by counting the points of the sample space that meet each.
Findings judge_good_sets(const check::PathSystem& system, const BlockerConstants& constants);

// The same for the paths of a recipe.
Findings judge(const PathRecipe& recipe);

std::vector<PathRecipe> smaller(const PathRecipe& recipe);
std::ostream& operator<<(std::ostream& out, const PathRecipe& recipe);

}  // namespace congest::test
