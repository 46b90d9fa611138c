/// @file
/// Every message of a run, as the CSV that docs/outputs.md describes.
#pragma once

#include <iosfwd>

#include "../apsp/observer.hpp"

namespace congest {

/// Writes the header now, and has `observer` write each round's rows when the round ends.
void write_trace(std::ostream& out, Observer& observer);

}  // namespace congest
