#include "io/graphs/names.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "io/text/number.hpp"
#include "io/text/text.hpp"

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

std::string plain_spelling(std::string_view name) {
  constexpr std::size_t most_digits = 40;
  if (const Number number = parse_number(name, most_digits); number.kind == Number::Kind::finite) {
    return number.numerator.digits() + "/" + number.denominator.digits();
  }
  if (name.ends_with('.')) name.remove_suffix(1);
  return lower(name);
}

}  // namespace

void sort_names(std::vector<std::string>& names) {
  std::ranges::sort(names);
  if (std::ranges::all_of(names, is_integer)) std::ranges::stable_sort(names, value_less);
}

std::vector<std::string> doubts_about(const std::vector<std::string>& names) {
  std::vector<std::string> doubts;
  std::map<std::string, const std::string*> spellings;
  for (const std::string& name : names) {
    const auto [first, added] = spellings.emplace(plain_spelling(name), &name);
    if (added) continue;
    doubts.push_back("names are text, so " + quote(*first->second) + " and " + quote(name) +
                     " are two nodes");
    break;
  }
  const auto missing = std::ranges::find_if(names, [](const std::string& name) {
    return is_one_of(name, {"nan", "na", "n/a", "null", "#n/a", "#ref!", "#value!", "#div/0!"});
  });
  if (missing != names.end()) doubts.push_back(quote(*missing) + " is read as a node's name");
  return doubts;
}

}  // namespace congest::io
