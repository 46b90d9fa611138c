// One new file and one line make an algorithm known to the whole program.

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <string>

#include "support/folders.hpp"

namespace congest {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

class ExtendedProgram : public testing::Test {
 protected:
  std::string output_of(const std::string& arguments) {
    const std::string program = test::build_folder() / "extended-apsp";
    const std::string command =
        fmt::format("cd '{}' && '{}' {} >out 2>&1", scratch.path().string(), program, arguments);
    EXPECT_EQ(std::system(command.c_str()), 0) << test::text_of(scratch.path() / "out");
    return test::text_of(scratch.path() / "out");
  }

  test::ScratchFolder scratch;
};

TEST_F(ExtendedProgram, OffersTheAlgorithmInItsHelp) {
  EXPECT_THAT(output_of("solve --help"), HasSubstr("flood"));
  EXPECT_THAT(output_of("study --help"), HasSubstr("flood"));
}

TEST_F(ExtendedProgram, ChecksItAgainstDijkstraAndItsBoundAndReportsIt) {
  output_of("generate grid --nodes 20 --max-weight 2 -o graph.txt");
  const std::string out = output_of("solve graph.txt --algorithm flood --report -");
  EXPECT_THAT(out, HasSubstr("equals Dijkstra's"));
  EXPECT_THAT(out, ContainsRegex("floods +380 +380 "));
  EXPECT_THAT(out, HasSubstr(R"("algorithm": "flood")"));
}

TEST_F(ExtendedProgram, StudiesItBesideTheOthers) {
  EXPECT_THAT(output_of("study --families ring --sizes 8,12 --search-steps 0 --no-plots"),
              HasSubstr("flood"));
}

}  // namespace
}  // namespace congest
