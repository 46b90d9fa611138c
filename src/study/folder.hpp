/// @file
/// All that a study's folder holds, whichever study measured it.
#pragma once

#include <string>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// A run that has a file in the folder, and no row in the tables.
struct LeftOut {
  std::string run;     ///< Its name.
  std::string reason;  ///< A sentence without its full stop.
};

/// What is in `runs/`.
struct FolderContents {
  /// Those of the builds that the plan accepts. They are ordered by algorithm, h, graph, size and
  /// seed, with the searches last; algorithms and families come in the order of the plan.
  std::vector<Record> records;
  std::vector<LeftOut> left_out;  ///< By name.
};

/// Reads every record. @throws InputError if one is damaged, or the folder cannot be listed.
FolderContents read_folder(const Plan& plan);

}  // namespace congest::study
