// What holds in every format: encodings and limits.
#include <sstream>
#include <stdexcept>

#include "io/graphs/write_graph.hpp"
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

using namespace std::string_literals;

std::vector<Format> all_formats() {
  std::vector<Format> formats(format_names.size());
  for (std::size_t i = 0; i < formats.size(); ++i) formats[i] = static_cast<Format>(i);
  return formats;
}

std::string written(const Graph& graph, Format format) {
  std::ostringstream text;
  write_graph(text, graph, format);
  return text.str();
}

std::string replaced(const std::string& text, char old, const std::string& fresh) {
  std::string result;
  for (const char c : text) result += c == old ? fresh : std::string(1, c);
  return result;
}

std::string widened(const std::string& ascii, const std::string& before, const std::string& after) {
  std::string result;
  for (const char c : ascii) result.append(before).append(1, c).append(after);
  return result;
}

// With a fraction and a weight past 2^64, where the format can hold them.
Graph awkward_graph(Format format) {
  const bool plain =
      format == Format::metis || format == Format::graph6 || format == Format::sparse6;
  if (plain) return {12, Orientation::undirected, {{0, 10, 1}, {2, 10, 1}, {2, 3, 1}}};
  return {12, Orientation::undirected, {{0, 10, 3}, {2, 10, 7}, {2, 3, Weight(~0ULL) + 3}}, 6};
}

TEST(AnyFormat, IsUnchangedByEncodingsAndLineEnds) {
  for (const Format format : all_formats()) {
    const std::string text = written(awkward_graph(format), format);
    const std::string expected = sketch(parse_graph(text, "g").graph);
    for (const std::string& variant :
         {"\xEF\xBB\xBF" + text, replaced(text, '\n', "\r\n"), replaced(text, '\n', "\r"),
          text.substr(0, text.size() - 1), "\n" + text + "\n\n", widened(text, "", "\0"s),
          "\xFE\xFF" + widened(text, "\0"s, ""), "\xFF\xFE\0\0"s + widened(text, "", "\0\0\0"s)}) {
      EXPECT_EQ(reading(variant), expected) << text;
    }
  }
}

TEST(AnyFormat, DecodesNamesToUtf8) {
  EXPECT_EQ(reading("# \x81\nKöln \xE9 1\n"), "Köln-é:1");
  EXPECT_EQ(reading("K\xF6ln \x80 1\n"), "Köln-€:1");
  EXPECT_EQ(reading("<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node "
                    "id='\xA3'/></graph></graphml>"),
            "Ł");
}

TEST(AnyFormat, ObeysADeclaredEncodingEvenIfTheBytesAreValidUtf8) {
  const auto declaring = [](const std::string& encoding, const std::string& id) {
    return "<?xml version='1.0' encoding='" + encoding + "'?><graphml><graph><node id='" + id +
           "'/></graph></graphml>";
  };
  EXPECT_EQ(reading(declaring("ISO-8859-1", "\xC3\xA9")), "Ã©");
  EXPECT_EQ(reading(declaring("windows-1252", "\xC3\xA9")), "Ã©");
  EXPECT_EQ(reading(declaring("ISO-2022-JP", "\x1B$B;3\x1B(B")), "山");
  EXPECT_THAT(summary(declaring("latin1", "\xC3\xA9")), testing::HasSubstr("valid UTF-8 too"));
  EXPECT_EQ(reading(declaring("no-such-encoding", "a")), "a");
}

TEST(AnyFormat, GivesTheDefaultWeightToEdgesThatHaveNone) {
  for (const std::string text :
       {"1 2 4\n2 3\n", "u,v,cost\n1,2,4\n2,3,\n", "u,v,cost\n1,2,4\n2,3,NA\n",
        "1 2 {'weight': 4}\n2 3 {}\n", "graph { 1 -- 2 [len=4]; 2 -- 3 }",
        "graph { 1 -- 2 [label=4]; 2 -- 3 }", "*Vertices 3\n*Edges\n1 2 4\n2 3\n",
        R"({"links": [{"source": 1, "target": 2, "weight": 4}, {"source": 2, "target": 3}]})",
        R"(graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]
                   edge [ source 1 target 2 cost 4 ] edge [ source 2 target 3 ] ])"}) {
    EXPECT_EQ(reading(text, {.default_weight = "2.5"}), "1-2:4 2-3:2.5") << text;
    EXPECT_THAT(summary(text, {.default_weight = "2.5"}),
                testing::HasSubstr("1 edge without a weight got the weight 2.5"));
  }
  EXPECT_EQ(reading("c,d\na,b,4\na,e,5\n", {.default_weight = "3"}), "a-b:4 a-e:5 c-d:3");
  EXPECT_EQ(reading("a b\n", {.default_weight = "3"}), "a-b:3");
  EXPECT_THAT(reading("graph { a -- b [weight=4]\nb -- c }"), refused(2, "--default-weight"));
  EXPECT_THAT(reading("a b 4\nb c\n"), refused(2, "--default-weight"));
}

