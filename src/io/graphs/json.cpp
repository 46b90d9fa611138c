// The node-link form of NetworkX and D3: {"nodes": [{"id": ...}], "links": [{"source": ...}]}.
#include <algorithm>

#include "io/graphs/draft/weight_attribute.hpp"
#include "io/graphs/formats.hpp"
#include "io/graphs/json_records.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is_link_list(std::string_view list) { return list == "links" || list == "edges"; }

// Removes the member that names a node, and returns its value.
std::string_view take_member(Attributes& members, std::string_view name, const Draft& draft,
                             std::size_t line) {
  const auto found = std::ranges::find(members, name, &Attribute::name);
  const std::string_view value = found == members.end() ? "" : found->value;
  if (value.empty() || value == "{...}") {
    draft.fail(line, "node-link JSON needs an object with " + quote(name) + " here");
  }
  if (std::erase_if(members, [&](const Attribute& member) { return member.name == name; }) > 1) {
    draft.fail(line, "this object repeats " + quote(name));
  }
  return value;
}

void read_json_node(Attributes members, Draft& draft, std::size_t line) {
  const std::string_view label = label_among(members);
  // D3's links may give a node's place in the list. A name that is a number would leave that open.
  const bool by_place = value_of(members, "id").empty() && !label.empty() && !is_number(label);
  const NodeId node =
      draft.declare_node(by_place ? std::to_string(draft.size())
                                  : std::string(take_member(members, "id", draft, line)),
                         line);
  draft.label(node, label, line);
  place_by_attributes(draft, node, members);
}

void read_json_document(const Attributes& document, Draft& draft) {
  const auto lists = std::ranges::count_if(document, [](const Attribute& member) {
    return is_link_list(member.name) && member.value == "(";
  });
  if (lists != 1) {
    draft.fail(0,
               "node-link JSON needs one list 'links' or 'edges'; adjacency JSON, Cytoscape's "
               "and the JSON Graph Format are not read");
  }
  if (const std::string_view nodes = value_of(document, "nodes"); !nodes.empty() && nodes != "(") {
    draft.fail(0, "in node-link JSON, 'nodes' is a list");
  }
  const std::string_view directed = value_of(document, "directed");
  if (directed.empty()) return;
  if (!is_one_of(directed, {"true", "false", "1", "0"})) {
    draft.fail(0, "'directed' must be true or false, not " + quote(directed));
  }
  draft.way = is_one_of(directed, {"true", "1"}) ? Way::one_way : Way::two_way;
}

}  // namespace

void read_json(std::string_view text, Draft& draft) {
  draft.title = "node-link JSON";
  WeightAttribute weight(draft);
  const DecodedAttributes document = for_each_json_record(
      text, draft, [&](std::string_view list, Attributes members, std::size_t line) {
        if (list == "nodes") read_json_node(members, draft, line);
        if (!is_link_list(list)) return;
        take_member(members, "source", draft, line);
        take_member(members, "target", draft, line);
        weight.survey(members);
      });
  read_json_document(views_of(document), draft);
  weight.choose();
  weight.note_unused();

  const bool lists_nodes = draft.size() > 0;
  for_each_json_record(
      text, draft, [&](std::string_view list, Attributes members, std::size_t line) {
        if (!is_link_list(list)) return;
        const auto end = [&](std::string_view name) {
          const std::string_view id = take_member(members, name, draft, line);
          return lists_nodes ? draft.declared_node(id, line) : draft.node(id, line);
        };
        ListedEdge edge{end("source"), end("target")};
        edge.weight = weight.of(members, line);
        if (const std::string_view directed = value_of(members, "directed"); !directed.empty()) {
          edge.way = is_one_of(directed, {"true", "1"}) ? Way::one_way : Way::two_way;
        }
        draft.add_edge(edge, line);
      });
}

}  // namespace congest::io
