// `bound`, and the worst case in the summary and the report.

#include <string>

#include "system/cli/program.hpp"

namespace congest {
namespace {

std::string last_word(const std::string& text) {
  const std::size_t begin = text.rfind(' ') + 1;
  return text.substr(begin, text.find('\n', begin) - begin);
}

TEST_F(Program, PrintsTheWorstCaseByStepWithTheTotalAsTheLastWord) {
  ASSERT_EQ(run("bound --nodes 1000000000000000000 --algorithm bellman-ford"), 0) << err;
  EXPECT_THAT(out, testing::ContainsRegex("last edges +1000000000000000000\n"));
  EXPECT_EQ(last_word(out), "1" + std::string(36, '0'));
  ASSERT_EQ(run("bound -n 1000 --algorithm hitting-set --hops 3 --schedule staged"), 0) << err;
  EXPECT_THAT(out, HasSubstr("with h = 3\n"));
  EXPECT_THAT(out, testing::ContainsRegex("6 broadcast +1003996\n"));
  EXPECT_EQ(last_word(out), "2143496");
  ASSERT_EQ(run("bound -n 1000000 --algorithm hitting-set"), 0) << err;
  EXPECT_THAT(out, testing::ContainsRegex("with h = [0-9]+, H = "));
  EXPECT_EQ(last_word(out), "15793422364");
}

TEST_F(Program, RefusesABoundThatItDoesNotHave) {
  for (const auto& [arguments, complaint] : {
           std::pair{"bound", "--nodes"},
           {"bound --nodes 0", "from 1 to"},
           {"bound --nodes 1000000000000000001", "from 1 to"},
           {"bound --nodes 9 --algorithm randomized", "no closed form in n, because its rounds"},
       }) {
    EXPECT_EQ(run(arguments), 2) << arguments;
    EXPECT_THAT(err, HasSubstr(complaint)) << arguments;
    EXPECT_EQ(out, "") << arguments;
  }
}

TEST_F(Program, ReportsTheWorstCaseOfTheLargestComponentWithChecksOnOrOff) {
  for (const std::string flags : {"", "--algorithm hitting-set", "--algorithm arkp18 --hops 5"}) {
    ASSERT_EQ(run("bound --nodes 3 " + flags), 0) << err;
    const std::string total = last_word(out);
    EXPECT_EQ(report_of("small.txt", flags)["worst_case"], total);
    EXPECT_EQ(report_of("small.txt", flags + " --no-check")["worst_case"], total);
    EXPECT_THAT(err, HasSubstr("on any graph of 3 nodes, the size of the largest component"));
  }
  EXPECT_TRUE(report_of("small.txt", "--algorithm randomized").at("worst_case").is_null());
  EXPECT_THAT(err, HasSubstr("worst case  no closed form"));
}

}  // namespace
}  // namespace congest
