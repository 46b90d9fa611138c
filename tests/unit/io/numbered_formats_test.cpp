// DIMACS, METIS, Matrix Market and Pajek.
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

using testing::HasSubstr;

TEST(Dimacs, HasOneWayArcsAndUntouchedNodes) {
  EXPECT_EQ(reading("c top\np sp 3 1\nc middle\na 2 1 0\nc end"), "2>1:0 3");
  EXPECT_EQ(reading("p edge 2 1\ne 2 1\n"), "1-2:1");
}

TEST(Dimacs, WarnsOfALongerBodyAndRefusesAShorterOne) {
  EXPECT_THAT(summary("p sp 2 1\na 1 2 1\na 2 1 1\n"),
              HasSubstr("states 1 arc but the file has 2"));
  EXPECT_THAT(reading("p sp 2 2\na 1 2 1\n"), refused(1, "cut off"));
}

TEST(Dimacs, RefusesMalformedLines) {
  EXPECT_THAT(reading("p sp 2 1\na 0 2 1\n"), refused(2, "'0' is not a node from 1 to 2"));
  EXPECT_THAT(reading("p sp 2 1\na 1 2\n"), refused(2, "'a FROM TO WEIGHT'"));
  EXPECT_THAT(reading("a 1 2 5\n"), refused(1, "'p sp NODES ARCS'"));
  EXPECT_THAT(reading("p max 2 1\na 1 2 5\n"), refused(1, "'max'"));
  EXPECT_THAT(reading("p sp 2 1\na 1 2 5\n", {.weight = "km"}), refused(0, "'km'"));
}

TEST(Metis, TakesABlankLineForAnIsolatedVertex) {
  EXPECT_EQ(reading("%% note\n3 1\n3\n\n% aside\n1\n\n\n"), "1-3:1 2");
  EXPECT_EQ(reading("3 1\n2\n1\n"), "1-2:1 3");
}

TEST(Metis, ReadsItsFormatCodeFromTheRight) {
  EXPECT_EQ(reading("2 1 1\n2 7\n1 7\n"), "1-2:7");
  EXPECT_EQ(reading("2 1 010\n9 2\n9 1\n"), "1-2:1");
  EXPECT_EQ(reading("2 1 100\n9 2\n9 1\n"), "1-2:1");
  EXPECT_EQ(reading("2 1 111 2\n4 8 9 2 7\n4 8 9 1 7\n"), "1-2:7");
}

TEST(Metis, MayHaveLinesLongerThanAnyRowOfAnEdgeList) {
  std::string text = "9001 9000 1\n";
  for (int leaf = 2; leaf <= 9001; ++leaf) text += std::to_string(leaf) + " 5 ";
  for (int leaf = 2; leaf <= 9001; ++leaf) text += "\n1 5";
  EXPECT_EQ(parse_graph(text, "g").graph.edges().size(), 9000);
}

TEST(Metis, RefusesAFileThatDisagreesWithItself) {
  const ReadOptions metis{.format = Format::metis};
  EXPECT_THAT(reading("5 4\n2\n1 3\n", metis), refused(1, "cut off"));
  EXPECT_THAT(reading("3 2\n2\n1\n\n", metis), refused(1, "cut off"));
  EXPECT_THAT(reading("3 1\n2\n\n1\n", metis), refused(2, "2 does not list 1"));
  EXPECT_THAT(reading("2 1 1\n2 7\n1 8\n", metis), refused(2, "same weight"));
  EXPECT_THAT(reading("2 1 1\n2 7\n1\n", metis), refused(3, "has no weight"));
}

TEST(Metis, IsToldFromAnEdgeListByTheSuffixOnlyWhenBothAreValid) {
  const std::string triangle = "3 3\n2 3\n1 3\n1 2\n";
  EXPECT_THAT(reading(triangle), refused(1, "--format metis or --format edgelist"));
  EXPECT_EQ(parse_graph(triangle, "g.graph").format, Format::metis);
  EXPECT_EQ(parse_graph(triangle, "g.edges").format, Format::edge_list);
  EXPECT_EQ(parse_graph("1 2\n2 3\n3 4\n", "g.graph").format, Format::edge_list);
  EXPECT_EQ(parse_graph("2 1\n2\n1\n", "g.edges").format, Format::metis);
}

std::string matrix(const std::string& kind, const std::string& body) {
  return "%%MatrixMarket matrix " + kind + "\n" + body;
}

TEST(MatrixMarket, ReadsCoordinates) {
  EXPECT_EQ(reading(matrix("coordinate real general", "3 3 3\n2 1 4\n2 1 3\n1 2 0\n")),
            "1>2:0 2>1:3 3");
  EXPECT_EQ(reading("%MatrixMarket MATRIX Coordinate Pattern Symmetric\n%\n2 2 1\n2 1\n"), "1-2:1");
  EXPECT_EQ(reading(matrix("coordinate integer symmetric", "2 2 1\n2 1 5\n"),
                    {.orientation = Orientation::directed}),
            "1>2:5 2>1:5");
}

