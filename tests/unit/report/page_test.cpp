// What the run page is made from. tests/system/browser tries the page itself.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <sstream>

#include "apsp/run.hpp"
#include "graph/generators.hpp"
#include "graph/integer_roots.hpp"
#include "report/page/layout.hpp"
#include "report/page/run_page.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

using testing::HasSubstr;
using testing::Not;

Count sum(const std::vector<Count>& values) {
  return std::accumulate(values.begin(), values.end(), Count{0});
}

Count total(const DeliveryFilm& film, Count LinkTraffic::* field) {
  Count messages = 0;
  for (const Scene& scene : film.scenes) {
    for (const LinkTraffic& link : scene.links) messages += link.*field;
  }
  return messages;
}

std::string page_of(const Graph& graph, const PageLimits& limits = {}) {
  PageRecorder recorder;
  const Options options;
  const Solution solution = solve(graph, options, {.observer = &recorder});
  std::ostringstream out;
  write_run_page(out, {"title", {graph, options, &solution, nullptr}, recorder.recordings()},
                 limits);
  return out.str();
}

TEST(RunPage, AStepWhoseMessagesDoNotFitKeepsWholeRoundsAndSaysSo) {
  std::vector<StepMessages> log;
  Observer observer;
  observer.on<MessagesSent>([&](const MessagesSent& event) { log_round(log, event, 1); });
  solve(generate({Family::path, 3}), {}, {.observer = &observer});
  EXPECT_THAT(log.at(1).rounds, testing::MatchesRegex("[0-9]+;0:1:0 0\n"));
  EXPECT_FALSE(log.at(1).whole);
}

TEST(RunPage, RecordingChangesNoMessage) {
  const Graph graph = generate({Family::grid, 64});
  PageRecorder recorder;
  EXPECT_EQ(solve(graph, {}, {.observer = &recorder}).cost, solve(graph).cost);
}

TEST(RunPage, TheFilmHasEveryMessageOfEitherScheduleAndEveryParcelArrives) {
  for (const Schedule schedule : {Schedule::round_robin, Schedule::staged}) {
    PageRecorder recorder;
    const Solution solution =
        solve(generate({Family::grid, 100}), {.schedule = schedule}, {.observer = &recorder});
    const Recording& recording = recorder.recordings().front();
    const DeliveryFilm& film = recording.delivery.value();
    const auto step = std::ranges::find(solution.cost.steps, steps::round_robin, &StepCost::name);
    EXPECT_EQ(total(film, &LinkTraffic::messages), step->messages);
    EXPECT_EQ(total(film, &LinkTraffic::arrived), sum(film.messages));
    EXPECT_LE(film.scenes.back().last_round, step->rounds);

    // A load counts each message at every node that it visits, and each root that is not cut.
    const Landmarks& sets = solution.components.front().landmarks;
    const Count roots = std::ranges::count_if(sets.blockers, [&](NodeId blocker) {
      return !std::ranges::binary_search(sets.bottlenecks, blocker);
    });
    EXPECT_EQ(sum(recording.loads.value().after), step->messages + sum(film.messages) + roots);
  }
}

TEST(RunPage, JoiningFramesLosesNoParcel) {
  struct Filmer : Observer {
    const Network* network = nullptr;
    Graph graph = generate({Family::grid, 100});
    RoundRobinRecorder messages{*this};
    DeliveryFilm whole;
    DeliveryFilm joined;

    Filmer() {
      on<RunStarted>([this](const auto& event) { network = &event.network; });
      on<RoundRobinDone>([this](const auto& event) {
        const ForwardedBySender sent = messages.take();
        whole = film_delivery(*network, graph, event, sent);
        joined = film_delivery(*network, graph, event, sent, 500);
      });
    }

  } filmer;
  solve(filmer.graph, {}, {.observer = &filmer});
  EXPECT_EQ(filmer.whole.frames_per_scene, 1);
  EXPECT_GT(filmer.joined.frames_per_scene, 1);
  EXPECT_EQ(filmer.joined.scenes.front().last_frame, filmer.joined.frames_per_scene);
  EXPECT_EQ(filmer.joined.scenes.back().last_round, filmer.whole.scenes.back().last_round);
  for (const auto field : {&LinkTraffic::messages, &LinkTraffic::arrived}) {
    EXPECT_EQ(total(filmer.joined, field), total(filmer.whole, field));
  }
}

