/// @file
/// What the checks found out about one run, or about many.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../apsp/step_bound.hpp"

namespace congest {

/// What became of a statement.
enum class Verdict : std::uint8_t {
  not_reached,  ///< The statement was never put to the test.
  held,         ///< Its premise was met, and it was true each time.
  violated,     ///< The statement was false.
};

/// `not reached`, `held` or `violated`.
std::string_view name_of(Verdict verdict);

/// A number from a run, beside the bound that a statement puts on it.
struct Measure {
  Count measured = 0;     ///< What was seen.
  Count bound = 0;        ///< What the statement allows.
  std::string_view unit;  ///< What both count, such as `rounds`.
  bool at_least = false;  ///< Whether the bound is a lower one.

  /// Whether this comes closer to its bound than `other`, or goes further past it, as a ratio.
  [[nodiscard]] bool tighter_than(const Measure& other) const;
};

/// How close one of a statement's bounds came. A statement can have several, such as Lemma 3.9 on
/// the paths of one step and on the number of steps.
struct Tightness {
  std::string_view id;  ///< The statement's id.
  /// Words after the unit, such as `in Q`, that tell the bound from others of the statement.
  std::string_view of;
  /// The comparison that came closest, among those that could have failed if there are any.
  Measure closest;
  Count comparisons = 1;  ///< How often the bound was compared with a number.
  /// How many of those could have failed. The others asked for no more than is true anyway at that
  /// size, such as at most 186 blockers among 80 nodes.
  Count could_fail = 1;
  /// What is true anyway in the closest comparison, such as those 80, if anything is known.
  std::optional<Count> trivial_bound;
};

/// The record of one statement.
struct Finding {
  std::string_view id;                    ///< The statement's id in the catalogue.
  Verdict status = Verdict::not_reached;  ///< The outcome.
  Count checks = 0;                       ///< How often its premise was met.
  std::optional<Measure> measure;         ///< The check that came closest to its bound.
  std::string_view reason;                ///< Why it was not reached; else empty.
};

/// The check that stopped a run.
struct Violation {
  std::string_view statement;      ///< Its id. Breaking the model violates `1.1` or `answer`.
  std::vector<std::string> nodes;  ///< The names of the nodes concerned, if there are any.
  Round round = 0;                 ///< Of that network, when the check was made.
  std::string sentence;            ///< What is wrong. It holds node names as they are.

  /// All of this in one line.
  [[nodiscard]] std::string describe() const;
};

/// The records of all statements.
struct Findings {
  /// No statement is reached yet.
  Findings();

  std::vector<Finding> statements;     ///< The catalogue's, then the algorithm's own.
  std::optional<Violation> violation;  ///< The first, if there was one.
  /// For the steps of the slowest component.
  std::vector<StepBound> step_bounds;
  /// Every bound of the statements that were reached, in the order in which they were first seen.
  std::vector<Tightness> measures;

  /// The record of a statement. @throws std::invalid_argument if there is none of that id.
  [[nodiscard]] const Finding& at(std::string_view id) const;
  /// The record of a statement, which is added if there is none.
  /// Not a stable interface. `id` must be static.
  Finding& record(std::string_view id);
  /// Adds comparisons to those of the same bound. Not a stable interface.
  void add_measure(const Tightness& more);
  /// Adds another run: checks add up, and the tighter measure and the first violation stay.
  /// Step bounds belong to one run, and are left as they are.
  Findings& operator+=(const Findings& other);
};

}  // namespace congest
