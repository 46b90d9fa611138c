#include <fmt/format.h>

#include <map>

#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/graphs/graphml_items.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

class GraphmlReader {
 public:
  using enum GraphmlItem::Kind;

  explicit GraphmlReader(Draft& draft) : draft_(&draft), weight_(draft) {}

  // Keys, nodes and edges may come in any order, and nothing is kept of an edge between passes.
  void read(std::string_view text) {
    const std::size_t flawed_line =
        for_each_graphml_item(text, *draft_, [&](const GraphmlItem& item) {
          if (item.kind == key) read_key(item);
          if (item.kind == node) draft_->declare_node(well_formed(item("id"), item), item.line);
          if (item.kind == edge) ++edges_;
          if (item.kind == stray && stray_line_ == 0) stray_line_ = item.line;
          if (item.kind == graph) draft_->way = item.way;  // The outermost ends last.
        });
    for_each_graphml_item(text, *draft_, [&](const GraphmlItem& item) {
      if (item.kind == node) read_node(item);
      if (item.kind == edge) survey_edge(item);
    });
    weight_.choose(views_of(defaults_));
    weight_.note_unused();
    draft_->expect_edges(edges_, 0);
    for_each_graphml_item(text, *draft_, [&](const GraphmlItem& item) {
      if (item.kind == edge) read_edge(item);
    });
    if (flawed_line > 0) draft_->warn(fmt::format("line {} has {}", flawed_line, flaw));
    if (stray_line_ > 0) {
      draft_->warn(fmt::format(
          "a node or edge of another namespace, or outside a graph, is skipped, first on line {}",
          stray_line_));
    }
    if (drawn_two_way_ > 0 && !draft_->options().orientation) {
      draft_->warn(
          fmt::format("the drawing shows {} with no arrow or two; --undirected makes "
                      "all edges two-way",
                      count_of(drawn_two_way_, "arc")));
    }
  }

 private:
  static constexpr std::string_view flaw = "an undefined entity, or a character that XML forbids";

  // A name or a weight, in which no slip is harmless.
  [[nodiscard]] std::string_view well_formed(std::string_view text, const GraphmlItem& item) const {
    const std::size_t at = text.find(xml_flaw);
    if (at == nowhere) return text;
    const std::string shown = std::string(text).replace(at, xml_flaw.size(), "&");
    draft_->fail(item.line, fmt::format("{} has {}", quote(shown), flaw));
  }

  void read_key(const GraphmlItem& item) {
    const std::string_view id = item("id");
    const std::string_view name = item("attr.name", id);
    const std::string_view owner = item("for", "all");
    if (owner == "node" || owner == "all") node_keys_[std::string(id)] = name;
    if (owner != "edge" && owner != "all") return;
    if (!edge_keys_.emplace(id, name).second) {
      draft_->fail(item.line, "the key " + quote(id) + " is declared twice");
    }
    for (const auto& fallback : item.data) defaults_.emplace_back(name, fallback.second);
  }

  [[nodiscard]] Attributes attributes_of(const GraphmlItem& item) const {
    const auto& keys = item.kind == edge ? edge_keys_ : node_keys_;
    Attributes attributes;
    // Some programs write weight="3" on the element, or use a key that they never declare.
    for (const auto& [name, content] : item.own) {
      if (is_one_of(name, {"id", "source", "target", "directed"})) continue;
      attributes.push_back({name, trim(content)});
    }
    for (const auto& [id, content] : item.data) {
      const auto found = keys.find(id);
      attributes.push_back({found == keys.end() ? id : found->second, trim(content)});
    }
    if (!item.text.empty()) attributes.push_back({"label", item.text});
    return attributes;
  }

  void read_node(const GraphmlItem& item) {
    const NodeId id = draft_->declared_node(item("id"), item.line);
    const Attributes attributes = attributes_of(item);
    place_by_attributes(*draft_, id, attributes);
    const std::string_view caption = label_among(attributes);
    if (caption.starts_with("<...>")) return;
    if (draft_->options().names == Names::label || caption.find(xml_flaw) == nowhere) {
      draft_->label(id, well_formed(caption, item), item.line);
    }
  }

  void survey_edge(const GraphmlItem& item) {
    weight_.survey(attributes_of(item));
    if (!item.text.empty()) weight_.trust_labels();
    if (item.drawn_two_way && item.way == Way::one_way) ++drawn_two_way_;
  }

  void read_edge(const GraphmlItem& item) {
    const auto end = [&](std::string_view name) {
      if (item(name).empty()) draft_->fail(item.line, "this edge has no " + quote(name));
      return draft_->declared_node(well_formed(item(name), item), item.line);
    };
    const Attributes attributes = attributes_of(item);
    ListedEdge listed{end("source"), end("target"), weight_.of(attributes, item.line), item.way,
                      value_of(attributes, "directed")};
    if (listed.weight && !draft_->options().unweighted)
      listed.weight = well_formed(*listed.weight, item);
    draft_->add_edge(listed, item.line);
  }

  Draft* draft_;
  WeightAttribute weight_;
  std::map<std::string, std::string> node_keys_;  // From a key's id to its name.
  std::map<std::string, std::string> edge_keys_;
  DecodedAttributes defaults_;
  std::size_t stray_line_ = 0;
  std::uint64_t edges_ = 0;
  std::uint64_t drawn_two_way_ = 0;
};

}  // namespace

void read_graphml(std::string_view text, Draft& draft) {
  draft.title = "GraphML";
  GraphmlReader(draft).read(text);
}

}  // namespace congest::io
