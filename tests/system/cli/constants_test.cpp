// `--epsilon` and `--delta`.

#include <fstream>
#include <string>

#include "system/cli/program.hpp"

namespace congest {
namespace {

TEST_F(Program, TakesEpsilonAndDeltaAsExactRationalsAndReportsThem) {
  const Json usual = report_of(example);
  EXPECT_EQ(usual["options"]["epsilon"], "1/12");
  EXPECT_EQ(report_of(example, "--epsilon 2/24 --delta 1/12"), usual);

  const Json varied = report_of(example, "--epsilon 0.01 --delta 5e-2");
  EXPECT_THAT(err, HasSubstr("run with --algorithm paper --epsilon 1/100 --delta 1/20\n"));
  EXPECT_EQ(varied["options"]["epsilon"], "1/100");
  EXPECT_EQ(varied["options"]["delta"], "1/20");
  EXPECT_EQ(varied["distances"], usual["distances"]);
  EXPECT_NE(varied["transcript"], usual["transcript"]);
  EXPECT_NE(varied["worst_case"], usual["worst_case"]);
}

TEST_F(Program, SaysWhichStatementsCoqDoesNotProveForTheRunsConstants) {
  EXPECT_EQ(report_of("small.txt")["without_machine_proof"], Json::array());
  EXPECT_THAT(err, Not(HasSubstr("Coq")));
  const Json ids = report_of("small.txt", "--delta 1/13 --no-check")["without_machine_proof"];
  EXPECT_THAT(ids, AllOf(testing::Contains("1.1"), Not(testing::Contains("3.8"))));
  EXPECT_THAT(err, HasSubstr("Coq proves these only for ε = δ = 1/12"));
  for (const auto& [arguments, words] : {
           std::pair{"bound -n 9 --epsilon 1/13", "Coq proves these only for ε = δ = 1/12"},
           {"claims 3.9", "for ε = δ = 1/12 only"},
           {"claims 3.8", "for any ε and δ up to 1/12"},
           {"claims 3.8", "uses      A.10, A.11\n"},
       }) {
    EXPECT_EQ(run(arguments), 0) << err;
    EXPECT_THAT(out, HasSubstr(words));
  }
}

TEST_F(Program, RefusesAnEpsilonOrADeltaOutOfRangeAndSaysWhy) {
  for (const std::string start : {"solve small.txt --epsilon=", "bound -n 9 --delta="}) {
    for (const auto& [value, cause] : {
             std::pair{"0", "is not a positive number"},
             {"-1/20", "is not a number from 1/1000 to 1/12"},
             {"1/0", "is not a number from 1/1000 to 1/12"},
             {"tiny", "is not a number from 1/1000 to 1/12"},
             {"0.0834", "is above 1/12"},
             {"1e-30", "is below 1/1000"},
             {"0.0833333", "has a denominator above 1,000,000"},
         }) {
      EXPECT_EQ(run(start + value), 2) << start << value;
      EXPECT_THAT(err, HasSubstr(cause)) << start << value;
    }
  }
}

// On 3 nodes a word has 12 bits. With δ = 1/50 there are 2^12 points, and with 1/100 there are
// 2^14.
TEST_F(Program, DrawsASetOnlyIfTheNumberOfAPointFitsAWord) {
  std::ofstream("ring.txt") << "a b 0\nb c 0\nc a 0\n";
  const std::string flags = "--directed --algorithm randomized --hops 1 --delta ";
  const auto rounds = [&](const std::string& more) {
    return report_of("ring.txt", flags + more)["rounds"];
  };
  EXPECT_GT(rounds("1/50 --selection set-first"), rounds("1/50"));
  EXPECT_EQ(rounds("1/100 --selection set-first"), rounds("1/100"));
}

}  // namespace
}  // namespace congest
