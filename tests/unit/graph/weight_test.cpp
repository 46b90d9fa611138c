#include "graph/weight.hpp"

#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

#include "graph/big_integer.hpp"
#include "graph/label.hpp"

namespace congest {
namespace {

// Values on both sides of every change of representation.
std::vector<BigInteger> boundary_values() {
  std::vector<BigInteger> values{0, 1};
  for (const unsigned bits : {32U, 62U, 63U, 64U, 128U, 256U, 700U}) {
    for (const int offset : {-1, 0, 1}) values.push_back((BigInteger(1) << bits) + offset);
  }
  return values;
}

TEST(Weight, AddsAndComparesAsPlainIntegersDo) {
  const auto values = boundary_values();
  for (const BigInteger& a : values) {
    for (const BigInteger& b : values) {
      const Weight sum = to_weight(a) + to_weight(b);
      ASSERT_EQ(to_big_integer(sum), a + b);
      ASSERT_EQ(sum.hash(), to_weight(a + b).hash());
      ASSERT_EQ(to_weight(a) <=> to_weight(b), a.compare(b) <=> 0);
      for (const BigInteger& c : values) {
        ASSERT_EQ(compare_sum(to_weight(a), to_weight(b), to_weight(c)), (a + b).compare(c) <=> 0);
      }
    }
  }
}

TEST(Weight, ReadsLeadingZerosAsDecimal) {
  EXPECT_EQ(Weight::from_digits("010"), 10);
  EXPECT_EQ(Weight::from_digits("000"), 0);
  EXPECT_EQ(Weight::from_digits("018446744073709551615"), ~std::uint64_t{0});
  EXPECT_EQ(Weight::from_digits("018446744073709551616").digits(), "18446744073709551616");
}

TEST(Weight, RefusesWhatIsNotANaturalNumber) {
  for (const char* text : {"", "-", "-1", "0x10", "1.5"}) {
    EXPECT_THROW(Weight::from_digits(text), std::invalid_argument) << text;
  }
  EXPECT_THROW(to_weight(-1), std::invalid_argument);
}

TEST(Weight, OutlivesTheValueItWasCopiedFrom) {
  Weight copy;
  {
    const Weight original = to_weight(BigInteger(1) << 100U);
    copy = original;
  }
  EXPECT_EQ(to_big_integer(copy), BigInteger(1) << 100U);
}

TEST(Label, OrdersByDistanceThenHopsWithNoPathLast) {
  EXPECT_LT((Label{1, 9}), (Label{2, 1}));
  EXPECT_LT((Label{2, 1}), (Label{2, 2}));
  EXPECT_LT((Label{to_weight(BigInteger(1) << 100U), 5}), Label{});
}

TEST(Label, IsRelaxedOnlyByAStrictlyBetterPath) {
  Label best{5, 2};
  EXPECT_FALSE(relax(best, Label{2, 1}, Weight{3}));
  EXPECT_FALSE(relax(best, Label{}, Label::zero()));
  EXPECT_TRUE(relax(best, Label::zero(), Weight{5}));
  EXPECT_EQ(best, (Label{5, 1}));
}

}  // namespace
}  // namespace congest
