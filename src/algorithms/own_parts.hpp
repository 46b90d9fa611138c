/// @file
/// How a program outside the project lists an algorithm that it has built from parts, or one for
/// another problem than all pairs. The rules of add_algorithm() on names and on when to call it
/// hold for each function here.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "../congest/inspection.hpp"
#include "paper/parts.hpp"

namespace congest {

/// Lists Algorithm 1 with other parts. A checked run holds each part to its contract and its bound,
/// and checks the lemmas of those that are the library's. The whole bound is the sum of the parts'.
///
/// @param name The algorithm's name.
/// @param parts What to use in Steps 1, 2, 6 and 7.
/// @param hops h, unless Options::hops gives it. If it is empty, h is the paper's ⌈n^(1/3)⌉.
/// @throws std::invalid_argument if the name is malformed or taken, or a part's function is empty.
Algorithm add_algorithm_from_parts(std::string name, Parts parts, HeightRule hops = {});

/// The most rounds of each step. A step that is left out may take none, and the steps' names must
/// outlive all runs.
using StepLimits = std::function<std::vector<StepLimit>(const Sizes&)>;

/// Lists an algorithm for the routes from some sources, which Options::sources or `--sources`
/// gives. A checked run compares them with Dijkstra's. The table has no other routes.
///
/// @param name The algorithm's name.
/// @param drive Gets one connected network, whose leader's tree is built, and the sources in it.
///   There is at least one, and they are that network's ids, in increasing order.
///   It returns at each node the Route
///   from each source, in that order.
/// @param bound Of the driver's steps, where Sizes::roots is the number of sources. The leader's
///   tree is added to it.
/// @throws std::invalid_argument if the name is malformed or taken, or a function is empty.
Algorithm add_sources_algorithm(
    std::string name,
    std::function<PerNode<std::vector<Route>>(Run&, const std::vector<NodeId>& sources)> drive,
    StepLimits bound);

namespace detail {
/// The driver of add_problem(), whatever the type of the answers.
using ProblemDriver = std::function<void(Network&, const Options&, const Observer&)>;
/// The part of add_problem() that does not depend on that type.
Algorithm add_problem(std::string name, ProblemDriver drive, StepLimits bound);
/// Shows the `observer` a function that says what is wrong with the answers on a graph.
void show_answers(const Observer& observer, const std::function<std::string(const Graph&)>& judge);
}  // namespace detail

/// Lists an algorithm for any other problem, in which each node ends with an `Answer`.
///
/// @tparam Answer A number, a string, a vector, or a struct of at most six of these.
/// @param name The algorithm's name.
/// @param drive Runs protocols on one connected network. To use the library's parts, it begins
///   with `Run run(network, options, observer);`, and `bound` then has the entry
///   `{steps::leader_tree, leader_tree_rounds(n)}`.
/// @param bound Of the driver's steps, where Sizes::roots is n.
/// @param check Gets that network's graph and the answers by node, in a checked run. It returns a
///   sentence that says what is wrong, or an empty string. It is called once for each component,
///   and is also the place to keep or print the answers, since the Solution's table stays empty.
/// @throws std::invalid_argument if the name is malformed or taken, or a function is empty.
template <class Answer>
Algorithm add_problem(
    std::string name,
    std::function<PerNode<Answer>(Network&, const Options&, const Observer&)> drive,
    StepLimits bound, std::function<std::string(const Graph&, const std::vector<Answer>&)> check) {
  detail::require(drive && check, "a problem needs a driver and a check");
  const auto drive_and_show = [drive = std::move(drive), check = std::move(check)](
                                  Network& network, const Options& options,
                                  const Observer& observer) {
    const PerNode<Answer> answers = drive(network, options, observer);
    detail::show_answers(observer, [&](const Graph& graph) {
      return check(graph, inspect(network, answers).to_vector());
    });
  };
  return detail::add_problem(std::move(name), drive_and_show, std::move(bound));
}

}  // namespace congest
