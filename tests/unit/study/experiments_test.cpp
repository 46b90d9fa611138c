// A study of the user's own graphs, seeds and values of h.

#include <filesystem>
#include <fstream>

#include "algorithms/algorithms.hpp"
#include "apsp/solve.hpp"
#include "graph/generators.hpp"
#include "study/curves.hpp"
#include "study/gnuplot.hpp"
#include "unit/study/fixture.hpp"

namespace congest::cli {
namespace {

TEST(Spread, HasTheMiddleCountOrTheMeanOfTheTwoInTheMiddle) {
  EXPECT_EQ(study::Spread({9, 1, 4}).text(), "4 (1–9)");
  EXPECT_EQ(study::Spread({9, 1, 4, 7}).cells(), "5.5,1,9");
  EXPECT_EQ(study::Spread({3, 3}).text(), "3");
  EXPECT_EQ(study::Spread({~Count{0}, ~Count{0} - 2}).median_text(), "18446744073709551614");
}

TEST_F(Study, GivesTheFiguresOfSolveForEachHAndOrientation) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "paper,bellman-ford", "--families", "wheel",
                 "--sizes", "24", "--hops", "2,3", "--directed"}),
            0)
      << err;
  const Graph graph = generate({Family::wheel, 24, 1, 1, 100, Orientation::directed});
  for (const Hops hops : {2, 3}) {
    const Solution due = solve(graph, {.hops = hops});
    const Landmarks& landmarks = due.components.front().landmarks;
    Row got = row("runs.csv", {{"hops_asked", std::to_string(hops)}});
    EXPECT_EQ(got["rounds"], std::to_string(due.cost.rounds));
    EXPECT_EQ(got["hops"], std::to_string(hops));
    EXPECT_EQ(got["blockers"], std::to_string(landmarks.blockers.size()));
    EXPECT_EQ(got["second_blockers"], std::to_string(landmarks.second_blockers.size()));
    EXPECT_EQ(got["bottlenecks"], std::to_string(landmarks.bottlenecks.size()));
    EXPECT_EQ(got["directed"], "true");
    EXPECT_EQ(row("worst.csv", {{"hops_asked", std::to_string(hops)}})["rounds"], got["rounds"]);
  }
  EXPECT_EQ(row("runs.csv", {{"algorithm", "bellman-ford"}})["hops"], "");
  EXPECT_THAT(err, HasSubstr("warning: --hops has no effect on bellman-ford\n"));
}

TEST_F(Study, GivesTheMedianAndRangeOverSeedsThatDecideGraphAndDraws) {
  ASSERT_EQ(run({"--no-plots", "--algorithms", "bn19", "--families", "sparse", "--sizes", "16",
                 "--seeds", "4,5,6"}),
            0)
      << err;
  std::vector<Round> rounds;
  for (const std::uint64_t seed : {4, 5, 6}) {
    const Graph graph = generate({Family::sparse, 16, seed});
    rounds.push_back(solve(graph, {.algorithm = bn19_algorithm, .seed = seed}).cost.rounds);
  }
  std::ranges::sort(rounds);
  ASSERT_LT(rounds[0], rounds[2]);
  Row got = row("medians.csv", {{"runs", "3"}});
  EXPECT_EQ(got["least_rounds"], std::to_string(rounds[0]));
  EXPECT_EQ(got["median_rounds"], std::to_string(rounds[1]));
  EXPECT_EQ(got["most_rounds"], std::to_string(rounds[2]));
  EXPECT_THAT(out, HasSubstr(got["median_rounds"] + " (" + got["least_rounds"] + "–" +
                             got["most_rounds"] + ")"));
}

