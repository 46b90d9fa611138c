/// @file
/// Names the code that measures.
#pragma once

#include <string_view>

namespace congest::study {

/// A digest of the sources that decide a record; build_id.cmake says which.
std::string_view sources_digest();

/// That digest. A program with algorithms of its own has other sources too, so it adds a digest of
/// its executable.
std::string_view build_id();

}  // namespace congest::study
