/// @file
/// A study's results as CSV files.
#pragma once

#include <filesystem>

#include "folder.hpp"

namespace congest::study {

/// Writes into `folder` the tables that docs/costs.md lists, all or none. @throws OutputError
void write_tables(const std::filesystem::path& folder, const FolderContents& contents);

}  // namespace congest::study
