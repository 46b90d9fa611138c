// A study within limits on memory, threads and processors.

#ifdef __linux__
#include <sched.h>
#endif

#include <chrono>
#include <filesystem>

#include "cli/processors.hpp"
#include "study/sweep_log.hpp"
#include "unit/study/fixture.hpp"

namespace congest::cli {
namespace {

// To generate this dense graph would take 1.7 GB, and `elkin17` looks at a graph before it runs.
TEST_F(Study, SkipsAndListsARunThatIsTooLargeWithoutBuildingItsGraph) {
  std::vector<std::string> flags = {"--no-plots", "--algorithms", "elkin17",
                                    "--families", "dense",        "--sizes",
                                    "8,10000",    "--max-memory", "2000"};
  ASSERT_EQ(run(flags), 0) << err;
  EXPECT_EQ(row("runs.csv", {})["nodes"], "8");
  EXPECT_THAT(out, HasSubstr("elkin17-dense-10000-seed1: it needs at least"));
  EXPECT_THAT(read("out/left-out.csv"), HasSubstr("\nelkin17-dense-10000-seed1,"));

  flags.insert(flags.end(), {"--compare", "600"});
  ASSERT_EQ(run(flags), 0) << err;
  EXPECT_THAT(out, HasSubstr("then out of memory"));
}

TEST_F(Study, EndsWithStatusTwoIfNoRunFits) {
  EXPECT_EQ(run({"--no-plots", "--algorithms", "tuned", "--sizes", "9999", "--max-memory", "99"}),
            2);
  EXPECT_FALSE(exists(scratch.path() / "out/runs.csv"));
}

TEST_F(Study, TheLastShardWritesTheTablesThoughAnotherHasSkippedARun) {
  for (const char* shard : {"1/2", "2/2"}) {
    ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned", "--families", "ring", "--sizes", "8,9999",
                   "--max-memory", "1000", "--shard", shard}),
              0)
        << err;
  }
  EXPECT_EQ(rows("runs.csv").size(), 1U);
  EXPECT_THAT(out, HasSubstr("tuned-ring-9999-seed1: it needs at least"));
}

TEST(SweepLog, NamesTheRunsInProgressOnceTheyHaveLastedAndNotAgainAtOnce) {
  const auto lines_with = [](std::chrono::seconds patience) {
    study::SweepLog log(3, patience);
    testing::internal::CaptureStderr();
    for (const char* run : {"first", "second", "third"}) log.start(run);
    log.stop("second");
    log.name_runs_in_progress();
    log.name_runs_in_progress();
    return testing::internal::GetCapturedStderr();
  };
  EXPECT_THAT(lines_with(std::chrono::seconds(0)),
              testing::MatchesRegex("in progress: first .[0-9]+ s., third .[0-9]+ s.\n"));
  EXPECT_EQ(lines_with(std::chrono::hours(1)), "");
}

#ifdef __linux__
TEST(Processors, AreThoseOfTheAffinity) {
  cpu_set_t before{};
  ASSERT_EQ(sched_getaffinity(0, sizeof before, &before), 0);
  cpu_set_t one{};
  CPU_SET(sched_getcpu(), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
  EXPECT_EQ(usable_processors(), 1U);
  sched_setaffinity(0, sizeof before, &before);
  EXPECT_EQ(usable_processors(), static_cast<unsigned>(CPU_COUNT(&before)));
}
#endif

}  // namespace
}  // namespace congest::cli
