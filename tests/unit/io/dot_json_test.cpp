// DOT and node-link JSON.
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

TEST(Dot, ReadsChainsSubgraphsDefaultsAndEveryKindOfName) {
  EXPECT_EQ(
      reading("/* top */ strict DiGraph \"my\" {\n rankdir=LR; node [shape=box] edge [weight=2]\n"
              "a:n -> b -> {c; -1.5} // why\n subgraph s { edge [weight=.5] \"x\\\"\" + \"y\" -> "
              "<h> }\n"
              "c -> a [color=red, weight=\"1/3\"][len=9]; alone }"),
      "a>b:2 b>-1.5:2 b>c:2 c>a:1/3 x\"y>h:0.5 alone");
}

TEST(Dot, TakesLabelsForWeightsOnlyIfAllAreNumbers) {
  EXPECT_EQ(reading("graph { a -- b [label=4]; b -- c [label=\" 1e-1 \"] }"), "a-b:4 b-c:0.1");
  EXPECT_THAT(summary("graph { a -- b [label=4]; b -- c [label=ferry] }"),
              testing::AllOf(testing::HasSubstr("unit weights"), testing::HasSubstr("'label'")));
  EXPECT_THAT(summary("digraph { a -> b [dir=none] }"), testing::HasSubstr("'dir' may change"));
}

TEST(Dot, RefusesWithTheLineAtFault) {
  EXPECT_THAT(reading("graph {\na -> b }"), refused(2, "'--'"));
  EXPECT_THAT(reading("graph {\na -- b"), refused(2, "cut off"));
  EXPECT_THAT(reading("graph { a }\ngraph { b }"), refused(2, "second graph"));
  EXPECT_THAT(reading("graph {\na -- b [weight=-2] }"), refused(2, "negative"));
  EXPECT_THAT(reading("graph " + std::string(100'000, '{')), refused(1, "limit of 100 levels"));
}

TEST(NodeLink, ReadsNumbersExactlyAndWhatPythonWritesForThem) {
  EXPECT_EQ(reading(R"({"edges": [{"source": [0, 1], "target": 18446744073709551617, "x": NaN,
                       "weight": 0.10000000000000000001}, {"source": "\u00e9", "target": [0, 1],
                       "weight": Infinity}], "graph": {"nodes": [1]}, "directed": true,
                       "nodes": [{"id": [0, 1]}, {"id": 18446744073709551617}, {"id": "é"}]})"),
            "(0, 1)>18446744073709551617:0.10000000000000000001 é");
}

TEST(NodeLink, NumbersNodesThatHaveOnlyANameByTheirPlace) {
  const std::string text =
      R"({"nodes": [{"name": "b"}, {"name": "a"}], "links": [{"source": 0, "target": 1, "value": 3}]})";
  EXPECT_EQ(reading(text), "0-1:3");
  EXPECT_EQ(reading(text, {.names = Names::label}), "a-b:3");
}

TEST(NodeLink, RefusesWithTheLineAtFault) {
  const std::string nodes = "{\"nodes\": [{\"id\": 1}],\n";
  EXPECT_THAT(reading(nodes + R"("links": [{"source": 1, "target": 2}]})"), refused(2, "'2'"));
  EXPECT_THAT(reading(nodes + R"("links": [[1, 1]]})"), refused(2, "'source'"));
  EXPECT_THAT(reading(nodes + R"("links": [{"source": 1)"), refused(2, "cut off"));
  EXPECT_THAT(reading(nodes + R"("links": [,]})"), refused(2, "not valid JSON"));
  EXPECT_THAT(reading(nodes + R"("adjacency": [[]]})"), refused(0, "adjacency JSON"));
}

}  // namespace
}  // namespace congest::test
