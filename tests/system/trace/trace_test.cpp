// The trace against the engine's own accounts, and the manual's check of it.

#include "report/trace.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <string>

#include "algorithms/algorithms.hpp"
#include "apsp/run_figures.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "support/folders.hpp"

namespace congest {
namespace {

struct Traced {
  Cost cost;
  std::string text;
};

Traced traced(const Graph& graph, const Algorithm& algorithm) {
  std::ostringstream out;
  Observer observer;
  write_trace(out, observer);
  const auto run = checked_solve(graph, {.algorithm = algorithm}, {.observer = &observer});
  return {run.solution.value().cost, out.str()};
}

// The messages by step and the transcript of one network, from its rows alone.
struct Accounts {
  explicit Accounts(const std::string& text) {
    std::istringstream rows(text.substr(text.find('\n') + 1));
    const auto field = [&](char end) {
      std::string value;
      std::getline(rows, value, end);
      return value;
    };
    while (rows.peek() != EOF) {
      std::uint64_t hash = mix(0, std::stoull(field(',')));
      ++messages[field(',')];
      const std::uint64_t sender = mix(0, std::stoull(field(',')));
      const std::uint64_t link = mix(sender, std::stoull(field(',')));
      std::istringstream words(field('\n'));
      for (std::string word; words >> word;) hash = mix(hash, Weight::from_digits(word).hash());
      transcript += mix(hash, link);
    }
  }

  std::map<std::string, Count> messages;
  std::uint64_t transcript = 0;
};

TEST(Trace, ItsRowsAddUpToEachStepsMessagesAndToTheTranscriptForEveryAlgorithm) {
  const Graph heavy =
      generate({Family::sparse, 14, 3, Count{1} << 61U, Count{1} << 62U, Orientation::directed});
  for (const Graph& graph :
       {generate({Family::ring, 20, 1, 3, 3}), generate({Family::wheel, 70}), heavy}) {
    for (const Algorithm& algorithm : known_algorithms()) {
      if (!algorithm.objection_to(graph).empty()) continue;
      const auto [cost, text] = traced(graph, algorithm);
      Accounts accounts(text);
      EXPECT_EQ(mix(0, accounts.transcript), cost.transcript) << algorithm.name;
      for (const StepCost& step : cost.steps) {
        EXPECT_EQ(accounts.messages[step.name], step.messages) << algorithm.name << step.name;
      }
      EXPECT_EQ(std::ranges::count(text, '\n') - 1, cost.messages) << algorithm.name;
      EXPECT_EQ(cost, solve(graph, {.algorithm = algorithm}).cost) << algorithm.name;
    }
  }
}

TEST(Trace, NamesTheNodesAndStartsEachComponentAtRoundOne) {
  Graph graph(4, Orientation::directed,
              {{0, 2, 7}, {3, 1, Weight::from_digits("18446744073709551616")}});
  graph.set_names({"a", "x,y", "b", "z"});
  EXPECT_EQ(traced(graph, bellman_ford_algorithm).text,
            "round,step,sender,receiver,words\n"
            "1,searches,a,b,0 0\n2,last edges,a,b,0 0\n"
            "3,searches,z,\"x,y\",0 0\n4,last edges,z,\"x,y\",0 0\n");
}

TEST(Trace, WritesLargeWordsInFull) {
  const Weight large = Weight::from_digits("340282366920938463463374607431768211457");
  const Graph graph(3, Orientation::directed, {{0, 1, large}, {1, 2, 1}});
  EXPECT_THAT(traced(graph, bellman_ford_algorithm).text,
              testing::HasSubstr("\n2,searches,1,2," + large.digits() + " 1\n"));
}

// The widest word and the congestion, from the rows alone.
Bandwidth bandwidth_in(const std::string& text) {
  Bandwidth used;
  std::map<std::string, Count> sent;
  std::istringstream rows(text.substr(text.find('\n') + 1));
  for (std::string row; std::getline(rows, row);) {
    const std::size_t sender = row.find(',', row.find(',') + 1) + 1;
    const std::size_t words = row.rfind(',') + 1;
    const std::string link = row.substr(sender, words - sender);
    used.link_congestion = std::max(used.link_congestion, ++sent[link]);
    used.node_congestion = std::max(used.node_congestion, ++sent[link.substr(0, link.find(','))]);
    std::istringstream list(row.substr(words));
    for (std::string word; list >> word;) {
      if (word == std::to_string(no_node)) continue;
      used.widest_word_bits =
          std::max(used.widest_word_bits, bit_length(Weight::from_digits(word)));
    }
  }
  return used;
}

TEST(Trace, HasTheWidestWordAndTheCongestionThatEachAlgorithmReports) {
  for (const Algorithm& algorithm : known_algorithms()) {
    const std::uint64_t most_weight = algorithm.refusal != nullptr ? 1 : 1000;
    std::ostringstream out;
    Observer observer;
    write_trace(out, observer);
    RunFigures figures;
    figures.watch(observer);
    solve(generate({Family::grid, 25, 1, 1, most_weight}), {.algorithm = algorithm, .elect = true},
          {&observer});
    Bandwidth seen = bandwidth_in(out.str());
    seen.word_limit_bits = (4 * Count{5}) + bit_length(most_weight) + 4;
    EXPECT_EQ(figures.bandwidth, seen) << algorithm.name;
    EXPECT_LE(seen.widest_word_bits, seen.word_limit_bits) << algorithm.name;
  }
}

TEST(Trace, PassesTheManualsCheckWhichRefusesEachBreachOfTheModel) {
  if (std::system("python3 -c '' 2>/dev/null") != 0) GTEST_SKIP() << "no python3";
  const test::ScratchFolder scratch;
  const auto run = [&](const std::string& command) {
    return std::system(
        fmt::format("cd '{}' && {} >out 2>&1", scratch.path().string(), command).c_str());
  };
  const std::string manual = test::text_of(test::source_folder() / "docs/outputs.md");
  const std::size_t start = manual.find('\n', manual.find("```python"));
  std::ofstream(scratch.path() / "check.py")
      << manual.substr(start, manual.find("```", start) - start);
  std::ofstream(scratch.path() / "graph.txt") << "a b 0.5\nb c 1/3\nc d 2\nx y 1\n";
  const std::string program = test::build_folder() / "congest-apsp";
  ASSERT_EQ(
      run(fmt::format("'{}' solve graph.txt --trace trace.csv --report report.json", program)), 0);
  ASSERT_EQ(run("python3 check.py"), 0) << test::text_of(scratch.path() / "out");

  // Each takes the place of the last row, so that the count stays right.
  const std::string sound = test::text_of(scratch.path() / "trace.csv");
  const std::string rest = sound.substr(0, sound.rfind('\n', sound.size() - 2) + 1);
  const auto passes_with = [&](const std::string& row) {
    std::ofstream(scratch.path() / "trace.csv") << rest << row;
    return run("python3 check.py") == 0;
  };
  EXPECT_TRUE(passes_with("1,s,y,x,1 2 3 4\n"));
  for (const char* row :
       {"1,s,a,c,1\n", "1,s,a,b,1\n", "1,s,y,x,1 2 3 4 5\n", "99999,s,y,x,1\n", ""}) {
    EXPECT_FALSE(passes_with(row)) << row;
  }
}

}  // namespace
}  // namespace congest
