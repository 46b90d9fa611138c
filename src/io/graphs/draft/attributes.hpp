/// @file
/// The named values of an edge or a node.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "draft.hpp"

namespace congest::io {

/// A named value of an edge or a node. An empty value counts as absent.
struct Attribute {
  std::string_view name;   ///< In any letter case.
  std::string_view value;  ///< Trimmed.
};

/// All attributes of one edge or node.
using Attributes = std::vector<Attribute>;

/// Names and values that had to be decoded, and so are no views of the file's text.
using DecodedAttributes = std::vector<std::pair<std::string, std::string>>;

/// Views of `decoded`, with the values trimmed.
Attributes views_of(const DecodedAttributes& decoded);

/// Fails if one edge or node has more attributes than a row may have fields.
void check_attributes(std::size_t count, const Draft& draft, std::size_t line);

/// The value of the first attribute with that name, in any letter case; else empty.
std::string_view value_of(const Attributes& attributes, std::string_view name);

/// A node's `label`, else its `name`; else empty.
std::string_view label_among(const Attributes& attributes);

/// Places a node by its longitude and latitude, or its x and y, if it has them.
void place_by_attributes(Draft& draft, NodeId node, const Attributes& attributes);

/// The entries of a Python dictionary, if `text` is one. Quotes are dropped, and so are wrappers
/// such as `np.float64(2.5)`.
std::optional<Attributes> parse_python_dict(std::string_view text);

/// A name in lower case, and without what may stand between words.
std::string name_key(std::string_view name);

}  // namespace congest::io
