/// @file
/// The order of node names, which decides the ids.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace congest::io {

/// Sorts by value if all names are integers, else by their UTF-8 bytes. Spellings of one value,
/// such as `07` and `7`, go by their bytes.
void sort_names(std::vector<std::string>& names);

/// One text for all spellings of a number, such as `7`, `007` and `7.0`; nothing for other names.
std::optional<std::string> numeric_key(std::string_view name);

/// One text for all that another program may make of a name: a number's spellings, and Unicode's
/// composed and decomposed forms.
std::string respelling_key(const std::string& name);

/// Warnings about names that may be slips: twins such as `7` and `7.0` or `Bonn` and `bonn`, two
/// encodings of `é`, and what other programs write for a missing value.
std::vector<std::string> warnings_about(const std::vector<std::string>& names);

}  // namespace congest::io