TEST(MatrixMarket, ReadsFortransExponentsAndARealHermitianMatrix) {
  EXPECT_EQ(
      reading(matrix("coordinate real hermitian", "3 3 3\n2 1 1.5D+00\n3 1 25d-1\n3 2 2D1\n")),
      "1-2:1.5 1-3:2.5 2-3:20");
  EXPECT_EQ(reading("1d2 b 1.5D+01\n"), "1d2-b:15");
}

TEST(MatrixMarket, ReadsAnArrayByColumn) {
  EXPECT_EQ(reading(matrix("array real general", "2 2\n0\n3\n4\n0\n")), "1>2:4 2>1:3");
  EXPECT_EQ(reading(matrix("array real symmetric", "3 3\n0\n1\ninf\n0\n0\n0\n")), "1-2:1 2-3:0");
  const std::string zeros = matrix("array real general", "2 2\n0\n3\n0\n0\n");
  EXPECT_THAT(summary(zeros), HasSubstr("--no-edge 0"));
  EXPECT_EQ(reading(zeros, {.no_edge = "0"}), "2>1:3");
  EXPECT_THAT(reading(matrix("array real general", "2 2\n0\n3\n")), refused(4, "cut off"));
}

TEST(MatrixMarket, RefusesWhatIsNoGraph) {
  EXPECT_THAT(reading(matrix("coordinate complex general", "1 1 0\n")), refused(1, "'complex'"));
  EXPECT_THAT(reading(matrix("coordinate real skew-symmetric", "1 1 0\n")), refused(1, "'skew"));
  EXPECT_THAT(reading(matrix("coordinate real general", "2 3 0\n")), refused(2, "square"));
  EXPECT_THAT(reading(matrix("coordinate real general", "2 2 2\n1 2 1\n")), refused(2, "cut off"));
  EXPECT_THAT(reading("3 3 2\n1 2 5\n2 3 6\n"), refused(1, "--format edgelist"));
}

TEST(Pajek, MixesArcsAndEdges) {
  EXPECT_EQ(
      reading("*Network n\n*Vertices 4\n2 \"b c\"\n*Arcs\n2 1 3 c Red\n*Edges\n2 3 c Red\n*arcs\n"),
      "2>1:3 2>3:1 3>2:1 4");
  EXPECT_EQ(reading("*Vertices 2\n*Arcs\n*Edges\n2 1 0.5\n*Partition p\n*Vertices 2\n1\n1\n"),
            "1-2:0.5");
}

TEST(Pajek, ReadsListsAndMatrices) {
  EXPECT_EQ(reading("*Vertices 3\n*Arcslist\n3 1 2\n"), "3>1:1 3>2:1");
  EXPECT_EQ(reading("*Vertices 3\n*Edgeslist\n3 1 2\n"), "1-3:1 2-3:1");
  EXPECT_EQ(reading("*Vertices 2\n*Matrix\n0 2\n0 0\n"), "1>2:2");
  EXPECT_EQ(reading("*Vertices 3 1\n*Matrix\n4 5\n"), "1-2:4 1-3:5");
}

TEST(Pajek, SkipsAnUnknownSectionAndSaysSo) {
  const std::string text = "*Author me\n*Vertices 2\n*Colours\n1 2\n*Arcs\n2 1\n";
  EXPECT_EQ(reading(text), "2>1:1");
  EXPECT_THAT(summary(text), HasSubstr("warning: the unknown section *'Colours'"));
  EXPECT_THAT(reading("*Vertices 2\n*Edge\n1 2\n"), refused(2, "'Edge'"));
}

TEST(Pajek, ReadsAnEscapedQuoteInALabel) {
  EXPECT_EQ(reading("*Vertices 3\n"
                    R"(1 "a \"b\" c" 0 0)"
                    "\n"
                    R"(2 "d\")"
                    "\n"
                    R"(3 "e\\" ic "Red")",
                    {.names = Names::label}),
            R"(a "b" c d\ e\\)");
}

TEST(Pajek, RefusesBrokenFiles) {
  EXPECT_THAT(reading("*Vertices 2\n*Arcs\n1 2 NaN\n"), refused(3, "not a number"));
  EXPECT_THAT(reading("*Vertices 2\n*Arcs\n1 3\n"), refused(3, "not a node"));
  EXPECT_THAT(reading("*Vertices 2\n*Matrix\n0 2\n"), refused(3, "cut off"));
  EXPECT_THAT(reading("*Vertices 2\n*Network b\n*Vertices 2\n"), refused(3, "second network"));
}

}  // namespace
}  // namespace congest::test
