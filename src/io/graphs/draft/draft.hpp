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

#include "../../text/number.hpp"
#include "../read_graph.hpp"

namespace congest::io {

/// What a file says about the direction of an edge.
enum class Way : std::uint8_t {
  unstated,  ///< Nothing.
  one_way,   ///< It is an arc.
  two_way,   ///< It is undirected.
};

/// The direction that a value such as `true`, `no` or `undirected` of an attribute stands for.
Way way_named(std::string_view directed);

/// An edge as a file lists it.
struct ListedEdge {
  NodeId from = 0;                         ///< Its tail, from Draft::node or the like.
  NodeId to = 0;                           ///< Its head.
  std::optional<std::string_view> weight;  ///< None stands for `--default-weight`, else for 1.
  Way way = Way::unstated;                 ///< Its direction.
  std::string_view directed;  ///< Its attribute `directed`, which counts if nothing else does.
};

/// Holds edges in 16 bytes each, over a common denominator that grows as they come. Whatever
/// passes a limit throws an InputError that names `line`.
class ScaledEdges {
 public:
  /// For the file of that name.
  ScaledEdges(std::string file, const Limits& limits);

  /// Makes room for that many edges in all.
  void reserve(std::uint64_t edges, std::size_t line);
  /// Adds an edge. @pre The weight is finite.
  void add(NodeId from, NodeId to, const Number& weight, std::size_t line);
  /// Gives up the edges, in their order and in units of 1 / denominator().
  std::vector<Edge> take();
  /// The least common denominator of the weights.
  [[nodiscard]] const Weight& denominator() const { return denominator_; }

 private:
  // The edges before `end` that no earlier stretch holds are in units of 1 / denominator.
  struct Stretch {
    std::size_t end;
    Weight denominator;
  };

  [[noreturn]] void refuse(std::size_t line, const char* what, std::size_t limit,
                           const char* unit) const;
  void widen(const Weight& denominator, std::size_t line);
  void charge(const Weight& weight, std::size_t line);

  std::string file_;
  Limits limits_;
  std::vector<Edge> edges_;
  std::vector<Stretch> earlier_;
  Weight denominator_ = 1;
  std::size_t big_bytes_ = 0;
};

/// The graph over the least denominator, in which an edge that lost to a parallel one leaves no
/// trace.
Graph in_lowest_terms(Graph graph);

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
  void note_losses(std::size_t merged, const Graph& graph);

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
  std::size_t weightless_ = 0;
  std::size_t contrary_ = 0;  // The edges whose `directed` is unclear or contradicts the file.
};

}  // namespace congest::io
