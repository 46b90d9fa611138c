#include "steps/blocker/thresholds.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "graph/big_integer.hpp"
#include "steps/delivery/delivery.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

// Each test multiplies its inequality out, with 1 + ε = 13/12 and δ_j = 13^j / (12^j 2^k).
BigInteger power(unsigned base, unsigned exponent) { return pow(BigInteger(base), exponent); }
BigInteger below_delta(Level phase) { return power(12, phase) << sampling_bits(phase); }

void expect_least(Count value, const auto& meets) {
  EXPECT_TRUE(meets(value)) << value;
  EXPECT_TRUE(value == 0 || !meets(value - 1)) << value;
}

const std::vector<Count>& sizes() {
  static const std::vector<Count> some{1, 2, 29, 30, 384, 3489, 3490, 8200, 1'000'003, 1ULL << 40U};
  return some;
}

TEST(Thresholds, ALevelIsTheLeastPowerAboveTheValue) {
  EXPECT_EQ(level_of(0), 1);
  for (Level level = 1; level <= 530; ++level) {
    const Count least = least_of_level(level);
    expect_least(least, [&](Count x) { return x * power(12, level - 1) >= power(13, level - 1); });
    for (const Count value : {least, least + 1, least_of_level(level + 1) - 1}) {
      expect_least(level_of(value), [&](Count found) {
        const auto exponent = static_cast<Level>(found);
        return value * power(12, exponent) < power(13, exponent);
      });
    }
  }
}

TEST(Thresholds, RoundingTheProbabilityKeepsDeltaWithinAFactorOfTwo) {
  for (Level phase = 1; phase <= 200; ++phase) {
    EXPECT_LE(12 * power(13, phase), below_delta(phase));
    EXPECT_GT(24 * power(13, phase), below_delta(phase));
  }
}

TEST(Thresholds, OneNodeIsEnoughFromTheLeastScoreAboveItsShare) {
  for (Level phase = 1; phase <= 60; ++phase) {
    for (const Count paths : sizes()) {
      expect_least(least_single_score(phase, paths), [&](Count score) {
        return 13 * pow(below_delta(phase), 3) * score > 12 * power(13, 3 * phase) * paths;
      });
    }
  }
}

TEST(Thresholds, AGoodSetCoversTheLeastNumbersThatMeetItsDefinition) {
  for (Level phase = 1; phase <= 60; phase += 4) {
    const BigInteger below = below_delta(phase);
    for (const Count size : sizes()) {
      expect_least(least_phase_cover(phase, size),
                   [&](Count cover) { return 2 * below * cover >= power(13, phase) * size; });
      for (const Level stage : {1U, 9U, 14U, 100U}) {
        expect_least(least_stage_cover(stage, phase, size), [&](Count cover) {
          return power(12, stage + 1) * below * cover >=
                 power(13, stage) * size * (11 * below - 36 * power(13, phase));
        });
      }
    }
  }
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
