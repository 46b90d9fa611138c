/// @file
/// The lemmas on good sets: A.8 to A.11, 3.8, A.13, A.14 and 3.12.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// Lemmas A.8 to A.11 and 3.8 on a bare system of paths, if no single node suffices for it.
void check_good_sets(Ledger& ledger, const PathSystem& system);

/// The single-node test came out as `one_node_suffices` rightly, and if it failed V_i is large.
void check_single_node_test(Ledger& ledger, const Phase& step, bool one_node_suffices);

/// Enough points of the `census` have the usual size, cover P_i, cover P_ij, and are good.
/// @pre No single node suffices.
void check_shares(Ledger& ledger, const Phase& step, const std::vector<Coverage>& census);

/// The last of those alone.
void check_good_share(Ledger& ledger, const Phase& step, const std::vector<Coverage>& census);

/// The leader's sums are the `census`, and it has named the first good point.
void check_search(Ledger& ledger, const Sampling& sampling, const std::vector<Coverage>& census,
                  const SearchSnapshot& search);

/// The sums and the whole search were quick enough, if there was one.
void check_search_rounds(Ledger& ledger, Scale scale, const SelectionSummary& summary);

}  // namespace congest::check
