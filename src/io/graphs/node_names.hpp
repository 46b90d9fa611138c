/// @file
/// The nodes' names: their order, which decides the ids, and the node that a name or label means.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "read_graph.hpp"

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

/// The names of a graph's nodes, and their aliases. Where a text is both, the name wins.
class NodeNames {
 public:
  /// Where the texts come from.
  enum class From : bool {
    user,   ///< They are exact.
    cells,  ///< They may be guarded against spreadsheets, or be respelled.
  };

  /// `aliases` are as in GraphFile, and `names` says what the graph's own names are.
  NodeNames(const Graph& graph, From from, std::span<const std::string> aliases = {},
            Names names = Names::id);

  /// The number of nodes.
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(first_.names.size()); }
  /// Lets the aliases win, if some of `texts` are only aliases and none is only a name.
  void settle(const std::vector<std::string>& texts);
  /// The node, unless there is none or several have that label.
  [[nodiscard]] std::optional<NodeId> find(const std::string& text) const;
  /// Whether several nodes have that label.
  [[nodiscard]] bool is_shared(const std::string& text) const;
  /// The node's name, or its alias if those win.
  [[nodiscard]] const std::string& name(NodeId node) const { return first_.names[node]; }
  /// A warning, if `text` is one node's id and another's label.
  [[nodiscard]] std::optional<std::string> doubt(const std::string& text) const;

 private:
  using Nodes = std::unordered_map<std::string, NodeId>;  // no_node stands for several.

  struct Index {
    std::vector<std::string> names;
    Nodes by_text;
    Nodes respelled;
  };

  static Index index_of(std::vector<std::string> names, From from);

  Index first_;
  Index second_;
  Names first_kind_;
  bool swapped_ = false;
};

}  // namespace congest::io
