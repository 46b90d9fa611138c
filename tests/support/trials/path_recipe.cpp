#include "support/trials/path_recipe.hpp"

#include <algorithm>
#include <array>
#include <ostream>
#include <string_view>

#include "check/statements/invariants.hpp"
#include "steps/blocker/thresholds.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

Options options_of(const PathRecipe& recipe) {
  return {.epsilon = recipe.epsilon, .delta = recipe.delta};
}

std::vector<NodeId> layer_order(const PathRecipe& recipe, Rng& rng) {
  const Thresholds thresholds(options_of(recipe));
  switch (recipe.order) {
    case PathRecipe::Order::by_id:
      return strided_order(recipe.heavy_nodes, 1);
    case PathRecipe::Order::strided:
      return strided_order(recipe.heavy_nodes, 1U << thresholds.sampling_bits(
                                                   thresholds.level_of(recipe.heavy_per_path)));
    case PathRecipe::Order::repeated:
      return Rng(recipe.seed).permutation(recipe.heavy_nodes);
    case PathRecipe::Order::shuffled:
      break;
  }
  return rng.permutation(recipe.heavy_nodes);
}

}  // namespace

std::vector<std::vector<NodeId>> PathRecipe::paths() const {
  Rng rng(seed);
  std::vector<NodeId> ids = rng.permutation(size());
  std::sort(ids.begin(), ids.begin() + heavy_nodes);

  std::vector<std::vector<NodeId>> all;
  NodeId light_used = 0;
  for (std::uint32_t layer = 0; layer < layers; ++layer) {
    const std::vector<NodeId> ranks = layer_order(*this, rng);
    for (NodeId next = 0; next < heavy_nodes;) {
      const bool thin = rng.below(10) < thin_tenths;
      const NodeId end = std::min(heavy_nodes, next + heavy_per_path);
      for (const NodeId first = next; next < end; ++next) {
        if (thin || next == first) all.emplace_back();
        all.back().push_back(ids[ranks[(next + layer) % heavy_nodes]]);
      }
      // A light node is on one path, which keeps it below the stage of two layers or more.
      if (layers > 1 && light_used < light_nodes && rng.one_in(4)) {
        all.back().push_back(ids[heavy_nodes + light_used++]);
      }
      if (layer == 13 && rng.one_in(2)) all.pop_back();  // Scores 13 and 14 share a stage.
    }
  }
  return all;
}

PathRecipe draw_path_recipe(Rng& rng) {
  PathRecipe recipe;
  recipe.heavy_per_path = rng.among({1U, 2U, 2U, 2U, 2U, 3U, 4U, 4U});
  recipe.layers = recipe.heavy_per_path <= 2 && rng.one_in(6) ? 14 : rng.between(1, 3);
  recipe.thin_tenths = rng.among({0U, 0U, 1U, 3U});
  recipe.light_nodes = rng.among({0U, 100U, 2000U});
  recipe.order = static_cast<PathRecipe::Order>(rng.below(4));
  recipe.seed = rng.below(1'000'000);
  if (recipe.layers < 14 && rng.one_in(2)) {
    recipe.epsilon = draw_constant(rng);
    // The nodes that make a set necessary grow with 1/δ³, so δ stays near its greatest value.
    if (recipe.heavy_per_path <= 2) recipe.delta = {1, rng.among({12U, 13U, 14U, 15U, 20U})};
  }

  const Thresholds thresholds(options_of(recipe));
  Count paths = 1;
  const Level phase = thresholds.level_of(recipe.heavy_per_path);
  while (thresholds.least_single_score(phase, paths) <= 1) paths += 1 + (paths / 200);
  const Count least = paths * recipe.heavy_per_path * 10 / (10 - recipe.thin_tenths);
  recipe.heavy_nodes = static_cast<NodeId>(least + rng.below(least / rng.among({4U, 16U})));
  return recipe;
}

Findings judge_good_sets(const check::PathSystem& system, const BlockerConstants& constants) {
  check::CheckResults results;
  if (system.paths.empty()) return results.findings();
  const check::Sampling sampling(system, constants);
  if (sampling.step().one_node_suffices()) return results.findings();
  try {
    check_single_node_test(results, sampling.step(), false);
    check_shares(results, sampling.step(), sampling.census());
  } catch (const check::Violated&) {  // NOLINT(bugprone-empty-catch): it is in the findings.
  }
  return results.findings();
}

Findings judge(const PathRecipe& recipe) {
  return judge_good_sets({recipe.size(), recipe.paths()}, blocker_constants(options_of(recipe)));
}

std::vector<PathRecipe> smaller(const PathRecipe& recipe) {
  std::vector<PathRecipe> simpler;
  const auto with = [&]() -> PathRecipe& { return simpler.emplace_back(recipe); };
  if (recipe.heavy_per_path > 1) --with().heavy_per_path;
  if (recipe.layers > 1) with().layers = recipe.layers / 2;
  if (recipe.thin_tenths > 0) with().thin_tenths = 0;
  if (recipe.light_nodes > 0) with().light_nodes = 0;
  if (recipe.order != PathRecipe::Order::by_id) with().order = PathRecipe::Order::by_id;
  if (recipe.epsilon != one_twelfth) with().epsilon = one_twelfth;
  if (recipe.delta != one_twelfth) with().delta = one_twelfth;
  if (recipe.seed != 0) with().seed = 0;
  for (NodeId fewer = recipe.heavy_nodes / 2; fewer > 0; fewer /= 2) with().heavy_nodes -= fewer;
  return simpler;
}

std::ostream& operator<<(std::ostream& out, const PathRecipe& recipe) {
  constexpr std::array<std::string_view, 4> orders{"by_id", "strided", "shuffled", "repeated"};
  return out << "PathRecipe{.heavy_nodes = " << recipe.heavy_nodes
             << ", .heavy_per_path = " << recipe.heavy_per_path << ", .layers = " << recipe.layers
             << ", .thin_tenths = " << recipe.thin_tenths
             << ", .light_nodes = " << recipe.light_nodes << ", .order = PathRecipe::Order::"
             << orders.at(static_cast<std::size_t>(recipe.order)) << ", .seed = " << recipe.seed
             << ", .epsilon = {" << recipe.epsilon.numerator << ", " << recipe.epsilon.denominator
             << "}, .delta = {" << recipe.delta.numerator << ", " << recipe.delta.denominator
             << "}}\n";
}

}  // namespace congest::test
