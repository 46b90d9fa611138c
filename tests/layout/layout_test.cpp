// The rules of the architecture that the compiler cannot enforce.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <regex>
#include <string>
#include <string_view>
#include <vector>

#include "support/folders.hpp"

namespace congest {
namespace {

constexpr auto layers = std::to_array<std::string_view>(
    {"graph", "io", "congest", "primitives", "apsp", "steps", "check", "algorithms", "report",
     "study", "cli", "public", "packaging"});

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

// Node programs and drivers. solve() builds the network and reads off the result, an
// algorithm's invariants are checks, and add_algorithm() keeps a list, so these stand outside the
// model.
bool is_within_the_model(const std::string& file) {
  return layer_of(file) >= layer_of("primitives") && layer_of(file) <= layer_of("algorithms") &&
         layer_of(file) != layer_of("check") && file != "apsp/solve.cpp" &&
         !file.starts_with("algorithms/own_algorithm.") && !file.ends_with("invariants.cpp");
}

TEST(Layout, NoAlgorithmLooksIntoTheNetworkOrKeepsStateOutsideIt) {
  int checked = 0;
  for (const auto& [file, code] : source_lines()) {
    if (!is_within_the_model(file)) continue;
    ++checked;
    for (const std::string_view word : {"inspection.hpp", "Inspector", "inspect(", "Access::",
                                        ".cost()", "const_cast", "mutable ", "thread_local"}) {
      EXPECT_EQ(code.find(word), std::string::npos) << file << ": " << code;
    }
    if (code.starts_with("#include \"check/")) {
      EXPECT_EQ(code, "#include \"check/round_bounds.hpp\"") << file;
    }
  }
  EXPECT_GT(checked, 0);
}

TEST(Layout, NoFileBranchesOnAnAlgorithmsName) {
  const std::regex comparison(R"(algorithm(_|\.name)? [=!]= "|[=!]= \w+_algorithm\.name)");
  ASSERT_TRUE(std::regex_search(R"(if (algorithm == "tuned"))", comparison));
  for (const auto& [file, code] : source_lines()) {
    if (code.find("algorithm") == std::string::npos) continue;
    EXPECT_FALSE(std::regex_search(code, comparison)) << file << ": " << code;
  }
}

}  // namespace
}  // namespace congest
