#include "steps/blocker/galois_field.hpp"

#include <bit>
#include <cassert>

namespace congest {
namespace {

bool divides(std::uint64_t divisor, std::uint64_t polynomial) {
  while (std::bit_width(polynomial) >= std::bit_width(divisor)) {
    polynomial ^= divisor << (std::bit_width(polynomial) - std::bit_width(divisor));
  }
  return polynomial == 0;
}

bool is_irreducible(std::uint64_t polynomial, unsigned degree) {
  for (std::uint64_t divisor = 2; divisor < (std::uint64_t{2} << (degree / 2)); ++divisor) {
    if (divides(divisor, polynomial)) return false;
  }
  return true;
}

}  // namespace

GaloisField::GaloisField(unsigned degree) : degree_(degree), modulus_(std::uint64_t{1} << degree) {
  assert(1 <= degree && degree <= 32);
  while (!is_irreducible(modulus_, degree)) ++modulus_;
}

std::uint64_t GaloisField::multiply(std::uint64_t a, std::uint64_t b) const {
  std::uint64_t product = 0;
  for (; a != 0; a >>= 1U) {
    if ((a & 1U) != 0) product ^= b;
    b <<= 1U;
    if ((b >> degree_) != 0) b ^= modulus_;
  }
  return product;
}

}  // namespace congest
