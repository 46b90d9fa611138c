/// @file
/// How a statement is written down, above its check in the file of its group.
#pragma once

#include <string_view>
#include <vector>

#include "../catalogue.hpp"
#include "../check_results.hpp"

namespace congest::check {

/// The source of a Statement: a heading and three paragraphs.
struct StatementText {
  /// Its first line.
  struct Heading {
    std::string_view kind;      ///< `Lemma`, `Theorem` or `Corollary`.
    Claim id;                   ///< Its number in the paper.
    std::string_view name;      ///< A few words.
  } heading;                    ///< Which statement it is.
  std::string_view claim;       ///< What is checked, with all constants.
  std::string_view premise;     ///< What counts as one check.
  std::string_view difference;  ///< How the claim differs from the paper's.
};

/// The statements about one part of the algorithm.
struct StatementGroup {
  std::string_view name;             ///< That part.
  std::string_view note;             ///< The file with their proofs.
  std::vector<StatementText> texts;  ///< In any order.
  std::string_view hypothesis;       ///< A statement that they all take for granted, if any.
};

/// @cond
StatementGroup whole_algorithm_statements();
StatementGroup broadcast_statements();
StatementGroup csssp_statements();
StatementGroup blocker_helpers_statements();
StatementGroup good_sets_statements();
StatementGroup blocker_set_statements();
StatementGroup delivery_statements();
StatementGroup frames_statements();
StatementGroup bottlenecks_statements();
/// @endcond

/// The paper's statement with that id, or else a stand-in for an algorithm's own invariant.
Statement statement_or_invariant(std::string_view id);

}  // namespace congest::check
