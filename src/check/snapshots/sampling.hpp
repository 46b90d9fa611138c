/// @file
/// The sample space of a selection step, laid over a bare system of paths and counted exactly.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include "../../graph/label.hpp"
#include "../exact.hpp"

namespace congest::check {

/// Sets of nodes that a blocker set has to meet.
struct PathSystem {
  NodeId nodes = 0;                        ///< Every node of a path is below this.
  std::vector<std::vector<NodeId>> paths;  ///< None is empty or repeats a node.
};

/// The numbers that decide a selection step.
struct Phase {
  Exponent stage = 1;          ///< i
  Exponent phase = 1;          ///< j
  Count heavy_nodes = 0;       ///< |V_i|
  Count phase_paths = 0;       ///< |P_ij|
  Count best_score = 0;        ///< The most paths of P_ij that one node of V_i is on.
  BlockerConstants constants;  ///< ε and δ

  /// Whether the best node is enough.
  [[nodiscard]] bool one_node_suffices() const {
    return best_score >= enough_for_one_node(constants, phase, phase_paths);
  }
  /// M, the number of points of the sample space.
  [[nodiscard]] Count points() const;
};

/// What the set of one point achieves.
struct Coverage {
  Count size = 0;   ///< |A|
  Count stage = 0;  ///< The paths of P_i that it covers.
  Count phase = 0;  ///< The paths of P_ij that it covers.

  /// Compares all fields.
  friend bool operator==(const Coverage&, const Coverage&) = default;
};

/// Definition 3.1, with the thresholds of one step.
class GoodSetTest {
 public:
  /// For that step.
  explicit GoodSetTest(const Phase& step)
      : step_(step), of_phase_(enough_of_phase(step.constants, step.phase, step.phase_paths)) {}

  /// Whether a set covers enough of P_i for its size.
  [[nodiscard]] bool covers_stage(const Coverage& set) const;
  /// Whether it covers enough of P_ij.
  [[nodiscard]] bool covers_phase(const Coverage& set) const { return set.phase >= of_phase_; }
  /// Whether it does both.
  [[nodiscard]] bool good(const Coverage& set) const {
    return covers_phase(set) && covers_stage(set);
  }

 private:
  Phase step_;
  Count of_phase_;
  mutable std::map<Count, Count> of_stage_;  // For the sizes that were asked for.
};

/// By rank below `members`: the one y < 2^`bits` for which it is in the set of (`z`, y), where z is
/// in GF(2^`field_bits`).
std::vector<std::uint32_t> offsets_in_block(Count members, unsigned bits, unsigned field_bits,
                                            Count z);

/// The first selection step on a system of paths.
class Sampling {
 public:
  /// Works out i, V_i, j and P_ij. @pre There is a path.
  explicit Sampling(const PathSystem& system, const BlockerConstants& constants = {});

  /// The step's numbers.
  [[nodiscard]] const Phase& step() const { return step_; }
  /// The nodes in a point's set, in increasing order. @pre point < step().points()
  [[nodiscard]] std::vector<NodeId> set_of(Count point) const;
  /// What one point achieves. @pre point < step().points()
  [[nodiscard]] Coverage coverage_of(Count point) const;
  /// What each point achieves, in the order of the sample space.
  [[nodiscard]] std::vector<Coverage> census() const;
  /// What each point achieves in another sample space, whose sets `ranks_in` gives as positions in
  /// V_i.
  [[nodiscard]] std::vector<Coverage> census_of(
      Count points, const std::function<std::vector<Count>(Count)>& ranks_in) const;

 private:
  // By rank: the one y for which the node is in the point (z, y).
  [[nodiscard]] std::vector<std::uint32_t> labels(Count z) const;
  void count_block(Count z, std::vector<Coverage>& census) const;

  Phase step_;
  std::vector<NodeId> heavy_nodes_;
  std::vector<std::vector<NodeId>> stage_paths_;  // The ranks of their heavy nodes.
  Count least_in_phase_ = 1;
  unsigned bits_ = 0;
  std::uint64_t modulus_ = 0;
};

}  // namespace congest::check
