#include "support/folders.hpp"

#include <cerrno>
#include <cstdlib>
#include <string>
#include <system_error>

namespace congest::test {

std::filesystem::path source_folder() { return CONGEST_SOURCE_DIR; }
std::filesystem::path build_folder() { return CONGEST_BUILD_DIR; }
std::filesystem::path public_data_folder() { return source_folder().parent_path() / "shared/data"; }

ScratchFolder::ScratchFolder() {
  std::string name = std::filesystem::temp_directory_path() / "congest-apsp-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace congest::test
