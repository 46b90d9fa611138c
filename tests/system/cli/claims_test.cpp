// `claims`, for the errata and the invariants, and the commands that it prints.

#include <regex>
#include <set>

#include "system/cli/program.hpp"

namespace congest {
namespace {

class Claims : public Program {};

TEST_F(Claims, GivesEachErratumWithWhatIsWrittenItsRepairAndACommand) {
  for (int number = 1; number <= 10; ++number) {
    ASSERT_EQ(run(fmt::format("claims E{}", number)), 0);
    EXPECT_THAT(out, AllOf(HasSubstr("  written   "), HasSubstr("  repair    "),
                           HasSubstr("  run       ./run "), Not(HasSubstr("**"))));
  }
  EXPECT_EQ(run("claims E11"), 2);
}

TEST_F(Claims, PrintsACommandThatFailsAsWrittenAndPassesRepaired) {
  fs::create_directory_symlink(test::source_folder() / "proofs-notes", "proofs-notes");
  for (const std::string id : {"E1", "E2", "E5", "E7"}) {
    ASSERT_EQ(run("claims --json " + id), 0);
    std::string command = Json::parse(out)["command"];
    command.erase(0, std::string("./run ").size());
    EXPECT_EQ(run(command), 1) << command;
    EXPECT_THAT(out, HasSubstr(id == "E2" ? "does not hang from the root" : "but Dijkstra has"));
    const std::string flag = "--as-written " + id;
    EXPECT_EQ(run(command.erase(command.find(flag), flag.size())), 0) << command;
  }
}

TEST_F(Claims, NoOtherAlgorithmThanThePapersSaysThatItRanAsWritten) {
  ASSERT_EQ(run("solve small.txt --as-written E1 --algorithm tuned"), 0);
  EXPECT_THAT(err, HasSubstr("--as-written has no effect on tuned"));
  EXPECT_THAT(out, Not(HasSubstr("E1")));
}

TEST_F(Claims, KnowsEveryInvariantThatACheckCanName) {
  const std::regex own(R"re(Claim::own\("([a-z0-9-]+)"\))re");
  std::set<std::string> ids{"answer"};
  for (const auto& entry : fs::recursive_directory_iterator(test::source_folder() / "src")) {
    if (entry.path().extension() != ".cpp") continue;
    const std::string text = text_of(entry.path());
    if (text.find("Claim::own") == std::string::npos) continue;
    for (std::sregex_iterator found(text.begin(), text.end(), own), end; found != end; ++found) {
      ids.insert((*found)[1]);
    }
  }
  ASSERT_TRUE(ids.contains("hitting-z"));
  for (const std::string& id : ids) {
    EXPECT_EQ(run("claims " + id), 0) << id;
    EXPECT_THAT(out, AllOf(HasSubstr("  claim     "), HasSubstr("./run property " + id)));
  }
}

TEST_F(Claims, GivesTheCommandThatTestsAStatement) {
  ASSERT_EQ(run("claims 4.6"), 0);
  EXPECT_THAT(out, HasSubstr("./run property 4.6\n"));
}

TEST_F(Claims, DoesNotReportTheoremOneAsHeldForAnotherAlgorithm) {
  ASSERT_EQ(run("solve small.txt --algorithm bellman-ford --report -"), 0);
  const Json claims = Json::parse(out)["claims"];
  EXPECT_EQ(claims.front()["id"], "1.1");
  EXPECT_EQ(claims.front()["status"], "not reached");
  EXPECT_EQ(claims.back()["id"], "answer");
  EXPECT_EQ(claims.back()["status"], "held");
}

}  // namespace
}  // namespace congest
