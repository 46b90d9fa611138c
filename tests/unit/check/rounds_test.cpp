// Each bound on rounds passes at the value that the catalogue states, and fires one round later.

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "check/statements/invariants.hpp"
#include "steps/names.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

// The catalogue's n, D, h, T, q, H and M.
constexpr Count n = 100;
constexpr Count depth = 7;
constexpr Count h = 5;
constexpr Count pass = n * h;
constexpr Count q = 4;
constexpr Count height = 22;
constexpr Count points = 256;
constexpr Scale scale{n, depth};

void expect_bound(std::string_view id, Round bound,
                  const std::function<void(CheckResults&, Round)>& check) {
  expect_fires(id, bound, check, [](Round& rounds) { ++rounds; });
}

SelectionSummary instant_step() {
  return {.pass = pass, .height = h, .step = {1, 1, n, n, 1}, .search = SearchRounds{}};
}

TEST(Rounds, OfBroadcastsTreesAndTheExtension) {
  expect_bound("A.1", (4 * depth) + 2, [](CheckResults& results, Round rounds) {
    check_broadcast(results, scale, {{1, 2}, {2, 1}, false, rounds});
  });
  expect_bound("A.2", (4 * depth) + n, [](CheckResults& results, Round rounds) {
    const std::vector<std::uint64_t> items(n);
    check_broadcast(results, scale, {items, items, true, rounds});
  });
  expect_bound("A.4", n * ((3 * h) + 1), [](CheckResults& results, Round rounds) {
    check_csssp_rounds(results, n, h, rounds);
  });
  expect_bound("5.1", n * (h + 1), [](CheckResults& results, Round rounds) {
    check_extension_rounds(results, n, h, rounds);
  });
}

TEST(Rounds, OfTheSurveyAndTheRemoval) {
  const auto part = [](Round SurveyRounds::* field) {
    return [field](CheckResults& results, Round rounds) {
      SelectionSummary step = instant_step();
      step.survey.*field = rounds;
      check_survey_rounds(results, scale, step);
    };
  };
  expect_bound("3.2", pass + (2 * depth), part(&SurveyRounds::scores));
  expect_bound("3.2", (4 * depth) + n, part(&SurveyRounds::heavy_nodes));
  expect_bound("3.3", pass, part(&SurveyRounds::stage_paths));
  expect_bound("3.4", pass, part(&SurveyRounds::heavy_counts));
  expect_bound("3.4", 2 * depth, part(&SurveyRounds::phase));
  expect_bound("3.5", (4 * depth) + n, part(&SurveyRounds::phase_paths));
  expect_bound("3.5", pass + (4 * depth) + n, part(&SurveyRounds::phase_scores));
  expect_bound("3.7", pass, [](CheckResults& results, Round rounds) {
    check_removal_rounds(results, pass, rounds);
  });
}

constexpr Round search = pass + (6 * depth) + (2 * points) + n;

TEST(Rounds, OfTheSearch) {
  const auto part = [](Round SearchRounds::* field) {
    return [field](CheckResults& results, Round rounds) {
      SelectionSummary step = instant_step();
      (*step.search).*field = rounds;
      check_search_rounds(results, scale, step);
    };
  };
  expect_bound("A.13", depth + points - 1, part(&SearchRounds::stage_sums));
  expect_bound("A.14", depth + points - 1, part(&SearchRounds::phase_sums));
  expect_bound("3.12", search, part(&SearchRounds::total));
}

TEST(Rounds, OfASelectionStepAndOfTheBlockerSet) {
  for (const bool randomized : {false, true}) {
    SelectionSummary step = instant_step();
    if (randomized) {
      step.search.reset();
      step.draws = 3;
    }
    const Round one =
        (5 * pass) + (16 * depth) + (3 * n) + (randomized ? 3 * (pass + (7 * depth) + n) : search);
    expect_bound("A.12", one, [&](CheckResults& results, Round rounds) {
      SelectionSummary timed = step;
      timed.rounds = rounds;
      CoverHistory history;
      check_selection_rounds(results, scale, timed, history);
    });
    expect_bound(randomized ? "3.11" : "3.13", (2 * one) + pass + (2 * depth),
                 [&](CheckResults& results, Round rounds) {
                   CoverHistory history;
                   check_selection_rounds(results, scale, step, history);
                   check_selection_rounds(results, scale, step, history);
                   check_blocker_rounds(results, scale, pass, history, randomized, rounds);
                 });
  }
}

