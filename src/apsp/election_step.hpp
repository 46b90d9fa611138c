/// @file
/// The election as the first step of a run, with the graph's names as the ids.
#pragma once

#include <string>
#include <string_view>

#include "../primitives/election.hpp"
#include "observer.hpp"

namespace congest {

/// The name under which the election is booked.
inline constexpr std::string_view election_step = "election";

/// The election is over.
struct ElectionDone {
  const PerNode<ElectedNode>& nodes;  ///< What each node has learnt.
};

/// A sentence on why the names of `graph` cannot serve as ids; empty if they can.
std::string objection_to_election(const Graph& graph);

/// Tells each node its name as its id, and runs the election. Afterwards the nodes go by their
/// ranks. @pre There is no objection_to_election().
void run_election(Network& network, const Graph& graph, const Observer& observer);

/// Why the algorithm or the election does not take `graph`; empty if solve() can run. An objection
/// of the election ends with `remedy_for_election`.
std::string objection_to_run(const Graph& graph, const Options& options,
                             std::string_view remedy_for_election = {});

}  // namespace congest
