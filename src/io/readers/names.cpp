#include "io/readers/names.hpp"

#include <algorithm>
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

bool is_integer(std::string_view name) {
  if (name.starts_with('-') || name.starts_with('+')) name.remove_prefix(1);
  return is_digits(name);
}

// Integers of any size, by their digits.
bool value_less(std::string_view a, std::string_view b) {
  const auto split = [](std::string_view name) {
    const bool minus = name.front() == '-';
    if (!is_digit(name.front())) name.remove_prefix(1);
    const std::string_view digits = take_number(name);
    return std::pair(minus && !digits.empty(), std::pair(digits.size(), digits));
  };
  const auto [a_negative, a_size] = split(a);
  const auto [b_negative, b_size] = split(b);
  if (a_negative != b_negative) return a_negative;
  return a_negative ? b_size < a_size : a_size < b_size;
}

}  // namespace

void sort_names(std::vector<std::string>& names) {
  std::ranges::sort(names);
  if (std::ranges::all_of(names, is_integer)) std::ranges::stable_sort(names, value_less);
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
