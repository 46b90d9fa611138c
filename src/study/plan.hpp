/// @file
/// What a study measures.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "../apsp/options.hpp"
#include "../congest/model.hpp"
#include "../graph/graph.hpp"

/// Rounds measured over algorithms, families and sizes. Not a stable interface.
namespace congest::study {

/// An algorithm, and how far to take it.
struct Contender {
  Algorithm algorithm;          ///< What to run.
  NodeId most_nodes = no_node;  ///< Larger sizes are left out.
};

/// One run of an algorithm, or one search for a graph that is bad for it.
struct Task {
  /// The greatest weight outside a comparison.
  static constexpr std::uint64_t usual_max_weight = 100;

  Algorithm algorithm;      ///< What to run.
  std::string_view family;  ///< Of the graph, or of the one that the search starts from.
  NodeId nodes = 0;         ///< n
  std::uint64_t seed = 1;   ///< For the graph and the search.
  Count search_steps = 0;   ///< 0 unless this is a search.
  std::uint64_t max_weight = usual_max_weight;  ///< Of the graph.
  std::uint64_t draws = 1;                      ///< The algorithm's seed.

  /// Tells it from every other task; its files are called so.
  [[nodiscard]] std::string name() const;
  /// The graph of the family, with weights from 1 to `max_weight` unless it is hostile.
  [[nodiscard]] Graph graph() const;
  /// Whether that graph is outside the algorithm's class.
  [[nodiscard]] bool is_refused() const;
};

/// The user's choices.
struct Plan {
  std::vector<Contender> contenders;       ///< In the order of the tables.
  std::vector<std::string_view> families;  ///< From family_names.
  std::vector<NodeId> sizes;               ///< In increasing order.
  std::uint64_t seed = 1;                  ///< For the graphs and the search.
  NodeId search_nodes = 48;                ///< The size of the search's graphs.
  Count search_steps = 2000;               ///< Its tries from each family; 0 for no search.
  bool check = true;                       ///< Whether invariants and the oracle are on.
  bool plots = true;                       ///< Whether gnuplot draws the curves.
  bool any_build = false;                  ///< Whether records of other builds count as measured.
  std::filesystem::path folder;            ///< Where everything is written.
  std::uint32_t seconds = 0;  ///< Of processor time for a run of a comparison; 0 for a plain study.
  std::vector<std::uint64_t> max_weights = {Task::usual_max_weight};  ///< Of a comparison's graphs.
};

/// This process's part of a study, and what it may use.
struct Share {
  std::uint64_t shard = 0;   ///< It takes every `shards`-th task from this one on.
  std::uint64_t shards = 1;  ///< The processes that share the folder.
  unsigned jobs = 1;         ///< The most tasks at a time.
  std::uint64_t memory = 0;  ///< The bytes for all of them.
};

/// The runs by algorithm, family and size, as far as the algorithm takes the graphs; then the
/// searches.
std::vector<Task> tasks_of(const Plan& plan);

}  // namespace congest::study
