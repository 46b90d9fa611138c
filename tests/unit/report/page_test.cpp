// What the run page is made from. tests/system/browser tries the page itself.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <sstream>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "graph/integer_roots.hpp"
#include "report/page/layout.hpp"
#include "report/page/run_page.hpp"
#include "steps/csssp/csssp.hpp"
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

std::string page_of(const Graph& graph, const PageLimits& limits = {},
                    const std::vector<std::string>& labels = {}) {
  PageRecorder recorder(graph, nullptr, limits);
  const Options options;
  const Solution solution = solve(graph, options, {.observer = &recorder});
  std::ostringstream out;
  write_run_page(out, {"title", {graph, options, &solution, nullptr}, recorder, labels, true});
  return out.str();
}

template <class Drive>
MessageLog log_of(const Graph& graph, const Drive& drive) {
  MessageLog log(graph.denominator(), 1000);
  Network network(graph);
  Inspector::tap(network, [&](const MessagesSent& event) { log.add(event); });
  drive(network);
  return log;
}

// Node 0 sends no node, a distance of 7 units, and then the same words with no path.
struct Undeclared {
  struct Message {
    NodeId node;
    Label label;
  };

  static void step(Node<Message>& node) {
    if (node.id() != 0 || node.round() > 2) return;
    node.send_to_all({no_node, {7, node.round() == 1 ? 1 : Label::no_path}});
    node.wake_at(node.round() + 1);
  }
};

struct Declared : Undeclared {
  static constexpr FieldNames field_names{{"node", FieldKind::node}, distance_field, hops_field};
};

TEST(RunPage, DeclaredWordsAreLoggedAsTheyAreMeantAndOthersAsInTheTrace) {
  const Graph graph(2, Orientation::undirected, {{0, 1, 7}}, 100);
  const MessageLog log = log_of(graph, [](Network& network) {
    network.run<Declared>(2);
    network.run<Undeclared>(2);
  });
  EXPECT_EQ(log.steps().at(0).rounds,
            "1,0;0:1:- 0.07 1\n2,0;0:1:- - -\n"
            "3,1;0:1:4294967295 7 1\n4,1;0:1:4294967295 7 4294967295\n");
}

TEST(RunPage, AProtocolWorksForTheSourcesOfTheInnermostScope) {
  const MessageLog log = log_of(generate({Family::path, 2}), [](Network& network) {
    const SourceScope outer(network, {0, 1});
    {
      const SourceScope inner(network, {1});
      network.run<Declared>(2);
    }
    network.run<Declared>(2);
  });
  EXPECT_EQ(log.runs().at(0).sources, log.source_lists().at({1}));
  EXPECT_EQ(log.runs().at(1).sources, log.source_lists().at({0, 1}));
}

TEST(RunPage, EveryProtocolOfEveryAlgorithmHasATitleAndNamesItsWords) {
  const Graph graph = generate({.family = Family::grid, .nodes = 30, .max_weight = 1});
  for (const Algorithm& algorithm : known_algorithms()) {
    Observer observer;
    observer.on<MessagesSent>([&](const MessagesSent& event) {
      const auto& [title, fields, has_wave] = event.protocol;
      for (const SentMessage& message : event.messages()) {
        ASSERT_FALSE(title.empty()) << event.step;
        ASSERT_EQ(fields.size, message.size) << title;
        if (has_wave && message.words[0] == Weight(no_node)) continue;
        for (std::size_t word = 0; word < message.size; ++word) {
          const FieldKind kind = fields.words[word].kind;
          const Weight& value = message.words[word];
          ASSERT_TRUE(kind != FieldKind::source || value < Weight(event.sources.size())) << title;
          ASSERT_TRUE(kind != FieldKind::node || value < Weight(30) || value == Weight(no_node));
        }
      }
    });
    SCOPED_TRACE(algorithm.name);
    solve(graph, {.algorithm = algorithm, .hops = 2, .selection = Selection::set_first},
          {.observer = &observer});
  }
}

TEST(RunPage, EachStepKeepsTheWholeRoundsAtItsStartThatFitAndSaysWhereItStops) {
  const Graph graph = generate({Family::path, 12});
  PageRecorder whole(graph);
  PageRecorder short_one(graph, &whole, {.step_bytes = 100});
  solve(graph, {}, {.observer = &short_one});
  const auto& all = whole.recordings().front().log.value().steps();
  const auto& starts = short_one.recordings().front().log.value().steps();
  ASSERT_EQ(starts.size(), all.size());
  EXPECT_TRUE(starts.at(1).cut_at);
  for (std::size_t step = 0; step < all.size(); ++step) {
    const auto& [name, rounds, cut_at] = starts[step];
    EXPECT_FALSE(all[step].cut_at);
    EXPECT_LE(rounds.size(), 100);
    if (cut_at) {
      EXPECT_THAT(all[step].rounds, testing::StartsWith(rounds + std::to_string(*cut_at) + ','));
    } else {
      EXPECT_EQ(rounds, all[step].rounds);
    }
  }
}

