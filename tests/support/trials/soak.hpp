// Long series of checked runs, on several cores.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "support/trials/trial.hpp"

namespace congest::test {

// Numbered trials. The same number gives the same trial, whoever asks.
struct Series {
  Count size = 0;
  std::function<Trial(Count)> trial;
};

// A trial of so many nodes is run up to its first selection step only, and is not shrunk.
inline constexpr NodeId giant_nodes = 4000;
// The first such trial of a random series. Others follow about once in 20,000.
inline constexpr Count first_giant = 500;

// Every algorithm, on mostly tiny graphs: faults show there first, and many fit into a minute.
Series random_series(std::uint64_t seed, Count size);
// Every digraph on up to 4 nodes, and every undirected graph on up to 5.
Series exhaustive_series();

struct SoakPlan {
  Count shard = 0;   // Takes the numbers that leave this remainder...
  Count shards = 1;  // ...when divided by this.
  unsigned jobs = 1;
  std::optional<std::chrono::seconds> time_limit;
};

struct SoakResult {
  Count graphs = 0;
  NodeId most_nodes = 0;
  std::map<std::string_view, Count> by_algorithm;
  std::map<std::string_view, Count> premise_hits;  // By statement: the graphs that met its premise.
  Findings findings;                               // Of all graphs, for how close each bound came.
  std::string failure;  // What went wrong first, with a minimal trial; else empty.
};

// Runs until the series ends, the time is up, or a trial fails.
SoakResult soak(const Series& series, const SoakPlan& plan);

}  // namespace congest::test
