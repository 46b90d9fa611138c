#include <gtest/gtest.h>

#include <filesystem>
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
