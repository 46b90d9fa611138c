#include "check/invariants/good_sets.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/round_bounds.hpp"

namespace congest::check {
namespace {

// At least `eighths` / 8 of the points must pass.
void require_share(Ledger& ledger, Claim claim, const std::vector<Coverage>& census, Count eighths,
                   const auto& passes) {
  ledger.at_least(claim, std::ranges::count_if(census, passes), ((census.size() * eighths) + 7) / 8,
                  "points");
  ledger.reach(claim);
}

void require_sums(Ledger& ledger, Claim claim, const std::vector<Count>& sums,
                  const std::vector<Coverage>& census, Count Coverage::* truth) {
  ledger.equal(claim, sums.size(), census.size(), "the number of sums", leader);
  for (std::size_t point = 0; point < sums.size(); ++point) {
    if (sums[point] == census[point].*truth) continue;
    ledger.fail(claim, {leader},
                fmt::format("the sum for point {} is {}, but should be {}", point, sums[point],
                            census[point].*truth));
  }
  ledger.reach(claim);
}

}  // namespace

void check_good_sets(Ledger& ledger, const PathSystem& system) {
  if (system.paths.empty()) return;
  const Sampling sampling(system);
  if (sampling.step().one_node_suffices()) return;
  check_single_node_test(ledger, sampling.step(), false);
  check_shares(ledger, sampling.step(), sampling.census());
}

/// @checks{A.8}
void check_single_node_test(Ledger& ledger, const Phase& step, bool one_node_suffices) {
  if (one_node_suffices != step.one_node_suffices()) {
    ledger.fail("A.8", {},
                fmt::format("the single-node test {} with a best score of {}, where it takes {}",
                            one_node_suffices ? "passes" : "fails", step.best_score,
                            enough_for_one_node(step.phase, step.phase_paths)));
  }
  if (one_node_suffices) return;
  ledger.at_least("A.8", step.heavy_nodes, enough_heavy_nodes(step.phase), "nodes");
  ledger.reach("A.8");
}

/// @checks{A.9} @checks{A.10} @checks{A.11}
void check_shares(Ledger& ledger, const Phase& step, const std::vector<Coverage>& census) {
  const auto usual = usual_set_sizes(step.phase, step.heavy_nodes);
  const Standard standard(step);
  require_share(ledger, "A.9", census, 6, [&](const Coverage& set) {
    return usual.first <= set.size && set.size <= usual.second;
  });
  require_share(ledger, "A.10", census, 4,
                [&](const Coverage& set) { return standard.covers_stage(set); });
  require_share(ledger, "A.11", census, 5,
                [&](const Coverage& set) { return standard.covers_phase(set); });
  check_good_share(ledger, step, census);
}

/// @checks{3.8}
void check_good_share(Ledger& ledger, const Phase& step, const std::vector<Coverage>& census) {
  const Standard standard(step);
  require_share(ledger, "3.8", census, 1, [&](const Coverage& set) { return standard.good(set); });
}

/// @checks{A.13} @checks{A.14} @checks{3.12}
void check_search(Ledger& ledger, const Sampling& sampling, const std::vector<Coverage>& census,
                  const SearchSnapshot& search) {
  require_sums(ledger, "A.13", search.stage_cover, census, &Coverage::stage);
  require_sums(ledger, "A.14", search.phase_cover, census, &Coverage::phase);

  const Standard standard(sampling.step());
  const Count first =
      std::ranges::find_if(census, [&](const Coverage& set) { return standard.good(set); }) -
      census.begin();
  if (first == census.size()) {
    if (!search.good_set.empty())
      ledger.fail("3.12", search.good_set, "the leader names a set, but no point is good");
    return;
  }
  if (search.good_set != sampling.set_of(first)) {
    ledger.fail(
        "3.12", {leader},
        fmt::format("the leader does not name the set of point {}, the first good one", first));
  }
  ledger.reach("3.12");
}

/// @checks{A.13} @checks{A.14} @checks{3.12}
void check_search_rounds(Ledger& ledger, Scale scale, const SelectionSummary& summary) {
  if (!summary.search) return;
  const Count points = summary.step.points();
  ledger.at_most("A.13", summary.search->stage_sums, scale.depth + points - 1);
  ledger.at_most("A.14", summary.search->phase_sums, scale.depth + points - 1);
  ledger.at_most("3.12", summary.search->total, bound::search(scale, summary.pass, points));
}

}  // namespace congest::check
