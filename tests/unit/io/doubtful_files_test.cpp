// Files that could mean two things.
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Matrix, IsReadWithOrWithoutNamesAndItsSize) {
  const std::string path = "0-1:4 1-2:2.5 2-3:1";
  for (const std::string text :
       {"0 4 0 0\n4 0 2.5 0\n0 2.5 0 1\n0 0 1 0\n", "4\n0 4 0 0\n4 0 2.5 0\n0 2.5 0 1\n0 0 1 0\n",
        "4 4\n0 4 inf inf\n4 0 2.5 inf\nNA 2.5 0 1\nNA NA 1 0\n", ",4,,\n4,,2.5,\n,2.5,,1\n,,1,\n",
        "Ferries;;;\n0;4;0;0\n4;0;2,5;0\n0;2,5;0;1\n0;0;1;0\n",
        "0,1,2,3\n0,4,0,0\n4,0,2.5,0\n0,2.5,0,1\n0,0,1,0\n",
        "\t0\t1\t2\t3\n0\t\t4\t\t\n1\t4\t\t2.5\t\n2\t\t2.5\t\t1\n3\t\t\t1\t\n"}) {
    EXPECT_EQ(reading(text), path) << text;
  }
  for (const std::string text :
       {",a,b,c\na,0,4,0\nb,0,0,2\nc,0,0,0\n", "town,a,b,c\nc,0,0,0\na,0,4,0\nb,0,0,2\n",
        "\"a\" \"b\" \"c\"\n\"a\" 0 4 0\n\"b\" 0 0 2\n\"c\" 0 0 0\n",
        "a,b,c\n0,4,0\n0,0,2\n0,0,0\n", "a 0 4 0\nb 0 0 2\nc 0 0 0\n",
        ",V1,V2,V3\na,0,4,0\nb,0,0,2\nc,0,0,0\n", ",,a,b,c\n,a,0,4,0\n,b,0,0,2\n,c,0,0,0\n"}) {
    EXPECT_EQ(reading(text), "a>b:4 b>c:2") << text;
  }
}

TEST(Matrix, MayHaveAnyNumbersForNames) {
  EXPECT_EQ(reading(",1,2.5\n1,0,7\n2.5,7,0\n"), "1-2.5:7");
}

TEST(Matrix, KeepsANodeWhoseCellsAreAllEmpty) { EXPECT_EQ(reading(",4,\n4,,\n,,\n"), "0-1:4 2"); }

TEST(Matrix, KeepsARowOfEmptyCellsWhereverItStandsAndWhateverIsAboveIt) {
  for (std::size_t sink = 0; sink < 5; ++sink) {
    for (const std::string end : {"\n", ",\n"}) {
      // A ring in which `sink` lacks its arc.
      std::string rows;
      std::string arcs;
      for (std::size_t from = 0; from < 5; ++from) {
        const std::size_t to = (from + 1) % 5;
        rows += std::string(to, ',') + (from == sink ? "" : "7") + std::string(4 - to, ',') + end;
        if (from != sink) arcs += " " + std::to_string(from) + ">" + std::to_string(to) + ":7";
      }
      for (const std::string top : {"", "5\n", "0,1,2,3,4\n", "Ferries\n0,1,2,3,4\n"}) {
        EXPECT_EQ(reading(top + rows), arcs.substr(1)) << top << rows;
      }
    }
  }
  EXPECT_EQ(reading("3\n0,9,4\n,,\n7,0,0\n2,0,0\n"), "0>1:9 0>2:4 1>0:7 2>0:2");
  EXPECT_EQ(reading("a,b,c\n,4,\n,,\n,2,\n,,\n,,\n"), "a>b:4 c>b:2");
}

TEST(Matrix, KeepsANodeWhoseColumnIsEmptyButNotAMarginOfTheSheet) {
  EXPECT_EQ(reading(",3,,\n,,5,\n,,,2\n,,,\n"), "0>1:3 1>2:5 2>3:2");
  EXPECT_EQ(reading(",4,7,9\n,,,\n,,,\n,2,,\n"), "0>1:4 0>2:7 0>3:9 3>1:2");
  EXPECT_EQ(reading(",1,2,3\n,,,\n,,,\n,,,\n", {.format = Format::matrix}), "0>1:1 0>2:2 0>3:3");
  EXPECT_EQ(reading(",,,,\n,0,4,0,0\n,0,0,2,0\n,0,0,0,1\n,0,0,0,0\n"), "0>1:4 1>2:2 2>3:1");
}

