#include "io/text/number.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

#include "graph/big_integer.hpp"
#include "io/text/text.hpp"

namespace congest {
namespace {

using Kind = Number::Kind;

// The parts of `-whole.fraction e-exponent` or `-whole/divisor` or `-0xwhole.fraction p-exponent`.
struct Spelling {
  bool minus = false;
  bool infinite = false;
  bool hexadecimal = false;
  bool exponent_minus = false;
  std::string_view whole;
  std::string_view fraction;
  std::string_view exponent;
  std::string_view divisor;
};

bool take(std::string_view& text, char c) {
  if (!text.starts_with(c)) return false;
  text.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::string_view take_digits(std::string_view& text, bool hexadecimal = false) {
  return io::take_while(text, [&](char c) {
    return io::is_digit(c) || (hexadecimal && ((c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')));
  });
}

bool only_zeros(std::string_view digits) {
  return digits.find_first_not_of('0') == std::string_view::npos;
}

std::optional<Spelling> spelling_of(std::string_view text) {
  Spelling parts;
  parts.minus = take_minus(text);
  parts.infinite = io::same_word(text, "inf") || io::same_word(text, "infinity");
  if (parts.infinite) return parts;
  const bool hex = parts.hexadecimal = text.starts_with("0x") || text.starts_with("0X");
  if (hex) text.remove_prefix(2);
  parts.whole = take_digits(text, hex);
  if (!hex && take(text, '/')) {
    parts.divisor = take_digits(text);
    if (only_zeros(parts.divisor)) return std::nullopt;
  } else {
    // Fortran has D for the exponent. Without a point or a sign, `1d2` is more often an id.
    const std::string_view marks = text.find_first_of(".+-") == io::nowhere ? "eE" : "eEdD";
    if (take(text, '.')) parts.fraction = take_digits(text, hex);
    if (text.find_first_of(hex ? "pP" : marks) == 0) {
      text.remove_prefix(1);
      parts.exponent_minus = take_minus(text);
      parts.exponent = take_digits(text);
      if (parts.exponent.empty()) return std::nullopt;
    }
  }
  // Without its exponent, `0x10` is more often an id or a colour than a weight.
  if (hex && parts.exponent.empty()) return std::nullopt;
  if (!text.empty() || (parts.whole.empty() && parts.fraction.empty())) return std::nullopt;
  return parts;
}

std::uint64_t shifted(std::uint64_t value, std::size_t places) {
  for (; places > 0; --places) value *= 10;
  return value;
}

// The digits, times 10^up, over the divisor, times 10^down.
Number value_of(const Spelling& parts, std::size_t up, std::size_t down) {
  const std::string_view divisor = parts.divisor.empty() ? "1" : parts.divisor;
  if (parts.whole.size() + parts.fraction.size() + up <= word_digits &&
      divisor.size() + down <= word_digits) {
    const std::uint64_t digits =
        shifted(io::to_count(parts.whole).value_or(0), parts.fraction.size()) +
        io::to_count(parts.fraction).value_or(0);
    const std::uint64_t p = shifted(digits, up);
    const std::uint64_t q = shifted(*io::to_count(divisor), down);
    const std::uint64_t common = std::gcd(p, q);
    return {Kind::finite, p / common, q / common};
  }
  const std::string digits = std::string(parts.whole).append(parts.fraction);
  const BigInteger p = to_big_integer(Weight::from_digits(digits)) * power(10, up);
  const BigInteger q = to_big_integer(Weight::from_digits(divisor)) * power(10, down);
  if (q == 1) return {Kind::finite, to_weight(p)};
  const BigInteger common = gcd(p, q);
  return {Kind::finite, to_weight(p / common), to_weight(q / common)};
}

// The hexadecimal digits, times 2^up, over 2^down.
Number binary_value_of(const Spelling& parts, std::size_t up, std::size_t down) {
  const BigInteger p = BigInteger("0x" + std::string(parts.whole).append(parts.fraction)) << up;
  const std::size_t common = std::min<std::size_t>(lsb(p), down);
  return {Kind::finite, to_weight(p >> common), to_weight(power(2, down - common))};
}

}  // namespace

bool is_number(std::string_view text) { return spelling_of(text).has_value(); }

Number parse_number(std::string_view text, std::size_t max_digits) {
  const std::optional<Spelling> parts = spelling_of(text);
  if (!parts) return {Kind::malformed};
  if (parts->infinite) return {parts->minus ? Kind::negative : Kind::infinite};
  if (only_zeros(parts->whole) && only_zeros(parts->fraction)) return {Kind::finite};
  if (parts->minus) return {Kind::negative};
  const auto exponent = parts->exponent.empty() ? 0 : io::to_count(parts->exponent);
  if (!exponent || *exponent > max_digits || parts->divisor.size() > max_digits ||
      parts->whole.size() + parts->fraction.size() > max_digits) {
    return {Kind::too_long};
  }
  const std::size_t up = parts->exponent_minus ? 0 : *exponent;
  const std::size_t down = (parts->fraction.size() * (parts->hexadecimal ? 4 : 1)) +
                           (parts->exponent_minus ? *exponent : 0);
  if (parts->hexadecimal) return binary_value_of(*parts, up, down);
  const std::size_t both = std::min(up, down);
  return value_of(*parts, up - both, down - both);
}

std::optional<Weight> in_units(const Number& number, const Weight& denominator) {
  if (number.numerator.is_word() && number.denominator.is_word() && denominator.is_word()) {
    if (denominator.word() % number.denominator.word() != 0) return std::nullopt;
    const std::uint64_t factor = denominator.word() / number.denominator.word();
    std::uint64_t units = 0;
    if (!__builtin_mul_overflow(number.numerator.word(), factor, &units)) return units;
  }
  BigInteger factor;
  BigInteger rest;
  divide_qr(to_big_integer(denominator), to_big_integer(number.denominator), factor, rest);
  if (rest != 0) return std::nullopt;
  return to_weight(to_big_integer(number.numerator) * factor);
}

// With no digits allowed, only zero is finite.
bool is_zero(std::string_view text) { return parse_number(text, 0).kind == Kind::finite; }

std::optional<double> to_double(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool read = error == std::errc{} && end == text.data() + text.size();
  return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace congest
