/// @file
/// The order of node names, which decides the ids.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace congest::io {

/// A total order: negative integers first, by value; then byte by byte, with each run of digits
/// taken as a number of any size; and ties such as `7` and `07` by their bytes.
bool natural_less(std::string_view a, std::string_view b);

/// Two of the names that spell one integer, such as `7` and `007` or `7.0`, if there are any.
std::optional<std::pair<std::string, std::string>> equal_as_numbers(
    const std::vector<std::string>& names);

}  // namespace congest::io
