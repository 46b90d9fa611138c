/// @file
/// The order of node names, which decides the ids.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace congest::io {

/// Sorts by value if all names are integers, else by their UTF-8 bytes. Spellings of one value,
/// such as `07` and `7`, go by their bytes.
void sort_names(std::vector<std::string>& names);

/// Two of the names that spell one integer, such as `7` and `007` or `7.0`, if there are any.
std::optional<std::pair<std::string, std::string>> equal_as_numbers(
    const std::vector<std::string>& names);

}  // namespace congest::io
