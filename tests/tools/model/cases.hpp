/// @file
/// Random inputs, and what the C++ makes of them, for compare.ml to put to the Coq definitions.
///
/// A question is a line of numbers, in which -1 stands for "none". A GRAPH is n, the number of
/// arcs, and the tail, head and weight of each. An answer is a line of words.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>

#include "graph/graph.hpp"

namespace congest::model {

/// One input and the C++'s result.
struct Case {
  std::string question;  ///< For the Coq definitions.
  std::string answer;    ///< What they must reply.

  /// Adds numbers to the question.
  void ask(const auto&... numbers) { ((question += std::to_string(numbers) + ' '), ...); }
  /// Adds a GRAPH to the question.
  void ask_about(const Graph& graph);
};

/// Random choices that are the same on every platform.
class Rng {
 public:
  /// The choices of one seed.
  explicit Rng(std::uint64_t seed) : engine_(seed) {}

  /// A number from `low` to `high`, both included.
  std::uint32_t between(std::uint32_t low, std::uint32_t high) {
    return low + static_cast<std::uint32_t>(engine_() % (high - low + 1));
  }
  /// A position in a list of `size` items. @pre There is one.
  std::uint32_t index(std::size_t size) { return between(0, static_cast<std::uint32_t>(size - 1)); }
  /// True once in `times`.
  bool one_in(std::uint32_t times) { return between(1, times) == 1; }

  /// A weakly connected graph of any family, with shuffled ids and small weights, so that ties
  /// and late improvements are common.
  Graph graph(NodeId nodes);

 private:
  std::mt19937_64 engine_;
};

/// Asks GRAPH and the distance, hops and via of each pair. Answers with the verdict, without
/// and with the rule for ties.
Case verdicts_case(Rng& rng);

}  // namespace congest::model
