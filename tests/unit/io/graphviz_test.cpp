// Holds the reader of DOT to Graphviz's own parser, which gvpr runs, on random graphs.
#include <fmt/format.h>

#include <cstdlib>
#include <fstream>
#include <initializer_list>
#include <random>
#include <sstream>

#include "support/folders.hpp"
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

// Few names, keys and subgraphs, so that edges are restated and subgraphs reopened.
class RandomDot {
 public:
  explicit RandomDot(unsigned seed) : random_(seed), strict_(one_in(2)), directed_(one_in(2)) {}

  std::string graph() {
    return fmt::format("{}{} G {{ a; {}}}\n", strict_ ? "strict " : "",
                       directed_ ? "digraph" : "graph", statements(0));
  }

 private:
  bool one_in(unsigned cases) { return random_() % cases == 0; }
  std::string any_of(std::initializer_list<const char*> texts) {
    return std::data(texts)[random_() % texts.size()];
  }

  std::string node() {
    if (one_in(4))
      return any_of({R"("a\\b")", R"("a\b")", R"("a\"b")", R"("a ")", "-1.5", "01", "1", "A"});
    return any_of({"a", "b", "c", "d", R"("a")", "<b>", R"("" + "c")", "d:port:n", "\"\\\nb\""});
  }

  std::string end() {
    if (!one_in(5)) return node();
    const std::string first = node();
    return "{ " + first + " " + node() + " }";
  }

  std::string weight() { return fmt::format(" [weight={}]", 1 + (random_() % 50)); }

  std::string edges() {
    std::string text = end();
    do text += (directed_ ? " -> " : " -- ") + end();
    while (one_in(4));
    if (one_in(2)) text += weight();
    // In a strict graph, Graphviz ignores an edge with a second key, or lets it be a parallel one.
    if (!strict_ && one_in(2)) text += any_of({" [key=k]", " [color=red, key=j]"});
    return text;
  }

  std::string statement(int depth) {
    if (depth < 3 && one_in(4)) {
      const std::string start = any_of({"subgraph s", "subgraph s", "SubGraph t", "subgraph", ""});
      return start + " { " + statements(depth + 1) + "}";
    }
    if (one_in(4)) return any_of({"edge", "edge", "edge", "node", "graph"}) + weight();
    return one_in(8) ? node() : edges();
  }

  std::string statements(int depth) {
    std::string text;
    for (auto count = random_() % (depth == 0 ? 12 : 4); count > 0; --count) {
      text += statement(depth);
      text += any_of({"; ", ";\n", "; /* a -- b */ ", "; // c\n"});
    }
    return text;
  }

  std::mt19937 random_;
  bool strict_;
  bool directed_;
};

// Prints each graph as a line of node-link JSON, with the names as cgraph has them.
constexpr const char* print_as_json = R"(
BEGIN { string escaped(string s) {
  int i; string c; string all = "";
  for (i = 0; i < length(s); i++) {
    c = substr(s, i, 1);
    if (strcmp(c, "\\") == 0 || strcmp(c, "\"") == 0) all = sprintf("%s\\", all);
    all = sprintf("%s%s", all, c);
  }
  return all;
} }
BEG_G { printf("{\"directed\": %d, \"links\": [{\"source\": \"a\", \"target\": \"a\"}", isDirect($G)); }
N { printf(", {\"source\": \"%s\", \"target\": \"%s\"}", escaped(name), escaped(name)); }
E { printf(", {\"source\": \"%s\", \"target\": \"%s\", \"weight\": \"%s\"}", escaped(tail.name), escaped(head.name), aget($, "weight")); }
END_G { printf("]}\n"); }
)";

TEST(Dot, HasTheNodesEdgesAndWeightsThatGraphvizFinds) {
  if (std::system("command -v gvpr >/dev/null") != 0)
    GTEST_SKIP() << "Graphviz's gvpr is not installed";
  const ScratchFolder folder;
  std::vector<std::string> graphs;
  std::ofstream file(folder.path() / "graphs.dot");
  for (unsigned seed = 0; seed < 1000; ++seed) file << graphs.emplace_back(RandomDot(seed).graph());
  file.close();
  std::ofstream(folder.path() / "print.g") << print_as_json;
  const std::string command =
      fmt::format("cd '{}' && gvpr -q -f print.g graphs.dot >graphs.json", folder.path().string());
  ASSERT_EQ(std::system(command.c_str()), 0);

  const ReadOptions options{.default_weight = "99"};
  std::istringstream lines(text_of(folder.path() / "graphs.json"));
  for (const std::string& graph : graphs) {
    std::string json;
    ASSERT_TRUE(std::getline(lines, json)) << graph;
    ASSERT_EQ(reading(graph, options), sketch(parse_graph(json, "gvpr", options).graph))
        << graph << json;
  }
}

}  // namespace
}  // namespace congest::test
