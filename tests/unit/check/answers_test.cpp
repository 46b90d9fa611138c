// Spoilt answers and accounts, before the invariants, the oracle and `verify`.

#include <array>
#include <sstream>
#include <string>

#include "graph/generators.hpp"
#include "io/tables/write_table.hpp"
#include "support/trials/draw.hpp"
#include "unit/check/recording.hpp"
#include "verify/verify_table.hpp"

namespace congest::check {
namespace {

using RouteGrid = std::vector<std::vector<Route>>;

constexpr std::array<void (*)(Route&), 4> route_faults{
    [](Route& route) { route.distance = route.distance + 1; }, [](Route& route) { ++route.hops; },
    [](Route& route) { route.via = route.via == 0 ? 1 : 0; }, [](Route& route) { route = {}; }};

// Three components, of which the second is the slowest, with their ids interleaved.
Graph three_components() {
  return {9,
          Orientation::undirected,
          {{0, 4, 1}, {1, 3, 2}, {3, 5, 1}, {5, 7, 1}, {2, 6, 3}, {6, 8, 0}}};
}

TEST(AnyPair, WithAWrongRouteAfterStep7Violates51) {
  const Recording run(generate({Family::ring, 7}), {});
  const auto check = [&](CheckResults& results, const RouteGrid& routes) {
    check_extension(results, run.solved, Columns(routes.begin(), routes.end()));
  };
  for (const auto spoil : route_faults) {
    expect_fires_at_each("5.1", run.routes, 49, check,
                         [&](auto& routes, Count pair) { spoil(routes[pair / 7][pair % 7]); });
  }
  expect_fires_at_each("5.1", run.routes, 7, check,
                       [](auto& routes, Count node) { routes[node].emplace_back(); });
}

TEST(AnyPair, WithALastEdgeFromNoNodeOrNoRouteAtAllViolates11) {
  const RouteGrid sound(3, std::vector<Route>(3, {0, 0, 2}));
  const auto check = [](CheckResults& results, const RouteGrid& routes) {
    check_columns_fit(results, Columns(routes.begin(), routes.end()));
  };
  expect_fires_at_each("1.1", sound, 9, check,
                       [](auto& routes, Count pair) { ++routes[pair / 3][pair % 3].via; });
  expect_fires_at_each("1.1", sound, 3, check,
                       [](auto& routes, Count at) { routes[at].pop_back(); });
}

TEST(AnyPair, WithAWrongLabelAfterStep5Violates11) {
  const auto& blockers = broom().landmarks.blockers;
  const auto check = [&](CheckResults& results, const auto& labels) {
    check_blocker_distances(results, broom().solved, blockers, labels);
  };
  expect_fires_at_each("1.1", broom().at_sources, 40 * blockers.size(), check,
                       [](auto& labels, Count pair) { ++labels[pair % 40][pair / 40].hops; });
  expect_fires_at_each("1.1", broom().at_sources, 40, check,
                       [](auto& labels, Count node) { labels[node].emplace_back(); });
}

TEST(AnyPair, OfAnyComponentWithAWrongRouteInTheTableViolates11) {
  const Graph graph = three_components();
  const auto components = split_into_components(graph);
  std::vector<RouteGrid> sound;
  sound.reserve(components.size());
  for (const Component& component : components)
    sound.push_back(Recording(component.graph, {}).routes);
  // Of the last component's size, but with other weights, so its routes must not be used.
  const SolvedGraph other({3, Orientation::undirected, {{0, 1, 1}, {1, 2, 0}}});
  const auto check = [&](CheckResults& results, const std::vector<RouteGrid>& routes) {
    Table table(graph.size());
    for (std::size_t at = 0; at < 3; ++at) table.add_component(components[at].nodes, routes[at]);
    check_table(results, graph, table, true, &other);
  };
  for (std::size_t at = 0; at < 3; ++at) {
    const Count size = sound[at].size();
    for (const auto spoil : route_faults) {
      expect_fires_at_each("1.1", sound, size * size, check, [&](auto& routes, Count pair) {
        spoil(routes[at][pair / size][pair % size]);
      });
    }
    expect_fires_at_each("1.1", sound, size, check,
                         [&](auto& routes, Count node) { routes[at][node].clear(); });
  }
}

TEST(Answer, ARouteBetweenTwoComponentsOrATableOfAnotherSizeViolates11) {
  const Graph apart(2, Orientation::directed, {});
  const auto check = [&](CheckResults& results, const Table& it) {
    check_table(results, apart, it, true);
  };
  for (const Graph& other :
       {Graph(2, Orientation::directed, {{0, 1, 1}}), Graph(3, Orientation::directed, {})}) {
    expect_fires("1.1", solve(apart).table, check, [&](Table& it) { it = solve(other).table; });
  }
}

TEST(Accounts, ARoundOrAMessageThatIsLostOrBookedElsewhereViolates11) {
  const Solution sound = solve(three_components());
  const auto fires = [&](Count positions, void (*corrupt)(Solution&, Count)) {
    expect_fires_at_each("1.1", sound, positions, check_accounts, corrupt);
  };
  fires(3, [](auto& run, Count component) { ++run.components[component].cost.rounds; });
  fires(3, [](auto& run, Count component) { ++run.components[component].cost.messages; });
  fires(3, [](auto& run, Count component) { ++run.components[component].cost.transcript; });
  fires(1, [](auto& run, Count) { ++run.cost.rounds; });
  fires(1, [](auto& run, Count) { ++run.cost.messages; });
  fires(1, [](auto& run, Count) { run.cost.steps.push_back({"no step of any component"}); });
  fires(sound.cost.steps.size(), [](auto& run, Count step) {
    ++run.cost.steps[step].rounds;
    ++run.cost.rounds;
  });
  fires(sound.cost.steps.size(), [](auto& run, Count step) {
    ++run.cost.steps[step].messages;
    ++run.cost.messages;
  });
}

// By source, from n rounds of relaxing every arc.
RouteGrid by_relaxation(const Graph& graph) {
  RouteGrid routes(graph.size(), std::vector<Route>(graph.size()));
  for (NodeId source = 0; source < graph.size(); ++source) {
    auto& own = routes[source];
    own[source].hops = 0;
    for (NodeId round = 0; round < graph.size(); ++round) {
      for (const auto& [from, to, weight] : graph.arcs()) {
        if (!own[from].reachable()) continue;
        const Route offer{own[from].distance + weight, own[from].hops + 1, from};
        const bool ties = offer.label() == own[to].label();
        if (ties ? from < own[to].via : offer.label() < own[to].label()) own[to] = offer;
      }
    }
  }
  return routes;
}

TEST(Oracle, AgreesWithPlainRelaxationFromEverySource) {
  test::Rng rng(1);
  for (int times = 0; times < 300; ++times) {
    const Graph graph = draw_graph(rng, test::GraphKind::any, 9);
    const RouteGrid truth = by_relaxation(graph);
    for (NodeId source = 0; source < graph.size(); ++source) {
      ASSERT_EQ(Oracle(graph).routes_from(source), truth[source]) << times;
    }
  }
}

// 0 if the table is accepted.
std::size_t wrong_line(const Graph& graph, const RouteGrid& routes) {
  std::ostringstream out;
  TableWriter writer(out, graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    writer.write_source(source, routes[source]);
  }
  std::string text = out.str();
  io::TableReader table(io::InputFile("table", text), graph);
  const auto wrong = verify_table(graph, table).wrong;
  return wrong ? wrong->line : 0;
}

TEST(AnyPair, WithAWrongRowIsNamedByVerifyAndFlawedForTheCertificate) {
  const Graph graph = generate({Family::ring, 5, 1, 2, 9, Orientation::directed});
  const RouteGrid truth = by_relaxation(graph);
  EXPECT_EQ(wrong_line(graph, truth), 0);
  std::vector faults(route_faults.begin(), route_faults.end());
  faults.push_back([](Route& it) { it.distance = it.hops == 0 ? 1 : it.distance.word() - 1; });
  for (const auto spoil : faults) {
    for (NodeId pair = 0; pair < 25; ++pair) {
      RouteGrid routes = truth;
      spoil(routes[pair / 5][pair % 5]);
      EXPECT_EQ(wrong_line(graph, routes), pair + 2);
      EXPECT_TRUE(Certificate(graph).first_flaw(pair / 5, routes[pair / 5], Ties::any)) << pair;
    }
  }
}

}  // namespace
}  // namespace congest::check
