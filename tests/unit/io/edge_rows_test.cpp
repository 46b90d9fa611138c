#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

using testing::HasSubstr;

TEST(EdgeList, ReadsEverySpellingOfAWeightExactly) {
  EXPECT_EQ(reading("a b .5\na c 5.\na d +5\na e 010\na f 1.49999e+006\na g 2/6\na h -0\n"),
            "a-b:0.5 a-c:5 a-d:5 a-e:10 a-f:1499990 a-g:1/3 a-h:0");
  EXPECT_EQ(reading("a b 18446744073709551617.1"), "a-b:18446744073709551617.1");
}

TEST(EdgeList, RefusesWhatIsNoWeight) {
  EXPECT_THAT(reading("1 2 3\n2 3 -1\n"), refused(2, "'-1' is negative"));
  EXPECT_THAT(reading("1 2 3\n2 2 -1\n"), refused(2, "negative"));
  for (const std::string word : {"NaN", "1/0", "0x10", "-", "1e", "3km"}) {
    EXPECT_THAT(reading("1 2 3\n\n2 3 " + word), refused(3, "'" + word + "' is not a number"));
  }
}

TEST(EdgeList, SaysWhatWasMergedAndDropped) {
  const std::string text = "1 2 5\n2 1 3\n3 3 1\n1 4 inf\n";
  EXPECT_EQ(reading(text), "1-2:3 3 4");
  EXPECT_EQ(
      summary(text),
      "edge list, undirected by default, weights from column 3\n"
      "1 edge of infinite weight dropped\n1 self-loop dropped\n"
      "1 parallel edge merged, keeping the lightest; if the edges are one-way, give --directed");
}

TEST(EdgeList, GivesIdsByValueIfAllNamesAreIntegersElseByBytes) {
  EXPECT_EQ(reading("99999999999999999999 10\n-1 -20\n9 10"),
            "-20--1:1 9-10:1 10-99999999999999999999:1");
  EXPECT_EQ(reading("9 10\nn2 n10\n"), "10-9:1 n10-n2:1");
  EXPECT_THAT(summary("7 007\n"), HasSubstr("'007' and '7' are two nodes"));
}

TEST(EdgeList, PointsOutNamesThatMayBeSlips) {
  EXPECT_THAT(summary("1 Bonn\n2 bonn.\n"), HasSubstr("'Bonn' and 'bonn.' are two nodes"));
  EXPECT_THAT(summary("1 2\n1E+00 3\n"), HasSubstr("'1' and '1E+00' are two nodes"));
  EXPECT_THAT(summary("1 2\n2 NaN\n"), HasSubstr("'NaN' is read as a node's name"));
}

TEST(EdgeList, KeepsNoTraceOfAMergedEdgeInTheDenominator) {
  EXPECT_EQ(parse_graph("1 2 1\n1 2 4/3\n2 3 0.50\n", "g").graph.denominator(), 2);
}

TEST(EdgeList, TakesItsDirectionFromCommentsUnlessAFlagOverridesIt) {
  EXPECT_EQ(reading("# Directed graph: a.txt\n2 1\n"), "2>1:1");
  EXPECT_EQ(reading("# Undirected graph\n2 1\n"), "1-2:1");
  EXPECT_EQ(reading("# directed: false\n2 1\n"), "1-2:1");
  EXPECT_EQ(reading("% asym unweighted\n2 1\n"), "2>1:1");
  EXPECT_EQ(reading("% asym\n2 1\n", {.orientation = Orientation::undirected}), "1-2:1");
  EXPECT_EQ(reading("% sym\n2 1\n", {.orientation = Orientation::directed}), "2>1:1");
  EXPECT_THAT(reading("# directed\n# undirected\n2 1\n"), refused(2, "--directed"));
}

TEST(EdgeList, FollowsKonectOnTimesCountsAndSides) {
  EXPECT_EQ(reading("% sym positive\n% 2 4 4\n1\t2 5 1136070000\n2\t3 6\n"), "1-2:5 2-3:6 4");
  EXPECT_EQ(reading("% bip unweighted\n1 1\n2 1\n"), "L1-R1:1 L2-R1:1");
  EXPECT_THAT(reading("% sym\n% 3 3 3\n1 2\n"), refused(2, "cut off"));
  EXPECT_THAT(summary("# Nodes: 3 Edges: 1\n1 2\n2 3\n"), HasSubstr("warning"));
}

TEST(EdgeList, ReadsCommentsQuotesHeadersAndDictionaries) {
  EXPECT_EQ(reading("\"a b\" c 2 # why\n% aside\nc d 3\n"), "a b-c:2 c-d:3");
  EXPECT_EQ(reading("id from to cost\n1 a b 2\n"), "a-b:2");
  EXPECT_EQ(reading("# id from to cost\n1 a b 2\n"), "a-b:2");
  EXPECT_EQ(reading("0 1 {'tags': [1, 2], 'weight': np.float64(2.5)}\n1 2 {'weight': 1}"),
            "0-1:2.5 1-2:1");
  EXPECT_EQ(reading("0 1 {}\n1 2 {}\n"), "0-1:1 1-2:1");
}

TEST(EdgeList, TakesNodesCalledLikeAHeaderForNodes) {
  EXPECT_EQ(reading("u v\nv w\n"), "u-v:1 v-w:1");
  EXPECT_EQ(reading("u v 3\n"), "u-v:3");
  EXPECT_EQ(reading("c p 1\np a 2\n"), "a-p:2 c-p:1");
  EXPECT_EQ(reading("s a\nu v\n"), "a-s:1 u-v:1");
}

