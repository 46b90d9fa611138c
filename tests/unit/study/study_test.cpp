#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/solve.hpp"
#include "apsp/worst_case.hpp"
#include "graph/generators.hpp"
#include "study/build_id.hpp"
#include "study/curves.hpp"
#include "study/gnuplot.hpp"
#include "study/search.hpp"
#include "study/worst.hpp"
#include "unit/study/fixture.hpp"

namespace congest::cli {
namespace {

TEST_F(Study, SetsEachAlgorithmsDearestFamilyBesideItsGuarantee) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "distance-vector,randomized:8", "--families",
                 "ring,trap,fan"}),
            0)
      << err;
  const Round trapped =
      solve(generate({Family::trap, 32}), {.algorithm = distance_vector_algorithm}).cost.rounds;
  const std::string table = read("out/worst.csv");
  EXPECT_THAT(table,
              HasSubstr("\ndistance-vector,32,trap," + std::to_string(trapped) + ",1056,\n"));
  EXPECT_THAT(table, testing::ContainsRegex("\nrandomized,8,[a-z]+,[0-9]+,,\n$"));
  EXPECT_THAT(out, testing::ContainsRegex("distance-vector +32 +trap +[0-9]+ +1056 +-\n"));
}

TEST(Guarantees, BeatNSquaredFromTheNodeAfterTheLastAtWhichTheyDoNot) {
  const auto beats = [](const Algorithm& algorithm, std::uint64_t nodes) {
    return worst_case(nodes, {algorithm}).value_or(WorstCase{}).total() < product(nodes, nodes);
  };
  for (const Algorithm& algorithm : {hitting_set_algorithm, tuned_algorithm, auto_algorithm}) {
    const std::uint64_t from = study::beats_square_from(algorithm).value_or(0);
    ASSERT_GT(from, 1U) << algorithm.name;
    EXPECT_FALSE(beats(algorithm, from - 1)) << algorithm.name;
    for (std::uint64_t nodes = from; nodes < 4 * from; nodes += 1 + ((nodes - from) / 16)) {
      EXPECT_TRUE(beats(algorithm, nodes)) << algorithm.name << ' ' << nodes;
    }
  }
  EXPECT_FALSE(study::beats_square_from(bellman_ford_algorithm));
}

TEST_F(Study, WritesRoundsStepsExponentsAndTheWorstGraph) {
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  EXPECT_THAT(read("out/runs.csv"), HasSubstr("\nbellman-ford,ring,32,1,true,1024,"));
  EXPECT_THAT(read("out/runs.csv"), HasSubstr("\ntuned,trap,16,"));
  EXPECT_THAT(read("out/runs.csv"), Not(HasSubstr("\ntuned,trap,32,")));
  EXPECT_THAT(read("out/steps.csv"), HasSubstr("\nbellman-ford,ring,8,1,searches,56,"));
  EXPECT_THAT(read("out/exponents.csv"), HasSubstr("\nbellman-ford,ring,total,8,32,2.000\n"));
  EXPECT_THAT(read("out/search.csv"), HasSubstr(",runs/search50-ring-10-seed1.gr\n"));
  EXPECT_THAT(read("out/runs/search50-ring-10-seed1.gr"), HasSubstr("p sp 10 "));
  EXPECT_THAT(out, HasSubstr("worst graph found for distance-vector"));
  EXPECT_THAT(err, HasSubstr("[14/14]"));
}

TEST_F(Study, LeavesOutTheGraphsThatAnAlgorithmRefuses) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "elkin17"}), 0) << err;
  EXPECT_THAT(read("out/runs.csv"), HasSubstr("\nelkin17,ring,32,"));
  EXPECT_THAT(read("out/runs.csv"), Not(HasSubstr("trap")));
  EXPECT_THAT(err, HasSubstr("left out: elkin17 does not take the graphs of trap\n"));
  EXPECT_EQ(run({"--no-plots", "--algorithms", "unit-weight"}), 2);
  EXPECT_THAT(err, HasSubstr("take no graph"));
}

