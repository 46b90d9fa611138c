/// @file
/// Four places of the paper as they are written, without their repairs. Each is a part that takes
/// the place of the repaired one in Algorithm 1. proofs-notes/errata.md describes them.
#pragma once

#include "../paper/parts.hpp"

namespace congest {

/// Erratum E1: a blocker set in which a root covers the paths of its own tree.
BlockerPart blockers_with_roots_counted();
/// Erratum E2: trees that keep the nodes whose labels have at most h hops, and confirm nothing.
TreesPart trees_cut_by_hops();
/// Erratum E5: Algorithms 8 and 9, where the round robin has the paper's number of rounds.
DeliveryPart delivery_with_written_stages();
/// Erratum E7: Step 7 without its last round, so that a last edge is the parent in the search.
ExtensionPart extension_without_last_edges();

/// Swaps into `parts` the one that Options::as_written asks for, if it asks for one.
void leave_out_repair(const Run& run, Parts& parts);

/// The sum of the parts' bounds, with that one swapped in.
ClosedForm::Function as_written_worst_case;

}  // namespace congest