TEST(RunPage, OnAPathEachBlockerCoversItsShareOfThePaths) {
  PageRecorder recorder;
  solve(generate({.family = Family::path, .nodes = 10, .orientation = Orientation::directed}),
        {.hops = 3}, {.observer = &recorder});
  const CoverHistory& cover = recorder.recordings().front().covers.front();
  std::vector<Count> left{cover.paths};
  for (const auto& step : cover.steps) left.push_back(step.paths_left);
  // Node 5 is on three of the seven paths, and leaves two at either end.
  EXPECT_THAT(left, testing::ElementsAre(7, 4, 2, 0));
}

TEST(RunPage, NoNameCanEndTheElementThatHoldsTheData) {
  Graph graph(2, Orientation::directed, {{0, 1, 1}});
  graph.set_names({"</script><b>", "\xff"});
  const std::string page = page_of(graph);
  EXPECT_THAT(page, Not(HasSubstr("</script><b>")));
  EXPECT_THAT(page, HasSubstr(R"("names":["\u003c/script>\u003cb>","\\xff"])"));
}

TEST(RunPage, BeyondItsLimitsItLeavesOutRowsAndEdgesButKeepsTheirNumber) {
  const Graph graph(3, Orientation::directed, {{0, 1, 1}, {1, 2, 2}}, 3);
  EXPECT_THAT(page_of(graph), HasSubstr(R"("routes":[" 1/3:0 1:1 ","  2/3:1 ","   "])"));
  const std::string page = page_of(graph, {.route_bytes = 1, .edges = 1});
  EXPECT_THAT(page, HasSubstr(R"("routes":[null,"  2/3:1 ",null])"));  // Node 1 is the blocker.
  EXPECT_THAT(page, HasSubstr(R"("edgeCount":2,"edges":[[0,1]])"));
}

TEST(PageLayout, EveryFamilyIsDrawnInTheUnitSquareWithNoTwoNodesAtOnePoint) {
  std::vector<Edge> ever_longer_paths;
  for (NodeId node = 1; node < 200; ++node) {
    if (floor_sqrt(node) == floor_sqrt(node - 1)) ever_longer_paths.push_back({node - 1, node, 1});
  }
  std::vector<Graph> graphs{Graph(), Graph(200, Orientation::directed, ever_longer_paths)};
  for (const std::string_view family : family_names) {
    for (const NodeId nodes : {1, 2, 3, 20})
      graphs.push_back(generate({*family_named(family), nodes}));
  }
  for (const Graph& graph : graphs) {
    const auto positions = draw(graph).positions;
    ASSERT_EQ(positions.size(), graph.size());
    for (NodeId node = 0; node < graph.size(); ++node) {
      const auto [x, y] = positions[node];
      EXPECT_LE(std::max(std::abs(x - 0.5), std::abs(y - 0.5)), 0.5001);
      for (NodeId other = 0; other < node; ++other) {
        EXPECT_GT(std::hypot(x - positions[other].x, y - positions[other].y), 0.001);
      }
    }
  }
}

TEST(PageLayout, TheFilesCoordinatesAreUsedUnlessTheyCannotBeDrawn) {
  Graph graph(2, Orientation::undirected, {{0, 1, 1}});
  graph.set_positions({{10, 5}, {14, 7}});
  const Drawing drawing = draw(graph);
  EXPECT_TRUE(drawing.from_file);
  EXPECT_DOUBLE_EQ(drawing.positions[1].x, 1);
  EXPECT_DOUBLE_EQ(drawing.positions[1].y, 0.75);
  for (const double x : {10.0, std::numeric_limits<double>::quiet_NaN()}) {
    graph.set_positions({{10, 5}, {x, 5}});
    EXPECT_FALSE(draw(graph).from_file);
  }
}

}  // namespace
}  // namespace congest
