// The readers, on files that others wrote, against figures that others computed.
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>

#include "check/certificate/certificate.hpp"
#include "check/oracle/oracle.hpp"
#include "io/graphs/read_graph.hpp"
#include "io/text/number.hpp"
#include "support/folders.hpp"

namespace congest {
namespace {

class PublicData : public testing::Test {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists(folder / "expected.tsv")) GTEST_SKIP() << "no " << folder;
  }

  std::filesystem::path folder = test::public_data_folder();
};

ReadOptions options_of(const std::string& flags) {
  constexpr std::string_view weight = "--weight ";
  if (flags == "--directed") return {.orientation = Orientation::directed};
  if (flags.starts_with(weight)) return {.weight = flags.substr(weight.size())};
  EXPECT_EQ(flags, "");
  return {};
}

// The nodes, the pairs with a path, and the sum and the largest of their distances.
std::vector<std::string> figures_of(const Graph& graph) {
  const Oracle oracle(graph);
  const Certificate certificate(graph);
  std::uint64_t pairs = 0;
  Weight sum;
  Weight largest;
  for (NodeId source = 0; source < graph.size(); ++source) {
    const std::vector<Route> routes = oracle.routes_from(source);
    EXPECT_FALSE(certificate.first_flaw(source, routes, Ties::smallest_id));
    for (const Route& route : routes) {
      if (route.via == no_node) continue;
      ++pairs;
      sum = sum + route.distance;
      largest = std::max(largest, route.distance);
    }
  }
  const DistanceFormat format(graph.denominator());
  return {std::to_string(graph.size()), std::to_string(pairs), format(sum), format(largest)};
}

TEST_F(PublicData, EveryFileGivesItsExpectedFigures) {
  const auto rows = test::expected_figures();
  for (const auto& cells : rows) {
    SCOPED_TRACE(cells[0]);
    const auto read = [&] { return read_graph(folder / cells[0], options_of(cells[1])).graph; };
    if (cells[3] == "refused") {
      EXPECT_TRUE(std::filesystem::exists(folder / cells[0]));
      EXPECT_THROW(read(), InputError);
    } else {
      EXPECT_EQ(figures_of(read()), std::vector(cells.begin() + 2, cells.end()));
    }
  }
  EXPECT_GT(rows.size(), 0);
}

TEST_F(PublicData, TheDistancesFromNodeOneAreThosePublishedByLdbc) {
  for (const std::string name : {"ldbc-sssp-dir", "ldbc-sssp-undir"}) {
    const Graph graph =
        read_graph(folder / (name + ".e"), options_of(name.ends_with("-dir") ? "--directed" : ""))
            .graph;
    const std::vector<Route> routes = Oracle(graph).routes_from(0);
    std::ifstream answers(folder / (name + ".from-1.txt"));
    for (NodeId node = 0; node < graph.size(); ++node) {
      std::string target;
      std::string distance;
      ASSERT_TRUE(answers >> target >> distance);
      EXPECT_EQ(graph.name(node), target);
      EXPECT_EQ(routes[node].reachable(), distance != "Infinity");
      if (!routes[node].reachable()) continue;
      EXPECT_EQ(in_units(parse_number(distance, 20), graph.denominator()), routes[node].distance);
    }
  }
}

}  // namespace
}  // namespace congest