TEST_F(Study, PlotsRangesAndTheRoundsAgainstH) {
  if (!study::gnuplot_problem().empty()) GTEST_SKIP() << "gnuplot is missing";
  const std::string lonely = scratch.path() / "lonely.txt";
  std::ofstream(lonely) << "a a 1\n";
  ASSERT_EQ(run({"--algorithms", "bn19", "--families", "sparse", "--sizes", "16", "--seeds", "4,5",
                 "--hops", "2,4", "--graphs", lonely}),
            0)
      << err;
  Row got = row("medians.csv", {{"hops_asked", "4"}, {"family", "sparse"}});
  const std::string range =
      got["median_rounds"] + ' ' + got["least_rounds"] + ' ' + got["most_rounds"] + '\n';
  EXPECT_THAT(read("out/hops.gnuplot"), HasSubstr("\n4 " + range));
  EXPECT_THAT(read("out/rounds.gnuplot"), HasSubstr("\n16 " + range));
  EXPECT_THAT(read("out/hops.svg"), HasSubstr("bn19, n = 16"));
  EXPECT_THAT(out, ContainsRegex("lonely.txt +n=1 +exponent\n +bn19, h = 2 +0 "));
}

class StudyOfFiles : public Study {
 protected:
  std::string write(const std::string& name, const std::string& text) {
    const auto path = scratch.path() / name;
    create_directories(path.parent_path());
    std::ofstream(path) << text;
    return path;
  }
  // The fixture's other flags would ask for families.
  int run_on(const std::vector<std::string>& flags) {
    std::vector<std::string> words = {"--no-plots", "-o", scratch.path() / "out", "--graphs"};
    words.insert(words.end(), flags.begin(), flags.end());
    return run_exactly(words);
  }
};

TEST_F(StudyOfFiles, ReadsEachAsTheFlagsSayAndMeasuresAgainWhatHasChanged) {
  const std::string roads = write("my, roads.csv", "from,to,km,toll\na,b,1,9\nb,c,2,9\na,c,7,1\n");
  const std::string pair = write("pair.csv", "from,to,km,toll\nx,y,1,1\n");
  ASSERT_EQ(run_on({roads, pair, "--weight", "km", "--directed", "--algorithms", "tuned"}), 0)
      << err;
  const Graph graph(3, Orientation::directed, {{0, 1, 1}, {1, 2, 2}, {0, 2, 7}});
  EXPECT_EQ(row("runs.csv", {{"family", "my__roads.csv"}})["messages"],
            std::to_string(solve(graph, {.algorithm = tuned_algorithm}).cost.messages));
  EXPECT_EQ(rows("runs.csv").size(), 2U);

  ASSERT_EQ(run_on({roads, pair, "--weight", "toll", "--directed", "--algorithms", "tuned"}), 0);
  EXPECT_THAT(err, HasSubstr("2 runs, 1 measured already"));
  EXPECT_EQ(rows("medians.csv", {{"family", "my__roads.csv"}, {"runs", "1"}}).size(), 2U);
}

TEST_F(StudyOfFiles, TellsApartFilesOfOneNameAndSaysWhichAreRefused) {
  const std::string first = write("a/g.txt", "1 2 5\n2 3 5\n");
  const std::string second = write("b/g.txt", "1 2 5\n2 3 6\n");
  ASSERT_EQ(run_on({first, second, "--algorithms", "unit-weight"}), 0) << err;
  EXPECT_THAT(row("runs.csv", {})["family"], testing::EndsWith("_a_g.txt"));
  EXPECT_THAT(err, HasSubstr("_b_g.txt: unit-weight does not take this graph"));
}

TEST_F(StudyOfFiles, MeasuresNothingIfAFileIsBadOrComesTwice) {
  const std::string good = write("good.txt", "1 2 5\n");
  EXPECT_EQ(run_on({good, write("bad.txt", "1 2 5\n2 3 -1\n")}), 2);
  EXPECT_THAT(err, HasSubstr("bad.txt:2:"));
  EXPECT_EQ(run_on({good, good}), 2);
  EXPECT_FALSE(exists(scratch.path() / "out"));
}

}  // namespace
}  // namespace congest::cli
