/// @file
/// The observer that turns each event into a snapshot and hands it to the invariants.
#pragma once

#include "apsp/observer.hpp"
#include "check/ledger.hpp"

namespace congest::check {

/// Checks whatever it is shown, and throws Violated at the first statement that is false.
class Checker final : public Observer {
 public:
  /// For solve(), which announces each network.
  Checker() = default;
  /// For single steps on a network of one's own, which must last.
  Checker(const Network& /*network*/, const Graph& /*graph*/, const Options& /*options*/ = {}) {}

  /// What has been found so far.
  [[nodiscard]] Findings findings() const { return ledger_.findings(); }
  /// Compares the columns that this process holds with the oracle.
  void on_solution(const Graph& graph, const Solution& solution);
  /// Books the engine's complaint against Theorem 1.1. @throws Violated always.
  [[noreturn]] void on_model_violation(const ModelViolation& error);

 private:
  Ledger ledger_;
};

}  // namespace congest::check
