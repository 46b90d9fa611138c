/// @file
/// The file of `solve --structures`, which docs/outputs.md describes.
#pragma once

#include <iosfwd>
#include <vector>

#include "run_report.hpp"
#include "structure_recorder.hpp"

namespace congest {

/// Writes what a StructureRecorder has kept of a run. @pre `report` has a solution.
void write_structures(std::ostream& out, const RunReport& report,
                      const std::vector<Structures>& components);

}  // namespace congest
