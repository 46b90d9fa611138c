// The rules of the architecture that the compiler cannot enforce.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <optional>
#include <regex>
#include <string>
#include <string_view>
#include <vector>

#include "support/folders.hpp"

namespace congest {
namespace {

constexpr auto layers = std::to_array<std::string_view>(
    {"graph", "congest", "primitives", "apsp", "steps", "check", "algorithms", "io", "verify",
     "report", "study", "cli", "packaging"});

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

// The file that a line of `file` includes, as a path from src/, if it is one of the project's.
std::optional<std::string> included_by(const std::filesystem::path& file, const std::string& code) {
  constexpr std::string_view directive = "#include \"";
  if (!code.starts_with(directive)) return std::nullopt;
  const std::string path = code.substr(directive.size(), code.rfind('"') - directive.size());
  return file.extension() == ".hpp" ? (file.parent_path() / path).lexically_normal().string()
                                    : path;
}

TEST(Layout, AFolderIncludesOnlyTheFoldersBeforeIt) {
  int includes = 0;
  for (const auto& [file, code] : source_lines()) {
    const auto included = included_by(file, code);
    // The public headers stand at the top of src/, and may include any folder.
    if (!included || file.find('/') == std::string::npos) continue;
    ++includes;
    ASSERT_LT(layer_of(file), layers.size()) << file;
    EXPECT_LE(layer_of(*included), layer_of(file)) << file << ": " << code;
  }
  EXPECT_GT(includes, 0);
}

TEST(Layout, AHeaderIncludesByRelativePathsSoThatItCanBeInstalledAsItIs) {
  int includes = 0;
  for (const auto& [file, code] : source_lines()) {
    const auto included = included_by(file, code);
    if (!included || !file.ends_with(".hpp")) continue;
    ++includes;
    EXPECT_TRUE(exists(test::source_folder() / "src" / *included)) << file << ": " << code;
  }
  EXPECT_GT(includes, 0);
}

// Node programs and drivers. solve() builds the network and reads off the result, an
// algorithm's invariants and bounds are checks, and the algorithms are kept in a list, so these
// stand outside the model.
bool is_within_the_model(const std::string& file) {
  return layer_of(file) >= layer_of("primitives") && layer_of(file) <= layer_of("algorithms") &&
         layer_of(file) != layer_of("check") && file != "apsp/solve.cpp" &&
         file != "apsp/run_summary.hpp" && !file.starts_with("algorithms/own_") &&
         file != "algorithms/algorithms.cpp" && !file.ends_with("invariants.cpp") &&
         !file.starts_with("algorithms/tuned/bounds.");
}

TEST(Layout, NoAlgorithmLooksIntoTheNetworkOrIncludesACheck) {
  int checked = 0;
  for (const auto& [file, code] : source_lines()) {
    if (!is_within_the_model(file)) continue;
    ++checked;
    for (const std::string_view word :
         {"inspection.hpp", "Inspector", "inspect(", "Access::", ".cost()", ".bandwidth()"}) {
      EXPECT_EQ(code.find(word), std::string::npos) << file << ": " << code;
    }
    EXPECT_FALSE(included_by(file, code).value_or("").starts_with("check/")) << file;
  }
  EXPECT_GT(checked, 0);
}

// Whether a line declares a variable that outlives a call and can be written. The code is
// formatted, so a declaration at namespace scope starts in the first column.
bool declares_lasting_state(const std::string& code) {
  static const std::regex escape(R"(const_cast|mutable |thread_local)");
  static const std::regex variable(
      R"(^( *(static|inline) )?[\w:]+(<.*>)?[\w:*& ]*[ *&]\w+( = .*|\{.*|\[.*|\(\d+\))?;? *$)");
  static const std::regex other(
      R"(\b(const|constexpr|using|namespace|struct|class|enum|template|concept|return)\b)"
      R"(|^(Algorithm|ClosedForm)::)");
  if (std::regex_search(code, escape)) return true;
  return code.find_first_of(";={") != std::string::npos && std::regex_search(code, variable) &&
         !std::regex_search(code, other);
}

TEST(Layout, NoAlgorithmKeepsStateOutsideTheNetwork) {
  for (const char* state :
       {"int calls;", "Count seen = 0;", "std::vector<Label> all(5);", "static Graph* graph{};",
        "  static std::map<int, int> memo;", "  static inline Count rounds = 0;",
        "inline unsigned long counter = 0;  "}) {
    EXPECT_TRUE(declares_lasting_state(state)) << state;
  }
  for (const auto& [file, code] : source_lines()) {
    // The observer's key is an address that stands for a type, and is never written.
    if (!is_within_the_model(file) || code.find("static inline char key") != std::string::npos) {
      continue;
    }
    EXPECT_FALSE(declares_lasting_state(code)) << file << ": " << code;
  }
}

TEST(Layout, NoStepAlgorithmOrCheckGivesHintsToTheProcessor) {
  for (const auto& [file, code] : source_lines()) {
    if (layer_of(file) < layer_of("steps") || layer_of(file) > layer_of("algorithms")) continue;
    for (const std::string_view hint : {"prefetch", "alignas", "likely]]", "gnu::", "seldom("}) {
      EXPECT_EQ(code.find(hint), std::string::npos) << file << ": " << code;
    }
  }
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
