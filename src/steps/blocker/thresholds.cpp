#include "steps/blocker/thresholds.hpp"

#include <algorithm>
#include <cmath>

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
  [[nodiscard]] BigInteger floor() const { return above / below; }
  [[nodiscard]] BigInteger ceil() const { return (above + below - 1) / below; }
};

Fraction fraction_of(Ratio ratio) { return {ratio.numerator, ratio.denominator}; }

// (1 + ε)^level
Fraction growth(const BlockerConstants& constants, Level level) {
  const auto [above, below] = constants.epsilon;
  return {power(below + above, level), power(below, level)};
}

// The least k with 2^k ≥ `grown` / δ.
unsigned bits_for(const BlockerConstants& constants, const Fraction& grown) {
  return msb((grown / fraction_of(constants.delta)).ceil() - 1) + 1;
}

Fraction delta_of_phase(const BlockerConstants& constants, Level phase) {
  const Fraction grown = growth(constants, phase);
  return grown / Fraction{BigInteger(1) << bits_for(constants, grown)};
}

// 1 − 3 `delta` − ε
Fraction efficiency(const BlockerConstants& constants, const Fraction& delta) {
  return Fraction{1} - (Fraction{3} * delta) - fraction_of(constants.epsilon);
}

Count as_count(const BigInteger& value) { return value.convert_to<Count>(); }

}  // namespace

// A small ε has tens of thousands of levels. A logarithm says where to start, and exact comparisons
// decide.
Level Thresholds::level_of(const Weight& value) const {
  const BigInteger exact = to_big_integer(value);
  const auto is_below = [&](Level level) {
    const Fraction grown = growth(constants_, level);
    return exact * grown.below < grown.above;
  };
  const auto [above, below] = constants_.epsilon;
  const double logarithm = std::log(std::max(exact.convert_to<double>(), 1.0));
  auto level = static_cast<Level>(logarithm / std::log1p(static_cast<double>(above) / below)) + 1;
  while (level > 1 && is_below(level - 1)) --level;
  while (!is_below(level)) ++level;
  return level;
}

Count Thresholds::least_of_level(Level level) const {
  return as_count(growth(constants_, level - 1).ceil());
}

unsigned Thresholds::sampling_bits(Level phase) const {
  return bits_for(constants_, growth(constants_, phase));
}

Count Thresholds::least_single_score(Level phase, Count phase_paths) const {
  const Fraction share = delta_of_phase(constants_, phase);
  const Fraction cube = share * share * share;
  return as_count((cube / growth(constants_, 1) * Fraction{phase_paths}).floor()) + 1;
}

Count Thresholds::least_phase_cover(Level phase, Count phase_paths) const {
  return as_count((delta_of_phase(constants_, phase) * Fraction{phase_paths, 2}).ceil());
}

Count Thresholds::least_stage_cover(Level stage, Level phase, Count set_size) const {
  const Fraction share = efficiency(constants_, delta_of_phase(constants_, phase));
  return as_count((Fraction{set_size} * growth(constants_, stage) * share).ceil());
}

Count Thresholds::steps_per_halving() const {
  const Fraction delta = fraction_of(constants_.delta);
  return as_count((Fraction{8} * growth(constants_, 1) / (delta * delta * delta)).ceil());
}

Weight Thresholds::most_blockers(Count per_path, Level stages) const {
  const auto [above, below] = constants_.epsilon;
  const Fraction logarithm{below + (BigInteger(above) * stages), below};
  const Fraction share = efficiency(constants_, fraction_of(constants_.delta));
  return to_weight((Fraction{per_path} * logarithm / share).floor());
}

}  // namespace congest
