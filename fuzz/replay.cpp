// Stands in for libFuzzer: runs a target once on each file that is named, or is in a named folder.
#include <filesystem>
#include <fstream>
#include <iterator>
#include <span>
#include <vector>

#include "target.hpp"

int main(int argc, char** argv) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  for (const char* name : std::span(argv, argc).subspan(1)) {
    if (fs::is_directory(name)) {
      files.insert(files.end(), fs::directory_iterator(name), fs::directory_iterator());
    } else {
      files.emplace_back(name);
    }
  }
  congest::fuzz::require(!files.empty(), "there are inputs to replay");
  for (const fs::path& file : files) {
    std::cerr << file.string() << '\n';
    std::ifstream in(file, std::ios::binary);
    congest::fuzz::require(in.is_open(), "the input can be read");
    const std::vector<std::uint8_t> bytes(std::istreambuf_iterator<char>(in), {});
    LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
  }
}
