/// @file
/// What there is to say about one run, for people and for programs.
#pragma once

#include <array>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "../apsp/run_figures.hpp"
#include "../check/findings.hpp"

namespace congest {

/// The values of `--selection`, indexed by Selection.
inline constexpr std::array<std::string_view, 2> selection_names = {"paper", "set-first"};
/// The values of `--schedule`, indexed by Schedule.
inline constexpr std::array<std::string_view, 2> schedule_names = {"round-robin", "staged"};
/// The values of `--as-written`, in the order of AsWritten after `none`.
inline constexpr std::array<std::string_view, 4> as_written_names = {"E1", "E2", "E5", "E7"};

/// The name of an erratum. @pre It is not AsWritten::none.
inline std::string_view name_of(AsWritten erratum) {
  return as_written_names.at(static_cast<std::size_t>(erratum) - 1);
}

/// Figures over the ordered pairs of different nodes that have a path.
struct DistanceTotals {
  Count pairs = 0;  ///< Their number.
  Weight sum;       ///< Of their distances.
  Weight largest;   ///< Of their distances.
};

/// The totals of a solution, in time that follows the pairs within components. In a `cluster` all
/// processes must call this.
DistanceTotals totals_of(const Solution& solution, Cluster* cluster = nullptr);

/// A run, finished or stopped.
struct RunReport {
  const Graph& graph;        ///< The input.
  const Options& options;    ///< The user's choices.
  const Solution* solution;  ///< Null if a violation stopped the run.
  const Findings* findings;  ///< Null if the run was not checked.
  DistanceTotals totals;     ///< Of the solution.
  RunFigures figures;        ///< Its words, its congestion and its h.

  /// The nodes of the largest component, whose closed form bounds the whole run.
  [[nodiscard]] NodeId largest_component() const;
};

/// The flags that ask for these options, without those at their defaults but `--algorithm`.
std::string flags_of(const Options& options);
/// The same with `--sources`, which names nodes of `graph`.
std::string flags_of(const Options& options, const Graph& graph);

/// The statements that Coq does not prove for the ε and δ of these options. By default it proves
/// all of them.
std::vector<std::string_view> without_machine_proof(const Options& options);

/// Names those statements for a terminal, if there are any.
void write_proof_limits(std::ostream& out, const Options& options);

/// A few lines for a terminal: the cost by step, the landmarks and the statements.
void write_summary(std::ostream& out, const RunReport& report);

/// A table for a terminal: how close each bound of each statement came, and which could not fail.
void write_tightness(std::ostream& out, const Findings& findings);

/// The JSON report that docs/outputs.md describes.
void write_json(std::ostream& out, const RunReport& report);

}  // namespace congest
