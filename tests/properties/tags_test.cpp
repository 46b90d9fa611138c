#include <gtest/gtest.h>

#include <filesystem>
#include <set>
#include <string>

#include "check/catalogue.hpp"
#include "support/folders.hpp"

namespace congest::test {
namespace {

TEST(Properties, EveryStatementOfTheCatalogueHasATagAndAQuota) {
  const auto folder = source_folder() / "tests/properties";
  const std::string sources =
      text_of(folder / "whole_runs_test.cpp") + text_of(folder / "deep_test.cpp");
  for (const Statement& statement : catalogue()) {
    const std::string id(statement.id);
    EXPECT_NE(sources.find("tests{" + id + "}"), std::string::npos) << id;
    EXPECT_NE(sources.find("{\"" + id + "\", "), std::string::npos) << id;
  }
}

// `./run property` finds an invariant by its tag, and reads its counts from its quota.
TEST(Properties, EveryInvariantOfAnAlgorithmHasATagAndAQuota) {
  std::string sources;
  for (const auto& file :
       std::filesystem::directory_iterator(source_folder() / "tests/properties")) {
    if (file.path().string().ends_with("_test.cpp")) sources += text_of(file.path());
  }
  const std::string opening = "Claim::own(\"";
  std::set<std::string> ids;
  for (const auto& file : std::filesystem::recursive_directory_iterator(source_folder() / "src")) {
    if (file.path().extension() != ".cpp") continue;
    const std::string code = text_of(file.path());
    for (std::size_t at = code.find(opening); at != std::string::npos;
         at = code.find(opening, at)) {
      at += opening.size();
      ids.insert(code.substr(at, code.find('"', at) - at));
    }
  }
  EXPECT_FALSE(ids.empty());
  for (const std::string& id : ids) {
    EXPECT_NE(sources.find("tests{" + id + "}"), std::string::npos) << id;
    EXPECT_NE(sources.find('"' + id + '"'), std::string::npos) << id;
  }
}

TEST(Properties, EveryStatementOfTheCatalogueHasAPlantedFault) {
  std::string patches;
  for (const auto& file :
       std::filesystem::directory_iterator(source_folder() / "tests/tools/mutants")) {
    if (file.path().extension() == ".patch") patches += text_of(file.path());
  }
  for (const Statement& statement : catalogue()) {
    const std::string id(statement.id);
    EXPECT_NE(patches.find("\nCaught-by: " + id + "\n"), std::string::npos) << id;
  }
}

}  // namespace
}  // namespace congest::test
