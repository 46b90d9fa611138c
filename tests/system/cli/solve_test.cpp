// `solve` and `path` as a user runs them.

#include "cli/solve.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <string>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "support/folders.hpp"
#include "system/cli/program.hpp"

namespace congest {
namespace {

TEST_F(Program, WritesTheExactTableAloneOnStandardOutput) {
  ASSERT_EQ(run("solve - --directed --output - <small.txt"), 0) << err;
  EXPECT_EQ(out,
            "source,target,distance,hops,via\n"
            "a,a,0,0,\na,b,0.5,1,a\na,c,5/6,2,b\na,z,inf,,\n"
            "b,a,55340232221128654849/3,2,c\nb,b,0,0,\nb,c,1/3,1,b\nb,z,inf,,\n"
            "c,a,18446744073709551616,1,c\nc,b,18446744073709551616.5,2,a\nc,c,0,0,\nc,z,inf,,\n"
            "z,a,inf,,\nz,b,inf,,\nz,c,inf,,\nz,z,0,0,\n");
  EXPECT_THAT(err, AllOf(HasSubstr("4 nodes, 3 arcs"), HasSubstr("equals Dijkstra's")));
}

TEST_F(Program, WritesATableThatVerifyAcceptsForEveryAlgorithm) {
  std::ofstream("even.txt") << "a b 0.5\nb a 0.5\nb c 0.5\nc b 0.5\n";
  for (const Algorithm& algorithm : known_algorithms()) {
    const std::string_view name = algorithm.name;
    const std::string_view file = algorithm.refusal != nullptr ? "even.txt" : "small.txt";
    EXPECT_EQ(run(fmt::format("solve {} -o table.csv --algorithm {}", file, name)), 0) << err;
    EXPECT_EQ(run(fmt::format("verify {} table.csv --strict", file)), 0) << name << out;
  }
}

TEST_F(Program, RefusesAGraphOutsideAnAlgorithmsClassWithTheReasonAndWritesNothing) {
  for (const auto& [name, reason] : {std::pair("elkin17", "from a to b has no reverse"),
                                     {"unit-weight", "it needs equal weights"},
                                     {"ar19-weight", "after scaling by 6"}}) {
    EXPECT_EQ(run(fmt::format("solve small.txt --directed -o refused.csv --algorithm {}", name)),
              2);
    EXPECT_THAT(err, AllOf(HasSubstr("small.txt: "), HasSubstr(name), HasSubstr(reason)));
    EXPECT_FALSE(std::filesystem::exists("refused.csv"));
  }
}

TEST_F(Program, PrintsTheSummaryThatTheReadmeShows) {
  ASSERT_EQ(run(fmt::format("solve '{}'", example.string())), 0) << err;
  EXPECT_THAT(text_of(test::source_folder() / "README.md"),
              HasSubstr(out.substr(out.find("step"))));
}

TEST_F(Program, SendsTheSameMessagesWithChecksOff) {
  const Json checked = report_of(example);
  const Json unchecked = report_of(example, "--no-check");
  EXPECT_EQ(checked["transcript"], unchecked["transcript"]);
  for (const Json& claim : unchecked["claims"]) EXPECT_EQ(claim["status"], "not reached");
  EXPECT_THAT(err, Not(HasSubstr("Dijkstra's")));
}

TEST_F(Program, ReportsStepsThatAddUpAndStayWithinTheirBounds) {
  const Json report = report_of(example);
  Count rounds = 0;
  Count messages = 0;
  for (const Json& step : report["steps"]) {
    rounds += step["rounds"].get<Count>();
    messages += step["messages"].get<Count>();
    EXPECT_LE(step["rounds"], step.at("bound")) << step;
  }
  EXPECT_EQ(report["rounds"], rounds);
  EXPECT_EQ(report["messages"], messages);
  EXPECT_EQ(report["claims"].size(), 39);
}

// A program written against a stored report must find the same fields in a new one.
TEST_F(Program, KeepsEveryFieldOfTheFirstReportFormat) {
  const Json stored =
      Json::parse(text_of(test::source_folder() / "tests/system/cli/report-1.json"));
  const Json fresh = report_of(example).flatten();
  const Json fields = stored.flatten();
  ASSERT_GT(fields.size(), 30);
  for (const auto& [path, value] : fields.items()) {
    ASSERT_TRUE(fresh.contains(path)) << path;
    EXPECT_EQ(fresh[path].type(), value.type()) << path;
  }
}

TEST_F(Program, PrintsAPathOrThatThereIsNone) {
  EXPECT_EQ(run("path small.txt c a"), 0);
  EXPECT_EQ(out, "c -> b -> a\ndistance 5/6, 2 hops\n");
  EXPECT_EQ(run("path small.txt a z"), 0);
  EXPECT_EQ(out, "no path from a to z\n");
}

TEST_F(Program, RefusesBadUsageAndInputAndKeepsEarlierOutput) {
  std::ofstream("bad.txt") << "a b 1\nb c -2\n";
  std::ofstream("table.csv") << "earlier";
  ASSERT_EQ(run("generate path -n 2000 -o long.txt"), 0);
  for (const auto& [arguments, complaint] : {
           std::pair{"solve bad.txt -o table.csv", "bad.txt:2: "},
           {"solve none.txt -o table.csv", "none.txt"},
           {"solve small.txt -o table.csv --hops 0", "--hops"},
           {"solve small.txt -o table.csv --algorithm fastest", "bellman-ford"},
           {"solve small.txt -o table.csv --report no/folder.json", "no/folder.json"},
           {"solve small.txt -o table.csv --report /dev/full", "/dev/full"},
           {"solve small.txt -o table.csv --report ./table.csv", "same file"},
           {"solve small.txt -o - --report -", "same file"},
           {"solve small.txt -o small.txt", "graph's own file"},
           {"solve long.txt -o table.csv --max-memory 60",
            "long.txt: the run needs at least 61 MiB"},
           {"path small.txt a y", "no node is named 'y'"},
       }) {
    EXPECT_EQ(run(arguments), 2) << arguments;
    EXPECT_THAT(err, HasSubstr(complaint)) << arguments;
    EXPECT_EQ(text_of("table.csv"), "earlier") << arguments;
  }
}

Outcome forget_a_route(Network& network, const Options& options, const Observer& observer) {
  Outcome outcome = paper_algorithm.drive(network, options, observer);
  network.locally(
      [](NodeView node, std::vector<Route>& routes) {
        if (node.id() == 2) routes[0] = {};
      },
      outcome.routes);
  return outcome;
}

TEST_F(Program, ReportsAViolationAndSavesTheGraphButNoTable) {
  cli::SolveRequest request{.table = "table.csv", .report = "report.json", .trace = "trace.csv"};
  request.run.graph.path = "small.txt";
  request.run.options.algorithm.drive = forget_a_route;
  testing::internal::CaptureStdout();
  EXPECT_EQ(cli::solve_graph(request, nullptr), cli::Status::check_failed);
  const std::string summary = testing::internal::GetCapturedStdout();

  EXPECT_FALSE(fs::exists("table.csv"));
  EXPECT_FALSE(fs::exists("trace.csv"));
  const Json violation = Json::parse(text_of("report.json"))["violation"];
  EXPECT_EQ(violation["id"], "1.1");
  EXPECT_EQ(violation["nodes"], Json({"a", "c"}));
  EXPECT_GT(violation["round"], 0);
  EXPECT_THAT(summary, HasSubstr("1 violated"));

  const std::string replay = summary.substr(summary.find("solve violation-"));
  EXPECT_EQ(run(replay.substr(0, replay.find('\n'))), 0) << err;
  const std::string replayed = out;
  EXPECT_THAT(replayed, HasSubstr(report_of("small.txt")["transcript"].get<std::string>()));
}

TEST_F(Program, GivesThePublishedFiguresOfPublicGraphs) {
  if (!fs::exists(test::public_data_folder())) GTEST_SKIP() << "no public data";
  int solved = 0;
  for (const auto& cells : test::expected_figures()) {
    const std::string& file = cells[0];
    if (cells[3] == "refused" || std::stoi(cells[2]) > 400) continue;
    const Json totals = {
        {"reachable_pairs", std::stoi(cells[3])}, {"sum", cells[4]}, {"largest", cells[5]}};
    EXPECT_EQ(report_of(test::public_data_folder() / file, cells[1])["distances"], totals) << file;
    ++solved;
  }
  EXPECT_GT(solved, 0);
}

}  // namespace
}  // namespace congest
