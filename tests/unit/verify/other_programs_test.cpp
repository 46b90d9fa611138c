// Tables as other programs write them.
#include <vector>

#include "check/certificate/distance_certificate.hpp"
#include "check/oracle/oracle.hpp"
#include "unit/verify/verdicts.hpp"

namespace congest {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

Graph read_arcs(const std::string& text) {
  return parse_graph(text, "g", {.format = Format::edge_list, .orientation = Orientation::directed})
      .graph;
}

// The flags that the rejection names.
std::string options_accepting(const Graph& graph, std::string text) {
  io::TableReader table(io::InputFile("t", text), graph);
  const TableVerdict found = verify_table(graph, table);
  if (!found.accepted_with) return found.wrong ? "none" : "right";
  return (found.accepted_with->distances_only ? "distances only, " : "") +
         std::to_string(found.accepted_with->tolerance_digits);
}

TEST(DistanceCertificate, AcceptsOnlyTheOraclesDistancesOnEveryDigraphOfThreeNodes) {
  const std::vector<Route> choices{{}, {0, 0}, {1, 0}, {2, 0}};
  for (NodeId code = 0; code < 729; ++code) {
    std::vector<Edge> edges;
    for (NodeId pair = 0, rest = code; pair < 6; ++pair, rest /= 3) {
      if (rest % 3 < 2) edges.push_back({pair / 2, ((pair / 2) + 1 + (pair % 2)) % 3, rest % 3});
    }
    const Graph graph(3, Orientation::directed, edges);
    const DistanceCertificate certificate(graph);
    std::vector<Route> truth = Oracle(graph).routes_from(0);
    for (Route& route : truth) route = route.reachable() ? Route{route.distance, 0} : Route{};
    for (std::size_t pick = 0; pick < 64; ++pick) {
      const std::vector routes{choices[pick % 4], choices[pick / 4 % 4], choices[pick / 16]};
      ASSERT_EQ(!certificate.flawed_target(0, routes), routes == truth) << code;
    }
  }
}

TEST(DistanceCertificate, ReadsTheLastEdgesOnlyWhereItFollowsThem) {
  const DistanceCertificate certificate(Graph(2, Orientation::directed, {{0, 1, 1}}));
  const std::vector<Route> routes{{0, 0, 1}, {1, 0, 0}};
  EXPECT_EQ(certificate.flawed_target(0, routes, Follow::any_arc), std::nullopt);
  EXPECT_EQ(certificate.flawed_target(0, routes, Follow::via), 0);
  const std::vector<Route> stray{{0, Label::no_path, 1}, {0, 0}};
  EXPECT_EQ(certificate.flawed_target(1, stray, Follow::via), 0);
}

TEST(OtherPrograms, AreCertifiedInEveryLayoutAndCaughtInEach) {
  const Graph graph = read_arcs("a b 1\nb c 2.5\n");
  for (const std::string text : {
           "source,target,distance\na,b,1\na,c,3.5\nb,c,2.5\n",
           "start_vid|end_vid|agg_cost\nb|c|2.5\na|c|3.5\na|b|1\n",
           "a b 1\na c 3.5\nb c 2.5\n",
           "0,1,2\na,b,1\na,c,3.5\nb,c,2.5\n",
           ",0,1,2\n0,a,b,1\n1,a,c,3.5\n2,b,c,2.5\n",
           "Distances from source to target\nsource target distance\na b 1\na c 3.5\nb c 2.5\n",
           ",,0\na,b,1\na,c,3.5\nb,c,2.5\n",
           "0,a,b,1\n1,a,c,3.5\n2,b,c,2.5\n",
           "Distances, by ferry\n,a,b,1\n,a,c,3.5\n,b,c,2.5\n",
           "\"Var1\" \"Var2\" value\n\"1\" a b 1\n\"2\" a c 3.5\n\"3\" b c 2.5\n",
           "a,b,1,1,a\na,c,3.5,2,b\nb,a,NA,NA,NA\nb,c,2.5,1,b\nc,a,,,\nc,b,1.79769e+308,,\n",
           "from,to,km,hops\na,b,1,1\na,c,3.5,2\nb,a,inf,inf\nb,c,2.5,1\nc,a,,\nc,b,,\n",
           "u,v,dist,pred\na,b,1,a\na,c,3.5,b\nb,a,inf,-9999\nb,c,2.5,b\nc,a,,\nc,b,,\n",
           ",a,b,c\na,0,1,3.5\nb,Inf,0,2.5\nc,Inf,Inf,0\n",
           ",c,a,b\nb,2.5,,\na,3.5,,1\nc,,,\n",
           "a b c\na 0 1 3.5\nb NA 0 2.5\nc NA NA 0\n",
           "a,b,c\n0,1,3.5\ninf,0,2.5\ninf,inf,0\n",
           "a\t0\t1\t3.5\nb\t\t0\t2.5\nc\t\t\t0\n",
           ",0,1,2\n0,0,1,3.5\n1,inf,0,2.5\n2,inf,inf,0\n",
           "0.0e+00 1.0e+00 3.5e+00\ninf 0.0e+00 2.5e+00\ninf inf 0.0e+00\n",
       }) {
    EXPECT_EQ(verdict(graph, text), "right") << text;
    EXPECT_THAT(verdict(graph, edited(text, "3.5", "3")), HasSubstr("is 3.5, not 3")) << text;
  }
  EXPECT_EQ(verdict(graph, "source;target;distance\na;b;1\na;c;3,5\nb;c;2,5\n"), "right");
}

TEST(OtherPrograms, MayWriteTheLargestNumberOrANamedMarkForNoPath) {
  const Graph graph = read_arcs("a b 1\nb c 2.5\n");
  for (const std::string text :
       {"0,1,3.5\n?,0,2.5\n?,?,0\n", ",a,b,c\nc,?,?,0\na,0,1,3.5\nb,?,0,2.5\n",
        "b,a,?,?,?\na,b,1,1,a\na,c,3.5,2,b\nb,c,2.5,1,b\nc,a,?,,\nc,b,?,,\n"}) {
    for (const std::string largest :
         {"2147483647", "4294967295.0", "9223372036854775807", "9.22337e+18",
          "18446744073709551615", "3.4028235e+38", "65535"}) {
      EXPECT_EQ(verdict(graph, edited(text, "?", largest)), "right") << text << largest;
      EXPECT_THAT(verdict(graph, edited(edited(text, "?", largest), "3.5", largest)),
                  HasSubstr("is 3.5, not"));
    }
    for (const std::string mark : {"-1", "X", "0", "999", "3.5"}) {
      const io::TableOptions named{.no_path = mark};
      EXPECT_EQ(verdict(graph, edited(text, "?", mark), {}, named), "right") << text << mark;
      EXPECT_NE(verdict(graph, edited(edited(text, "?", mark), "2.5", mark), {}, named), "right");
    }
  }
  EXPECT_THAT(verdict(graph, "0,1,3.5\n2147483646,0,2.5\ninf,inf,0\n"),
              HasSubstr("no path, name it with --no-edge"));
  EXPECT_EQ(verdict(read_arcs("a b 2147483647\n"), "a,b,2147483647\nb,a,2147483647\n"), "right");
  EXPECT_THAT(verdict(read_arcs("a b 1\n"), "a,b,1,1,a\nb,a,2147483647,1,\n"),
              HasSubstr("hops must be empty"));
}

TEST(OtherPrograms, MayOrderASquareWithoutNamesAsTheGraphsFileDoes) {
  const GraphFile file = parse_graph("c a 1\na b 2\n", "g", {.orientation = Orientation::directed});
  const VerifyOptions options{.file_order = file.file_order};
  const std::string square = "0,1,3\ninf,0,2\ninf,inf,0\n";
  EXPECT_EQ(verdict(file.graph, square, options), "right");
  EXPECT_EQ(verdict(file.graph, "0,1,2\n" + square, options), "right");
  EXPECT_EQ(verdict(file.graph, "0,2,inf\ninf,0,inf\n1,3,0\n", options), "right");
  EXPECT_EQ(verdict(file.graph, edited(square, "2", "5"), options),
            "2: from 'a' to 'b', the distance is 2, not 5");
  EXPECT_NE(verdict(file.graph, "a,b,c\n" + square, options), "right");
  // The first row follows the file, and the others the ids.
  EXPECT_NE(verdict(file.graph, "0,1,3\ninf,0,inf\n1,3,0\n", options), "right");
}

TEST(OtherPrograms, MayDecomposeAccents) {
  EXPECT_EQ(verdict(read_arcs("K\u00F6ln b 1\n"), "Ko\u0308ln,b,1\n"), "right");
}

TEST(OtherPrograms, MayNumberTheirNodesLikeDistances) {
  const Graph path = parse_graph("0 1\n1 2\n2 3\n", "g").graph;
  const std::string square = "0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n";
  EXPECT_EQ(verdict(path, square), "right");
  EXPECT_EQ(verdict(path, "0,1,2,3\n" + square), "right");
  EXPECT_EQ(verdict(read_arcs("0 1 2\n"), "0,1,2\n"), "right");
  EXPECT_EQ(verdict(read_arcs("0 1 5\n"), "0,1,2\n0.0,0.0,0\n0.0,1.0,5\n1.0,1.0,0\n"), "right");
}

TEST(OtherPrograms, CannotLeaveOutOrAddAPathOrLetAZeroCycleVouchForItself) {
  const Graph graph = read_arcs("a b 5\nb c 0\nc b 0\n");
  const std::string rest = "b,c,0\nc,b,0\n";
  EXPECT_EQ(verdict(graph, "a,b,5\na,c,5\n" + rest), "right");
  EXPECT_THAT(verdict(graph, "a,b,4\na,c,4\n" + rest), StartsWith("1: "));
  EXPECT_EQ(verdict(graph, "a,b,5\n" + rest), "0: no row from 'a' to 'c'");
  EXPECT_THAT(verdict(graph, "a,b,5\na,c,5\n" + rest + "b,a,5\n"), StartsWith("5: "));
  EXPECT_THAT(verdict(graph, "a,b,5\na,c,5\n" + rest + "a,a,1\n"), StartsWith("5: "));
  EXPECT_THAT(verdict(graph, "z,b,5\na,b,5\na,c,5\n" + rest), StartsWith("1: the source 'z'"));
  EXPECT_THAT(verdict(graph, "u,v,d,via\na,b,5,c\na,c,5,b\nb,a,,\nb,c,0,b\nc,a,,\nc,b,0,c\n"),
              HasSubstr("never reaches the source"));
}

TEST(OtherPrograms, AreToldOfAFlagOnlyIfItLiftsEveryFault) {
  const Graph graph = read_arcs("a b 0.1\n");
  const std::string header = "source,target,distance,hops,via\n";
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.1,1,a\nb,a,inf,,\n"), "right");
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.1,1,a\n"), "distances only, 0");
  EXPECT_EQ(options_accepting(graph, header + "a,a,0,0,\na,b,0.1,1,a\nb,a,inf,,\n"),
            "distances only, 0");
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.100000001,1,a\nb,a,inf,,\n"), "6");
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.10000000000000001,2,a\nb,a,inf,,\n"),
            "distances only, 9");
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.100000001,1,a\n"), "distances only, 6");
  EXPECT_EQ(options_accepting(graph, header + "a,b,0.10000000000000001,2,a\nb,a,7,1,b\n"), "none");
  EXPECT_EQ(verdict(graph, header + "a,b,0.1,9,nobody\n", {}, {.distances_only = true}), "right");
}

