#include <fmt/format.h>

#include <algorithm>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

// At least `eighths` / 8 of the points must pass.
void require_share(CheckResults& results, Claim claim, const std::vector<Coverage>& census,
                   Count eighths, const auto& passes) {
  results.at_least(claim, std::ranges::count_if(census, passes),
                   ((census.size() * eighths) + 7) / 8, "points");
  results.reach(claim);
}

void require_sums(CheckResults& results, Claim claim, const std::vector<Count>& sums,
                  const std::vector<Coverage>& census, Count Coverage::* truth) {
  results.equal(claim, sums.size(), census.size(), "the number of sums", leader);
  for (std::size_t point = 0; point < sums.size(); ++point) {
    if (sums[point] == census[point].*truth) continue;
    results.fail(claim, {leader},
                 fmt::format("the sum for point {} is {}, but should be {}", point, sums[point],
                             census[point].*truth));
  }
  results.reach(claim);
}

}  // namespace

constexpr StatementText lemma_a_8{
    {"Lemma", "A.8", "many heavy nodes"},
    "The single-node test fails exactly when no node of V_i is on more than δ_j³/(1 + ε) of the "
    "paths of P_ij, and then |V_i| ≥ (1 + ε)^j/δ_j³.",
    "A selection step in which no single node suffices.",
    "δ_j stands for δ, as p is a power of two (erratum E4). The paper has > for ≥. That is "
    "true for ε = 1/12, but with ε = 1/15 a ring of 3,600 nodes meets the bound exactly."};

/// @checks{A.8}
void check_single_node_test(CheckResults& results, const Phase& step, bool one_node_suffices) {
  if (one_node_suffices != step.one_node_suffices()) {
    results.fail("A.8", {},
                 fmt::format("the single-node test {} with a best score of {}, where it takes {}",
                             one_node_suffices ? "passes" : "fails", step.best_score,
                             enough_for_one_node(step.constants, step.phase, step.phase_paths)));
  }
  if (one_node_suffices) return;
  results.at_least("A.8", step.heavy_nodes, enough_heavy_nodes(step.constants, step.phase),
                   "nodes");
  results.reach("A.8");
}

constexpr StatementText lemma_a_9{
    {"Lemma", "A.9", "the size of a sampled set"},
    "For at least 3/4 of the points, |A| is between (1 − 2δ_j)p|V_i| and (1 + 2δ_j)p|V_i|.",
    "A selection step in which no single node suffices.",
    "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are counted."};

constexpr StatementText lemma_a_10{
    {"Lemma", "A.10", "a sampled set covers its stage"},
    "For at least 1/2 of the points, A covers at least |A|(1 + ε)^i(1 − 3δ_j − ε) paths of P_i.",
    "A selection step in which no single node suffices.",
    "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are counted."};

constexpr StatementText lemma_a_11{
    {"Lemma", "A.11", "a sampled set covers its phase"},
    "For at least 5/8 of the points, A covers at least δ_j/2 of the paths of P_ij.",
    "A selection step in which no single node suffices.",
    "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). The proof restores a "
    "factor |P_ij| (erratum E10). All points are counted."};

/// @checks{A.9} @checks{A.10} @checks{A.11}
void check_shares(CheckResults& results, const Phase& step, const std::vector<Coverage>& census) {
  const auto usual = usual_set_sizes(step.constants, step.phase, step.heavy_nodes);
  const GoodSetTest test(step);
  require_share(results, "A.9", census, 6, [&](const Coverage& set) {
    return usual.first <= set.size && set.size <= usual.second;
  });
  require_share(results, "A.10", census, 4,
                [&](const Coverage& set) { return test.covers_stage(set); });
  require_share(results, "A.11", census, 5,
                [&](const Coverage& set) { return test.covers_phase(set); });
  check_good_share(results, step, census);
}

constexpr StatementText lemma_3_8{
    {"Lemma", "3.8", "good sets abound"},
    "At least 1/8 of the points are good: their sets cover enough of P_i and of P_ij, as in "
    "Lemmas A.10 and A.11.",
    "A selection step in which no single node suffices.",
    "The sample space is over GF(2^m), and δ_j stands for δ (erratum E4). All points are counted."};

/// @checks{3.8}
void check_good_share(CheckResults& results, const Phase& step,
                      const std::vector<Coverage>& census) {
  const GoodSetTest test(step);
  require_share(results, "3.8", census, 1, [&](const Coverage& set) { return test.good(set); });
}

constexpr StatementText lemma_a_13{
    {"Lemma", "A.13", "the sums over a stage"},
    "At most D + M − 1 rounds after the leaves have learnt their paths, the leader knows for "
    "each of the M points how many paths of P_i it covers.",
    "A run of Algorithm 7.",
    "M = max(2^⌈log₂|V_i|⌉, 4^k), which can exceed O(n) for long paths (erratum E4)."};

constexpr StatementText lemma_a_14{
    {"Lemma", "A.14", "the sums over a phase"},
    "At most D + M − 1 rounds after the leaves have learnt their paths, the leader knows for "
    "each of the M points how many paths of P_ij it covers.",
    "A run of Algorithm 7.",
    "M = max(2^⌈log₂|V_i|⌉, 4^k), which can exceed O(n) for long paths (erratum E4)."};

constexpr StatementText lemma_3_12{
    {"Lemma", "3.12", "the leader finds a good set"},
    "After at most T + 6D + 2M + n rounds, all nodes know the set of the first good point, or "
    "that there is none.",
    "A run of Algorithm 7 on a sample space with a good point.",
    "The bound has a term for the M points (erratum E4)."};

/// @checks{A.13} @checks{A.14} @checks{3.12}
void check_search(CheckResults& results, const Sampling& sampling,
                  const std::vector<Coverage>& census, const SearchSnapshot& search) {
  require_sums(results, "A.13", search.stage_cover, census, &Coverage::stage);
  require_sums(results, "A.14", search.phase_cover, census, &Coverage::phase);

  const GoodSetTest test(sampling.step());
  const Count first =
      std::ranges::find_if(census, [&](const Coverage& set) { return test.good(set); }) -
      census.begin();
  if (first == census.size()) {
    if (!search.good_set.empty())
      results.fail("3.12", search.good_set, "the leader names a set, but no point is good");
    return;
  }
  if (search.good_set != sampling.set_of(first)) {
    results.fail(
        "3.12", {leader},
        fmt::format("the leader does not name the set of point {}, the first good one", first));
  }
  results.reach("3.12");
}

/// @checks{A.13} @checks{A.14} @checks{3.12}
void check_search_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary) {
  if (!summary.search) return;
  const Count points = summary.step.points();
  results.at_most("A.13", summary.search->stage_sums, scale.depth + points - 1);
  results.at_most("A.14", summary.search->phase_sums, scale.depth + points - 1);
  results.at_most("3.12", summary.search->total, bound::search(scale, summary.pass, points));
}

StatementGroup good_sets_statements() {
  return {"good sets",
          "proofs-notes/good-sets.md",
          {lemma_a_8, lemma_a_9, lemma_a_10, lemma_a_11, lemma_3_8, lemma_a_13, lemma_a_14,
           lemma_3_12}};
}

}  // namespace congest::check