TEST(AnyFormat, SaysWhatAFileIsIfItIsNoGraph) {
  EXPECT_THAT(reading(" \n"), refused(0, "empty"));
  EXPECT_THAT(reading("# nothing\n"), refused(0, "no nodes"));
  EXPECT_THAT(reading("BZh91AY&SY"), refused(0, "bzcat"));
  EXPECT_THAT(reading("1 2 3\n4 5 6\n7\0"s), refused(3, "not a text file"));
  EXPECT_THAT(reading("{\"nodes\": []}"), refused(0, "JSON"));
  EXPECT_THROW(read_graph("no such folder/g"), InputError);
  EXPECT_THROW(read_graph("."), InputError);
}

TEST(Writers, RefuseWhatAFormatCannotHold) {
  Graph graph(2, Orientation::directed, {{0, 1, 3}});
  graph.set_names({"=a\"\\", "b"});
  EXPECT_THROW(written(graph, Format::metis), std::invalid_argument);
  for (const Format format : {Format::metis, Format::matrix, Format::graph6, Format::sparse6}) {
    EXPECT_THROW(written({2, Orientation::undirected, {{0, 1, 0}}}, format), std::invalid_argument);
  }
  EXPECT_THROW(written(graph, Format::csv), std::invalid_argument);
  EXPECT_EQ(reading(written(graph, Format::edge_list)), "=a\"\\>b:3");
  EXPECT_THROW(written(graph, Format::dot), std::invalid_argument);
  graph.set_names({R"(a"\b\\)", "b "});
  for (const Format format : {Format::dot, Format::json}) {
    EXPECT_EQ(reading(written(graph, format)), R"(a"\b\\>b :3)");
  }
}

TEST(Limits, HoldTheNodesInEveryFormat) {
  for (const Format format : all_formats()) {
    const std::string text = written(awkward_graph(format), format);
    EXPECT_EQ(parse_graph(text, "g", {.limits = {.nodes = 12}}).graph.size(), 12);
    EXPECT_THAT(reading(text, {.limits = {.nodes = 11}}),
                testing::HasSubstr("limit of 11 nodes; --max-nodes"));
  }
}

TEST(Limits, AreCheckedBeforeAHeaderAllocates) {
  const std::string huge = "99999999999999999999999";
  for (const std::string& text :
       {"p sp " + huge + " 0", "*Vertices " + huge, huge + " 1\n2\n1\n",
        "% sym\n% 1 4000000000 4000000000\n1 2"s,
        "%%MatrixMarket matrix array real general\n4000000000 4000000000"s}) {
    EXPECT_THAT(reading(text, {}, "g.graph"), testing::HasSubstr("limit of 10000 nodes"));
  }
  EXPECT_THAT(reading("p sp 2 " + huge), refused(1, "cut off"));
}

TEST(Limits, HoldDigitsExponentsAndTheCommonDenominator) {
  const ReadOptions five{.limits = {.digits = 5}};
  EXPECT_EQ(reading("a b 99999e5\nb c 1e-5", five), "a-b:9999900000 b-c:0.00001");
  EXPECT_THAT(reading("a b 123456", five), refused(1, "limit of 5; --max-digits"));
  EXPECT_THAT(reading("a b 1e-999999999999999999999"), refused(1, "limit of 2000"));
  EXPECT_THAT(reading("a b 1/997\nb c 1/991", five), refused(2, "common denominator"));
}

TEST(Limits, HoldNesting) {
  std::string gml = "graph [";
  std::string xml = "<graphml>";
  for (int level = 0; level < 100'000; ++level) {
    gml += " a [";
    xml += "<a>";
  }
  EXPECT_THAT(reading(gml), refused(1, "limit of 100 levels"));
  EXPECT_THAT(reading(xml), refused(1, "limit of 100 levels"));
}

TEST(Limits, HoldTheFileAndItsWeightsInMemory) {
  const ReadOptions small{.limits = {.mebibytes = 1}};
  EXPECT_THAT(reading(std::string((1U << 20U) + 1, '\n'), small), refused(0, "limit of 1 MiB"));
  EXPECT_THAT(reading(replaced(std::string(3000, '.'), '.', "a b 1e1999\n"), small),
              testing::HasSubstr("weights are past the limit of 2 MiB"));
}

}  // namespace
}  // namespace congest::test