TEST(RunPage, ShowsOnlyNamesThatTheCommandPathTakes) {
  const Graph graph = generate({Family::path, 3});
  EXPECT_THAT(page_of(graph, {}, {"None", "Bonn", "None"}),
              HasSubstr(R"("names":["0","Bonn","2"])"));
  EXPECT_THAT(page_of(graph, {}, {"1", "2", "3"}), HasSubstr(R"("names":["0","1","2"])"));
}

TEST(RunPage, RecordingChangesNoMessage) {
  const Graph graph = generate({Family::grid, 64});
  PageRecorder recorder(graph);
  EXPECT_EQ(solve(graph, {}, {.observer = &recorder}).cost, solve(graph).cost);
}

TEST(RunPage, TheFilmHasEveryMessageOfEitherScheduleAndEveryParcelArrives) {
  for (const Schedule schedule : {Schedule::round_robin, Schedule::staged}) {
    const Graph graph = generate({Family::grid, 100});
    PageRecorder recorder(graph);
    const Solution solution = solve(graph, {.schedule = schedule}, {.observer = &recorder});
    const Recording& recording = recorder.recordings().front();
    const DeliveryFilm& film = recording.delivery.value().film;
    const auto step = std::ranges::find(solution.cost.steps, steps::round_robin, &StepCost::name);
    EXPECT_EQ(total(film, &LinkTraffic::messages), step->messages);
    EXPECT_EQ(total(film, &LinkTraffic::arrived), sum(film.messages));
    EXPECT_LE(film.scenes.back().last_round, step->rounds);

    // A load counts each message at every node that it visits, and each root that is not cut.
    const Landmarks& sets = solution.components.front().landmarks;
    const Count roots = std::ranges::count_if(sets.blockers, [&](NodeId blocker) {
      return !std::ranges::binary_search(sets.bottlenecks, blocker);
    });
    EXPECT_EQ(sum(recorder.structures().front().loads.value().after()),
              step->messages + sum(film.messages) + roots);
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
  Observer observer;
  const StructureRecorder recorder(observer);
  solve(generate({.family = Family::path, .nodes = 10, .orientation = Orientation::directed}),
        {.hops = 3}, {.observer = &observer});
  const ForestRecord& forest = recorder.components().front().forests.front();
  std::vector<Count> left{forest.paths};
  for (const auto& step : forest.steps) left.push_back(step.paths_left);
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
  EXPECT_THAT(page, HasSubstr(R"("edgeCount":2,"edges":[[0,1,"1/3"]])"));
}

TEST(RunPage, BeyondItsLimitsItLeavesOutTreesScoresAndTheTimelinesOfSmallComponents) {
  const Graph graph(5, Orientation::directed, {{0, 1, 1}, {1, 2, 1}, {3, 4, 1}});
  const auto has_trees_or_scores = [](const std::string& page) {
    return std::pair(page.find(R"("trees":[)") != std::string::npos,
                     page.find(R"("scores":[)") != std::string::npos);
  };
  EXPECT_EQ(has_trees_or_scores(page_of(graph)), std::pair(true, true));
  EXPECT_EQ(has_trees_or_scores(page_of(graph, {.tree_nodes = 0})), std::pair(false, true));
  EXPECT_EQ(has_trees_or_scores(page_of(graph, {.scores = 0})), std::pair(true, false));

  PageRecorder recorder(graph, nullptr, {.timelines = 2});
  solve(graph, {}, {.observer = &recorder});
  EXPECT_TRUE(recorder.recordings().at(0).log);
  EXPECT_FALSE(recorder.recordings().at(1).log);
}

TEST(RunPage, TreesThatAreAnnouncedTwiceAreRecordedOnce) {
  Observer observer;
  const StructureRecorder recorder(observer);
  Observer echo(&observer);
  echo.on<ForestBuilt>([&](const ForestBuilt& event) { observer.show(event); });
  solve(generate({Family::path, 6}), {}, {.observer = &echo});
  EXPECT_EQ(recorder.components().front().forests.size(), 2);  // Those of Steps 1 and 6.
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
