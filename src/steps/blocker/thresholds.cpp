#include "steps/blocker/thresholds.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <vector>

#include "graph/big_integer.hpp"

namespace congest {
namespace {

// Not reduced: each is used once, and a greatest common divisor would cost more than it saves.
struct Fraction {
  BigInteger above;
  BigInteger below = 1;

  friend Fraction operator*(const Fraction& a, const Fraction& b) {
    return {a.above * b.above, a.below * b.below};
  }
  friend Fraction operator/(const Fraction& a, const Fraction& b) {
    return {a.above * b.below, a.below * b.above};
  }
  friend Fraction operator-(const Fraction& a, const Fraction& b) {
    return {(a.above * b.below) - (b.above * a.below), a.below * b.below};
  }
  [[nodiscard]] Count floor() const { return (above / below).convert_to<Count>(); }
  [[nodiscard]] Count ceil() const { return ((above + below - 1) / below).convert_to<Count>(); }
};

Fraction epsilon() { return {1, 12}; }
Fraction delta() { return {1, 12}; }

// (1 + ε)^level
Fraction growth(Level level) { return {pow(BigInteger(13), level), pow(BigInteger(12), level)}; }

Fraction delta_of_phase(Level phase) {
  return growth(phase) / Fraction{BigInteger(1) << sampling_bits(phase)};
}

// ⌈(1 + ε)^l⌉ for l = 0, 1, ..., past any number of paths.
const std::vector<Count>& rounded_powers() {
  static const std::vector<Count> powers = [] {
    std::vector<Count> rounded{1};
    while (rounded.back() < std::numeric_limits<Count>::max() / 2) {
      rounded.push_back(growth(static_cast<Level>(rounded.size())).ceil());
    }
    return rounded;
  }();
  return powers;
}

}  // namespace

Level level_of(Count value) {
  const auto& powers = rounded_powers();
  return static_cast<Level>(std::upper_bound(powers.begin() + 1, powers.end(), value) -
                            powers.begin());
}

Count least_of_level(Level level) { return rounded_powers().at(level - 1); }

unsigned sampling_bits(Level phase) {
  return static_cast<unsigned>(std::bit_width((growth(phase) / delta()).ceil() - 1));
}

Count least_single_score(Level phase, Count phase_paths) {
  const Fraction share = delta_of_phase(phase);
  return (share * share * share / growth(1) * Fraction{phase_paths}).floor() + 1;
}

Count least_phase_cover(Level phase, Count phase_paths) {
  return (delta_of_phase(phase) * Fraction{phase_paths, 2}).ceil();
}

Count least_stage_cover(Level stage, Level phase, Count set_size) {
  const Fraction efficiency = Fraction{1} - Fraction{3} * delta_of_phase(phase) - epsilon();
  return (Fraction{set_size} * growth(stage) * efficiency).ceil();
}

}  // namespace congest
