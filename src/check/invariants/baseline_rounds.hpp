/// @file
/// The worst-case rounds of the algorithms other than the paper's, from proofs-notes/tuned.md.
#pragma once

#include <string_view>
#include <vector>

#include "check/invariants/whole_algorithm.hpp"

namespace congest::check {

/// A run of `algorithm` kept each step within its bound. Returns those bounds; none if it is not
/// one of the baselines. The allowances of `run` are those of its selection steps alone.
std::vector<StepBound> check_baseline_run(Ledger& ledger, Scale scale, std::string_view algorithm,
                                          const RunSummary& run, const Cost& cost);

}  // namespace congest::check
