#include "check/exact.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <vector>

#include "graph/big_integer.hpp"

namespace congest::check {
namespace {

Count round_down(const BigInteger& above, const BigInteger& below) {
  const BigInteger greatest = std::numeric_limits<Count>::max();
  return std::min(above / below, greatest).convert_to<Count>();
}

Count round_up(const BigInteger& above, const BigInteger& below) {
  return above == 0 ? 0 : round_down(above - 1, below) + 1;
}

// The number a / b.
struct Quotient {
  BigInteger a;
  BigInteger b;
};

// (1 + ε)^exponent
Quotient grown(const BlockerConstants& constants, Exponent exponent) {
  const Ratio epsilon = constants.epsilon;
  return {power(epsilon.denominator + epsilon.numerator, exponent),
          power(epsilon.denominator, exponent)};
}

// δ_j = a / b
struct PhaseDelta {
  BigInteger a;
  BigInteger b;
  unsigned bits = 0;
};

PhaseDelta phase_delta(const BlockerConstants& constants, Exponent phase) {
  auto [a, b] = grown(constants, phase);
  unsigned bits = 0;
  const BigInteger limit = a * constants.delta.denominator;
  for (; b * constants.delta.numerator < limit; b <<= 1U) ++bits;
  return {std::move(a), std::move(b), bits};
}

// 1 − 3a/b − ε
Quotient yield_share(const BlockerConstants& constants, const BigInteger& a, const BigInteger& b) {
  const Ratio epsilon = constants.epsilon;
  return {(b * (epsilon.denominator - epsilon.numerator)) - (3 * a * epsilon.denominator),
          b * epsilon.denominator};
}

// 1 − 3δ − ε
Quotient least_yield_share(const BlockerConstants& constants) {
  return yield_share(constants, constants.delta.numerator, constants.delta.denominator);
}

}  // namespace

// Finds the greatest power that is at most the value, one bit of its exponent at a time.
Exponent exponent_above(const BlockerConstants& constants, Count value) {
  const auto fits = [&](const Quotient& x) { return x.a <= x.b * value; };
  const auto times = [](const Quotient& x, const Quotient& y) {
    return Quotient{x.a * y.a, x.b * y.b};
  };
  std::vector<Quotient> squares;
  for (Quotient next = grown(constants, 1); fits(next); next = times(next, next)) {
    squares.push_back(next);
  }
  Exponent exponent = 0;
  for (Quotient reached{1, 1}; !squares.empty(); squares.pop_back()) {
    Quotient next = times(reached, squares.back());
    if (!fits(next)) continue;
    reached = std::move(next);
    exponent += Exponent{1} << (squares.size() - 1);
  }
  return exponent + 1;
}

Count ceil_of_growth(const BlockerConstants& constants, Exponent exponent) {
  const auto [a, b] = grown(constants, exponent);
  return round_up(a, b);
}

unsigned probability_bits(const BlockerConstants& constants, Exponent phase) {
  return phase_delta(constants, phase).bits;
}

Count enough_for_one_node(const BlockerConstants& constants, Exponent phase, Count phase_paths) {
  const auto [a, b, bits] = phase_delta(constants, phase);
  const Quotient growth = grown(constants, 1);
  return round_down(growth.b * a * a * a * phase_paths, growth.a * b * b * b) + 1;
}

Count enough_of_phase(const BlockerConstants& constants, Exponent phase, Count phase_paths) {
  const auto [a, b, bits] = phase_delta(constants, phase);
  return round_up(a * phase_paths, 2 * b);
}

Count enough_of_stage(const BlockerConstants& constants, Exponent stage, Exponent phase,
                      Count set_size) {
  const auto [a, b, bits] = phase_delta(constants, phase);
  const Quotient score = grown(constants, stage);
  const Quotient share = yield_share(constants, a, b);
  return round_up(score.a * share.a * set_size, score.b * share.b);
}

Count enough_heavy_nodes(const BlockerConstants& constants, Exponent phase) {
  const auto [a, b, bits] = phase_delta(constants, phase);
  return round_up((b * b) << bits, a * a);
}

std::pair<Count, Count> usual_set_sizes(const BlockerConstants& constants, Exponent phase,
                                        Count heavy_nodes) {
  const auto [a, b, bits] = phase_delta(constants, phase);
  return {round_up((b - (2 * a)) * heavy_nodes, b << bits),
          round_down((b + (2 * a)) * heavy_nodes, b << bits)};
}

Count enough_for_new_blockers(const BlockerConstants& constants, Count added, Count top_score) {
  const auto [a, b] = least_yield_share(constants);
  return round_up(a * added * top_score, b);
}

Count most_selection_steps(const BlockerConstants& constants, Count paths, Count height) {
  const auto [a, b] = grown(constants, 1);
  const BigInteger per_halving = round_up(8 * a * power(constants.delta.denominator, 3),
                                          b * power(constants.delta.numerator, 3));
  const BigInteger pairs =
      BigInteger(exponent_above(constants, paths)) * exponent_above(constants, height);
  return round_down(per_halving * pairs * std::bit_width(paths), 1);
}

Count most_greedy_blockers(const BlockerConstants& constants, Count nodes, Count paths,
                           Count height) {
  const Ratio epsilon = constants.epsilon;
  const auto [a, b] = least_yield_share(constants);
  const BigInteger logarithm =
      epsilon.denominator + (BigInteger(epsilon.numerator) * exponent_above(constants, paths));
  return round_down(b * nodes * logarithm, a * height * epsilon.denominator);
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