TEST(EdgeList, RefusesRowsOfAnotherShape) {
  EXPECT_THAT(reading("5 7 3\n7 9\n"), refused(2, "2 fields but line 1 has 3"));
  EXPECT_THAT(reading("a b 3\nc\n"), refused(2, "only 'c'"));
  EXPECT_THAT(reading("0 1 0 0 2\n1 0 1 0 0\n"), refused(1, "--columns"));
  EXPECT_EQ(reading("5 7 3 8\n", {.weight = "4"}), "5-7:8");
  EXPECT_THAT(reading("5 7 3\n", {.weight = "km"}), refused(1, "no column is called 'km'"));
}

TEST(Csv, ChoosesColumnsByName) {
  EXPECT_EQ(reading("link_id,to_node_id,from_node_id,Length\n9,a,b,2\n",
                    {.orientation = Orientation::directed}),
            "b>a:2");
  EXPECT_EQ(reading(",src,dst,value,cost\n0,a,b,7,2\n"), "a-b:2");
  EXPECT_EQ(reading("total,from_city,to_city\n3,a,b\n"), "a-b:1");
  EXPECT_EQ(reading("city,other,distance\na,b,2\n"), "a-b:2");
  EXPECT_EQ(reading("u,v,weight,km\na,b,1,2\n", {.weight = "km"}), "a-b:2");
  EXPECT_EQ(reading("source,target,weight\na,b,heavy\n", {.unweighted = true}), "a-b:1");
}

TEST(Csv, NamesTheFlagWhereTheColumnsAreUnclear) {
  const std::string unknown = "id,here,there,km\n1,a,b,2\n";
  EXPECT_THAT(reading(unknown), refused(1, "--columns"));
  EXPECT_EQ(reading(unknown, {.weight = "km", .columns = {{"here", "there"}}}), "a-b:2");
  EXPECT_THAT(reading("1,5,6,2\n2,6,7,3\n"), refused(1, "--columns"));
  EXPECT_EQ(reading("1,5,6,2\n2,6,7,3\n", {.columns = {{"2", "3"}}}), "5-6:2 6-7:3");
  EXPECT_THAT(reading("from_lat,from_city,to_lat,to_city\n1,a,2,b\n"), refused(1, "--columns"));
}

TEST(Csv, ListsWhatTheFileHasWhenAWeightIsMissing) {
  EXPECT_THAT(reading("u,v,km,name\na,b,1,x\n", {.weight = "miles"}), refused(0, "'km', 'name'"));
  EXPECT_THAT(reading("u,v,weight\na,b,1\nb,c,\n"), refused(3, "lacks 'weight'"));
  EXPECT_THAT(summary("u,v,km,name\na,b,1,x\n"), testing::EndsWith("choose among 'km'"));
}

TEST(Csv, ReadsWhatSpreadsheetsSave) {
  EXPECT_EQ(reading("sep=;\n1;2;3\n2;3;4\n"), "1-2:3 2-3:4");
  EXPECT_EQ(reading("Ferries, 2nd try;;\n\nSource;Target;Weight;\na;b;1,5;\n;;\nb;c;2;\n"),
            "a-b:1.5 b-c:2");
  EXPECT_EQ(reading("from,to,cost\n\"a, \"\"x\"\"\",\"b\nc\", 2 \n"), "a, \"x\"-b\nc:2");
  EXPECT_EQ(reading("New York\tBoston\t5\n"), "Boston-New York:5");
  EXPECT_EQ(reading("Gate 1\tGate 2\t5\n"), "Gate 1-Gate 2:5");
  EXPECT_EQ(reading("Source,Target,Type\nb,a,Directed\nb,c,Undirected\n"), "b>a:1 b>c:1 c>b:1");
  EXPECT_EQ(reading("u,v\n#a,#b\n# a comment, too\n"), "#a-#b:1");
}

TEST(Csv, NeverGuessesADecimalMark) {
  EXPECT_EQ(reading("u;v;cost\na;b;1,234\n"), "a-b:1.234");
  EXPECT_EQ(reading("u;v;cost\na;b;1.234,5\n"), "a-b:1234.5");
  EXPECT_EQ(reading("u,v,cost\na,b,\"1,234.5\"\n"), "a-b:1234.5");
  EXPECT_EQ(reading("a b 0,5\n"), "a-b:0.5");
  EXPECT_EQ(reading("a b 0.5\nb c 12,000\n"), "a-b:0.5 b-c:12000");
  EXPECT_THAT(reading("u;v;cost\na;b;1.500\n"), refused(2, "--decimal"));
  const std::string unclear = "u,v,cost\na,b,\"1,234\"\n";
  EXPECT_THAT(reading(unclear), refused(2, "--decimal"));
  EXPECT_EQ(reading(unclear, {.decimal_mark = '.'}), "a-b:1234");
  EXPECT_THAT(reading("u;v;cost\na;b;0.5\nb;c;0,5\n"), refused(3, "--decimal"));
  EXPECT_THAT(reading("u,v,cost\na,b,1,5\n"), refused(2, "4 fields"));
}

TEST(Csv, RefusesBrokenRows) {
  EXPECT_THAT(reading("id,u,v,cost\n1,2,3,4\nTotal,2,3,4\n"), refused(3, "total"));
  EXPECT_THAT(reading("u,v,cost\na,b,\n"), refused(1, "'cost' has no weights"));
  EXPECT_THAT(reading("source,weight\na,5\n"), refused(1, "--columns"));
  EXPECT_THAT(reading("u,v,cost\na,b,1\n\"c,d,2\n"), refused(3, "never closed"));
  EXPECT_THAT(reading("u,v,cost\na,b,1\nc,,1\n"), refused(3, "column 2 names no node"));
}

}  // namespace
}  // namespace congest::test
