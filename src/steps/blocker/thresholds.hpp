/// @file
/// The thresholds of the blocker set, in exact arithmetic.
#pragma once

#include <cstdint>

#include "../../apsp/blocker_constants.hpp"
#include "../../congest/model.hpp"

namespace congest {

/// An exponent of 1 + ε: a stage i or a phase j.
using Level = std::uint32_t;

/// The thresholds for one choice of ε and δ. Each is turned into the least integer that meets it.
class Thresholds {
 public:
  /// The thresholds for ε = δ = 1/12.
  Thresholds() = default;
  /// The thresholds for the ε and δ of `options`. @throws std::invalid_argument if one is refused.
  explicit Thresholds(const Options& options) : constants_(blocker_constants(options)) {}

  /// L(`value`), the least level l ≥ 1 with `value` < (1 + ε)^l.
  [[nodiscard]] Level level_of(const Weight& value) const;
  /// The least integer ≥ (1 + ε)^(level − 1).
  [[nodiscard]] Count least_of_level(Level level) const;

  /// k, the least integer with 2^k ≥ (1 + ε)^j / δ. A node is sampled with probability p = 2^−k,
  /// and δ_j = p (1 + ε)^j stands for δ in the thresholds below.
  [[nodiscard]] unsigned sampling_bits(Level phase) const;
  /// The least score above δ_j³ / (1 + ε) · |P_ij|, with which one node is enough.
  [[nodiscard]] Count least_single_score(Level phase, Count phase_paths) const;
  /// The least integer ≥ δ_j / 2 · |P_ij|: the paths of P_ij that a good set covers.
  [[nodiscard]] Count least_phase_cover(Level phase, Count phase_paths) const;
  /// The least integer ≥ |A| (1 + ε)^i (1 − 3δ_j − ε): the paths of P_i that a good set covers.
  [[nodiscard]] Count least_stage_cover(Level stage, Level phase, Count set_size) const;

  /// ⌈8 (1 + ε) / δ³⌉: so many selection steps of one phase halve |P_ij|, by Lemma 3.9.
  [[nodiscard]] Count steps_per_halving() const;
  /// ⌊w (1 + ε L(P)) / (1 − 3δ − ε)⌋: the most blockers by Lemma 3.10, if L(P) is `stages` and
  /// w = `per_path` is at least n / h.
  [[nodiscard]] Weight most_blockers(Count per_path, Level stages) const;

 private:
  BlockerConstants constants_;
};

}  // namespace congest
