/// @file
/// What the audit of the proofs has accepted, compiled in from proofs-notes/coq/checked.json.
#pragma once

#include <string_view>

namespace congest::cli {

/// A JSON object with the file, theorem and claim in Coq of each machine-proved statement.
std::string_view machine_proofs();

}  // namespace congest::cli
