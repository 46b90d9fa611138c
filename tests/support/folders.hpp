// Where the tests find files.
#pragma once

#include <filesystem>

namespace congest::test {

std::filesystem::path source_folder();
std::filesystem::path build_folder();
// Public graph files, kept beside the project. Tests on them skip when it does not exist.
std::filesystem::path public_data_folder();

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
