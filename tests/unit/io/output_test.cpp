#include <gmock/gmock.h>

#include <sstream>

#include "io/tables/write_table.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"

namespace congest::test {
namespace {

TEST(DistanceFormat, GivesAnIntegerElseAFiniteDecimalElseAFraction) {
  const DistanceFormat format(600);
  EXPECT_EQ(format(0), "0");
  EXPECT_EQ(format(6000), "10");
  EXPECT_EQ(format(603), "1.005");
  EXPECT_EQ(format(200), "1/3");
  EXPECT_EQ(format(Weight::from_digits("60000000000000000000003")), "100000000000000000000.005");
  EXPECT_EQ(DistanceFormat(1U << 20U)(1), "0.00000095367431640625");
}

TEST(Escape, LeavesNoControlCharacterForATerminal) {
  EXPECT_EQ(printable("Köln\x1b[2J\n\xC2\x9B\xFF"), "Köln\\x1b[2J\\x0a\\u009b\\xff");
}

TEST(Escape, LeavesNoMarkup) {
  EXPECT_EQ(escape_html("<a b='c'>&\"\a"), "&lt;a b=&#39;c&#39;&gt;&amp;&quot;\\x07");
}

TEST(Escape, LeavesNoLiveFormulaAndEveryPlainNumber) {
  for (const std::string name : {"=1+1", "+A1", "-1+1", "@x", " =1", "\t=1", "'a"}) {
    EXPECT_EQ(csv_field(name), "\"'" + name + "\"");
  }
  for (const std::string name : {"-7", "+7", "007", "-1.5", "Köln", "a\\b", "O'Hare"}) {
    EXPECT_EQ(csv_field(name), name);
  }
  EXPECT_EQ(csv_field("a;=1,\"b\""), R"("a;=1,""b""")");
  EXPECT_NE(inert_cell("=\x1b"), inert_cell("=\\x1b"));
}

TEST(TableWriter, WritesOneRowPerOrderedPair) {
  Graph graph(2, Orientation::directed, {{0, 1, 3}}, 2);
  graph.set_names({"a,b", "c"});
  Table table(2);
  table.add_component({0, 1}, {{{0, 0}, {}}, {{3, 1, 0}, {0, 0}}});
  std::ostringstream text;
  write_table(text, graph, table);
  EXPECT_EQ(text.str(),
            "source,target,distance,hops,via\n\"a,b\",\"a,b\",0,0,\n\"a,b\",c,1.5,1,\"a,b\"\n"
            "c,\"a,b\",inf,,\nc,c,0,0,\n");
}

}  // namespace
}  // namespace congest::test
