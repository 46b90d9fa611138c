/// @file
/// The finite field GF(2^m).
#pragma once

#include <cstdint>

namespace congest {

/// Polynomials over GF(2), as bits, modulo the numerically smallest irreducible one of degree m.
/// Addition is xor.
class GaloisField {
 public:
  /// The field with 2^degree elements. @pre 1 ≤ degree ≤ 32
  explicit GaloisField(unsigned degree);

  /// The irreducible polynomial.
  [[nodiscard]] std::uint64_t modulus() const { return modulus_; }
  /// The product of two elements.
  [[nodiscard]] std::uint64_t multiply(std::uint64_t a, std::uint64_t b) const;

 private:
  unsigned degree_;
  std::uint64_t modulus_;
};

}  // namespace congest
