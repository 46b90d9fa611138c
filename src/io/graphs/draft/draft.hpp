/// @file
/// The rules that all formats share, applied to a graph while it is being read.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../read_graph.hpp"
#include "scaled_edges.hpp"

namespace congest::io {

/// What a file says about the direction of an edge.
enum class Way : std::uint8_t {
  unstated,  ///< Nothing.
  one_way,   ///< It is an arc.
  two_way,   ///< It is undirected.
};

/// An edge as a file lists it.
struct ListedEdge {
  NodeId from = 0;                         ///< Its tail, from Draft::node or the like.
  NodeId to = 0;                           ///< Its head.
  std::optional<std::string_view> weight;  ///< None stands for 1.
  Way way = Way::unstated;                 ///< Its direction.
};

/// Collects nodes and edges, holds them to the limits, and makes the Graph. Nodes have provisional
/// ids until then. Every `line` is for error messages.
class Draft {
 public:
  /// For the file of that name.
  Draft(std::string file, ReadOptions options);

  /// The file's name.
  [[nodiscard]] const std::string& file() const { return file_; }
  /// What the user asked for.
  [[nodiscard]] const ReadOptions& options() const { return options_; }
  /// Throws the InputError.
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const;
  /// Adds a notice for the summary.
  void note(const std::string& notice);
  /// Adds a notice that the file may mean something else.
  void warn(const std::string& notice) { note("warning: " + notice); }
  /// Whether there is a notice.
  [[nodiscard]] bool has_notices() const { return !notices_.empty(); }

  /// The value of a count in a header, which `what` names.
  [[nodiscard]] std::uint64_t count(std::string_view text, std::string_view what,
                                    std::size_t line) const;
  /// Fails if the body is shorter than its header says, and notes if it is longer.
  void compare_count(std::uint64_t stated, std::uint64_t found, std::string_view noun,
                     std::size_t line);
  /// Does what compare_count() does for edges, which some headers count twice.
  void compare_edges(std::uint64_t stated, std::uint64_t found, std::string_view noun,
                     std::size_t line);
  /// Warns if the edges so far name another number of nodes than the header states.
  void compare_named_nodes(std::uint64_t stated);
  /// Fails if that many nodes are past the limit.
  void check_nodes(std::uint64_t nodes, std::size_t line) const;
  /// Fails if that depth is past the limit.
  void check_nesting(std::size_t depth, std::size_t line) const;

  /// The number of nodes so far.
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(ids_.size()); }
  /// The node of that name, which is added if it is new.
  NodeId node(std::string_view name, std::size_t line);
  /// Adds a node that must be new.
  NodeId declare_node(std::string_view name, std::size_t line);
  /// A node that must have been added.
  [[nodiscard]] NodeId declared_node(std::string_view name, std::size_t line) const;
  /// Whether there is a node of that name.
  [[nodiscard]] bool has_node(std::string_view name) const { return ids_.contains(name); }
  /// Adds as many nodes as a header states, numbered from `first`, to a draft that has none.
  void number_nodes(std::uint64_t nodes, std::size_t line, NodeId first = 1);
  /// One of the nodes from number_nodes().
  [[nodiscard]] NodeId numbered_node(std::string_view number, std::size_t line) const;
  /// Gives a node its label, unless that is empty.
  void label(NodeId node, std::string_view text, std::size_t line);
  /// Places a node, if both texts are numbers. Positions are kept only if every node has one.
  void place(NodeId node, std::string_view x, std::string_view y, bool y_points_down = false);

  /// Makes room for that many edges at once. Fails if they are past the limit.
  void expect_edges(std::uint64_t edges, std::size_t line) { edges_.reserve(edges, line); }
  /// Whether `weight` is the value of `--no-edge`, in any spelling.
  [[nodiscard]] bool is_no_edge(std::string_view weight) const;
  /// Adds an edge, unless its weight is infinite or stands for no edge.
  void add_edge(const ListedEdge& edge, std::size_t line);
  /// For formats whose weights have no name: says whether the file has any, and refuses a
  /// `--weight` that asks for something else.
  void use_own_weights(bool present);

  /// The graph and how it was read.
  GraphFile finish(Format format) &&;

  std::string title;          ///< The format, for the description.
  std::string weight_source;  ///< Such as `weights from 'dist'`; empty for unit weights.
  Way way = Way::unstated;    ///< The direction of edges that state none.
  /// Whether the graph is undirected if each arc has a twin of its weight, as in a matrix.
  bool twins_are_edges = false;

 private:
  struct Caption {
    std::string text;
    std::size_t line = 0;
  };

  std::vector<std::string> take_aliases();
  void note_unreached(const std::vector<Edge>& edges);
  [[nodiscard]] Orientation orientation() const;
  [[nodiscard]] std::string describe(Orientation orientation) const;
  void fold_twins(std::vector<Edge>& edges);
  void double_two_way_edges(std::vector<Edge>& edges);
  void note_losses(std::size_t merged, Orientation orientation);

  std::string file_;
  ReadOptions options_;
  std::vector<std::string> notices_;
  std::map<std::string, NodeId, std::less<>> ids_;  // A tree, which no choice of names slows.
  std::map<NodeId, Position> positions_;
  std::map<NodeId, Caption> labels_;
  std::optional<NodeId> first_number_;  // Set by number_nodes().
  ScaledEdges edges_;
  std::vector<bool> one_way_;  // By edge.
  std::size_t arcs_ = 0;       // The listed edges that the file calls one-way.
  std::size_t links_ = 0;      // The listed edges that it calls two-way.
  std::size_t loops_ = 0;
  std::size_t infinite_ = 0;
  std::size_t no_edges_ = 0;
};

}  // namespace congest::io
