#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <functional>
#include <map>
#include <set>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "io/graphs/dot_tokens.hpp"
#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// An edge from each of the tails to each of the heads, as in `a -> {b c}`.
struct DotLink {
  std::span<const NodeId> tails;
  std::span<const NodeId> heads;
  const Attributes& stated;      // The attributes in the statement itself.
  const Attributes& attributes;  // Those, on top of the defaults.
  // If a statement with the same ends and this key is the same edge. All are, in a strict graph.
  std::optional<std::string_view> key;
  std::size_t line;

  void for_each_pair(const std::function<void(NodeId, NodeId)>& visit) const {
    for (const NodeId tail : tails) {
      for (const NodeId head : heads) visit(tail, head);
    }
  }
};

class DotWalk {
 public:
  DotWalk(std::string_view text, Draft& draft, std::function<void(const DotLink&)> visit)
      : tokens_(text, draft), draft_(&draft), visit_(std::move(visit)) {}

  void read() {
    strict_ = tokens_.take("strict");
    directed_ = tokens_.take("digraph");
    if (!directed_) tokens_.expect("graph");
    draft_->way = directed_ ? Way::one_way : Way::two_way;
    if (tokens_.is_name()) tokens_.take_name();
    Subgraph root{0};
    read_block(root, {}, 1);
    tokens_.take(";");
    if (!tokens_.is("")) fail("text or a second graph starts here; a file must hold one graph");
  }

 private:
  // What lasts of a subgraph, since a later block of the same name in the same parent reopens it.
  struct Subgraph {
    std::size_t id;
    DecodedAttributes own_defaults;
  };

  struct Block {
    std::size_t subgraph;
    DecodedAttributes edge_defaults;
    std::set<NodeId> nodes;
    std::size_t depth;
  };

  [[noreturn]] void fail(const std::string& cause) const { draft_->fail(tokens_.line(), cause); }

  std::set<NodeId> read_block(Subgraph& subgraph, DecodedAttributes inherited, std::size_t depth) {
    draft_->check_nesting(depth, tokens_.line());
    Block block{subgraph.id, std::move(inherited), {}, depth};
    overlay(block.edge_defaults, subgraph.own_defaults);
    tokens_.expect("{");
    while (!tokens_.take("}")) {
      if (tokens_.take("edge")) {
        const DecodedAttributes defaults = read_attributes();
        overlay(subgraph.own_defaults, defaults);
        overlay(block.edge_defaults, defaults);
      } else if (tokens_.take("node") || tokens_.take("graph")) {
        read_attributes();
      } else if (!tokens_.take(";")) {
        read_statement(block);
      }
    }
    return std::move(block.nodes);
  }

  // A later value replaces an earlier one.
  void overlay(DecodedAttributes& attributes, const DecodedAttributes& later) const {
    for (const auto& attribute : later) {
      std::erase_if(attributes, [&](const auto& old) { return old.first == attribute.first; });
      if (attributes.size() == 200) fail("this is past the limit of 200 attributes");
      attributes.push_back(attribute);
    }
  }

  DecodedAttributes read_attributes() {
    DecodedAttributes attributes;
    while (tokens_.take("[")) {
      while (!tokens_.take("]")) {
        overlay(attributes,
                {{tokens_.take_name(), tokens_.take("=") ? tokens_.take_name() : "true"}});
        if (!tokens_.take(",")) tokens_.take(";");
      }
    }
    return attributes;
  }

