#include "io/graphs/node_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/graphs/draft/names.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

void enter(std::unordered_map<std::string, NodeId>& nodes, const std::string& key, NodeId node) {
  if (const auto [entry, added] = nodes.emplace(key, node); !added) entry->second = no_node;
}

}  // namespace

NodeNames::NodeNames(const Graph& graph, From from, std::span<const std::string> aliases,
                     Names names)
    : second_(index_of({aliases.begin(), aliases.end()}, from)), first_kind_(names) {
  std::vector<std::string> own(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) own[node] = graph.name(node);
  first_ = index_of(std::move(own), from);
}

NodeNames::Index NodeNames::index_of(std::vector<std::string> names, From from) {
  Index index{std::move(names)};
  const auto add_spellings = [&](std::string (*spell)(std::string_view)) {
    Nodes spelled;
    for (NodeId node = 0; node < index.names.size(); ++node) {
      enter(spelled, spell(index.names[node]), node);
    }
    index.by_text.merge(spelled);
  };
  // What this program writes goes first. Others do not guard a name.
  if (from == From::cells) {
    add_spellings(inert_cell);
    add_spellings(lasting_cell);
  }
  add_spellings([](std::string_view name) { return std::string(name); });
  for (NodeId node = 0; from == From::cells && node < index.names.size(); ++node) {
    enter(index.respelled, respelling_key(index.names[node]), node);
  }
  return index;
}

void NodeNames::settle(const std::vector<std::string>& texts) {
  const auto some_only_in = [&](const Index& one, const Index& other) {
    return std::ranges::any_of(texts, [&](const std::string& text) {
      return one.by_text.contains(text) && !other.by_text.contains(text);
    });
  };
  if (!some_only_in(second_, first_) || some_only_in(first_, second_)) return;
  std::swap(first_, second_);
  first_kind_ = first_kind_ == Names::id ? Names::label : Names::id;
  swapped_ = !swapped_;
}

std::optional<NodeId> NodeNames::find(const std::string& text) const {
  const auto node = [](NodeId id) { return id == no_node ? std::nullopt : std::optional(id); };
  for (const Nodes* nodes : {&first_.by_text, &second_.by_text}) {
    if (const auto found = nodes->find(text); found != nodes->end()) return node(found->second);
  }
  if (text.empty()) return std::nullopt;
  const std::string key = respelling_key(text);
  for (const Nodes* nodes : {&first_.respelled, &second_.respelled}) {
    if (const auto found = nodes->find(key); found != nodes->end()) return node(found->second);
  }
  return std::nullopt;
}

bool NodeNames::is_shared(const std::string& text) const {
  return !find(text) && (first_.by_text.contains(text) || second_.by_text.contains(text));
}

std::optional<std::string> NodeNames::doubt(const std::string& text) const {
  const auto one = first_.by_text.find(text);
  const auto other = second_.by_text.find(text);
  if (one == first_.by_text.end() || other == second_.by_text.end() ||
      one->second == other->second) {
    return std::nullopt;
  }
  const bool by_id = first_kind_ == Names::id;
  return printable(fmt::format(
      "warning: {} is one node's id and another's label; it is read as the {}{}", quote(text),
      by_id ? "id" : "label",
      swapped_
          ? fmt::format(", like the other names and as with --names {}", by_id ? "id" : "label")
          : fmt::format(", and with --names {0} as the {0}", by_id ? "label" : "id")));
}

std::vector<std::string> captions_of(const GraphFile& file, Names names) {
  if (names == Names::label) return {};
  std::vector<std::string> captions = file.aliases;
  std::unordered_map<std::string, NodeId> nodes;
  for (NodeId node = 0; node < captions.size(); ++node) enter(nodes, captions[node], node);
  for (NodeId node = 0; node < captions.size(); ++node) {
    if (nodes.at(captions[node]) == no_node) captions[node] += " (" + file.graph.name(node) + ")";
  }
  return captions;
}

}  // namespace congest::io