TEST_F(Study, ComparesByTheMedianOfFiveSeedsAndSaysWhereSamplesAreIdle) {
  const std::vector<std::string> flags = {"--no-plots",
                                          "--compare",
                                          "600",
                                          "--max-weights",
                                          "1,9",
                                          "--algorithms",
                                          "bn19,elkin17:16,unit-weight",
                                          "--sizes",
                                          "16,64"};
  ASSERT_EQ(run(flags), 0) << err;
  std::vector<Round> rounds;
  const Graph ring = generate({Family::ring, 64, 1, 1, 1});
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    rounds.push_back(solve(ring, {.algorithm = bn19_algorithm, .seed = seed}).cost.rounds);
  }
  std::ranges::sort(rounds);
  const std::string table = read("out/comparison.csv");
  EXPECT_THAT(table, HasSubstr("\nbn19,ring,1,64,5," + std::to_string(rounds[2]) + "," +
                               std::to_string(rounds[0]) + "," + std::to_string(rounds[4]) + ","));
  EXPECT_THAT(table, HasSubstr("\nunit-weight,ring,1,64,1,126,126,126,"));
  EXPECT_THAT(table, Not(HasSubstr("\nelkin17,ring,1,64,")));
  EXPECT_THAT(out, HasSubstr("samples at work: k = 24, paths up to 32 hops"));
  EXPECT_THAT(out, HasSubstr("samples idle: k = 15, paths up to 8 hops"));
  EXPECT_THAT(out, HasSubstr("| `unit-weight` | | | | | refused |"));

  ASSERT_EQ(run(flags), 0);
  EXPECT_THAT(err, Not(HasSubstr("rounds, in")));
  EXPECT_EQ(read("out/comparison.csv"), table);
}

TEST_F(Study, AComparisonEndsASeriesWhoseTimeIsUpAndTriesAgainOnlyWithMore) {
  const auto compare = [&](const char* algorithm, const char* seconds, const char* sizes) {
    return run({"--no-plots", "--compare", seconds, "--algorithms", algorithm, "--families", "ring",
                "--sizes", sizes});
  };
  ASSERT_EQ(compare("paper", "1", "8,2048,2049"), 0) << err;
  EXPECT_THAT(err, HasSubstr("paper-ring-2048-seed1: out of time"));
  EXPECT_THAT(err, Not(HasSubstr("2049")));
  EXPECT_THAT(out, HasSubstr("| `paper` | 8 |"));

  std::ofstream(scratch.path() / "out/runs/bellman-ford-ring-8-seed1.stopped")
      << study::build_id() << ",5,1\n";
  ASSERT_EQ(compare("bellman-ford", "5", "8"), 0);
  EXPECT_THAT(out, HasSubstr("out of time"));
  ASSERT_EQ(compare("bellman-ford", "6", "8"), 0);
  EXPECT_THAT(out, HasSubstr("| 8 | 64 |"));
  EXPECT_EQ(run({"--max-weights", "5"}), 2);
}

TEST_F(Study, ResumesWithTheRunsThatAreMissing) {
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  const std::string whole = read("out/steps.csv");
  std::filesystem::remove(scratch.path() / "out/runs/tuned-ring-8-seed1.csv");
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  EXPECT_THAT(err, HasSubstr("14 runs, 13 measured already\n[1/1] tuned-ring-8-seed1"));
  EXPECT_EQ(read("out/steps.csv"), whole);
}

TEST_F(Study, TakesNoUncheckedRunForACheckedOne) {
  ASSERT_EQ(run({"--no-plots", "--no-check"}), 0) << err;
  EXPECT_EQ(rows("runs.csv", {{"checked", "false"}}).size(), 12U);
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  EXPECT_EQ(rows("runs.csv", {{"checked", "true"}}).size(), 12U);
}

TEST_F(Study, MeasuresAgainWhatAnotherBuildRecorded) {
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  const std::string file = "out/runs/tuned-ring-8-seed1.csv";
  const std::string right = read(file);
  EXPECT_THAT(read("out/runs.csv"),
              testing::ContainsRegex("\ntuned,ring,8,1,true(,[0-9]+){10},,false,100,,1\n"));
  EXPECT_THAT(right, HasSubstr("\nmade by " + std::string(study::build_id()) + ",0,0\n"));
  std::ofstream(scratch.path() / file)
      << "step,rounds,messages\nall,7,7\ntotal (checked),7,7\nmade by 0123456789abcdef,0,0\n";
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  EXPECT_THAT(err, HasSubstr("13 measured already\nmeasuring again 1 record of another build"));
  EXPECT_EQ(read(file), right);
}

TEST_F(Study, MeasuresNothingIfItCouldNotWriteItsTables) {
  std::filesystem::create_directories(scratch.path() / "out/runs.csv");
  EXPECT_EQ(run({"--no-plots"}), 2);
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path() / "out/runs"));
}

TEST_F(Study, GivesTheSameTablesInShardsAsInOnePiece) {
  ASSERT_EQ(run({"--no-plots", "--jobs", "3"}, "whole"), 0) << err;
  for (const char* shard : {"3/3", "1/3", "2/3"}) {
    EXPECT_FALSE(std::filesystem::exists(scratch.path() / "out/runs.csv"));
    ASSERT_EQ(run({"--no-plots", "--jobs", "1", "--shard", shard}), 0) << err;
    EXPECT_THAT(err, ContainsRegex("[45] runs, 0 measured already"));
  }
  EXPECT_EQ(read("out/steps.csv"), read("whole/steps.csv"));
  EXPECT_EQ(read("out/search.csv"), read("whole/search.csv"));
}

