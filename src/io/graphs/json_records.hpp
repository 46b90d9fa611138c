/// @file
/// Streams the objects in the lists of a JSON document, with numbers as they are written.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "draft/attributes.hpp"

namespace congest::io {

/// Takes the name of a list, the members of one object in it, and the line on which that starts.
using JsonVisitor =
    std::function<void(std::string_view list, const Attributes& members, std::size_t line)>;

/// Calls `visit` for each element of each list that is a member of the outermost object, and
/// returns that object's own members. An element that is no object has no members. A list as a
/// value is written like Python's tuple `(0, 1)`, and the members of `data` and `attributes` count
/// as those of the object around them. @throws InputError
DecodedAttributes for_each_json_record(std::string_view text, const Draft& draft,
                                       const JsonVisitor& visit);

}  // namespace congest::io