TEST(Rounds, OfTheDelivery) {
  constexpr Round two_relays = (4 * depth) + (2 * ((3 * n) - 2));
  constexpr Round one_cut = (4 * depth) + n + (2 * (q + height));
  constexpr Round two_cuts = (q * height) + (4 * depth) + n + (2 * one_cut);
  // K = 200: frames up to 50 last 4 rounds, up to 66 they last 3, and then 2.
  constexpr Round frames = (50 * 4) + (16 * 3) + (34 * 2);
  constexpr Round stages = (63 * 4) + (64 * 3);

  expect_bound("4.1", (q * ((3 * height) + 1)) + 1000 + two_relays,
               [](CheckResults& results, Round rounds) {
                 check_far_pair_rounds(results, scale, q, height, 2, 1000, rounds);
               });
  expect_bound("4.2", two_relays, [](CheckResults& results, Round rounds) {
    check_bypass_rounds(results, scale, 2, rounds);
  });
  expect_bound("4.3", frames, [](CheckResults& results, Round rounds) {
    check_round_robin_rounds(results, n, q, Schedule::round_robin, rounds);
  });
  expect_bound("4.3", stages, [](CheckResults& results, Round rounds) {
    check_round_robin_rounds(results, n, q, Schedule::staged, rounds);
  });
  expect_bound("4.5", two_cuts + two_relays + frames + (q * height),
               [](CheckResults& results, Round rounds) {
                 check_near_pair_rounds(results, scale, q, height, 2, Schedule::round_robin,
                                        rounds);
               });
  expect_bound("A.18", q * height, [](CheckResults& results, Round rounds) {
    check_count_rounds(results, q * height, rounds);
  });
  expect_bound("A.17", one_cut, [](CheckResults& results, Round rounds) {
    check_cut_rounds(results, scale, q, height, rounds);
  });
  expect_bound("A.17", two_cuts, [](CheckResults& results, Round rounds) {
    check_bottleneck_rounds(results, scale, q, height, 2, rounds);
  });
}

TEST(Rounds, OfTheClosedFormByStepAndInAll) {
  const WorstCase worst{{{"first", 5}, {"second", 7}}};
  expect_bound("1.1", 5, [&](CheckResults& results, Round rounds) {
    check_closed_form(results, worst, {.rounds = rounds, .steps = {{"first", rounds}}});
  });
  expect_bound("1.1", 0, [&](CheckResults& results, Round rounds) {
    check_closed_form(results, worst, {.rounds = rounds, .steps = {{"third", rounds}}});
  });
  expect_bound("1.1", 12, [&](CheckResults& results, Round rounds) {
    check_closed_form(results, worst, {.rounds = rounds});
  });
}

TEST(Rounds, OfTheOtherAlgorithms) {
  const auto step_of = [](std::string_view algorithm, std::string_view step) {
    return [=](CheckResults& results, Round rounds) {
      check_step_rounds(results, algorithm_named(algorithm)->bounds({scale}),
                        {.rounds = rounds, .steps = {{std::string(step), rounds}}});
    };
  };
  expect_bound("1.1", n * (n - 1), step_of("bellman-ford", "searches"));
  expect_bound("1.1", (n * n) + n, step_of("distance-vector", "distance vectors"));
  const Round wave = (2 * depth) + 15;
  const Round greedy = (2 * n * h) + h + (8 * n) + wave + (4 * depth);
  expect_bound("1.1", greedy, step_of("tuned", steps::blockers));
  const Round tuned = (3 * depth) + 2 + (n * ((4 * h) + 2)) + (3 * wave) + greedy;
  expect_bound("1.1", tuned + (6 * n / 5), step_of("auto", "distance vectors"));
  expect_bound("1.1", n * 31, step_of("arkp18", steps::trees));
  expect_bound("1.1", (n * (h + 1)) + (2 * depth) + 15, step_of("tuned", steps::extension));
}

}  // namespace
}  // namespace congest::check
