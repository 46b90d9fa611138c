#include "support/folders.hpp"

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>
#include <system_error>

namespace congest::test {

std::filesystem::path source_folder() { return CONGEST_SOURCE_DIR; }
std::filesystem::path build_folder() { return CONGEST_BUILD_DIR; }
std::filesystem::path public_data_folder() { return source_folder().parent_path() / "shared/data"; }

std::string text_of(const std::filesystem::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

std::vector<std::vector<std::string>> expected_figures() {
  std::ifstream table(public_data_folder() / "expected.tsv");
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(table, line);
  while (std::getline(table, line)) {
    std::istringstream row(line);
    for (std::string& cell : rows.emplace_back(6)) std::getline(row, cell, '\t');
  }
  return rows;
}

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
