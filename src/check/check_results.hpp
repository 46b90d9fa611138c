/// @file
/// Where the invariants write down what they have checked, and how they end a run.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "../graph/graph.hpp"
#include "findings.hpp"

/// The runtime invariants. Not a stable interface.
namespace congest::check {

/// A statement's id, looked up by the compiler: one that does not exist does not compile.
class Claim {
 public:
  /// The ids, in the order of the catalogue.
  static constexpr std::array<std::string_view, 39> ids = {
      "1.1",  "5.1", "A.1", "A.2",  "A.4",  "A.5",  "A.6",  "3.2",  "3.3",  "3.4",
      "3.5",  "3.6", "3.7", "A.8",  "A.9",  "A.10", "A.11", "3.8",  "A.13", "A.14",
      "3.12", "A.7", "3.9", "3.10", "A.12", "3.11", "3.13", "4.1",  "4.2",  "4.3",
      "4.4",  "4.5", "4.6", "4.7",  "4.8",  "A.18", "A.15", "A.16", "A.17"};

  /// The statement with that id.
  consteval Claim(const char* id) : id_(id), index_(std::ranges::find(ids, id) - ids.begin()) {
    if (index_ == ids.size()) throw std::invalid_argument("no such statement");
  }
  /// An algorithm's own invariant. Its record follows the paper's, once a check has named it.
  static consteval Claim own(const char* id) { return {id, ids.size()}; }
  /// The id, such as `4.6`.
  [[nodiscard]] std::string_view id() const { return id_; }
  /// Its position in the catalogue; past the end if it is not the paper's.
  [[nodiscard]] std::size_t index() const { return index_; }

 private:
  constexpr Claim(const char* id, std::size_t index) : id_(id), index_(index) {}

  const char* id_;
  std::size_t index_;
};

/// Why a statement was not reached, unless a check gives another reason.
inline constexpr std::string_view premise_never_arose = "the premise never arose";

/// Thrown by an invariant that finds its statement false.
class Violated : public std::runtime_error {
 public:
  /// `what()` describes the violation.
  explicit Violated(Violation found)
      : std::runtime_error(found.describe()), violation(std::move(found)) {}

  Violation violation;  ///< What was found.
};

/// What a bound is about. The words must be static.
struct Quantity {
  std::string_view unit = "rounds";  ///< What it counts.
  std::string_view of;  ///< Words after the unit that tell it from the statement's other bounds.
  /// A bound on the same side that is true anyway. Without it, a count of `blockers` is at most
  /// the number of nodes, and every count is at least 0.
  std::optional<Count> trivial_bound;
};

/// Collects Findings. Only reach() makes a statement count as held, so a check may also be made
/// where the premise is not met.
///
/// @code
/// CheckResults results;
/// check_shares(results, step, census);  // Throws Violated.
/// const Count hits = results.findings().at("3.8").checks;
/// @endcode
class CheckResults {
 public:
  /// Nodes from now on have the names of `graph`, which must last. Until then they have numbers.
  void name_nodes_by(const Graph& graph) { graph_ = &graph; }
  /// Sets the round that a violation names.
  void set_round(Round round) { round_ = round; }
  /// From now on only the statement `id` ends a run, so that a fault can be shown to reach it.
  /// Others are booked as violated, and the run goes on where it can. `id` must last.
  void stop_only_for(std::string_view id) { only_ = id; }
  /// Whether any violation ends a run; see stop_only_for().
  [[nodiscard]] bool stops_for_all() const { return only_.empty(); }
  /// Runs a check that the later ones can do without; see stop_only_for().
  void independently(const auto& check) {
    try {
      check();
    } catch (const Violated& found) {
      if (only_.empty() || found.violation.statement == only_) throw;
      findings_.violation.reset();
    }
  }
  /// A node's name.
  [[nodiscard]] std::string name(NodeId node) const;

  /// The premise of a statement has been met `times` more times.
  void reach(Claim claim, Count times = 1) { record(claim).checks += times; }
  /// Says why a statement is not checked. `reason` must be static.
  void skip(Claim claim, std::string_view reason);
  /// Undoes a skip() that gave this `reason`.
  void take_back_skip(Claim claim, std::string_view reason);
  /// Records a violation. @throws Violated always.
  [[noreturn]] void fail(Claim claim, const std::vector<NodeId>& nodes, std::string sentence);
  /// Fails unless `measured` ≤ `bound`. `unit` must be static.
  void at_most(Claim claim, Count measured, Count bound, std::string_view unit = "rounds",
               NodeId node = no_node) {
    at_most(claim, measured, bound, Quantity{unit}, node);
  }
  /// Fails unless `measured` ≤ `bound`, for a quantity that takes more than a unit to describe.
  void at_most(Claim claim, Count measured, Count bound, const Quantity& quantity,
               NodeId node = no_node) {
    compare(claim, {measured, bound, quantity.unit, false}, quantity, node);
  }
  /// Fails unless `measured` ≥ `bound`. `unit` must be static.
  void at_least(Claim claim, Count measured, Count bound, std::string_view unit) {
    at_least(claim, measured, bound, Quantity{unit});
  }
  /// Fails unless `measured` ≥ `bound`, for a quantity that takes more than a unit to describe.
  void at_least(Claim claim, Count measured, Count bound, const Quantity& quantity) {
    compare(claim, {measured, bound, quantity.unit, true}, quantity, no_node);
  }
  /// Only keeps a comparison in Findings::measures, for a check that words its own failure.
  void keep_measure(Claim claim, const Measure& measure, std::string_view of,
                    std::optional<Count> trivial_bound = {});
  /// Fails unless a number that the nodes found is the true one.
  void equal(Claim claim, Count found, Count truth, std::string_view what, NodeId node = no_node) {
    if (found != truth) fail_unequal(claim, found, truth, what, node);
  }

  /// Empty results with the same names and round, for a check that runs apart from the others.
  [[nodiscard]] CheckResults without_findings() const;
  /// Takes in what such a check has found.
  void add(const CheckResults& other) { findings_ += other.findings_; }

  /// What has been found so far.
  [[nodiscard]] Findings findings() const;

 private:
  Finding& record(Claim claim) {
    if (claim.index() < Claim::ids.size()) return findings_.statements[claim.index()];
    return findings_.record(claim.id());
  }
  void compare(Claim claim, const Measure& measure, const Quantity& quantity, NodeId node);
  [[noreturn]] void fail_unequal(Claim claim, Count found, Count truth, std::string_view what,
                                 NodeId node);

  Findings findings_;
  const Graph* graph_ = nullptr;
  Round round_ = 0;
  std::string_view only_;
};

}  // namespace congest::check