TEST(OtherPrograms, AreHeldToARelativeTolerance) {
  const Graph graph = read_arcs("a b 1000\nc d 0\n");
  const VerifyOptions options{.tolerance = parse_number("1e-3", 9)};
  EXPECT_EQ(verdict(graph, "a,b,1001\nc,d,0\n", options), "right");
  EXPECT_THAT(verdict(graph, "a,b,1001.001\nc,d,0\n", options), StartsWith("1: "));
  EXPECT_THAT(verdict(graph, "a,b,1000\nc,d,1e-300\n", options), StartsWith("2: "));
  EXPECT_THAT(verdict(graph, "a,b,999\n", options), StartsWith("0: no row"));
}

TEST(OtherPrograms, HaveARowOfTotalsOrUnitsNamed) {
  const auto verifying = [](const std::string& rows) {
    return [rows] { verdict(read_arcs("a b 1\n"), "source,target,distance\n" + rows); };
  };
  EXPECT_THAT(verifying("a,b,1\nTotal,,1\n"),
              testing::ThrowsMessage<InputError>(HasSubstr("totals")));
  EXPECT_THAT(verifying(",,km\na,b,1\n"), testing::ThrowsMessage<InputError>(HasSubstr("units")));
}

}  // namespace
}  // namespace congest
