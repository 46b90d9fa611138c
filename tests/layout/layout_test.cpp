// The rules of the architecture that the compiler cannot enforce.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <vector>

#include "support/folders.hpp"

namespace congest {
namespace {

constexpr std::array<std::string_view, 12> layers = {"graph", "io",        "congest", "primitives",
                                                     "apsp",  "baselines", "check",   "report",
                                                     "study", "cli",       "public",  "packaging"};

std::size_t layer_of(std::string_view path) {
  return std::ranges::find(layers, path.substr(0, path.find('/'))) - layers.begin();
}

struct Line {
  std::string file;
  std::string code;
};

std::vector<Line> source_lines() {
  const auto root = test::source_folder() / "src";
  std::vector<Line> lines;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(root)) {
    if (entry.path().extension() != ".cpp" && entry.path().extension() != ".hpp") continue;
    const std::string file = entry.path().lexically_relative(root);
    std::ifstream in(entry.path());
    for (std::string line; std::getline(in, line);) {
      lines.push_back({file, line.substr(0, line.find("//"))});
    }
  }
  return lines;
}

TEST(Layout, AFolderIncludesOnlyTheFoldersBeforeIt) {
  constexpr std::string_view directive = "#include \"";
  int includes = 0;
  for (const auto& [file, code] : source_lines()) {
    if (!code.starts_with(directive)) continue;
    ++includes;
    ASSERT_LT(layer_of(file), layers.size()) << file;
    EXPECT_LE(layer_of(code.substr(directive.size())), layer_of(file)) << file << ": " << code;
  }
  EXPECT_GT(includes, 0);
}

TEST(Layout, NoAlgorithmLooksIntoTheNetworkOrKeepsStateOutsideIt) {
  int checked = 0;
  for (const auto& [file, code] : source_lines()) {
    // solve() stands outside the model: it builds the network and reads off the result.
    if (layer_of(file) < layer_of("primitives") || layer_of(file) > layer_of("baselines") ||
        file == "apsp/solve.cpp") {
      continue;
    }
    ++checked;
    for (const std::string_view word : {"inspection.hpp", "Inspector", "Access::", ".cost()",
                                        "const_cast", "mutable ", "thread_local"}) {
      EXPECT_EQ(code.find(word), std::string::npos) << file << ": " << code;
    }
  }
  EXPECT_GT(checked, 0);
}

}  // namespace
}  // namespace congest
