/// @file
/// The attributes that NetworkX writes after an edge: `0 1 {'weight': 2.5}`.
#pragma once

#include <optional>
#include <string_view>

#include "../draft/attributes.hpp"

namespace congest::io {

/// The entries of a Python dictionary, if `text` is one. Quotes are dropped, and so are wrappers
/// such as `np.float64(2.5)`.
std::optional<Attributes> parse_python_dict(std::string_view text);

}  // namespace congest::io
