/// @file
/// The lemmas on consistent trees, A.4 to A.6.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// The nodes' records fit together into trees over the network's links. Returns those trees.
Trees assemble_trees(Ledger& ledger, const Ground& ground, const ForestSnapshot& forest);

/// The `trees` assembled from `forest` follow arcs, and are complete, consistent and h-hop optimal.
void check_csssp(Ledger& ledger, const Ground& ground, const ForestSnapshot& forest,
                 const Trees& trees);

/// Building the trees was quick enough.
void check_csssp_rounds(Ledger& ledger, Count trees, Hops height, Round rounds);

/// The subtrees of each node form one out-tree.
void check_out_trees(Ledger& ledger, const Trees& trees);

/// The paths from the roots to each node form one in-tree.
void check_in_trees(Ledger& ledger, const Trees& trees);

}  // namespace congest::check
