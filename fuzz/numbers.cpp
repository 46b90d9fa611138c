// The number parser, the distance format and Weight agree with plain Boost.Multiprecision.
//
// An input is up to three numbers, one on a line.
#include <array>
#include <boost/multiprecision/cpp_int.hpp>
#include <regex>
#include <string>

#include "io/text/number.hpp"
#include "target.hpp"

namespace congest::fuzz {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;
using Kind = Number::Kind;

constexpr std::size_t max_digits = 70;

struct Expected {
  Kind kind = Kind::malformed;
  Integer p = 0;
  Integer q = 1;
};

Integer integer_of(const std::string& digits) {
  Integer value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

Integer ten_to(std::size_t exponent) { return pow(Integer(10), static_cast<unsigned>(exponent)); }

Expected expected_of_hexadecimal(const std::smatch& parts) {
  const std::string digits = parts.str(2) + parts.str(3);
  if (digits.empty()) return {};
  Expected value{Kind::finite, 0, pow(Integer(16), static_cast<unsigned>(parts.length(3)))};
  for (const char digit : digits)
    value.p = value.p * 16 + std::stoi(std::string(1, digit), nullptr, 16);
  if (value.p == 0) return {Kind::finite};
  if (parts[1] == "-") return {Kind::negative};
  const Integer exponent = integer_of(parts[5]);
  if (digits.size() > max_digits || exponent > max_digits) return {Kind::too_long};
  (parts[4] == "-" ? value.q : value.p) *= pow(Integer(2), exponent.convert_to<unsigned>());
  const Integer common = gcd(value.p, value.q);
  return {Kind::finite, value.p / common, value.q / common};
}

// The grammar once more, by other means.
Expected expected_of(const std::string& text) {
  static const std::regex infinity("([-+]?)inf(inity)?", std::regex::icase);
  static const std::regex fraction("([-+]?)([0-9]+)/([0-9]+)");
  static const std::regex decimal("([-+]?)([0-9]*)(?:\\.([0-9]*))?(?:[eEdD]([-+]?)([0-9]+))?");
  // Fortran's D is an exponent only after a point or before a sign.
  static const std::regex bare_d("[-+]?[0-9]*[dD][0-9]+");
  static const std::regex hexadecimal("([-+]?)0x([0-9a-f]*)(?:\\.([0-9a-f]*))?p([-+]?)([0-9]+)",
                                      std::regex::icase);
  if (std::regex_match(text, bare_d)) return {};
  std::smatch parts;
  if (std::regex_match(text, parts, hexadecimal)) return expected_of_hexadecimal(parts);
  if (std::regex_match(text, parts, infinity)) {
    return {parts[1] == "-" ? Kind::negative : Kind::infinite};
  }
  const bool is_fraction = std::regex_match(text, parts, fraction);
  if (!is_fraction && !std::regex_match(text, parts, decimal)) return {};
  const std::string digits = is_fraction ? parts.str(2) : parts.str(2) + parts.str(3);
  Expected value{Kind::finite, integer_of(digits),
                 is_fraction ? integer_of(parts[3]) : ten_to(parts.str(3).size())};
  if (digits.empty() || value.q == 0) return {};
  if (value.p == 0) return {Kind::finite};
  if (parts[1] == "-") return {Kind::negative};
  const Integer exponent = is_fraction ? Integer(0) : integer_of(parts[5]);
  if (digits.size() > max_digits || parts.str(3).size() > max_digits || exponent > max_digits) {
    return {Kind::too_long};
  }
  (!is_fraction && parts[4] == "-" ? value.q : value.p) *= ten_to(exponent.convert_to<unsigned>());
  const Integer common = gcd(value.p, value.q);
  return {Kind::finite, value.p / common, value.q / common};
}

bool same(const Weight& weight, const Integer& value) {
  return weight.digits() == value.str() && weight.is_word() == (value < Integer(1) << 63);
}

// A value in both arithmetics.
struct Twin {
  Weight weight;
  Integer value;
};

void check_format(const Twin& p, const Twin& q) {
  const std::string text = DistanceFormat(q.weight)(p.weight);
  const Integer common = gcd(p.value, q.value);
  const Integer reduced = q.value / common;
  const std::size_t places = msb(reduced);
  std::string expected = Integer(p.value / common).str() + "/" + reduced.str();
  if (ten_to(places) % reduced == 0) {
    expected = std::string(places + 1, '0') + Integer(p.value * ten_to(places) / q.value).str();
    expected.insert(expected.size() - places, ".");
    expected.erase(expected.find_last_not_of('0') + 1);
    expected.erase(0, std::min(expected.find_first_not_of('0'), expected.find('.') - 1));
    if (expected.ends_with('.')) expected.pop_back();
  }
  require(text == expected, "a distance is an integer, else a finite decimal, else p/q");
  const Number again = parse_number(text, text.size());
  require(again.kind == Kind::finite && in_units(again, q.weight) == p.weight,
          "a written distance reads back the same");
}

void check_arithmetic(const Twin& a, const Twin& b, const Twin& c) {
  const Weight sum = a.weight + b.weight;
  const Integer exact = a.value + b.value;
  require(same(sum, exact), "a sum is exact");
  require((a.weight <=> b.weight) == (a.value.compare(b.value) <=> 0), "weights order by value");
  require((a.weight == b.weight) == (a.value == b.value), "weights are equal by value");
  require(compare_sum(a.weight, b.weight, c.weight) == (exact.compare(c.value) <=> 0),
          "compare_sum orders the exact sum");
  require(compare_sum(a.weight, b.weight, sum) == 0 && compare_sum(a.weight, b.weight, sum + 1) < 0,
          "compare_sum tells neighbours apart");
  require(sum.hash() == Weight::from_digits(exact.str()).hash(),
          "a hash depends on the value alone");
}

void run(Bytes bytes) {
  std::array<Twin, 3> numerators;
  for (Twin& numerator : numerators) {
    const std::string text(bytes.take(std::min<std::size_t>(bytes.rest().find('\n'), 200)));
    bytes.take(1);
    const Number number = parse_number(text, max_digits);
    const Expected expected = expected_of(text);
    require(number.kind == expected.kind, "the parser accepts the documented grammar");
    require(is_number(text) == (expected.kind != Kind::malformed),
            "is_number agrees with the parser");
    if (number.kind != Kind::finite) continue;
    require(same(number.numerator, expected.p) && same(number.denominator, expected.q),
            "a number is read exactly, in lowest terms");
    numerator = {number.numerator, expected.p};
    check_format(numerator, {number.denominator, expected.q});
    const Twin& scale = numerators[0];
    const auto units = in_units(number, scale.weight);
    require(scale.value % expected.q == 0
                ? units && same(*units, expected.p * scale.value / expected.q)
                : !units,
            "scaling is exact");
  }
  const auto& [a, b, c] = numerators;
  check_arithmetic(a, b, c);
  check_arithmetic(b, c, a);
  if (b.value != 0) check_format(a, b);
}

}  // namespace
}  // namespace congest::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  congest::fuzz::run({data, size});
  return 0;
}
