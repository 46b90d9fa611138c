// Systems of paths that are described by a few numbers, and whose good points are quick to count.
//
// The nodes are 0 to 2^r − 1, and each path is a *shape* with one number xored onto all its nodes.
// Every such shift of every shape is a path. So all nodes have one score, all are heavy, and a
// node's rank is its id. The y with which a node is in the point (z, y) is additive under xor. The
// points of one z therefore all cover the same number of paths, and that number follows from how
// many different y the nodes of each shape have.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <vector>

#include "check/findings.hpp"
#include "check/snapshots/sampling.hpp"

namespace congest::test {

// The nodes that are one offset xor any subset of the generators. A shift by a generator gives the
// same path again, which is taken once, so a node lies on as many paths as there are offsets.
struct Shape {
  std::vector<NodeId> offsets;
  std::vector<NodeId> generators;

  [[nodiscard]] std::vector<NodeId> nodes() const;
  // Whether no node comes twice.
  [[nodiscard]] bool is_path() const;
};

struct ShiftedPaths {
  NodeId nodes = 0;  // A power of two.
  std::vector<Shape> shapes;

  // The numbers of the first selection step, with ε = δ = 1/12. Only the sizes of the shapes count.
  [[nodiscard]] check::Phase step() const;
  // All paths, written out.
  [[nodiscard]] check::PathSystem system() const;
};

// Checks the lemmas on good sets on all paths, with none of the short cuts of this file.
Findings judge(const ShiftedPaths& paths);

// Prints the system as C++.
std::ostream& operator<<(std::ostream& out, const ShiftedPaths& paths);

// How scarce the good points of a system are.
struct Scarcity {
  Count points = 0;
  Count good_points = 0;
  // Grows with the bad points and with those that are nearly bad, so that a search has a slope.
  double pressure = 0;
  std::vector<Count> tight_blocks;  // Each z that is at least half way to being bad.

  [[nodiscard]] double share() const {
    return static_cast<double>(good_points) / static_cast<double>(points);
  }
};

// Counts the good points of any system whose nodes and shapes have the sizes of a given one.
class GoodPointCounter {
 public:
  explicit GoodPointCounter(const ShiftedPaths& sizes);

  [[nodiscard]] Scarcity count(const ShiftedPaths& paths) const;
  // The y with which `node` is in a point of block `z`.
  [[nodiscard]] Count offset(Count z, NodeId node) const {
    return first_offsets_[(z * set_size_) + (node >> bits_)] ^ (node & (block_size() - 1));
  }
  [[nodiscard]] Count block_size() const { return Count{1} << bits_; }

 private:
  unsigned bits_ = 0;
  Count points_ = 0;
  Count set_size_ = 0;
  Count least_nodes_in_phase_ = 0;
  Count least_stage_cover_ = 0;
  Count least_phase_cover_ = 0;
  std::vector<std::uint16_t> first_offsets_;  // By z, of every 2^k-th node.
};

}  // namespace congest::test
