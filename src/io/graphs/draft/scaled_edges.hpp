/// @file
/// Holds exact weights as integers while a file is read, in 16 bytes for each edge.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "../../../graph/graph.hpp"
#include "../../text/number.hpp"
#include "../read_graph.hpp"

namespace congest::io {

/// Edges over a common denominator, which grows as they come. Whatever passes a limit throws
/// InputError, for which every `line` is.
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

}  // namespace congest::io
