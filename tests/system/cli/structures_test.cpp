// `solve --structures`, against the table, the report and a count of our own.

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "system/cli/program.hpp"

namespace congest {
namespace {

using Name = std::string;
using Path = std::set<Name>;

class StructuresFile : public Program {
 protected:
  Json structures_of(const fs::path& graph, const std::string& flags = "") {
    EXPECT_EQ(run(fmt::format("solve '{}' --structures - {}", graph.string(), flags)), 0) << err;
    return Json::parse(out);
  }

  // The nodes below the root, on the way to each node at the full height.
  static std::vector<Path> paths_of(const Json& forest) {
    std::vector<Path> paths;
    for (const Json& tree : forest.at("trees")) {
      std::map<Name, Json> parents;
      for (const Json& member : tree.at("nodes")) parents[member.at("node")] = member.at("parent");
      for (const Json& member : tree.at("nodes")) {
        if (member.at("depth") != forest.at("height")) continue;
        Path& path = paths.emplace_back();
        for (Name at = member.at("node"); at != tree.at("root").get<Name>(); at = parents.at(at)) {
          path.insert(at);
        }
      }
    }
    return paths;
  }

  static void cover(std::vector<Path>& open, const Json& nodes) {
    for (const Name node : nodes) {
      std::erase_if(open, [&](const Path& path) { return path.contains(node); });
    }
  }

  static Json scores_of(const Json& nodes, const std::vector<Path>& open) {
    Json scores;
    for (const Name node : nodes) {
      scores.push_back(std::ranges::count_if(open, [&](auto& on) { return on.contains(node); }));
    }
    return scores;
  }
};

TEST_F(StructuresFile, HasEachComponentWithTheUsersNamesAndExactDistances) {
  std::ofstream("line.txt") << "p q 1\nx y 0.5\ny z 1/3\n";
  const Json file = structures_of("line.txt", "--directed --hops 2");
  EXPECT_EQ(file.at("format_version"), 1);
  EXPECT_EQ(file.at("components").at(0).at("loads"), nullptr);
  const Json& line = file.at("components").at(1);
  EXPECT_EQ(line.at("leader"), "x");
  EXPECT_EQ(line.at("blockers"), Json({"y"}));
  const Json& forest = line.at("forests").at(0);
  EXPECT_EQ(forest.at("trees").at(0), Json::parse(R"({"root": "x", "nodes": [
      {"node": "x", "parent": null, "depth": 0, "distance": "0"},
      {"node": "y", "parent": "x", "depth": 1, "distance": "0.5"},
      {"node": "z", "parent": "y", "depth": 2, "distance": "5/6"}]})"));
  Json step = forest.at("selection_steps").at(0);
  EXPECT_GT(step.at("last_round"), 21);  // The three trees alone take that many rounds.
  step.erase("last_round");
  // Two nodes of V_i are on the path, and (13/12)^8 ≤ 2 < (13/12)^9.
  EXPECT_EQ(step, Json::parse(R"({"chosen": ["y"], "is_set": false, "paths_before": 1,
      "paths_left": 0, "i": 1, "j": 9, "heavy_nodes": ["y", "z"], "phase_paths": 1,
      "phase_scores": [1, 1], "scores": [0, 1, 1]})"));
}

TEST_F(StructuresFile, HasStepsThatFollowFromItsTrees) {
  for (const std::string algorithm : {"paper", "hitting-set"}) {
    const Json found =
        structures_of(example, "--no-check --hops 5 --algorithm " + algorithm).at("components")[0];
    EXPECT_EQ(found.at("forests").at(0).at("blockers"), found.at("blockers"));
    EXPECT_FALSE(found.at("forests").at(0).at("selection_steps").empty());
    for (const Json& forest : found.at("forests")) {
      std::vector<Path> open = paths_of(forest);
      EXPECT_EQ(forest.at("paths"), open.size());
      for (const Json& step : forest.at("selection_steps")) {
        EXPECT_EQ(step.at("paths_before"), open.size());
        if (algorithm == "paper") {
          EXPECT_EQ(step.at("scores"), scores_of(found.at("nodes"), open));
        }
        cover(open, step.at("chosen"));
        EXPECT_EQ(step.at("paths_left"), open.size());
      }
      cover(open, forest.at("blockers"));
      EXPECT_TRUE(open.empty());
    }
  }
}

TEST_F(StructuresFile, HasTheSetsOfTheReportAndLoadsThatTheCutsBringWithinTheLimit) {
  const Json found = structures_of(example, "--no-check --report report.json").at("components")[0];
  const Json report = Json::parse(text_of("report.json"));
  EXPECT_EQ(report.at("transcript"), "12b65757e219e8b3");
  for (const Name set : {"blockers", "second_blockers", "bottlenecks"}) {
    EXPECT_EQ(found.at(set), report.at("components")[0].at(set));
  }
  const Json& loads = found.at("loads");
  EXPECT_GT(std::ranges::max(loads.at("before").get<std::vector<int>>()), loads.at("limit"));
  EXPECT_LE(std::ranges::max(loads.at("after").get<std::vector<int>>()), loads.at("limit"));
  ASSERT_EQ(loads.at("cuts").size(), 1);
  EXPECT_EQ(loads.at("cuts")[0].at("node"), found.at("bottlenecks")[0]);
}

TEST_F(StructuresFile, IsEmptyForAnAlgorithmWithoutTrees) {
  const Json found = structures_of("small.txt", "--algorithm bellman-ford").at("components")[0];
  EXPECT_EQ(found.at("leader"), nullptr);
  EXPECT_EQ(found.at("forests"), Json::array());
}

TEST_F(StructuresFile, ReplacesNeitherTheGraphNorAnotherOutputNorAFileAfterAFailure) {
  EXPECT_EQ(run("solve small.txt --structures small.txt"), 2);
  EXPECT_THAT(err, HasSubstr("--structures would change the graph's own file"));
  EXPECT_EQ(run("solve small.txt --report a.json --structures a.json"), 2);
  std::ofstream("old.json") << "old";
  EXPECT_EQ(run("solve missing.txt --structures old.json"), 2);
  EXPECT_EQ(text_of("old.json"), "old");
}

}  // namespace
}  // namespace congest
