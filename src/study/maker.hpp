/// @file
/// Names the code that measures.
#pragma once

#include <string_view>

namespace congest::study {

/// A digest of the sources that decide a record; maker.cmake says which.
std::string_view maker();

}  // namespace congest::study
