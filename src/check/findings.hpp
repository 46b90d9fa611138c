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

  /// The record of a statement. @throws std::invalid_argument if there is none of that id.
  [[nodiscard]] const Finding& at(std::string_view id) const;
  /// The record of a statement, which is added if there is none.
  /// Not a stable interface. `id` must be static.
  Finding& record(std::string_view id);
  /// Adds another run: checks add up, and the tighter measure and the first violation stay.
  /// Step bounds belong to one run, and are left as they are.
  Findings& operator+=(const Findings& other);
};

}  // namespace congest
