// Where the tests find files.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace congest::test {

std::filesystem::path source_folder();
std::filesystem::path build_folder();
// Public graph files, kept beside the project. Tests on them skip when it does not exist.
std::filesystem::path public_data_folder();

// The whole content; empty if there is no such file.
std::string text_of(const std::filesystem::path& file);

// The rows of the public data's expected.tsv, below its header. Each has six cells: the file, its
// flags, the nodes, the pairs with a path, and the sum and the largest of their distances.
std::vector<std::vector<std::string>> expected_figures();

// A new empty folder that is removed with its content.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace congest::test
