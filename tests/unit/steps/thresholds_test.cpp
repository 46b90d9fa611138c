#include "steps/blocker/thresholds.hpp"

#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

#include "graph/big_integer.hpp"
#include "steps/delivery/delivery.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

// The thresholds for one ε and δ, beside the same numbers as Boost's rationals.
using Rational = boost::multiprecision::cpp_rational;

struct Constants {
  Constants(Ratio e, Ratio d)
      : thresholds(Options{.epsilon = e, .delta = d}),
        epsilon(e.numerator, e.denominator),
        delta(d.numerator, d.denominator) {}

  [[nodiscard]] Rational growth(Count level) const {
    const Rational base = 1 + epsilon;
    const auto exponent = static_cast<unsigned>(level);
    return {pow(numerator(base), exponent), pow(denominator(base), exponent)};
  }
  [[nodiscard]] Rational delta_of(Level phase) const {
    return growth(phase) / (Count{1} << thresholds.sampling_bits(phase));
  }

  Thresholds thresholds;
  Rational epsilon;
  Rational delta;
};

std::vector<Constants> some_constants() {
  return {
      {one_twelfth, one_twelfth}, {{1, 15}, {1, 12}}, {{3, 40}, {1, 1000}}, {{2, 200}, {2, 27}}};
}

void expect_least(Count value, const auto& meets) {
  EXPECT_TRUE(meets(value)) << value;
  EXPECT_TRUE(value == 0 || !meets(value - 1)) << value;
}

const std::vector<Count>& sizes() {
  static const std::vector<Count> some{1, 2, 29, 30, 384, 3489, 3490, 8200, 1'000'003, 1ULL << 40U};
  return some;
}

TEST(Thresholds, ALevelIsTheLeastPowerAboveTheValue) {
  for (const Constants& with : some_constants()) {
    const Thresholds& thresholds = with.thresholds;
    EXPECT_EQ(thresholds.level_of(0), 1);
    for (Level level = 1; level <= 530; level += level < 40 ? 1 : 7) {
      const Count least = thresholds.least_of_level(level);
      expect_least(least, [&](Count x) { return x >= with.growth(level - 1); });
      for (const Count value : {least, least + 1, thresholds.least_of_level(level + 1) - 1}) {
        expect_least(thresholds.level_of(value),
                     [&](Count found) { return value < with.growth(found); });
      }
    }
  }
}

// ln(10^36) / ln(1001/1000) is 82934.5.
TEST(Thresholds, TheLeastEpsilonHasLevelsForNumbersOfAnySize) {
  EXPECT_EQ(Thresholds(Options{.epsilon = {1, 1000}}).level_of(to_weight(power(10, 36))), 82935);
}

TEST(Thresholds, RoundingTheProbabilityKeepsDeltaWithinAFactorOfTwo) {
  for (const Constants& with : some_constants()) {
    for (Level phase = 1; phase <= 200; ++phase) {
      const Rational rounded = with.delta_of(phase);
      EXPECT_TRUE(with.delta < 2 * rounded && rounded <= with.delta) << phase;
    }
  }
}

TEST(Thresholds, OneNodeIsEnoughFromTheLeastScoreAboveItsShare) {
  for (const Constants& with : some_constants()) {
    for (Level phase = 1; phase <= 60; ++phase) {
      const Rational delta = with.delta_of(phase);
      const Rational share = delta * delta * delta / with.growth(1);
      for (const Count paths : sizes()) {
        expect_least(with.thresholds.least_single_score(phase, paths),
                     [&](Count score) { return score > share * paths; });
      }
    }
  }
}

TEST(Thresholds, AGoodSetCoversTheLeastNumbersThatMeetItsDefinition) {
  for (const Constants& with : some_constants()) {
    for (Level phase = 1; phase <= 60; phase += 4) {
      const Rational delta = with.delta_of(phase);
      for (const Count size : sizes()) {
        expect_least(with.thresholds.least_phase_cover(phase, size),
                     [&](Count cover) { return cover >= delta / 2 * size; });
        for (const Level stage : {1U, 9U, 14U, 100U}) {
          const Rational least = size * with.growth(stage) * (1 - (3 * delta) - with.epsilon);
          expect_least(with.thresholds.least_stage_cover(stage, phase, size),
                       [&](Count cover) { return cover >= least; });
        }
      }
    }
  }
}

// 8 · (21/20) · 30³ is 226,800, and 100 · (1 + 50/20) / (1 − 1/10 − 1/20) is 411.8.
TEST(Thresholds, TheConstantsOfLemmas39And310FollowEpsilonAndDelta) {
  EXPECT_EQ(Thresholds().steps_per_halving(), 14976);
  EXPECT_EQ(Thresholds().most_blockers(100, 50), Weight(100 * (12 + 50) / 8));
  const Thresholds others(Options{.epsilon = {1, 20}, .delta = {1, 30}});
  EXPECT_EQ(others.steps_per_halving(), 226'800);
  EXPECT_EQ(others.most_blockers(100, 50), Weight(411));
}

TEST(Thresholds, RefuseAConstantThatIsOutOfRange) {
  for (const Ratio bad : {Ratio{0, 1}, {1, 0}, {1, 11}, {1, 1001}, {80'000, 1'000'001}}) {
    EXPECT_THROW(Thresholds(Options{.epsilon = bad}), std::invalid_argument) << as_text(bad);
    EXPECT_THROW(Thresholds(Options{.delta = bad}), std::invalid_argument) << as_text(bad);
  }
  const Options unreduced{.epsilon = {2'000'000, 40'000'000}, .delta = {83'333, 1'000'000}};
  EXPECT_EQ(as_text(blocker_constants(unreduced).epsilon), "1/20");
}

TEST(Thresholds, TheHeightOfTheInTreesAndTheLoadLimitAreExactRoots) {
  for (NodeId n = 1; n <= 1100; ++n) {
    expect_least(in_tree_height(n), [&](Count h) { return h * h * h >= Count{n} * n; });
    for (const Count q : {1U, 2U, 4U, 99U}) {
      expect_least(load_limit(n, q) + 1, [&](Count load) { return load * load > q * n * n; });
    }
  }
}

}  // namespace
}  // namespace congest
