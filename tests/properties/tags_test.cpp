#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "check/catalogue.hpp"
#include "support/folders.hpp"

namespace congest::test {
namespace {

TEST(Properties, EveryStatementOfTheCatalogueHasATagAndAQuota) {
  std::ostringstream all;
  for (const char* file : {"whole_runs_test.cpp", "deep_test.cpp"}) {
    all << std::ifstream(source_folder() / "tests/properties" / file).rdbuf();
  }
  const std::string sources = all.str();
  for (const Statement& statement : catalogue()) {
    const std::string id(statement.id);
    EXPECT_NE(sources.find("tests{" + id + "}"), std::string::npos) << id;
    EXPECT_NE(sources.find("{\"" + id + "\", "), std::string::npos) << id;
  }
}

}  // namespace
}  // namespace congest::test
