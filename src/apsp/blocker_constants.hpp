/// @file
/// The two constants of Algorithm 2, ε and δ, and the values that they may take.
#pragma once

#include <string>

#include "../graph/weight.hpp"
#include "options.hpp"

namespace congest {

/// The ε and δ of a run. Every node knows them.
struct BlockerConstants {
  Ratio epsilon = one_twelfth;  ///< ε, in lowest terms.
  Ratio delta = one_twelfth;    ///< δ, in lowest terms.

  /// Compares both constants.
  friend bool operator==(const BlockerConstants&, const BlockerConstants&) = default;
};

/// Why a fraction cannot be ε or δ, as words that follow its name; empty if it can. It must lie
/// from 1/1000 to 1/12, and its denominator in lowest terms must be at most 1,000,000.
/// proofs-notes/good-sets.md gives the reasons for these limits.
std::string objection_to_constant(const Weight& numerator, const Weight& denominator);

/// The ε and δ that `options` ask for.
/// @throws std::invalid_argument if objection_to_constant() refuses one of them.
BlockerConstants blocker_constants(const Options& options);

/// A fraction as text, such as `1/12`.
std::string as_text(Ratio ratio);

}  // namespace congest
