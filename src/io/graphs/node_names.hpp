/// @file
/// Finds the node that a user or a table means, by its id or by its label.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "read_graph.hpp"

namespace congest::io {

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

/// By node: its label for a drawing, with its id if others have that label too. None if the names,
/// which are of the kind `names`, will do.
std::vector<std::string> captions_of(const GraphFile& file, Names names);

}  // namespace congest::io
