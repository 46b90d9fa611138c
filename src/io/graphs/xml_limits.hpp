/// @file
/// Holds GraphML to the limits before its tree, which is several times its size, is built.
#pragma once

#include <string_view>

#include "io/graphs/draft.hpp"

namespace congest::io {

/// An XML name without its namespace prefix.
std::string_view local_name(std::string_view name);

/// Refuses too many nodes, too deep a nesting, and entity declarations. Faults of syntax are left
/// to the parser. @throws InputError
void check_xml_limits(std::string_view text, const Draft& draft);

}  // namespace congest::io
