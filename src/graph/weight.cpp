#include "graph/weight.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <memory>
#include <ostream>
#include <stdexcept>

#include "graph/big_integer.hpp"
#include "graph/hash.hpp"
#include "graph/weight_bits.hpp"

namespace congest {
namespace {

// Up to 256 bits lie inside the number itself, so a sum of that size costs one allocation.
using Stored = boost::multiprecision::number<
    boost::multiprecision::cpp_int_backend<256, 0, boost::multiprecision::signed_magnitude,
                                           boost::multiprecision::unchecked>,
    boost::multiprecision::et_off>;

// Reads 64 bits at a time, whatever the platform's limb size.
std::uint64_t hash_of(const Stored& value) {
  constexpr unsigned limb_bits = sizeof(boost::multiprecision::limb_type) * 8;
  constexpr unsigned limbs_per_word = 64 / limb_bits;
  const auto& backend = value.backend();
  std::uint64_t hash = 0;
  for (unsigned first = 0; first < backend.size(); first += limbs_per_word) {
    std::uint64_t word = 0;
    for (unsigned i = 0; i < limbs_per_word && first + i < backend.size(); ++i) {
      word |= std::uint64_t{backend.limbs()[first + i]} << (i * limb_bits);
    }
    hash = mix(hash, word);
  }
  return hash;
}

// The sign of a + b − c, or 0 if the highest limbs do not tell. The lower ones carry at most 1.
int compare_by_top_limbs(const Stored& a, const Stored& b, const Stored& c) {
  const auto size = std::max({a.backend().size(), b.backend().size(), c.backend().size()});
  const auto top = [size](const Stored& value) -> boost::multiprecision::double_limb_type {
    return value.backend().size() == size ? value.backend().limbs()[size - 1] : 0;
  };
  if (top(a) + top(b) > top(c)) return 1;
  return top(a) + top(b) + 1 < top(c) ? -1 : 0;
}

}  // namespace

/// The part of a Weight that lives on the heap.
struct BigWeight : Weight::Shared {
  Stored value;

  using Bits = Weight::Bits;

  static const Stored& of(Bits bits) {
    return static_cast<const BigWeight*>(Weight::shared(bits))->value;
  }
  static const Stored& of(const Weight& weight) { return of(Bits{weight.bits_}); }
  static bool is_word(Bits bits) { return bits.value < Weight::big_tag; }

  // `fill` must leave a value of at least 2^63.
  template <class Fill>
  static std::uint64_t make(const Fill& fill) {
    auto big = std::make_unique<BigWeight>();
    fill(big->value);
    big->hash = hash_of(big->value);
    const Weight::Shared* shared = big.release();
    return Weight::big_tag | (reinterpret_cast<std::uintptr_t>(shared) >> 1U);
  }

  static Weight from(const BigInteger& value) {
    if (value < Weight::big_tag) return value.convert_to<std::uint64_t>();
    return {Weight::Bits{make([&](Stored& stored) { stored = Stored(value); })}};
  }

  static void add(Stored& sum, Bits a, Bits b) {
    if (is_word(a) && is_word(b)) {
      sum = a.value + b.value;
    } else if (is_word(a)) {
      boost::multiprecision::add(sum, of(b), Stored(a.value));
    } else if (is_word(b)) {
      boost::multiprecision::add(sum, of(a), Stored(b.value));
    } else {
      boost::multiprecision::add(sum, of(a), of(b));
    }
  }
};

std::uint64_t Weight::promote(std::uint64_t value) {
  return BigWeight::make([&](Stored& stored) { stored = value; });
}

std::uint64_t Weight::add_big(Bits a, Bits b) {
  return BigWeight::make([&](Stored& sum) { BigWeight::add(sum, a, b); });
}

int Weight::compare_big(Bits a, Bits b) noexcept {
  return BigWeight::of(a).compare(BigWeight::of(b));
}

int Weight::compare_big_sum(Bits a, Bits b, Bits c) {
  if (BigWeight::is_word(c)) return 1;
  if (!BigWeight::is_word(a) && !BigWeight::is_word(b)) {
    const int order = compare_by_top_limbs(BigWeight::of(a), BigWeight::of(b), BigWeight::of(c));
    if (order != 0) return order;
  }
  Stored sum;
  BigWeight::add(sum, a, b);
  return sum.compare(BigWeight::of(c));
}

void Weight::free_big(const Shared* shared) noexcept {
  delete static_cast<const BigWeight*>(shared);
}

Weight Weight::from_digits(std::string_view digits) {
  if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; })) {
    throw std::invalid_argument("a weight's digits must be 0 to 9");
  }
  // Boost reads a leading zero as the mark of an octal number.
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  return to_weight(BigInteger(std::string(digits)));
}

std::string Weight::digits() const {
  return is_word() ? std::to_string(word()) : BigWeight::of(*this).str();
}

std::ostream& operator<<(std::ostream& out, const Weight& weight) { return out << weight.digits(); }

BigInteger to_big_integer(const Weight& weight) {
  return weight.is_word() ? BigInteger(weight.word()) : BigInteger(BigWeight::of(weight));
}

Weight to_weight(const BigInteger& value) {
  if (value < 0) throw std::invalid_argument("a weight cannot be negative");
  return BigWeight::from(value);
}

std::uint64_t bit_length(const Weight& weight) {
  return weight.is_word() ? std::bit_width(weight.word()) : msb(BigWeight::of(weight)) + 1;
}

Weight shifted_right(const Weight& weight, std::uint64_t bits) {
  return to_weight(to_big_integer(weight) >> bits);
}

Weight difference(const Weight& a, const Weight& b) {
  if (a.is_word() && b <= a) return a.word() - b.word();
  return to_weight(to_big_integer(a) - to_big_integer(b));
}

}  // namespace congest
