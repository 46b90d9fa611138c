// `--elect`, and the figures of words and congestion.

#include "system/cli/program.hpp"

namespace congest {
namespace {

TEST_F(Program, AnElectionIsAStepOfItsOwnAndChangesNoRoute) {
  std::ofstream("ids.txt") << "1000000 7 2\n7 30 1\n30 1000000 1\n30 99999999999999999999999 5\n";
  ASSERT_EQ(run("solve ids.txt --output plain.csv"), 0);
  const Json report = report_of("ids.txt", "--elect --output elected.csv");
  EXPECT_EQ(text_of("elected.csv"), text_of("plain.csv"));
  EXPECT_EQ(report["steps"][0], Json::parse(R"({"name": "election", "rounds": 6, "messages": 32,
                                                "bound": 6})"));
  EXPECT_EQ(report["widest_word_bits"], 77);
  EXPECT_EQ(report["word_limit_bits"], (4 * 77) + 3 + 4);
  EXPECT_EQ(report["options"]["elect"], true);

  EXPECT_EQ(run("bound --nodes 100 --algorithm bellman-ford --elect"), 0);
  EXPECT_THAT(
      out, AllOf(testing::ContainsRegex("election +198"), testing::ContainsRegex("total +10198")));
}

TEST_F(Program, AnElectionRefusesNamesThatAreNoDistinctIds) {
  for (const auto& [text, cause] : {std::pair("a 1 2\n", "'a' is not"),
                                    {"-1 1 2\n", "'-1' is not"},
                                    {"07 7 2\n", "'07' is the same integer as '7'"}}) {
    std::ofstream("names.txt") << text;
    EXPECT_EQ(run("solve names.txt --elect"), 2);
    EXPECT_THAT(err, AllOf(HasSubstr("names.txt"), HasSubstr(cause), HasSubstr("--elect")));
  }
}

TEST_F(Program, TheFiguresOfWordsAndCongestionNeedNoChecks) {
  const Json checked = report_of(example);
  const Json unchecked = report_of(example, "--no-check");
  for (const char* field :
       {"word_limit_bits", "widest_word_bits", "link_congestion", "node_congestion"}) {
    EXPECT_GT(checked[field], 0) << field;
    EXPECT_EQ(unchecked[field], checked[field]) << field;
  }
  EXPECT_EQ(unchecked["components"][0]["hops"], 5);
  EXPECT_EQ(report_of(example, "--algorithm arkp18")["components"][0]["hops"], 9);
  EXPECT_EQ(report_of(example, "--algorithm bellman-ford")["components"][0]["hops"], nullptr);
}

}  // namespace
}  // namespace congest
