#include "check/certificate/certificate.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "check/oracle/oracle.hpp"
#include "graph/generators.hpp"
#include "io/tables/write_table.hpp"
#include "unit/verify/verdicts.hpp"

namespace congest {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

// Two tied ways from 0 to 3, and a cycle of weight zero that 0 cannot reach.
Graph diamond() {
  return {6,
          Orientation::directed,
          {{0, 1, 1}, {0, 2, 1}, {1, 3, 1}, {2, 3, 1}, {4, 5, 0}, {5, 4, 0}},
          2};
}

std::optional<Flaw> flaw_with(NodeId target, const Route& route) {
  std::vector<Route> routes = Oracle(diamond()).routes_from(0);
  routes[target] = route;
  return Certificate(diamond()).flaw_at(0, target,
                                        [&](NodeId v) -> const Route& { return routes[v]; });
}

TEST(Certificate, NamesTheConditionThatARouteBreaks) {
  EXPECT_EQ(flaw_with(3, {2, 2, 1}), std::nullopt);
  EXPECT_EQ(flaw_with(0, {1, 0}), Flaw::source_not_zero);
  EXPECT_EQ(flaw_with(3, {3, 2, 1}), Flaw::improvable);
  EXPECT_EQ(flaw_with(3, {}), Flaw::improvable);
  EXPECT_EQ(flaw_with(4, {0, Label::no_path, 5}), Flaw::not_blank);
  EXPECT_EQ(flaw_with(3, {1, 2, 1}), Flaw::not_tight);
  EXPECT_EQ(flaw_with(3, {2, 2, 0}), Flaw::not_tight);
  EXPECT_EQ(flaw_with(3, {2, 2, 2}), Flaw::other_tie);
}

TEST(Certificate, NeedsASourceAndOneRouteForEachNode) {
  const Certificate certificate(diamond());
  const auto judge = [&](NodeId source, std::size_t routes) {
    return certificate.first_flaw(source, std::vector<Route>(routes), Ties::any);
  };
  EXPECT_TRUE(judge(5, 6));
  EXPECT_THROW(judge(6, 6), std::invalid_argument);
  EXPECT_THROW(judge(0, 5), std::invalid_argument);
}

TEST(Certificate, IsNotFooledByAZeroCycleThatVouchesForItself) {
  std::vector<Route> routes = Oracle(diamond()).routes_from(0);
  routes[4] = {1, 1, 5};
  routes[5] = {1, 2, 4};
  EXPECT_EQ(Certificate(diamond()).first_flaw(0, routes, Ties::any)->target, 4);
}

TEST(Oracle, IsExactOnBothSidesOfTheMachineWord) {
  const Weight half = std::uint64_t{1} << 62U;
  for (const Weight& last : {Weight((std::uint64_t{1} << 62U) - 1), half, half + half + half}) {
    const Graph path(3, Orientation::undirected, {{0, 1, half}, {1, 2, last}});
    EXPECT_EQ(Oracle(path).routes_from(0)[2], (Route{half + last, 2, 1}));
  }
}

TEST(Certificate, AcceptsOnlyTheOraclesRoutesOnEveryDigraphOfThreeNodes) {
  std::vector<Route> choices{{}};
  for (NodeId code = 0; code < 3 * 2 * 3; ++code)
    choices.push_back({code % 3, 1 + (code / 3 % 2), code / 6});
  for (NodeId code = 0; code < 729; ++code) {
    std::vector<Edge> edges;
    for (NodeId pair = 0, rest = code; pair < 6; ++pair, rest /= 3) {
      if (rest % 3 < 2) edges.push_back({pair / 2, ((pair / 2) + 1 + (pair % 2)) % 3, rest % 3});
    }
    const Graph graph(3, Orientation::directed, edges);
    const Certificate certificate(graph);
    const std::vector<Route> truth = Oracle(graph).routes_from(0);
    ASSERT_FALSE(certificate.first_flaw(0, truth, Ties::smallest_id));
    for (const Route& first : choices) {
      for (const Route& second : choices) {
        const std::vector<Route> routes{truth[0], first, second};
        ASSERT_EQ(!certificate.first_flaw(0, routes, Ties::smallest_id), routes == truth) << code;
      }
    }
  }
}

std::string table_of(const Graph& graph) {
  std::ostringstream text;
  TableWriter writer(text, graph);
  const Oracle oracle(graph);
  for (NodeId source = 0; source < graph.size(); ++source)
    writer.write_source(source, oracle.routes_from(source));
  return text.str();
}

std::string verdict_after(const std::string& old, const std::string& fresh, Ties ties = Ties::any) {
  return verdict(diamond(), edited(table_of(diamond()), old, fresh), {ties});
}

TEST(Verify, SaysWhatIsWrongWithARow) {
  const std::string row = "0,3,1,2,1\n";
  EXPECT_EQ(verdict_after(row, "0,3,1.5,2,1\n"), "5: from '0' to '3', the distance is 1, not 1.5");
  EXPECT_EQ(verdict_after(row, "0,3,inf,,\n"), "5: from '0' to '3', the distance is 1, not inf");
  EXPECT_THAT(verdict_after(row, "0,3,1,3,1\n"), HasSubstr("hops are 2, not 3"));
  EXPECT_THAT(verdict_after(row, "0,3,1,2,4\n"), HasSubstr("comes by '4'"));
  EXPECT_THAT(verdict_after(row, "0,3,1,2,\n"), HasSubstr("via is empty"));
  EXPECT_THAT(verdict_after(row, "0,3,1.01,2,1\n"), HasSubstr("is 1, not 1.01"));
  EXPECT_THAT(verdict_after(row, "0,3,1,4294967298,1\n"), StartsWith("5: no path has"));
  EXPECT_THAT(verdict_after(row, "0,9,1,2,1\n"), StartsWith("5: the target '9'"));
  EXPECT_EQ(verdict_after(row, row + row), "6: a second row from '0' to '3'");
  EXPECT_EQ(verdict_after(row, ""), "0: no row from '0' to '3'");
}

TEST(Verify, NamesTheWrongRowAndNotAnEarlierOneThatDependsOnIt) {
  const Graph graph(3, Orientation::directed, {{0, 2, 1}, {2, 1, 1}});
  EXPECT_THAT(verdict(graph, edited(table_of(graph), "0,2,1,1", "0,2,5,1")), StartsWith("4: "));
}

TEST(Verify, NamesAWrongRowRatherThanAMissingOne) {
  const std::string table = edited(table_of(diamond()), "0,3,1,2,1\n", "0,3,2,2,1\n");
  EXPECT_THAT(verdict(diamond(), edited(table, "5,5,0,0,\n", "")), StartsWith("5: "));
}

TEST(Verify, NeedsALastEdgeThatIsTightInBothDistanceAndHops) {
  // Node 3 is reached by 1. By 2 it is farther, and by 4 as near, in one hop more.
  const Graph graph(5, Orientation::directed,
                    {{0, 1, 1}, {0, 2, 1}, {1, 3, 1}, {2, 3, 2}, {2, 4, 0}, {4, 3, 1}});
  for (const char* row : {"0,3,2,2,2", "0,3,2,2,4"}) {
    EXPECT_THAT(verdict(graph, edited(table_of(graph), "0,3,2,2,1", row)), StartsWith("5: "));
  }
}

TEST(Verify, TakesNoArcNextToTheLastEdgeForIt) {
  const Graph graph(6, Orientation::directed,
                    {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {2, 4, 1}, {3, 5, 1}});
  for (const char* row : {"0,4,2,2,1", "0,4,2,2,3"}) {
    EXPECT_THAT(verdict(graph, edited(table_of(graph), "0,4,2,2,2", row)), StartsWith("6: "));
  }
}

TEST(Verify, AcceptsAnotherTightLastEdgeUnlessStrict) {
  EXPECT_EQ(verdict_after("0,3,1,2,1", "0,3,1,2,2"), "other ties");
  EXPECT_THAT(verdict_after("0,3,1,2,1", "0,3,1,2,2", Ties::smallest_id), StartsWith("5: "));
}

TEST(Verify, TakesRowsAndColumnsInAnyOrderAndNumbersInAnySpelling) {
  Graph graph(2, Orientation::directed, {{0, 1, 1}}, 2);
  graph.set_names({"=a", "b"});
  EXPECT_EQ(verdict(graph,
                    "Target;Source;via;hops;distance\nb;b;;0;0.0\nb;=a;=a;1.0;1/"
                    "2\n=a;b;;;Infinity\n=a;=a;;0;0"),
            "right");
}

TEST(Verify, RefusesAFileThatIsNoTable) {
  EXPECT_THROW(verdict(diamond(), ""), InputError);
  EXPECT_THROW(verdict_after("hops,", ""), InputError);
  EXPECT_THROW(verdict_after("0,3,1,", "0,3,far,"), InputError);
  EXPECT_THROW(verdict_after("0,3,1,", "0,3,1,0,"), InputError);
}

TEST(Verify, StreamsALongTableWithAwkwardNamesInAnyEncoding) {
  Graph graph = generate({Family::sparse, 70});
  std::vector<std::string> names{"=1+1", "'=1+1", "\x1b[2J", "a,\"b\"", " c ", "# d", "-7"};
  while (names.size() < graph.size()) names.push_back("two\nlines " + std::to_string(names.size()));
  graph.set_names(names);
  const std::string text = table_of(graph);
  const std::string last_line = std::to_string(std::ranges::count(text, '\n') + 1);
  for (const std::string line_end : {"\n", "\r\n", "\r"}) {
    const std::string variant = edited(text, "\n", line_end);
    EXPECT_EQ(verdict(graph, variant), "right");
    EXPECT_THAT(verdict(graph, variant + "-7,-7,0,0,"), StartsWith(last_line + ": a second row"));
  }
  std::string wide = "\xFF\xFE";
  for (const char c : text) wide.append({c, '\0'});
  EXPECT_EQ(verdict(graph, wide), "right");
}

}  // namespace
}  // namespace congest
