/// @file
/// Where an output's path leads.
#pragma once

#include <filesystem>
#include <string>

#include "descriptor.hpp"

namespace congest::io {

/// A regular file to replace, or else something to write directly.
struct Destination {
  std::filesystem::path file;  ///< Without symbolic links; empty if `direct` is open.
  Descriptor direct;           ///< A device, a pipe, or a file that the caller has opened.
  bool standard = false;       ///< Whether that is standard output.
};

/// Follows symbolic links, also a last one that leads to no file yet. `-` is standard output.
Destination destination_of(const std::string& path);

}  // namespace congest::io
