/// @file
/// The nodes that a user names on the command line.
#pragma once

#include <string>
#include <vector>

#include "../io/graphs/node_names.hpp"
#include "command.hpp"

namespace congest::cli {

/// The node of that `name`. @throws InputError, about the `file`, if there is none or several.
NodeId node_named(const std::string& file, const io::NodeNames& names, const std::string& name);

/// The nodes of a `list` of names, in increasing order and each once. Commas separate the names,
/// and a backslash goes before a comma, a quote or a backslash in a name. @throws UsageError
/// @throws InputError
std::vector<NodeId> nodes_named(const std::string& file, io::NodeNames names,
                                const std::string& list);

}  // namespace congest::cli
