// A folder keeps what each study has measured, and so do those of earlier releases.

#include <filesystem>
#include <fstream>
#include <sstream>

#include "algorithms/algorithms.hpp"
#include "study/task.hpp"
#include "unit/study/fixture.hpp"

namespace congest::cli {
namespace {

TEST_F(Study, KeepsTheRunsOfAnEarlierStudyInItsTables) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned:8", "--seed", "1"}), 0) << err;
  const auto first = rows("runs.csv");
  ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned:8", "--seed", "2", "--families", "ring"}), 0);
  EXPECT_EQ(rows("runs.csv", {{"seed", "1"}}), first);
  EXPECT_EQ(rows("runs.csv", {{"seed", "2"}}).size(), 1U);
  EXPECT_EQ(row("medians.csv", {{"family", "ring"}})["runs"], "2");
  EXPECT_THAT(out, HasSubstr("the tables also hold 2 runs"));
  EXPECT_THAT(out, Not(HasSubstr("trap")));
}

TEST_F(Study, NamesEachRecordThatItsTablesLeaveOut) {
  std::filesystem::create_directories(scratch.path() / "out/runs");
  for (const std::string name : {"tuned-ring-9-seed1", "flood-ring-8-seed1"}) {
    std::ofstream(scratch.path() / "out/runs" / (name + ".csv"))
        << "step,rounds,messages\nall,7,7\ntotal (checked),7,7\nmade by 0123456789abcdef,0,0\n";
  }
  ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned:8"}), 0) << err;
  EXPECT_THAT(out, HasSubstr("tuned-ring-9-seed1: another build measured it"));
  EXPECT_THAT(out, HasSubstr("flood-ring-8-seed1: this program knows no run of that name"));
  EXPECT_EQ(rows("left-out.csv").size(), 2U);
  ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned:8", "--any-build"}), 0) << err;
  EXPECT_EQ(row("runs.csv", {{"nodes", "9"}})["rounds"], "7");
}

TEST_F(Study, AComparisonSaysHowManyRunsOfTheFolderItLacks) {
  for (const char* seed : {"1", "2"}) {
    ASSERT_EQ(run({"--no-plots", "--compare", "600", "--algorithms", "tuned:8", "--seed", seed}),
              0);
  }
  EXPECT_THAT(err, HasSubstr("the comparison leaves out 2 other runs"));
}

TEST(TaskName, LeadsBackToTheTaskAndNothingElseDoes) {
  for (const char* name :
       {"ar19-weight-ring-8-seed1", "bn19-grid-16-seed2-weights9-draws3-hops4-directed",
        "search50-trap-10-seed0", "hitting-set@my-seed2-ring.txt@0123456789abcdef-80-seed1"}) {
    const auto task = study::task_named(name);
    ASSERT_TRUE(task) << name;
    EXPECT_EQ(task.value().name(), name);
  }
  EXPECT_EQ(study::task_named("paper@a-b@0f-80-seed1").value().family, "a-b");
  for (const char* name :
       {"", "paper", "paper-moon-8-seed1", "paper-ring-8", "paper-ring-0-seed1",
        "paper-ring-08-seed1", "paper-ring-8-seed1-hops0", "paper@a,b@0f-8-seed1",
        "paper-ring-4294967304-seed1", "search0-ring-8-seed1"}) {
    EXPECT_FALSE(study::task_named(name)) << name;
  }
}

struct Release {
  const char* folder;
  const char* algorithms;  // Those that it was made with, on rings of 8 and 16 nodes.
};

class ReleasedFolder : public Study, public testing::WithParamInterface<Release> {
 protected:
  void SetUp() override {
    std::filesystem::copy(stored, scratch.path() / "out", std::filesystem::copy_options::recursive);
  }

  const std::filesystem::path stored =
      test::source_folder() / "tests/unit/study" / GetParam().folder;
  std::vector<std::string> flags = {"--no-plots",   "--families",         "ring", "--sizes", "8,16",
                                    "--algorithms", GetParam().algorithms};
};

TEST_P(ReleasedFolder, GivesItsOwnTablesAgainWithoutARun) {
  flags.emplace_back("--any-build");
  ASSERT_EQ(run(flags), 0) << err;
  EXPECT_THAT(err, ContainsRegex("(4 runs, 4|5 runs, 5) measured already\n$"));
  for (const std::string table : {"steps.csv", "exponents.csv", "search.csv", "worst.csv"}) {
    if (!exists(stored / table)) continue;
    EXPECT_EQ(read("out/" + table), test::text_of(stored / table)) << table;
  }
  // The columns that came later follow the old ones, and their figures are empty.
  std::istringstream old_lines(test::text_of(stored / "runs.csv"));
  std::istringstream new_lines(read("out/runs.csv"));
  for (std::string old_line, line; std::getline(old_lines, old_line);) {
    std::getline(new_lines, line);
    EXPECT_THAT(line, testing::StartsWith(old_line + ','));
  }
  EXPECT_EQ(rows("runs.csv", {{"hops", ""}, {"blockers", ""}}).size(), 4U);
  EXPECT_TRUE(rows("left-out.csv").empty());
}

TEST_P(ReleasedFolder, IsMeasuredAgainUnlessAnyBuildWillDo) {
  ASSERT_EQ(run(flags), 0) << err;
  EXPECT_THAT(err, ContainsRegex("measuring again [45] records"));
  EXPECT_TRUE(rows("runs.csv", {{"blockers", ""}}).empty());
}

INSTANTIATE_TEST_SUITE_P(Releases, ReleasedFolder,
                         testing::Values(Release{"first-release", "bellman-ford,tuned"},
                                         Release{"second-release", "bn19,distance-vector"},
                                         Release{"third-release", "bn19,distance-vector"}));

}  // namespace
}  // namespace congest::cli
