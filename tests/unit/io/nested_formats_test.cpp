// GraphML and GML.
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

// The keys are on line 2, and the body starts on line 4.
std::string graphml(const std::string& keys, const std::string& body) {
  return "<graphml>\n" + keys +
         "\n<graph edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/>\n" + body +
         "</graph></graphml>";
}

TEST(Graphml, FindsAWeightByItsKeysIdAndFillsGapsWithTheDefault) {
  EXPECT_EQ(
      reading(graphml(
          "<key id='weight' for='edge' attr.name='lanes'/>"
          "<key id='d1' for='edge' attr.name='Length' attr.type='string'><default>7</default></key>"
          "<key id='d2' for='node' attr.name='weight'><default>9</default></key>",
          "<edge source='a' target='b'><data key='weight'>2</data><data key='d1'> 0.1 "
          "</data></edge>"
          "<edge source='b' target='c'/>")),
      "a-b:0.1 b-c:7");
}

TEST(Graphml, LetsAnEdgeOverrideTheDirection) {
  EXPECT_EQ(reading(graphml(
                "", "<edge source='b' target='a' directed='true'/><edge source='b' target='c'/>")),
            "b>a:1 b>c:1 c>b:1");
}

TEST(Graphml, FlattensNestedGraphsAndTakesEdgesBeforeNodes) {
  EXPECT_EQ(reading(graphml("",
                            "<edge source='a' target='d&amp;e'/><node id='d'><graph><node "
                            "id='d&amp;e'/></graph></node>")),
            "a-d&e:1 b c d");
}

TEST(Graphml, IsToldByContentWhateverItsSuffix) {
  EXPECT_EQ(parse_graph(graphml("", ""), "g.gml").format, Format::graphml);
}

TEST(Graphml, IsToldByItsRootWhateverWhiteSpaceFollows) {
  for (const std::string space : {"\t", "\n", "\r\n"}) {
    EXPECT_EQ(reading("<graphml" + space + "id='g'><graph><node id='a'/></graph></graphml>"), "a");
  }
}

TEST(Graphml, SkipsWithAWarningTheElementsOfAnotherNamespace) {
  for (const std::string element :
       {"<x:edge xmlns:x='urn:x' source='a' target='b'/>",
        "<edge xmlns='urn:x' source='a' target='b'/>", "<x:node id='d'/>",
        "<edges><edge source='a' target='b'/></edges>"}) {
    EXPECT_EQ(reading(graphml("", element)), "a b c") << element;
    EXPECT_THAT(summary(graphml("", element)), testing::HasSubstr("skipped, first on line 4"));
  }
  EXPECT_EQ(reading(graphml(
                "",
                "<g:edge xmlns:g='http://graphml.graphdrawing.org/xmlns' source='a' target='b'>"
                "<x:data key='weight'>9</x:data></g:edge>")),
            "a-b:1 c");
}

TEST(Graphml, RefusesWithTheLineAtFault) {
  const std::string key = "<key id='w' for='edge' attr.name='weight'/>";
  EXPECT_THAT(reading(graphml(key,
                              "<edge source='a' target='b'><data key='w'>1</data></edge>\n<edge "
                              "source='b' target='c'/>")),
              refused(5, "lacks 'weight'"));
  EXPECT_THAT(reading(graphml("", "<hyperedge/>")), refused(4, "hyperedge"));
  EXPECT_THAT(reading(graphml("", "<edge source='a' target='z'/>")), refused(4, "'z'"));
  EXPECT_THAT(reading(graphml("", "<node id='a'/>")), refused(4, "twice"));
  EXPECT_THAT(reading(graphml("", "</graph><graph>")), refused(4, "second graph"));
  EXPECT_THAT(reading("<graphml>\n<graph><node id='a'/>"), refused(2, "not well-formed"));
}

TEST(Graphml, LoadsNoEntity) {
  EXPECT_THAT(reading("<!DOCTYPE graphml [\n<!ENTITY x SYSTEM 'other.txt'>]>" +
                      graphml("", "<node id='&x;'/>")),
              refused(2, "entity"));
  EXPECT_EQ(reading("<!DOCTYPE graphml SYSTEM 'graphml.dtd'>" + graphml("", "")), "a b c");
}