TEST(Matrix, WarnsIfItsFirstRowAndColumnMayNumberTheNodes) {
  const std::string body = "1 0 7 0 0\n2 0 0 8 0\n3 0 0 0 9\n4 0 0 0 0\n";
  EXPECT_EQ(reading("0 1 2 3 4\n" + body), "1>2:7 2>3:8 3>4:9");
  EXPECT_THAT(summary("0 1 2 3 4\n" + body), HasSubstr("warning: the first row and column"));
  EXPECT_EQ(reading("4\n0 1 2 3 4\n" + body), "1>2:7 2>3:8 3>4:9");
  EXPECT_EQ(parse_graph("5\n0 1 2 3 4\n" + body, "g").graph.size(), 5);
  const std::string path = "0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0\n";
  EXPECT_EQ(parse_graph(path, "g").graph.size(), 4);
  EXPECT_THAT(summary(path), HasSubstr("may number the nodes"));
  EXPECT_EQ(reading("0,a,b\na,0,4\nb,0,0\n"), "a>b:4");
}

TEST(Matrix, MayHaveAnyWordForNoEdge) {
  for (const std::string text : {"0 2 X\nX 0 3\nX X 0\n", "3\nX 2 X\nX X 3\nX X X\n"}) {
    EXPECT_EQ(reading(text, {.no_edge = "X"}), "0>1:2 1>2:3") << text;
    EXPECT_THAT(reading(text), HasSubstr("give --no-edge 'X'")) << text;
  }
}

TEST(Matrix, MayBeATriangleWithItsDiagonal) {
  for (const std::string text : {"0\n4 0\n7 6 0\n", "3\n0\n4,0\n7,6,0\n", "0 4 7\n0 6\n0\n"}) {
    EXPECT_EQ(reading(text), "0-1:4 0-2:7 1-2:6") << text;
  }
  EXPECT_EQ(reading("a 0\nb 4 0\nc 7 6 0\n"), "a-b:4 a-c:7 b-c:6");
  for (const std::string text : {"9\n7 6\n2 1 8\n9 8 5 3\n", "4 7 12 19\n6 11 18\n8 15\n10\n"}) {
    EXPECT_THAT(reading(text), refused(0, "triangular matrix")) << text;
  }
}

TEST(Matrix, IsNamedInTheErrorWhenItIsBroken) {
  EXPECT_THAT(reading("5\n0 1 2 3 4\n1 0 2 3 4\n1 2 0 3\n1 2 3 0 4\n1 2 3 4 0\n"),
              refused(4, "row of the matrix has 4 cells"));
  EXPECT_THAT(reading("5\n0 1 2 3 4\n1 0 2 3 4\n1 2 0 3 4\n"), refused(0, "cut off"));
}

TEST(Matrix, IsReadAsScipyPrintsASparseOne) {
  const std::string entries = "  (0, 1)\t2.5\n  (np.int32(1), np.int32(2))\t3.0\n";
  const std::string top =
      "<Compressed Sparse Row sparse matrix of dtype 'float64'\n\twith 2 stored elements and shape "
      "(4, 4)>\n  Coords\tValues\n";
  EXPECT_EQ(reading(entries), "0>1:2.5 1>2:3");
  EXPECT_EQ(reading(top + entries), "0>1:2.5 1>2:3 3");
  EXPECT_EQ(reading("   (2,1)   4\n   (1,2)   4\n"), "1-2:4");
  EXPECT_THAT(reading(entries + "  :\t:\n" + entries), refused(3, "left out entries"));
  EXPECT_THAT(reading("Roads\n" + entries), refused(1, "(ROW, COLUMN) VALUE"));
  EXPECT_THAT(reading("(0, 1)\t2.0,Remarks\n(1, 2)\t3.0,ok\n"), refused(1, "(ROW, COLUMN) VALUE"));
  EXPECT_THAT(summary("a-b 2.5\n"), HasSubstr("warning: '2.5' is read as a node's name"));
  EXPECT_EQ(reading("(0, 1)\t(0, 2)\n"), "(0, 1)-(0, 2):1");
  EXPECT_THAT(summary("(0, 1)\n(1, 2)\n"), HasSubstr("warning: '(0' is read as a node's name"));
}

TEST(Matrix, IsReadAsPandasStacksIt) {
  for (const std::string text :
       {",,0\na,b,4\nb,c,2\n", "\t\t0\na\tb\t4\nb\tc\t2\n", "from,to,0\na,b,4\nb,c,2\n",
        "level_0,level_1,0\na,b,4\nb,c,2\n", ",row,col,0\n0,a,b,4\n1,b,c,2\n"}) {
    EXPECT_EQ(reading(text), "a-b:4 b-c:2") << text;
  }
  const std::string both = "row,col,0\na,b,4\n";
  EXPECT_THAT(summary(both), HasSubstr("--columns row,col"));
  EXPECT_EQ(reading(both, {.columns = {{"row", "col"}}}), "a-b:4");
  EXPECT_EQ(reading("start,end,0\nend,b,4\n"), "b-end:4 end-start:0");
  EXPECT_THAT(summary(",,0\na,a,0\na,b,0\nb,a,3\nb,b,0\n"), HasSubstr("give --no-edge 0"));
}

