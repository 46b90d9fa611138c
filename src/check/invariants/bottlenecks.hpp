/// @file
/// The lemmas on bottlenecks, A.15 to A.18.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/trees.hpp"

namespace congest::check {

/// The `counts` are the sizes of the subtrees that are left when the `cut` nodes are cut out.
void check_counts(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& cut,
                  const ByPlace& counts);

/// Algorithm 14 took at most one `pass`.
void check_count_rounds(Ledger& ledger, Round pass, Round rounds);

/// The last of the `chosen` nodes was overloaded; with `greatest`, the first of the most loaded.
void check_cut(Ledger& ledger, const Trees& trees, std::vector<NodeId> chosen, bool greatest);

/// With the `bottlenecks` cut out, no load is above K.
void check_loads(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& bottlenecks);

/// There are at most √q bottlenecks.
void check_few_bottlenecks(Ledger& ledger, Count blockers, Count bottlenecks);

/// One cut was quick enough.
void check_cut_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Round rounds);

/// All of Algorithm 13, with that many `cuts`, was quick enough.
void check_bottleneck_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Count cuts,
                             Round rounds);

}  // namespace congest::check
