// DOT and node-link JSON.
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

using testing::HasSubstr;
using testing::Not;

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

TEST(Dot, TakesLenForAWeightButNoOtherAttributeOfTheDrawing) {
  EXPECT_EQ(reading("graph { a -- b [len=3, labeldistance=2, minlen=4] }"), "a-b:3");
  EXPECT_EQ(reading("graph { a -- b [label=3, len=2] }"), "a-b:3");
  EXPECT_EQ(reading("graph { a -- b [label=ferry, len=2] }"), "a-b:2");
  EXPECT_EQ(reading("graph { a -- b [labeldistance=2, fontweight=700] }"), "a-b:1");
  EXPECT_EQ(reading("graph { a -- b [labeldistance=2] }", {.weight = "labeldistance"}), "a-b:2");
}

TEST(Dot, KeepsTheDefaultsOfASubgraphThatIsReopenedInTheSameParent) {
  EXPECT_EQ(reading("graph { edge [weight=1]; subgraph s { edge [weight=7] } subgraph s { a -- b } "
                    "subgraph t { subgraph s { c -- d } } }"),
            "a-b:7 c-d:1");
}

TEST(Dot, LetsOnlyStatedAttributesChangeARestatedEdge) {
  EXPECT_EQ(
      reading("strict graph { a -- b [weight=2]; b -- a [weight=7]; edge [weight=1]; a -- b }"),
      "a-b:7");
  EXPECT_EQ(reading("strict digraph { a -> b; a -> b [label=3]; a -> b [color=red] }"), "a>b:3");
  EXPECT_EQ(
      reading(
          "graph { a -- b [key=k, weight=2]; b -- a [key=k, weight=7]; a -- b [key=j, weight=5] }"),
      "a-b:5");
  std::string nodes = "{";
  for (int node = 0; node < 300; ++node) nodes += std::to_string(node) + " ";
  EXPECT_THAT(
      reading("strict graph { " + nodes + "} -- " + nodes + "} }", {.limits = {.mebibytes = 1}}),
      refused(1, "--max-mib"));
}

TEST(Dot, HasTheNamesOfIgraphForLabels) {
  EXPECT_EQ(reading("graph { 0 [name=mill]; 1 [name=dock]; 0 -- 1 }", {.names = Names::label}),
            "dock-mill:1");
}

TEST(Dot, IsNoEdgeListWhenItIsEmptyOrBroken) {
  for (const std::string text : {"digraph G {}", "graph G {}\n", "strict graph \"a b\" { };"}) {
    EXPECT_THAT(reading(text), refused(0, "no nodes")) << text;
  }
  EXPECT_THAT(reading("graph G {}\ngraph H {}"), refused(2, "second graph"));
  EXPECT_THAT(reading("digraph my-graph {}"), refused(1, "DOT needs '{'"));
  EXPECT_THAT(reading("digraph G { \"a }"), refused(1, "never closed"));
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

TEST(NodeLink, IsReadAsEachLibraryWritesIt) {
  for (
      const std::string text :
      {R"({"nodes": [{"name": "b"}, {"name": "a"}], "links": [{"source": "b", "target": "a", "value": 3}]})",
       R"({"nodes": [{"id": "b"}, {"id": "a"}], "links": [{"source": 0, "target": 1, "weight": 3}]})",
       R"({"nodes": ["b", "a"], "edges": [{"from": "b", "to": "a", "length": 3, "font": {"weight": 7}}]})",
       R"({"nodes": [{"id": "b"}, {"id": "a"}], "links": [{"source": {"id": "b", "weight": 1}, "target": {"id": "a", "weight": 1}, "value": 3}]})",
       R"({"options": {"type": "undirected"}, "nodes": [{"key": "b", "attributes": {"id": 9}}, {"key": "a"}], "edges": [{"key": "e", "source": "b", "target": "a", "attributes": {"weight": 3, "source": "map"}}]})",
       R"({"links": [{"source": "b", "target": "a", "properties": {"distance": 3}}]})"}) {
    EXPECT_EQ(reading(text), "a-b:3") << text;
  }
  EXPECT_EQ(
      reading(
          R"({"options": {"type": "mixed"}, "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c", "undirected": true}]})"),
      "a>b:1 b>c:1 c>b:1");
  EXPECT_THAT(summary(R"({"edges": [{"from": 1, "to": 2, "arrows": "to"}]})"),
              HasSubstr("warning: 'arrows'"));
  EXPECT_THAT(summary(R"({"vertices": [{"id": 3, "x": 0}], "edges": [{"from": 1, "to": 2}]})"),
              HasSubstr("'vertices' is not used"));
}

TEST(NodeLink, WarnsIfLinksMayGiveIdsOrPositions) {
  const auto shuffled = [](const std::string& graph, const std::string& links) {
    return R"({"graph": )" + graph + R"(, "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [)" +
           links + "]}";
  };
  const std::string by_position = R"({"source": 0, "target": 1}, {"source": 2, "target": 1})";
  EXPECT_EQ(reading(shuffled("[]", by_position)), "0-1:1 0-2:1");
  EXPECT_EQ(reading(shuffled("{}", by_position)), "0-1:1 1-2:1");
  EXPECT_THAT(summary(shuffled("{}", by_position)), HasSubstr("their position would fit too"));
  EXPECT_THAT(summary(shuffled("{}", R"({"source": 2, "target": 1}, {"source": 0, "target": 1})")),
              Not(HasSubstr("warning")));
}

TEST(NodeLink, KeepsIdsApartThatDifferByASpace) {
  EXPECT_EQ(reading(R"({"links": [{"source": "a", "target": " a"}]})"), " a-a:1");
  EXPECT_EQ(
      reading(
          R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a ", "target": "b"}]})"),
      "a-b:1");
}

TEST(NodeLink, LetsALinkSayItsDirectionOnlyIfTheDocumentDoesNot) {
  const auto with = [](const std::string& document, const std::string& link) {
    return "{" + document + R"("links": [{"source": 2, "target": 1, "directed": )" + link + "}]}";
  };
  EXPECT_EQ(reading(with("", "\"yes\"")), "2>1:1");
  for (const std::string link : {"false", "\"north\""}) {
    EXPECT_EQ(reading(with(R"("directed": true, )", link)), "2>1:1");
    EXPECT_THAT(summary(with(R"("directed": true, )", link)),
                HasSubstr("warning: the attribute 'directed'"));
  }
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
