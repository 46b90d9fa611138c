// Runs the program in a scratch folder, as a user does.
#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <string>

#include "support/folders.hpp"

namespace congest {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using test::text_of;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Program : public testing::Test {
 protected:
  void SetUp() override {
    fs::current_path(scratch_.path());
    std::ofstream("small.txt") << "a b 0.5\nb c 1/3\nc a 18446744073709551616\nz z 1\n";
  }
  void TearDown() override { fs::current_path(test::build_folder()); }

  // Redirections in `arguments` win; `before` may set variables.
  int run(const std::string& arguments, const std::string& before = "") {
    const std::string program = test::build_folder() / "congest-apsp";
    const int status =
        std::system(fmt::format("{} '{}' >out 2>err {}", before, program, arguments).c_str());
    out = text_of("out");
    err = text_of("err");
    return WEXITSTATUS(status);
  }
  Json report_of(const fs::path& graph, const std::string& flags = "") {
    EXPECT_EQ(run(fmt::format("solve '{}' --report - {}", graph.string(), flags)), 0) << err;
    return Json::parse(out);
  }

  std::string out;
  std::string err;
  const fs::path example = test::source_folder() / "docs/examples/towns.gml";

 private:
  test::ScratchFolder scratch_;
};

}  // namespace congest
