#include "apsp/blocker_constants.hpp"

#include <fmt/format.h>

#include <numeric>
#include <stdexcept>
#include <string_view>

#include "graph/big_integer.hpp"

namespace congest {
namespace {

Ratio allowed_constant(std::string_view name, Ratio value) {
  const std::string objection = objection_to_constant(value.numerator, value.denominator);
  if (!objection.empty()) {
    throw std::invalid_argument(fmt::format("{} = {} {}", name, as_text(value), objection));
  }
  const std::uint32_t common = std::gcd(value.numerator, value.denominator);
  return {value.numerator / common, value.denominator / common};
}

}  // namespace

std::string objection_to_constant(const Weight& numerator, const Weight& denominator) {
  const BigInteger above = to_big_integer(numerator);
  const BigInteger below = to_big_integer(denominator);
  if (above == 0 || below == 0) return "is not a positive number";
  if (12 * above > below) return "is above 1/12, the most that the paper's lemmas allow";
  if (1000 * above < below) {
    return "is below 1/1000: a smaller epsilon makes the exact thresholds too slow, and a smaller "
           "delta makes the sample space too large";
  }
  if (below / gcd(above, below) > 1'000'000) {
    return "has a denominator above 1,000,000, which makes the exact thresholds too slow";
  }
  return "";
}

BlockerConstants blocker_constants(const Options& options) {
  return {allowed_constant("epsilon", options.epsilon), allowed_constant("delta", options.delta)};
}

std::string as_text(Ratio ratio) {
  return fmt::format("{}/{}", ratio.numerator, ratio.denominator);
}

}  // namespace congest
