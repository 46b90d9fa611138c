#include "cli/named_nodes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/tokenizer.hpp>

#include "io/text/errors.hpp"
#include "io/text/text.hpp"

namespace congest::cli {

NodeId node_named(const std::string& file, const io::NodeNames& names, const std::string& name) {
  if (const auto node = names.find(name)) return *node;
  throw InputError(
      file, 0,
      names.is_shared(name)
          ? "several nodes have the label " + io::quote(name) + "; give an id"
          : fmt::format("no node is named {}; the names run from {} to {}", io::quote(name),
                        io::quote(names.name(0)), io::quote(names.name(names.size() - 1))));
}

std::vector<NodeId> nodes_named(const std::string& file, io::NodeNames names,
                                const std::string& list) {
  std::vector<std::string> texts;
  try {
    const boost::tokenizer<boost::escaped_list_separator<char>> words(list);
    texts.assign(words.begin(), words.end());
  } catch (const boost::escaped_list_error&) {
    throw UsageError("in a list of nodes, write a backslash as two");
  }
  names.settle(texts);
  std::vector<NodeId> nodes;
  nodes.reserve(texts.size());
  for (const std::string& text : texts) nodes.push_back(node_named(file, names, text));
  std::ranges::sort(nodes);
  nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
  return nodes;
}

}  // namespace congest::cli
