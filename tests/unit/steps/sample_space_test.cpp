#include "steps/blocker/sample_space.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/galois_field.hpp"
#include "steps/blocker/good_set.hpp"
#include "steps/blocker/thresholds.hpp"
#include "support/trials/measured.hpp"

namespace congest {
namespace {

TEST(GaloisField, UsesTheSmallestIrreduciblePolynomial) {
  // Those of degree 8 and 16 are the well-known 0x11b and 0x1002b.
  const std::vector<std::uint64_t> smallest{2,   7,    11,   19,   37,   67,    131,   283,
                                            515, 1033, 2053, 4105, 8219, 16417, 32771, 65579};
  for (unsigned degree = 1; degree <= smallest.size(); ++degree) {
    EXPECT_EQ(GaloisField(degree).modulus(), smallest[degree - 1]);
  }
}

TEST(Search, TakesTheOnlyGoodPointWhereverItIs) {
  Survey survey{.stage = 1, .phase = 1};
  for (NodeId node = 0; node < 32; ++node) survey.heavy_nodes.push_back(node);
  const SampleSpace space = sample_space_of(survey);
  for (Count point = 0; point < space.points(); ++point) {
    std::vector<Count> sums(space.points());
    sums[point] = 100;
    EXPECT_TRUE(std::ranges::equal(first_good_set({0, 32, {}}, sums, sums, survey, space, 100),
                                   space.ranks_in(point)));
  }
}

TEST(Search, LeavesOutALargeSpaceOnlyWhereASingleNodeSuffices) {
  EXPECT_TRUE(is_worth_searching(set_first_points, true));
  EXPECT_FALSE(is_worth_searching(set_first_points + 1, true));
  EXPECT_TRUE(is_worth_searching(set_first_points + 1, false));
}

TEST(SampleSpace, RefusesMorePointsThanItCanNumber) {
  EXPECT_EQ(SampleSpace::points_of(2, 31), Count{1} << 62U);
  EXPECT_THROW(SampleSpace::points_of(2, 32), std::invalid_argument);
}

TEST(GaloisField, MultipliesAsTheAesStandardDoes) {
  EXPECT_EQ(GaloisField(8).multiply(0x57, 0x83), 0xc1);
  EXPECT_EQ(GaloisField(8).multiply(0x57, 0x13), 0xfe);
}

TEST(GaloisField, ObeysTheFieldAxioms) {
  for (unsigned degree = 1; degree <= 5; ++degree) {
    const GaloisField field(degree);
    const Count size = Count{1} << degree;
    for (Count a = 0; a < size; ++a) {
      std::set<Count> multiples;
      for (Count b = 0; b < size; ++b) {
        const Count product = field.multiply(a, b);
        multiples.insert(product);
        ASSERT_EQ(product, field.multiply(b, a));
        for (Count c = 0; c < size; ++c) {
          ASSERT_EQ(field.multiply(product, c), field.multiply(a, field.multiply(b, c)));
          ASSERT_EQ(field.multiply(a, b ^ c), product ^ field.multiply(a, c));
        }
      }
      ASSERT_EQ(field.multiply(a, 1), a);
      ASSERT_EQ(multiples.size(), a == 0 ? 1 : size);
    }
  }
}

TEST(GaloisField, ReturnsEveryElementAfterSquaringOncePerDegree) {
  for (unsigned degree = 1; degree <= 32; ++degree) {
    const GaloisField field(degree);
    const Count element = 0xdeadbeef & ((Count{1} << degree) - 1);
    Count power = element;
    for (unsigned times = 0; times < degree; ++times) power = field.multiply(power, power);
    EXPECT_EQ(power, element) << degree;
  }
}

const std::vector<std::pair<Count, unsigned>>& members_and_bits() {
  static const std::vector<std::pair<Count, unsigned>> shapes{{1, 1},  {2, 1},  {5, 1},  {17, 2},
                                                              {64, 2}, {65, 3}, {40, 4}, {300, 4}};
  return shapes;
}

TEST(SampleSpace, HasTheLargerOfTheMembersRoundedUpAndFourToTheK) {
  EXPECT_EQ(SampleSpace(1, 4).points(), 256);
  EXPECT_EQ(SampleSpace(256, 4).points(), 256);
  EXPECT_EQ(SampleSpace(257, 4).points(), 512);
  EXPECT_EQ(SampleSpace(8200, 5).points(), 16384);
}

TEST(SampleSpace, MakesTwoNodesIndependentOrNeverTogether) {
  for (const auto& [members, bits] : members_and_bits()) {
    const SampleSpace space(members, bits);
    std::vector<std::vector<Count>> together(members, std::vector<Count>(members));
    for (Count point = 0; point < space.points(); ++point) {
      const auto ranks = space.ranks_in(point);
      for (const Count a : ranks) {
        for (const Count b : ranks) ++together[a][b];
      }
    }
    for (Count a = 0; a < members; ++a) {
      ASSERT_EQ(together[a][a], space.points() >> bits);
      for (Count b = 0; b < a; ++b) {
        ASSERT_EQ(together[a][b], a >> bits == b >> bits ? 0 : space.points() >> (2 * bits));
      }
    }
  }
}

TEST(SampleSpace, ListsExactlyTheRanksThatAPointContains) {
  for (const auto& [members, bits] : members_and_bits()) {
    const SampleSpace space(members, bits);
    for (Count point = 0; point < space.points(); ++point) {
      std::vector<Count> contained;
      for (Count rank = 0; rank < members; ++rank) {
        if (space.contains(point, rank)) contained.push_back(rank);
      }
      ASSERT_EQ(space.ranks_in(point), contained);
    }
  }
}

// The directed ring of 8,192 nodes with h = 3: every node is on three paths, so i = j = 14, and
// with the paper's δ no single node is enough.
constexpr Count ring_size = 8192;
constexpr Level ring_level = 14;

struct Cover {
  Count nodes = 0;
  Count paths = 0;
};

Cover cover_of_ring(const auto& contains) {
  Cover cover;
  unsigned window = (contains(ring_size - 2) ? 2U : 0U) | (contains(ring_size - 1) ? 1U : 0U);
  for (Count node = 0; node < ring_size; ++node) {
    window = ((window << 1U) | (contains(node) ? 1U : 0U)) & 7U;
    cover.nodes += window & 1U;
    cover.paths += window != 0 ? 1 : 0;
  }
  return cover;
}

TEST(ErratumE4, TheParitySpaceHasNoGoodPointOnARing) {
  ASSERT_EQ(Thresholds().level_of(3), ring_level);
  ASSERT_LE(3 * 12 * 12 * 13, ring_size);  // 3 ≤ δ³ / (1 + ε) · |P_ij|
  Count good = 0;
  for (Count point = 0; point < 4 * ring_size; ++point) {
    const Cover cover = cover_of_ring(
        [&](Count node) { return __builtin_parityll(((2 * (node + 1)) + 1) & point) != 0; });
    // (1 + ε)^14 (1 − 3δ − ε) is 2.0444…, and δ / 2 is 1/24.
    const bool efficient = 1000 * cover.paths >= 2044 * cover.nodes;
    good += efficient && 24 * cover.paths >= ring_size ? 1 : 0;
  }
  EXPECT_EQ(good, 0);
  test::say_measured("On the ring of {} nodes, {} of the {} points of the paper's space are good.",
                     ring_size, good, 4 * ring_size);
}

TEST(ErratumE4, TheFieldSpaceHasGoodPointsOnThatRing) {
  const SampleSpace space(ring_size, Thresholds().sampling_bits(ring_level));
  const Count least_in_phase = Thresholds().least_phase_cover(ring_level, ring_size);
  Count good = 0;
  for (Count point = 0; point < space.points(); ++point) {
    const auto ranks = space.ranks_in(point);
    Count paths = 0;
    for (std::size_t index = 0; index < ranks.size(); ++index) {
      const Count next = index + 1 < ranks.size() ? ranks[index + 1] : ranks[0] + ring_size;
      paths += std::min<Count>(3, next - ranks[index]);
    }
    const Count least = Thresholds().least_stage_cover(ring_level, ring_level, ranks.size());
    good += paths >= std::max(least, least_in_phase) ? 1 : 0;
  }
  EXPECT_GE(8 * good, space.points());
  test::say_measured("Of the {} points of the repaired space, {} are good.", space.points(), good);
}

TEST(ErratumE4, PathsOfHHopsNeedMoreThanLinearlyManyPoints) {
  for (Count root = 16; root <= 128; root *= 2) {
    const Count nodes = root * root * root;
    const Count points = SampleSpace::points_of(
        nodes, Thresholds().sampling_bits(Thresholds().level_of(root * root)));
    EXPECT_GE(points, 144 * nodes * root);             // 1 / p² ≥ (H / δ)²
    EXPECT_LE(points, Count{4} * 169 * nodes * root);  // 2^k < 2 (1 + ε) H / δ
  }
}

}  // namespace
}  // namespace congest
