/// @file
/// What a study measures.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "task.hpp"

namespace congest::study {

/// An algorithm, and how far to take it.
struct Contender {
  Algorithm algorithm;          ///< What to run.
  NodeId most_nodes = no_node;  ///< Larger graphs are left out.
};

/// A graph that the user has given.
struct LabelledGraph {
  std::string label;  ///< From label_for(); it stands where a family's name would.
  Graph graph;        ///< As it was read.
};

/// The user's choices.
struct Plan {
  std::vector<Contender> contenders;       ///< In the order of the tables.
  std::vector<std::string_view> families;  ///< From family_names.
  std::vector<NodeId> sizes;               ///< Of the families' graphs, in increasing order.
  std::vector<LabelledGraph> files;        ///< They come after the families.
  std::vector<std::uint64_t> seeds = {1};  ///< For the graphs and the search.
  bool seeds_decide_draws = false;         ///< Else every algorithm draws with the seed 1.
  std::vector<Hops> hops;                  ///< The values of h; none for each algorithm's own.
  bool directed = false;                   ///< Whether the plain families have one-way arcs.
  NodeId search_nodes = 48;                ///< The size of the search's graphs.
  Count search_steps = 2000;               ///< Its tries from each family; 0 for no search.
  bool check = true;                       ///< Whether invariants and the oracle are on.
  bool plots = true;                       ///< Whether gnuplot draws the curves.
  bool any_build = false;                  ///< Whether records of other builds count as measured.
  std::filesystem::path folder;            ///< Where everything is written.
  std::uint32_t seconds = 0;  ///< Of processor time for a run of a comparison; 0 for a plain study.
  std::vector<std::uint64_t> max_weights = {Task::usual_max_weight};  ///< Of a comparison's graphs.

  /// Whether it has `distance-vector`, for which bad graphs are searched, and a family to start
  /// from.
  [[nodiscard]] bool can_search() const;
};

/// This process's part of a study, and what it may use.
struct Share {
  std::uint64_t shard = 0;   ///< It takes every `shards`-th task from this one on.
  std::uint64_t shards = 1;  ///< The processes that share the folder.
  unsigned jobs = 1;         ///< The most tasks at a time.
  std::uint64_t memory = 0;  ///< The bytes for all of them.
};

/// The runs by algorithm, h, graph and seed, and then the searches. They point into `plan`.
std::vector<Task> tasks_of(const Plan& plan);

}  // namespace congest::study
