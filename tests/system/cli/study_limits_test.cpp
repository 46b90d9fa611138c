// A study under real limits, which only the whole program counts its memory against.

#include "system/cli/program.hpp"

namespace congest {
namespace {

class LimitedStudy : public Program {
 protected:
  // The number of runs in the table of a study that must succeed.
  std::ptrdiff_t runs_of(const std::string& flags, const std::string& before = "") {
    EXPECT_EQ(run("study --no-plots --algorithms bellman-ford " + flags, before), 0) << err;
    return std::ranges::count(text_of("study/runs.csv"), '\n') - 1;
  }
};

// The least need of the dense graph is below the limit, and to generate it takes more.
TEST_F(LimitedStudy, SkipsARunThatReachesTheLimitAndTriesItAgainLater) {
  EXPECT_EQ(runs_of("--families dense --sizes 8,9,260 --no-check --max-memory 3 -j2"), 2);
  EXPECT_THAT(out, HasSubstr("bellman-ford-dense-260-seed1: out of memory"));
  EXPECT_EQ(runs_of("--families dense --sizes 8,9,260 --no-check --max-memory 2"), 2);
  EXPECT_THAT(err, AllOf(HasSubstr("3 runs, 2 measured already"), HasSubstr("limit of 2 MiB")));
}

TEST_F(LimitedStudy, RunsAloneWhatLacksMemoryBesideOthers) {
  // A weight of 2,000 digits makes each distance far larger than the usual guess.
  std::ofstream graph("heavy.txt");
  for (int node = 1; node < 70; ++node) graph << node - 1 << ' ' << node << " 1e1990\n";
  graph.close();
  EXPECT_EQ(runs_of("--graphs heavy.txt --families ring --sizes 8,9 --max-memory 3 -j3"), 2);
  EXPECT_THAT(err, testing::ContainsRegex("heavy.txt[^ ]* lacks memory, and will run alone"));
  EXPECT_THAT(text_of("study/left-out.csv"), AllOf(HasSubstr("heavy.txt"), Not(HasSubstr("ring"))));
}

TEST_F(LimitedStudy, UsesFewerWorkersWhenAddressesOrThreadsRunShort) {
  const std::string limit = "ulimit -v 1000000;";
  if (run("--version", limit) != 0) GTEST_SKIP() << "a sanitizer needs more addresses";
  EXPECT_EQ(runs_of("-j128 --sizes 8,9,10,11,12,13,14,15,16,17,18,19", limit), 132);
  EXPECT_THAT(err, testing::ContainsRegex("ulimit leaves room for [1-7] workers?\n"));

  // A new thread's stack is as large as the limit on the stack, and so none fits.
  const std::string no_threads = limit + "ulimit -s 2000000 &&";
  if (run("--version", no_threads) != 0) GTEST_SKIP() << "the stack cannot be made so large";
  EXPECT_EQ(runs_of("-j4 --sizes 20", no_threads), 143);
  EXPECT_THAT(err, HasSubstr("no more threads, so there is 1 worker"));
}

}  // namespace
}  // namespace congest
