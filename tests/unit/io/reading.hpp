// Reads a text and gives the outcome as one line that a test can compare.
#pragma once

#include <gmock/gmock.h>

#include <string>

#include "io/graphs/read_graph.hpp"
#include "io/text/number.hpp"

namespace congest::test {

// Such as `a>b:1.5 b>c:2` for arcs, or `a-b:1` for edges, and then the isolated nodes.
inline std::string sketch(const Graph& graph) {
  const DistanceFormat format(graph.denominator());
  std::vector<bool> touched(graph.size());
  std::string text;
  for (const Edge& edge : graph.edges()) {
    text += " " + graph.name(edge.from) + (graph.directed() ? ">" : "-") + graph.name(edge.to) +
            ":" + format(edge.weight);
    touched[edge.from] = touched[edge.to] = true;
  }
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (!touched[node]) text += " " + graph.name(node);
  }
  return text.substr(1);
}

// The graph's sketch, or the error's message.
inline std::string reading(const std::string& text, const ReadOptions& options = {},
                           const std::string& name = "g") {
  try {
    return sketch(parse_graph(text, name, options).graph);
  } catch (const InputError& error) {
    return error.what();
  }
}

// The description and the notices.
inline std::string summary(const std::string& text, const ReadOptions& options = {}) {
  const GraphFile file = parse_graph(text, "g", options);
  std::string lines = file.description;
  for (const std::string& notice : file.notices) lines += "\n" + notice;
  return lines;
}

// Matches an error in the file `g`, on that line or on none.
inline testing::Matcher<std::string> refused(std::size_t line, const std::string& cause) {
  return testing::AllOf(testing::StartsWith(line == 0 ? "g: " : "g:" + std::to_string(line) + ": "),
                        testing::HasSubstr(cause));
}

}  // namespace congest::test