  // Appends the nodes of a subgraph or of a list. Says whether they are all that it stands for.
  bool read_end(Block& block, std::vector<NodeId>& nodes) {
    if (tokens_.is("subgraph") || tokens_.is("{")) {
      Subgraph fresh{++subgraphs_};
      Subgraph* subgraph = &fresh;
      if (tokens_.take("subgraph") && tokens_.is_name()) {
        subgraph = &named_.try_emplace({block.subgraph, tokens_.take_name()}, fresh).first->second;
      }
      const std::set<NodeId> inner = read_block(*subgraph, block.edge_defaults, block.depth + 1);
      nodes.insert(nodes.end(), inner.begin(), inner.end());
      return subgraph->id == fresh.id;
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
    const DecodedAttributes own = read_attributes();
    const Attributes stated = views_of(own);
    if (!has_edges) describe(nodes, stated, line);
    DecodedAttributes all = has_edges ? block.edge_defaults : DecodedAttributes();
    overlay(all, own);
    const Attributes attributes = views_of(all);
    std::optional<std::string_view> key;
    for (const auto& [name, value] : own) {
      if (name == "key") key = value;
    }
    if (strict_) key = "";
    const auto end = [&](std::size_t i) {
      return std::span(nodes).subspan(starts[i], starts[i + 1] - starts[i]);
    };
    for (std::size_t i = 0; i + 2 < starts.size(); ++i)
      visit_({end(i), end(i + 1), stated, attributes, key, line});
  }

  void describe(const std::vector<NodeId>& nodes, const Attributes& attributes, std::size_t line) {
    std::string label(label_among(attributes));
    if (label == "\\N") label = value_of(attributes, "name");
    boost::replace_all(label, "\\\\", "\\");
    const std::string_view position = value_of(attributes, "pos");
    const std::string_view y = position.substr(position.find(',') + 1);
    for (const NodeId node : nodes) {
      draft_->label(node, label, line);
      draft_->place(node, position.substr(0, position.find(',')), y.substr(0, y.find('!')));
    }
  }

  DotTokens tokens_;
  Draft* draft_;
  std::function<void(const DotLink&)> visit_;
  std::map<std::pair<std::size_t, std::string>, Subgraph> named_;  // By parent and name.
  std::size_t subgraphs_ = 0;
  bool strict_ = false;
  bool directed_ = false;
};

// An edge that a later statement may change, and so is held back until the end.
struct HeldEdge {
  NodeId tail = 0;
  NodeId head = 0;
  std::optional<std::string_view> weight;  // None until the second pass meets the edge.
  std::size_t line = 0;
};

}  // namespace

bool is_dot(std::string_view text, const Draft& draft) {
  bool opened = false;
  try {
    DotTokens tokens(text, draft);
    const bool plain = !tokens.take("strict") && tokens.is("graph");
    if (!tokens.take("graph") && !tokens.take("digraph")) return false;
    const bool named = tokens.is_name();
    if (named) tokens.take_name();
    if (!plain && tokens.is("-")) return true;  // The parser refuses `digraph my-graph {`.
    opened = tokens.is("{");
    // NetworkX writes an edge from a node called `graph` as `graph a {}` or `graph a {'w': 1}`.
    return tokens.take("{") &&
           !(plain && named && (tokens.is("'") || (tokens.take("}") && tokens.is_name())));
  } catch (const InputError&) {
    return opened;
  }
}

void read_dot(std::string_view text, Draft& draft) {
  draft.title = "DOT";
  WeightAttribute weight(draft);
  weight.trust_labels();
  std::set<std::string> texts;  // One copy of each key and weight that is held back.
  std::map<std::tuple<NodeId, NodeId, std::string_view>, HeldEdge> held;
  const auto hold = [&](NodeId tail, NodeId head, std::string_view key) -> HeldEdge& {
    if (draft.way == Way::two_way && head < tail) std::swap(tail, head);
    return held[{tail, head, *texts.emplace(key).first}];
  };
  std::uint64_t edges = 0;
  std::uint64_t keyed = 0;
  DotWalk(text, draft, [&](const DotLink& link) {
    const std::size_t before = edges + held.size();
    (link.key ? keyed : edges) += link.tails.size() * link.heads.size();
    if (keyed >> 16U >= draft.options().limits.mebibytes)
      draft.fail(link.line, "too many strict or keyed edges; --max-mib raises the limit");
    if (link.key)
      link.for_each_pair([&](NodeId tail, NodeId head) { hold(tail, head, *link.key); });
    const bool adds = edges + held.size() > before;
    weight.survey(adds ? link.attributes : link.stated, adds);
  }).read();
  weight.choose();
  weight.note_unused();
  draft.expect_edges(edges + held.size(), 0);
  const auto add = [&](const HeldEdge& edge) {
    draft.add_edge({edge.tail, edge.head, weight.or_default(*edge.weight, edge.line)}, edge.line);
  };
  DotWalk(text, draft, [&](const DotLink& link) {
    const std::string_view length = weight.find(link.attributes, link.line);
    link.for_each_pair([&](NodeId tail, NodeId head) {
      if (!link.key) {
        add({tail, head, length, link.line});
      } else if (HeldEdge& edge = hold(tail, head, *link.key);
                 !edge.weight || !weight.find(link.stated, link.line).empty()) {
        edge = {tail, head, *texts.emplace(length).first, link.line};
      }
    });
  }).read();
  for (const auto& [identity, edge] : held) add(edge);
  if (keyed == held.size()) return;
  draft.note(count_of(keyed - held.size(), "edge") +
             " stated again, in a strict graph or by 'key'; the later attributes hold");
}

}  // namespace congest::io