TEST(Graphml, RefusesASlipInANameOrAWeightAndPassesOverOneElsewhere) {
  const auto edge = [](const std::string& data) {
    return graphml("", "<edge source='a' target='b'>" + data + "</edge>");
  };
  EXPECT_EQ(reading(edge("<data key='weight'>1<!-- a -- b -->2<![CDATA[3]]></data>")), "a-b:123 c");
  EXPECT_EQ(reading(edge("<data key='note' if='a<b'>AT&T&nbsp;\v</data>")), "a-b:1 c");
  EXPECT_THAT(reading(edge("<data key='weight'>1&#0;2</data>")), refused(4, "XML forbids"));
  EXPECT_THAT(reading(graphml("", "<node id='d&eacute;'/>")), refused(4, "undefined entity"));
  EXPECT_THAT(reading(graphml("", "<node id='d' id='e'/>")), refused(4, "repeated"));
}

TEST(Graphml, TakesYedsLabelsForWeightsAndNames) {
  const std::string text =
      graphml("",
              "<node id='d'><data "
              "key='k'><y:Shape><y:NodeLabel>Mill<y:Model/></y:NodeLabel></y:Shape></data></node>"
              "<edge source='a' target='d'><data "
              "key='k'><y:Line><y:EdgeLabel>4</y:EdgeLabel></y:Line></data></edge>");
  EXPECT_EQ(reading(text), "a-d:4 b c");
  EXPECT_EQ(reading(text, {.names = Names::label}), "Mill-a:4 b c");
}

TEST(Gml, FindsAnIdByItsValueAndNamesByLabelOnlyIfNoneRepeats) {
  const std::string start =
      "graph [ node [ id 01 label \"K&#246;ln\" ] edge [ source 1 target 002 ]\n";
  EXPECT_EQ(reading(start + "node [ id 2 ] ]"), "01-2:1");
  EXPECT_EQ(reading(start + "node [ id 2 name \"Bonn\" ] ]", {.names = Names::label}),
            "Bonn-Köln:1");
  EXPECT_THAT(reading(start + "node [ id 2 label \"Köln\" ] ]", {.names = Names::label}),
              refused(2, "both called"));
}

TEST(Gml, NamesNodesByIdAndSkipsUnknownLists) {
  EXPECT_EQ(reading("Creator \"x\"\ngraph\n[ # note\n stats [ node [ id 1 ] directed 0 ]\n"
                    "edge [ source 7 target 3 style [ weight 9 ] Dist 1.5E2 ] directed 1\n"
                    "node [ id 3 label \"Köln ]\" ] node [ id 7 label \"Köln ]\" ] ]"),
            "7>3:150");
}

TEST(Gml, KeepsPositionsOnlyIfEveryNodeHasOne) {
  const std::string first = "graph [ node [ id 2 Longitude 6.5 Latitude 50 ] node [ id 1 ";
  const auto positions = parse_graph(first + "graphics [ x 1 y 2 ] ] ]", "g").graph.positions();
  ASSERT_EQ(positions.size(), 2);
  EXPECT_EQ(positions[0].y, -2);
  EXPECT_EQ(positions[1].x, 6.5);
  EXPECT_TRUE(parse_graph(first + "] ]", "g").graph.positions().empty());
}

TEST(Gml, RefusesWithTheLineAtFault) {
  const std::string nodes = "graph [ node [ id 1 ] node [ id 2 ]\n";
  EXPECT_THAT(reading(nodes + "edge [ source 1 target 2"), refused(2, "cut off"));
  EXPECT_THAT(reading(nodes + "edge [ source 1 ] ]"), refused(2, "no 'target'"));
  EXPECT_THAT(reading(nodes + "edge [ source 1 target 3 ] ]"), refused(2, "'3'"));
  EXPECT_THAT(reading(nodes + "edge [ source 1 target 2 cost 1 cost 2 ] ]"), refused(2, "both"));
  EXPECT_THAT(reading(nodes + "] edge [ source 1 target 2 ]"), refused(2, "outside"));
  EXPECT_THAT(reading(nodes + "edge [ source 1 target 2 km 3 ] ]", {.weight = "miles"}),
              refused(0, "the edges have 'km'"));
}

}  // namespace
}  // namespace congest::test