TEST_F(Study, NamesTheLineOfADamagedRecordAndLeavesItAlone) {
  ASSERT_EQ(run({"--no-plots"}), 0) << err;
  const std::string file = "out/runs/tuned-ring-8-seed1.csv";
  for (const char* row : {"a,1,x", "a,1,2", "total (checked),1,2"}) {
    const std::string text = std::string("step,rounds,messages\n") + row;
    std::ofstream(scratch.path() / file) << text;
    EXPECT_EQ(run({"--no-plots"}), 2);
    EXPECT_THAT(err, HasSubstr("tuned-ring-8-seed1.csv:2: expected"));
    EXPECT_EQ(read(file), text);
  }
}

TEST_F(Study, RefusesBadFlagsBeforeItWritesAnything) {
  for (const std::vector<std::string>& flag : {std::vector<std::string>{"--sizes", "8,8"},
                                               {"--sizes", "1"},
                                               {"--sizes", "8,"},
                                               {"--families", "moon"},
                                               {"--algorithms", "tuned,tuned:9"},
                                               {"--algorithms", "tuned:4"},
                                               {"--shard", "0/2"},
                                               {"--shard", "3/2"},
                                               {"--shard", "2"},
                                               {"--sizes", "10001"},
                                               {"--seeds", "1,1"},
                                               {"--seeds", "1", "--seed", "2"},
                                               {"--hops", "0"},
                                               {"--hops", "2", "--compare", "1"},
                                               {"--weight", "km"},
                                               {"--max-memory", "0"}}) {
    EXPECT_EQ(run(flag), 2) << flag[1];
    EXPECT_THAT(err, HasSubstr(flag[0]));
  }
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
}

TEST_F(Study, PlotsTheRoundsAndTheStepsWithTheirExponents) {
  const int status = run({});
  if (err.find("cannot run gnuplot") != std::string::npos) GTEST_SKIP() << "gnuplot is missing";
  ASSERT_EQ(status, 0) << err;
  EXPECT_THAT(read("out/rounds.svg"), HasSubstr("bellman-ford (2.00)"));
  EXPECT_THAT(read("out/steps-tuned.svg"), HasSubstr("2 blocker set ("));
}

TEST_F(Study, SaysAtTheStartThatGnuplotIsMissingAndKeepsItsTables) {
  const std::string path = std::getenv("PATH");
  setenv("PATH", scratch.path().c_str(), 1);
  const int status = run({});
  setenv("PATH", path.c_str(), 1);
  EXPECT_EQ(status, 2);
  EXPECT_THAT(err, testing::StartsWith("warning: there will be tables but no plots"));
  EXPECT_THAT(err, HasSubstr("--no-plots"));
  EXPECT_THAT(read("out/runs.csv"), HasSubstr("tuned,ring,8,"));
}

TEST_F(Study, PlotsEvenIfItsParentIgnoresChildren) {
  if (!study::gnuplot_problem().empty()) GTEST_SKIP() << "gnuplot is missing";
  const auto before = std::signal(SIGCHLD, SIG_IGN);
  const int status = run({"--algorithms", "bellman-ford"});
  EXPECT_EQ(std::signal(SIGCHLD, before), SIG_IGN);
  EXPECT_EQ(status, 0) << err;
}

TEST_F(Study, SearchesOnlyIfDistanceVectorIsAmongTheAlgorithms) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "tuned:8"}), 0) << err;
  EXPECT_THAT(err, HasSubstr("--search-steps has no effect"));
  EXPECT_THAT(err + out, Not(HasSubstr("search50")));
  EXPECT_TRUE(rows("search.csv").empty());
}

TEST(Search, FindsAGraphThatIsWorseThanItsStart) {
  const study::Task task{distance_vector_algorithm, "sparse", 16, 1, 500};
  const Options options{.algorithm = distance_vector_algorithm};
  EXPECT_GT(solve(search_for_bad_graph(task), options).cost.rounds,
            solve(task.graph(), options).cost.rounds * 5 / 4);
}

TEST(Exponent, IsTheSlopeOfTheLeastSquaresLineThroughTheLogarithms) {
  // In powers of two: (1, 1), (2, 4), (4, 5).
  using study::Spread;
  const study::Curve curve{
      .points = {{2, Spread({2})}, {4, Spread({1, 16, 99})}, {16, Spread({30, 34})}}};
  EXPECT_NEAR(*curve.exponent(), 17.0 / 14, 1e-9);
  EXPECT_FALSE((study::Curve{.points = {{2, Spread({2})}}}.exponent()));
}

}  // namespace
}  // namespace congest::cli