TEST(Matrix, TakesZeroForAnEdgeOnlyIfAnotherValueIsNone) {
  const std::string text = ",a,b,c\na,0,0,-1\nb,-1.0,0,3\nc,inf,,0\n";
  EXPECT_EQ(reading(text, {.no_edge = "-1"}), "a>b:0 b>c:3");
  EXPECT_THAT(reading(text), refused(2, "--no-edge"));
  EXPECT_THAT(summary(",a,b\na,0,9999\nb,1,0\n"), HasSubstr("--no-edge 9999"));
  EXPECT_EQ(reading("a b 9999\nb c 1\n", {.no_edge = "9999"}), "b-c:1 a");
}

TEST(Matrix, StaysAnEdgeListWithAWarningWhereItIsBoth) {
  const std::string text = "0 1 2\n1 0 3\n2 3 0\n";
  EXPECT_EQ(reading(text), "0-1:2 2-3:0");
  EXPECT_THAT(summary(text), HasSubstr("--format matrix"));
  EXPECT_EQ(reading(text, {.format = Format::matrix}), "0-1:1 0-2:2 1-2:3");
  EXPECT_THAT(summary("1 2 5 1999\n2 3 5 2000\n3 4 6 2001\n1 4 7 2002\n"),
              HasSubstr("--format matrix"));
  EXPECT_THAT(reading("1 2 3\n2 3 NaN\n1 3 4\n"), refused(2, "not a number"));
}

TEST(Matrix, IsRefusedUnlessSquare) {
  const ReadOptions matrix{.format = Format::matrix};
  EXPECT_THAT(reading("0 1 2 3\n1 0 1 2\n2 1 0 1\n", matrix), refused(0, "cut off"));
  EXPECT_THAT(reading("0 1 2\n1 0 1\n2 1\n", matrix), refused(3, "2 cells"));
  EXPECT_THAT(reading(",a,b\nx,0,1\ny,1,0\n", matrix), refused(0, "one name for each node"));
  EXPECT_THAT(reading(",a,b\na,0,far\nb,1,0\n"), refused(2, "'far' is not a number"));
}

TEST(Counted, HasItsNodesFromZeroOrOneTouchedOrNot) {
  EXPECT_EQ(reading("4 2\n1 2 5\n2 3 1\n"), "1-2:5 2-3:1 4");
  EXPECT_EQ(reading("4\n2\n0 1 0.5\n1 2 1\n"), "0-1:0.5 1-2:1 3");
  EXPECT_EQ(reading("4 2 1\n1 2\n2 4\n"), "1-2:1 2-4:1 3");
  EXPECT_EQ(reading("3 2\n1 3\n1 2 5\n2 3 1\n"), "1-2:5 2-3:1");
  EXPECT_EQ(reading("3;2;\n1;2;0,5\n2;3;1\n"), "1-2:0.5 2-3:1");
  EXPECT_EQ(reading("3 2\na b 5\nb c 1\n"), "a-b:5 b-c:1");
  EXPECT_THAT(summary("3 2\n1 2 5\n2 3 1\n1 3\n"), HasSubstr("lines from 4 on"));
  EXPECT_THAT(reading("4 3\n1 2 5\n2 3 1\n"), refused(1, "cut off"));
}

TEST(Counted, StaysAnEdgeListWithAWarningWhereItIsBoth) {
  for (const std::string text : {"5 2 1\n1 2 7\n2 3 7\n", "5 2\n1 2\n2 3\n"}) {
    EXPECT_THAT(summary(text), HasSubstr("line 1 is read as an edge; if it counts"));
    EXPECT_EQ(parse_graph(text, "g", {.format = Format::counted}).graph.edges().size(), 2);
  }
  EXPECT_THAT(reading("3 3\n0 1 2\n1 0 2\n2 1 0\n"),
              refused(1, "--format matrix or --format counted"));
}

