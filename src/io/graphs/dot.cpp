#include <algorithm>
#include <functional>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "io/graphs/dot_tokens.hpp"
#include "io/graphs/draft/weight_attribute.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// An edge from each of the tails to each of the heads, as in `a -> {b c}`.
struct DotLink {
  std::span<const NodeId> tails;
  std::span<const NodeId> heads;
  const Attributes& attributes;
  std::size_t line;
};

class DotWalk {
 public:
  DotWalk(std::string_view text, Draft& draft, std::function<void(const DotLink&)> visit)
      : tokens_(text, draft), draft_(&draft), visit_(std::move(visit)) {}

  void read() {
    tokens_.take("strict");
    directed_ = tokens_.take("digraph");
    if (!directed_) tokens_.expect("graph");
    draft_->way = directed_ ? Way::one_way : Way::two_way;
    if (tokens_.is_name()) tokens_.take_name();
    read_block({}, 1);
    tokens_.take(";");
    if (!tokens_.is("")) fail("text or a second graph starts here; a file must hold one graph");
  }

 private:
  struct Block {
    DecodedAttributes edge_defaults;
    std::set<NodeId> nodes;
    std::size_t depth;
  };

  [[noreturn]] void fail(const std::string& cause) const { draft_->fail(tokens_.line(), cause); }

  std::set<NodeId> read_block(DecodedAttributes edge_defaults, std::size_t depth) {
    draft_->check_nesting(depth, tokens_.line());
    Block block{std::move(edge_defaults), {}, depth};
    tokens_.expect("{");
    while (!tokens_.take("}")) {
      if (tokens_.take("edge")) {
        read_attributes(block.edge_defaults);
      } else if (tokens_.take("node") || tokens_.take("graph")) {
        DecodedAttributes drawing;
        read_attributes(drawing);
      } else if (!tokens_.take(";")) {
        read_statement(block);
      }
    }
    return std::move(block.nodes);
  }

  // A later value replaces an earlier one.
  void read_attributes(DecodedAttributes& attributes) {
    constexpr std::size_t most = 200;
    while (tokens_.take("[")) {
      while (!tokens_.take("]")) {
        std::string name = tokens_.take_name();
        std::erase_if(attributes, [&](const auto& attribute) { return attribute.first == name; });
        if (attributes.size() == most) fail("this is past the limit of 200 attributes");
        attributes.emplace_back(std::move(name), tokens_.take("=") ? tokens_.take_name() : "true");
        if (!tokens_.take(",")) tokens_.take(";");
      }
    }
  }

  // Appends the nodes of a subgraph or of a list. Says whether they are all that it stands for.
  bool read_end(Block& block, std::vector<NodeId>& nodes) {
    if (tokens_.is("subgraph") || tokens_.is("{")) {
      const bool named = tokens_.take("subgraph") && tokens_.is_name();
      const bool is_new = !named || subgraphs_.insert(tokens_.take_name()).second;
      const std::set<NodeId> inner = read_block(block.edge_defaults, block.depth + 1);
      nodes.insert(nodes.end(), inner.begin(), inner.end());
      return is_new;
    }
    do {
      const std::size_t line = tokens_.line();
      const std::string name = tokens_.take_name();
      if (nodes.empty() && tokens_.take("=")) {  // An attribute of the graph.
        tokens_.take_name();
        break;
      }
      nodes.push_back(draft_->node(name, line));
      while (tokens_.take(":")) tokens_.take_name();  // A port.
    } while (tokens_.take(","));
    return true;
  }

  void read_statement(Block& block) {
    const std::size_t line = tokens_.line();
    std::vector<NodeId> nodes;
    std::vector<std::uint32_t> starts{0};
    bool complete = true;
    do {
      complete = read_end(block, nodes) && complete;
      starts.push_back(static_cast<std::uint32_t>(nodes.size()));
    } while (tokens_.take(directed_ ? "->" : "--"));
    if (tokens_.is("->") || tokens_.is("--")) fail("a 'digraph' needs '->', and a 'graph' '--'");
    if (block.depth > 1) block.nodes.insert(nodes.begin(), nodes.end());

    const bool has_edges = starts.size() > 2;
    if (has_edges && !complete) fail("an edge ends at a subgraph that was begun earlier");
    DecodedAttributes decoded = has_edges ? block.edge_defaults : DecodedAttributes();
    read_attributes(decoded);
    const Attributes attributes = views_of(decoded);
    if (!has_edges) describe(nodes, attributes, line);
    const auto end = [&](std::size_t i) {
      return std::span(nodes).subspan(starts[i], starts[i + 1] - starts[i]);
    };
    for (std::size_t i = 0; i + 2 < starts.size(); ++i)
      visit_({end(i), end(i + 1), attributes, line});
  }

  void describe(const std::vector<NodeId>& nodes, const Attributes& attributes, std::size_t line) {
    const std::string_view label = value_of(attributes, "label");
    const std::string_view position = value_of(attributes, "pos");
    const std::string_view y = position.substr(position.find(',') + 1);
    for (const NodeId node : nodes) {
      if (label != "\\N") draft_->label(node, label, line);
      draft_->place(node, position.substr(0, position.find(',')), y.substr(0, y.find('!')));
    }
  }

  DotTokens tokens_;
  Draft* draft_;
  std::function<void(const DotLink&)> visit_;
  std::set<std::string> subgraphs_;
  bool directed_ = false;
};

}  // namespace

bool is_dot(std::string_view text, const Draft& draft) {
  try {
    DotTokens tokens(text, draft);
    tokens.take("strict");
    if (!tokens.take("graph") && !tokens.take("digraph")) return false;
    const bool named = tokens.is_name();
    if (named) tokens.take_name();
    // NetworkX writes an edge from a node called `graph` as `graph a {}` or `graph a {'w': 1}`.
    return tokens.take("{") && !(named && (tokens.is("}") || tokens.is("'")));
  } catch (const InputError&) {
    return false;
  }
}

void read_dot(std::string_view text, Draft& draft) {
  draft.title = "DOT";
  WeightAttribute weight(draft);
  weight.trust_labels();
  std::uint64_t edges = 0;
  DotWalk(text, draft, [&](const DotLink& link) {
    weight.survey(link.attributes);
    edges += link.tails.size() * link.heads.size();
  }).read();
  weight.choose();
  weight.note_unused();
  draft.expect_edges(edges, 0);
  DotWalk(text, draft, [&](const DotLink& link) {
    const auto length = weight.of(link.attributes, link.line);
    for (const NodeId tail : link.tails) {
      for (const NodeId head : link.heads) draft.add_edge({tail, head, length}, link.line);
    }
  }).read();
}

}  // namespace congest::io
