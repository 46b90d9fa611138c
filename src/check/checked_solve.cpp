#include "check/checked_solve.hpp"

#include <utility>

#include "check/checker.hpp"

namespace congest {
namespace {

// A violation that the second thread finds came before whatever has ended the run, and may be its
// cause.
Solution solve_or_catch_up(RunChecker& checker, const Graph& graph, const Options& options,
                           const RunEnvironment& environment) {
  try {
    return solve(graph, options, environment);
  } catch (...) {
    checker.catch_up();
    throw;
  }
}

}  // namespace

CheckedSolution checked_solve(const Graph& graph, const Options& options,
                              const RunEnvironment& environment) {
  // The caller's observer goes first, so that it also sees the event that ends a run.
  RunChecker checker(options.algorithm, environment.observer);
  return check::solve_under(checker, graph, options, environment);
}

CheckedSolution check::solve_under(RunChecker& checker, const Graph& graph, const Options& options,
                                   RunEnvironment environment) {
  environment.observer = &checker;
  try {
    try {
      Solution solution = solve_or_catch_up(checker, graph, options, environment);
      checker.on_solution(graph, solution, environment.cluster == nullptr);
      return {std::move(solution), checker.findings()};
    } catch (const ModelViolation& error) {
      checker.on_model_violation(error);
    }
  } catch (const check::Violated&) {
    // The caller's observer may have invariants of its own.
    Findings findings = checker.findings();
    if (!findings.violation) throw;
    return {std::nullopt, std::move(findings)};
  }
}

}  // namespace congest