TEST(Weights, AreFoundByAWordInALongerName) {
  for (const std::string name : {"length_km", "Distance (m)", "edgeWeight", "distkm", "Costs"}) {
    EXPECT_EQ(reading("from,to," + name + "\na,b,4\n"), "a-b:4") << name;
    EXPECT_EQ(reading("here,there," + name + "\na,b,4\n"), "a-b:4") << name;
  }
  EXPECT_EQ(reading("u,v,district,cost_centre\na,b,4,north\n"), "a-b:1");
  EXPECT_THAT(summary("u,v,length_km\na,b,4 km\n"), HasSubstr("'length_km' does not hold"));
  EXPECT_THAT(summary("u,v,length_km\na,b,\n"), HasSubstr("'length_km' has no weights"));
  EXPECT_EQ(reading("u,v,weight_kg,value\na,b,4,5\n"), "a-b:5");
  EXPECT_THAT(summary("u,v,cost,minutes\na,b,1,\nb,c,1,NA\nc,d,1,3\n"),
              HasSubstr("among 'minutes'"));
  EXPECT_EQ(reading("a,b,{'weight': 4, 'x': 1}\nb,c,\"{'weight': 2}\"\n"), "a-b:4 b-c:2");
  EXPECT_EQ(reading("a b 0x1.8p+1\nb c 0XAP-2\n"), "a-b:3 b-c:2.5");
}

TEST(Weights, WithAUnitAreNamedInAWarning) {
  for (const std::string value : {"12 mi", "3.5km", "$5", "EUR 3", "1:30", "40%"}) {
    EXPECT_THAT(summary("u,v,fare\na,b," + value), HasSubstr("warning: 'fare' does not hold"))
        << value;
  }
  for (const std::string value : {"e12", "#00ff00", "2020-01-31", "Route 66"}) {
    EXPECT_THAT(summary("u,v,note\na,b," + value), Not(HasSubstr("warning"))) << value;
  }
}

TEST(Directions, AreObeyedOrNamed) {
  EXPECT_EQ(reading("u,v,oneway\na,b,no\nb,c,yes\nc,d,-1\n"), "a>b:1 b>a:1 b>c:1 d>c:1");
  EXPECT_EQ(reading("u,v,oneway\na,b,no\n", {.orientation = Orientation::directed}), "a>b:1 b>a:1");
  EXPECT_EQ(reading("u,v,cost,reverse_cost\na,b,-1,2\nb,c,3,4\n"), "b>a:2 b>c:3 c>b:4");
  EXPECT_THAT(summary("u,v,oneway\na,b,F\nb,c,B\n"), HasSubstr("'oneway' may change"));
  EXPECT_THAT(summary("u,v,length,cost,reverse_cost\na,b,1,1,-1\n"),
              HasSubstr("'reverse_cost' may change"));
  EXPECT_THAT(summary("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 oneway 1 ] ]"),
              HasSubstr("'oneway' may change"));
}

TEST(Margins, OfDataFramesAndSpreadsheetsAreNoEdges) {
  for (const std::string text :
       {"0,1,2\na,b,4\nb,c,2\n", ",0,1,2\n0,a,b,4\n1,b,c,2\n", ",a,b,4\n,b,c,2\n",
        "Ferries\n0,1,2\na,b,4\nb,c,2\n",
        "\"from\",\"to\",\"cost\"\n\"1\",\"a\",\"b\",4\n\"3\",\"b\",\"c\",2\n",
        "\t0\t1\t2\n0\ta\tb\t4\n1\tb\tc\t2\n", "from to cost\n1 a b 4\n2 b c 2\n",
        "Ferry routes,,\n\na,b,4\nb,c,2\n", "Ferry routes\na b 4\nb c 2\n",
        ",Ferries,,\n,a,b,4\n,b,c,2\n"}) {
    EXPECT_EQ(reading(text), "a-b:4 b-c:2") << text;
  }
  const std::string both = "0,1,2\n1,2,4\n";
  EXPECT_THAT(summary(both), HasSubstr("--columns 0,1"));
  EXPECT_EQ(reading(both, {.columns = {{"0", "1"}}}), "1-2:4");
  EXPECT_THAT(summary("0 5 6 2\n1 6 7 2\n2 7 8 2\n"), HasSubstr("--columns 2,3"));
  EXPECT_THAT(reading("a b\nb c 2\nc d 3\n"), refused(2, "3 fields"));
}

TEST(Margins, OfTotalsAndUnitsAreNamedInTheRefusal) {
  for (const std::string row : {"Total,,6", ",,6", ",Sum:,6"}) {
    EXPECT_THAT(reading("u,v,cost\na,b,4\nb,c,2\n" + row), refused(4, "row of totals"));
  }
  EXPECT_THAT(reading(",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\nTotal,2,2,2\n"),
              refused(5, "row of totals"));
  EXPECT_THAT(reading("a b 4\nb c 2\nTOTAL 6\n"), refused(3, "row of totals"));
  for (const std::string row : {",,furlongs", "id,id,km", "-,-,(EUR)"}) {
    EXPECT_THAT(reading("u,v,cost\n" + row + "\na,b,4\n"), refused(2, "row of units"));
  }
}

