/// @file
/// Compares a table's rows with the oracle's, to say what is wrong and what options would accept
/// it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verify_table.hpp"

namespace congest {

/// What is wrong with one row.
struct RowFault {
  std::string cause;                              ///< In words.
  std::optional<AcceptingOptions> accepted_with;  ///< What would lift it, if anything does.
};

/// Judges the rows of one table.
class RowJudge {
 public:
  /// All three must outlive it.
  RowJudge(const Graph& graph, const io::TableReader& table, const VerifyOptions& options);

  /// The fault of a claim, given the true routes from its source.
  [[nodiscard]] std::optional<RowFault> fault_of(const io::TableClaim& claim,
                                                 const std::vector<Route>& truth) const;
  /// The fault of having no row for a pair whose route is `right`.
  [[nodiscard]] RowFault absence_of(NodeId source, NodeId target, const Route& right) const;
  /// Such as `from 'a' to 'b'`.
  [[nodiscard]] std::string pair_name(NodeId source, NodeId target) const;

 private:
  [[nodiscard]] std::optional<RowFault> distance_fault(const io::TableClaim& claim,
                                                       const Route& right) const;
  [[nodiscard]] std::optional<std::string> path_fault(const io::TableClaim& claim,
                                                      const std::vector<Route>& truth) const;
  [[nodiscard]] bool is_tight(NodeId from, NodeId to, const std::vector<Route>& truth) const;
  [[nodiscard]] std::string name(NodeId node) const;

  const Graph* graph_;
  const io::TableReader* table_;
  const VerifyOptions* options_;
  DistanceFormat format_;
  Weight total_weight_;  // No distance is greater.
};

}  // namespace congest
