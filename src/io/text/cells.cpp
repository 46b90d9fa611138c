#include "io/text/cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool take_separator(std::string_view& text, char mark) {
  const std::string_view other = mark == '.' ? "," : ".";
  for (const std::string_view separator :
       std::initializer_list<std::string_view>{other, " ", "'", no_break_space, "\u202F"}) {
    if (!text.starts_with(separator)) continue;
    text.remove_prefix(separator.size());
    return true;
  }
  return false;
}

}  // namespace

std::optional<std::string> with_decimal_point(std::string_view text, char mark) {
  std::string plain(take_while(text, [](char c) { return c == '-' || c == '+'; }));
  const std::string_view first_group = take_while(text, is_digit);
  for (plain += first_group; take_separator(text, mark);) {
    const std::string_view group = take_while(text, is_digit);
    if (first_group.empty() || first_group[0] == '0' || first_group.size() > 3 || group.size() != 3)
      return std::nullopt;
    plain += group;
  }
  plain += text.starts_with(mark) ? "." + std::string(text.substr(1)) : std::string(text);
  if (!is_number(plain)) return std::nullopt;
  return plain;
}

bool is_local_number(std::string_view text) {
  return is_number(text) || with_decimal_point(text, '.') || with_decimal_point(text, ',');
}

bool is_negative(std::string_view text) {
  return text.starts_with('-') && is_local_number(text) &&
         !is_zero(with_decimal_point(text, ',').value_or(std::string(text)));
}

bool is_missing(std::string_view text) {
  if (!text.empty() && is_digit(text.front())) return false;
  return is_one_of(text, {"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\N", "-", "--",
                          "\u2013", "\u2014"});
}

bool is_gap(std::string_view text) {
  if (!text.empty() && is_digit(text.front())) return false;
  return is_missing(text) || is_one_of(text, {"inf", "+inf", "infinity", "+infinity", "\u221E"});
}

bool is_gap_or_zero(std::string_view text) {
  if (text.find(',') != nowhere) return is_zero(with_decimal_point(text, ',').value_or("1"));
  return is_gap(text) || is_zero(text);
}

bool is_value(std::string_view text) { return is_gap(text) || is_local_number(text); }

bool is_mark(std::string_view text, const std::optional<std::string>& mark) {
  if (!mark || same_word(text, *mark)) return mark.has_value();
  constexpr std::size_t most_digits = 400;
  const std::size_t signs = text.starts_with('-') && mark->starts_with('-') ? 1 : 0;
  const Number a = parse_number(text.substr(signs), most_digits);
  const Number b = parse_number(mark->substr(signs), most_digits);
  return a.kind == Number::Kind::finite && b.kind == a.kind && a.numerator == b.numerator &&
         a.denominator == b.denominator;
}

bool is_largest_number(std::string_view text) {
  const double value = text.size() < 5 ? 0 : to_double(text).value_or(0);
  const bool rounded = value > 1e9 && text.find_first_of("eE") != nowhere;
  return value > 0 &&
         std::ranges::any_of(std::array{15, 16, 31, 32, 53, 63, 64, 128}, [&](int bits) {
           return std::abs(value / (std::ldexp(1, bits) - 1) - 1) <=
                  (rounded || bits == 128 ? 1e-3 : 0);
         });
}

bool is_total_word(std::string_view text) {
  if (text.ends_with(':')) text.remove_suffix(1);
  return is_one_of(text, {"total", "totals", "sum", "grand total", "subtotal", "summe", "gesamt"});
}

bool is_unit(std::string_view text) {
  return (text.starts_with('(') && text.ends_with(')')) ||
         (text.starts_with('[') && text.ends_with(']')) ||
         is_one_of(text, {"m",       "km",     "cm",    "mm",  "mi",  "ft",  "metres", "meters",
                          "miles",   "s",      "ms",    "sec", "min", "h",   "hours",  "minutes",
                          "seconds", "number", "units", "kg",  "eur", "usd", "$",      "\u20AC"});
}

void Numbering::add(std::string_view name) {
  if (name.starts_with('V') || name.starts_with('X')) name.remove_prefix(1);
  const auto number = to_count(name);
  broken_ = broken_ || !number || (next_ ? number != next_ : *number > 1);
  next_ = number.value_or(0) + 1;
}

}  // namespace congest::io
