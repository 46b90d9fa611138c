/// @file
/// One run of a study, and the name by which its files are found again.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "../apsp/options.hpp"
#include "../congest/model.hpp"
#include "../graph/graph.hpp"

/// Rounds measured over algorithms, graphs and sizes. Not a stable interface.
namespace congest::study {

/// One run of an algorithm, or one search for a graph that is bad for it.
struct Task {
  /// The greatest weight outside a comparison.
  static constexpr std::uint64_t usual_max_weight = 100;

  Algorithm algorithm;  ///< What to run.
  /// The family of the graph, or of the one that the search starts from. For a file, its label.
  std::string family;
  NodeId nodes = 0;                             ///< n
  std::uint64_t seed = 1;                       ///< For the graph and the search.
  Count search_steps = 0;                       ///< 0 unless this is a search.
  std::uint64_t max_weight = usual_max_weight;  ///< Of the graph.
  std::uint64_t draws = 1;                      ///< The algorithm's seed.
  std::optional<Hops> hops;                     ///< The h that was asked for, if any.
  /// Whether a plain family was asked for with one-way arcs, or the file has them.
  bool directed = false;
  std::string digest;  ///< The digest_of() a file's graph; empty for a family.
  /// A file's graph. It is null for a family, and in a task that is known only by its name.
  const Graph* from_file = nullptr;

  /// Tells it from every other task; its files are called so.
  [[nodiscard]] std::string name() const;
  /// Whether the graph is a file's.
  [[nodiscard]] bool is_file() const { return !digest.empty(); }
  /// Whether the graph is of a family that takes the weights and the orientation that it is given.
  [[nodiscard]] bool is_plain() const;
  /// The options of the run.
  [[nodiscard]] Options options() const;
  /// The file's graph, or the family's, with weights from 1 to `max_weight` if that is plain.
  [[nodiscard]] Graph graph() const;
  /// The bytes that the run surely needs. No graph is generated to find them.
  [[nodiscard]] std::uint64_t least_memory() const;
  /// Why the graph is outside the algorithm's class. Empty if it is inside, and also if it cannot
  /// be built within `memory` bytes.
  [[nodiscard]] std::string objection(std::uint64_t memory) const;

  /// The algorithm for a heading, such as `paper, h = 3`.
  [[nodiscard]] std::string algorithm_title() const;
  /// The graph for a heading, without its size, such as `ring, directed`.
  [[nodiscard]] std::string graph_title() const;
};

/// The task with that Task::name(), if this program could have made one.
std::optional<Task> task_named(std::string_view name);

/// `text` in a form that is safe in a file's name, in a cell of CSV and in a gnuplot script.
std::string label_for(std::string_view text);

/// Sixteen hexadecimal digits that change with the graph's size, orientation, edges or weights.
std::string digest_of(const Graph& graph);

}  // namespace congest::study