TEST(Warnings, ComeForNamesThatLookAlikeAndForAGuessedCodePage) {
  for (const std::string pair : {"Caf\u00E9 Cafe\u0301", "\u00C4 \u00E4", "A1 \uFF21\uFF11"}) {
    EXPECT_THAT(summary(pair), HasSubstr("differ only in Unicode")) << pair;
  }
  EXPECT_THAT(summary("Caf\u00E9 Cafe"), Not(HasSubstr("warning")));
  EXPECT_THAT(summary("\xCC\xEE\xF1\xEA\xE2\xE0 b"),
              HasSubstr("warning: bytes that are not UTF-8"));
}

TEST(Headers, ThatCountMoreThanTheBodyHasAreReported) {
  EXPECT_THAT(summary("# Nodes: 6 Edges: 1\n0 1\n"),
              HasSubstr("states 6 nodes but the edges name 2"));
  EXPECT_THAT(summary("p sp 6 1\na 1 2 1\n"), HasSubstr("6 nodes, of which the last 4"));
  EXPECT_THAT(reading("*Vertices 2\n*Arcs 3\n1 2\n"), refused(2, "cut off"));
  const std::string twice = "p edge 3 4\ne 1 2\ne 2 3\n";
  EXPECT_THAT(reading(twice), refused(1, "give --undirected"));
  EXPECT_EQ(reading(twice, {.orientation = Orientation::undirected}), "1-2:1 2-3:1");
}

TEST(OtherFormats, AreRefusedByName) {
  const std::vector<std::pair<std::string, std::string>> files = {
      {"SIF", "101 pp 202\n202 pp 303\n"},
      {"SIF", "a likes b\nb likes c\n"},
      {"LGL", "# 1\n2 4\n3 9\n# 2\n3 2.5\n"},
      {"TGF", "1 Mill\n2 Quay\n#\n1 2\n"},
      {"TNTP", "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 5 ;\n"},
      {"TSPLIB", "NAME: two\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nEOF\n"},
      {"LEMON", "@nodes\nlabel\n1\n2\n@arcs\nlength\n1 2 4\n"},
      {"adjacency list", "1: 2 3\n2: 1 3\n3: 1 2\n"},
      {"adjacency list", "a 1\nb {'weight': 4}\nb 0\n"},
      {"adjacency list", "a b c\nb c\nc\n"},
      {"adjacency list", "#run.py\n# GMT Mon\n# \n0 1 2\n1 0 2\n"},
      {"arrows", "1 -> 2\n2 -> 3\n"},
      {"arrows", "a->b 4\nb->c 2\n"},
      {"GDF", "nodedef>name VARCHAR\na\nedgedef>node1,node2\na,a\n"},
      {"GEXF", "<gexf><graph/></gexf>"},
      {"digraph6", "&DI?AO?\n"}};
  for (const auto& [name, text] : files) EXPECT_THAT(reading(text), HasSubstr(name)) << text;
  EXPECT_THAT(summary("101 likes 202\n202 likes 303\n"), HasSubstr("if it is SIF"));
  EXPECT_EQ(reading("101 pp 202\n", {.columns = {{"1", "3"}}}), "101-202:1");
}

TEST(OtherFormats, AreNotSeenInEdgeListsThatResembleThem) {
  EXPECT_EQ(reading("New York\tBoston\t5\nBoston\tNew York\t6\n"), "Boston-New York:5");
  EXPECT_EQ(reading("Paris - Nord,Lille,5\n"), "Lille-Paris - Nord:5");
  EXPECT_EQ(reading("Gate: 1,Gate: 2,5\n"), "Gate: 1-Gate: 2:5");
  EXPECT_EQ(reading("a->b b->c 5\n"), "a->b-b->c:5");
  EXPECT_EQ(reading("source\tkind\ttarget\na\tpp\tb\nb\tpp\tc\n"), "a-b:1 b-c:1");
  EXPECT_EQ(reading("# 1\n1 2\n1 3\n# 2\n2 3\n"), "1-2:1 1-3:1 2-3:1");
  EXPECT_EQ(reading("1 2\n2 3\n3 1\n#\n1 3\n"), "1-2:1 1-3:1 2-3:1");
  EXPECT_EQ(reading("graph a {}\na b {}\n"), "a-b:1 a-graph:1");
}

}  // namespace
}  // namespace congest::test
