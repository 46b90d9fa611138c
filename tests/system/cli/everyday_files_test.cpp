// Files as people have them, and tables as other programs write them.
#include <sstream>
#include <vector>

#include "system/cli/program.hpp"

namespace congest {
namespace {

class EverydayFiles : public Program {
 protected:
  void SetUp() override {
    Program::SetUp();
    fs::copy(test::source_folder() / "tests/system/cli/cases", ".");
  }

  // An exit status, or a report's nodes, reachable pairs and sum of distances.
  std::string outcome_of(const std::string& arguments, bool as_status) {
    const int status = run(arguments + (as_status ? "" : " --report report.json"));
    if (as_status || status != 0) return fmt::format("exit {}", status);
    const Json report = Json::parse(text_of("report.json"));
    return fmt::format("{} {} {}", report["nodes"].dump(),
                       report["distances"]["reachable_pairs"].dump(),
                       report["distances"]["sum"].get<std::string>());
  }
};

// A row of cases.tsv has a command, its right outcome, and the words of a message that will do in
// its place by naming the cause.
TEST_F(EverydayFiles, AreReadRightlyOrTheCauseIsNamed) {
  std::istringstream rows(text_of("cases.tsv"));
  std::string arguments;
  std::getline(rows, arguments);
  int cases = 0;
  for (std::string right, words; std::getline(rows, arguments, '\t') &&
                                 std::getline(rows, right, '\t') && std::getline(rows, words);
       ++cases) {
    const std::string outcome = outcome_of(arguments, right.empty() || right.starts_with("exit"));
    const bool named = !words.empty() && (out + err).find(words) != std::string::npos;
    EXPECT_TRUE(outcome == right || named) << arguments << ": " << outcome << '\n' << out << err;
  }
  EXPECT_EQ(cases, 85);
}

TEST_F(EverydayFiles, HaveTheirNodesCalledByIdOrByLabel) {
  EXPECT_EQ(run("path named.gml 0 3"), 0);
  EXPECT_EQ(out, "0 -> 1 -> 2 -> 3\ndistance 7.5, 3 hops\n");
  EXPECT_EQ(run("path shifted.gml 1 4"), 0);
  EXPECT_EQ(out, "1 -> 2 -> 3 -> 4\ndistance 7.5, 3 hops\n");
  EXPECT_THAT(err, HasSubstr("it is read as the label"));

  ASSERT_EQ(run("solve named.gml --names label --output labels.csv"), 0);
  EXPECT_THAT(text_of("labels.csv"), HasSubstr("a,d,7.5,3,c\n"));
  EXPECT_EQ(run("verify named.gml labels.csv --strict"), 0) << out;
  ASSERT_EQ(run("solve named.gml --output ids.csv --html page.html"), 0);
  EXPECT_THAT(text_of("ids.csv"), HasSubstr("0,3,7.5,3,2\n"));
  EXPECT_THAT(text_of("page.html"), HasSubstr(R"("names":["a","b","c","d"])"));
  EXPECT_EQ(run("verify named.gml ids.csv --names label"), 0) << out;
}

TEST_F(EverydayFiles, GetAComparisonAndNoCertificateWithATolerance) {
  EXPECT_EQ(run("verify tenths.txt table-floats.csv --directed"), 1);
  EXPECT_THAT(out, HasSubstr("passes with --tolerance 1e-9\n"));
  EXPECT_EQ(run("verify tenths.txt table-floats.csv --directed --tolerance 1e-9"), 0);
  EXPECT_THAT(out, AllOf(HasSubstr("a comparison, not a certificate"), Not(HasSubstr("verified"))));
  EXPECT_EQ(run("verify tenths.txt table-floats.csv --directed --tolerance 1e-17"), 1);
  EXPECT_EQ(run("verify tenths.txt table-floats.csv --tolerance -1"), 2);
  EXPECT_EQ(run("verify chain.txt table-three.csv --directed --strict"), 2);
}

TEST_F(EverydayFiles, GiveATableThatSurvivesASpreadsheet) {
  std::ofstream("towns.txt") << "Köln 007 17/6\n007 7 1/6\n";
  ASSERT_EQ(run("solve towns.txt --output t.csv --spreadsheet"), 0) << err;
  EXPECT_THAT(text_of("t.csv"),
              AllOf(testing::StartsWith("\uFEFFsource,"),
                    HasSubstr("Köln,\"'007\",\"'17/6\",1,Köln\nKöln,7,3,2,\"'007\"\n")));
  EXPECT_EQ(run("verify towns.txt t.csv --strict"), 0) << out << err;
}

}  // namespace
}  // namespace congest
