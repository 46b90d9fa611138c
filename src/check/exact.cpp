#include "check/exact.hpp"

#include "graph/big_integer.hpp"

namespace congest::check {
namespace {

BigInteger power(unsigned base, Exponent exponent) { return pow(BigInteger(base), exponent); }

Count round_down(const BigInteger& above, const BigInteger& below) {
  return (above / below).convert_to<Count>();
}

Count round_up(const BigInteger& above, const BigInteger& below) {
  return above == 0 ? 0 : round_down(above - 1, below) + 1;
}

// δ_j = a / b
struct PhaseDelta {
  explicit PhaseDelta(Exponent phase) : a(power(13, phase)), b(power(12, phase)) {
    for (const BigInteger limit = 12 * a; b < limit; b <<= 1U) ++bits;
  }

  BigInteger a;
  BigInteger b;
  unsigned bits = 0;
};

}  // namespace

Exponent exponent_above(Count value) {
  Exponent exponent = 1;
  BigInteger scaled = BigInteger(value) * 12;
  for (BigInteger growth = 13; scaled >= growth; growth *= 13U) {
    scaled *= 12U;
    ++exponent;
  }
  return exponent;
}

Count ceil_of_growth(Exponent exponent) {
  return round_up(power(13, exponent), power(12, exponent));
}

unsigned probability_bits(Exponent phase) { return PhaseDelta(phase).bits; }

Count enough_for_one_node(Exponent phase, Count phase_paths) {
  const auto [a, b, bits] = PhaseDelta(phase);
  return round_down(12 * a * a * a * phase_paths, 13 * b * b * b) + 1;
}

Count enough_of_phase(Exponent phase, Count phase_paths) {
  const auto [a, b, bits] = PhaseDelta(phase);
  return round_up(a * phase_paths, 2 * b);
}

Count enough_of_stage(Exponent stage, Exponent phase, Count set_size) {
  const auto [a, b, bits] = PhaseDelta(phase);
  return round_up(power(13, stage) * ((11 * b) - (36 * a)) * set_size, power(12, stage + 1) * b);
}

Count enough_heavy_nodes(Exponent phase) {
  const auto [a, b, bits] = PhaseDelta(phase);
  return round_down((b * b) << bits, a * a) + 1;
}

std::pair<Count, Count> usual_set_sizes(Exponent phase, Count heavy_nodes) {
  const auto [a, b, bits] = PhaseDelta(phase);
  return {round_up((b - (2 * a)) * heavy_nodes, b << bits),
          round_down((b + (2 * a)) * heavy_nodes, b << bits)};
}

Count shrinkings_to_one(Count value) {
  Exponent times = 0;
  while (power(5, times) * value > power(8, times)) ++times;
  return times;
}

Count times_root(Count factor, Count value) {
  return sqrt(BigInteger(factor) * factor * value).convert_to<Count>();
}

Count cube_root_above(Count value) {
  Count root = 0;
  while (root * root * root < value) ++root;
  return root;
}

}  // namespace congest::check
