#include "io/readers/names.hpp"

#include <algorithm>
#include <compare>
#include <map>

#include "io/text.hpp"

namespace congest::io {
namespace {

// Removes the digits that `text` starts with, and returns them without leading zeros.
std::string_view take_number(std::string_view& text) {
  std::string_view digits = text.substr(0, std::ranges::find_if_not(text, is_digit) - text.begin());
  text.remove_prefix(digits.size());
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  return digits;
}

std::strong_ordering compare_runs(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    if (is_digit(a.front()) && is_digit(b.front())) {
      const std::string_view x = take_number(a);
      const std::string_view y = take_number(b);
      if (x != y) return x.size() != y.size() ? x.size() <=> y.size() : x <=> y;
    } else if (a.front() != b.front()) {
      return a.substr(0, 1) <=> b.substr(0, 1);
    } else {
      a.remove_prefix(1);
      b.remove_prefix(1);
    }
  }
  return a.size() <=> b.size();
}

bool is_negative(std::string_view name) {
  return name.starts_with('-') && is_digits(name.substr(1));
}

}  // namespace

bool natural_less(std::string_view a, std::string_view b) {
  if (is_negative(a) != is_negative(b)) return is_negative(a);
  const auto order = is_negative(a) ? compare_runs(b, a) : compare_runs(a, b);
  return order != 0 ? order < 0 : a < b;
}

std::optional<std::pair<std::string, std::string>> equal_as_numbers(
    const std::vector<std::string>& names) {
  std::map<std::string_view, const std::string*> spellings;
  for (const std::string& name : names) {
    std::string_view rest = name;
    if (rest.empty() || !is_digit(rest.front())) continue;
    const std::string_view value = take_number(rest);
    if (!rest.empty() && rest != ".0") continue;
    const auto [first, added] = spellings.emplace(value, &name);
    if (!added) return std::pair(*first->second, name);
  }
  return std::nullopt;
}

}  // namespace congest::io
