#include <algorithm>
#include <map>
#include <new>
#include <pugixml.hpp>

#include "io/graphs/attributes.hpp"
#include "io/graphs/readers.hpp"
#include "io/graphs/xml_limits.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is(const pugi::xml_node& element, std::string_view name) {
  return element.type() == pugi::node_element && local_name(element.name()) == name;
}

// An element's text. Anything more, such as yEd's drawings, is no number.
std::string_view text_of(const pugi::xml_node& element) {
  const pugi::xml_node child = element.first_child();
  if (child.type() == pugi::node_element || !child.next_sibling().empty()) return "<...>";
  return trim(child.value());
}

class GraphmlReader {
 public:
  GraphmlReader(std::string_view text, Draft& draft)
      : text_(text), draft_(&draft), weight_(draft) {}

  void read() {
    check_xml_limits(text_, *draft_);
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!result) {
      draft_->fail(line_at(result.offset),
                   "this is not well-formed XML: " + lower(result.description()));
    }
    const pugi::xml_node graph = only_graph(document.document_element());
    draft_->way = way_of(graph, Way::unstated);
    read_nodes(graph, draft_->way, 1);
    weight_.choose(defaults_);
    for (const auto& [edge, way] : edges_) read_edge(edge, way);
  }

 private:
  // Counts from the last position asked for, so a pass over the document costs one over the text.
  std::size_t line_at(std::ptrdiff_t offset) {
    const std::size_t at = std::min<std::size_t>(std::max<std::ptrdiff_t>(offset, 0), text_.size());
    if (at < offset_) offset_ = line_ends_ = 0;
    line_ends_ += std::ranges::count(text_.substr(offset_, at - offset_), '\n');
    offset_ = at;
    return line_ends_ + 1;
  }
  std::size_t line_of(const pugi::xml_node& element) { return line_at(element.offset_debug()); }
  [[noreturn]] void fail(const pugi::xml_node& element, const std::string& cause) {
    draft_->fail(line_of(element), cause);
  }

  pugi::xml_node only_graph(const pugi::xml_node& root) {
    if (!is(root, "graphml"))
      fail(root, "the root element is " + quote(root.name()) + ", not 'graphml'");
    if (!root.next_sibling().empty()) fail(root.next_sibling(), "a second document starts here");
    pugi::xml_node graph;
    for (const pugi::xml_node& child : root.children()) {
      if (is(child, "key")) read_key(child);
      if (is(child, "node") || is(child, "edge")) fail(child, "this stands outside any graph");
      if (!is(child, "graph")) continue;
      if (!graph.empty()) fail(child, "a second graph starts here; a file must hold one");
      graph = child;
    }
    if (graph.empty()) fail(root, "the file has no 'graph' element");
    return graph;
  }

  void read_key(const pugi::xml_node& key) {
    const std::string_view id = key.attribute("id").value();
    const std::string_view name = key.attribute("attr.name").as_string(key.attribute("id").value());
    const std::string_view owner = key.attribute("for").as_string("all");
    if (owner == "node" || owner == "all") node_keys_[id] = name;
    if (owner != "edge" && owner != "all") return;
    if (!edge_keys_.emplace(id, name).second)
      fail(key, "the key " + quote(id) + " is declared twice");
    for (const pugi::xml_node& child : key.children()) {
      if (is(child, "default")) defaults_.push_back({name, text_of(child)});
    }
  }

  Way way_of(const pugi::xml_node& element, Way otherwise) {
    const bool is_edge = is(element, "edge");
    const std::string_view stated =
        trim(element.attribute(is_edge ? "directed" : "edgedefault").value());
    if (stated.empty()) return otherwise;
    if (is_one_of(stated, {"directed", "true", "1"})) return Way::one_way;
    if (is_one_of(stated, {"undirected", "false", "0"})) return Way::two_way;
    fail(element, quote(stated) + " is not a direction");
  }

  [[nodiscard]] Attributes attributes_of(const pugi::xml_node& element) const {
    const auto& keys = is(element, "edge") ? edge_keys_ : node_keys_;
    Attributes attributes;
    // Some programs write weight="3" on the element, or use a key that they never declare.
    for (const pugi::xml_attribute& own : element.attributes()) {
      if (is_one_of(own.name(), {"id", "source", "target", "directed"})) continue;
      attributes.push_back({own.name(), trim(own.value())});
    }
    for (const pugi::xml_node& data : element.children()) {
      if (!is(data, "data")) continue;
      const std::string_view id = data.attribute("key").value();
      const auto key = keys.find(id);
      attributes.push_back({key == keys.end() ? id : key->second, text_of(data)});
    }
    return attributes;
  }

  // Edges wait until all nodes are known.
  void read_nodes(const pugi::xml_node& graph, Way way, std::size_t depth) {
    draft_->check_nesting(depth, line_of(graph));
    for (const pugi::xml_node& child : graph.children()) {
      if (is(child, "node")) {
        const NodeId node = draft_->declare_node(child.attribute("id").value(), line_of(child));
        place_by_attributes(*draft_, node, attributes_of(child));
      } else if (is(child, "edge")) {
        weight_.survey(attributes_of(child));
        edges_.emplace_back(child, way_of(child, way));
      } else if (is(child, "hyperedge")) {
        fail(child, "a hyperedge has no place in a graph of shortest paths");
      } else if (is(child, "locator")) {
        fail(child, "this graph is kept in another file, which is never loaded");
      } else if (is(child, "graph")) {
        read_nodes(child, way_of(child, way), depth + 1);
      }
      if (!is(child, "node") && !is(child, "edge")) continue;
      for (const pugi::xml_node& inner : child.children()) {
        if (is(inner, "graph")) read_nodes(inner, way_of(inner, way), depth + 1);
      }
    }
  }

  void read_edge(const pugi::xml_node& edge, Way way) {
    const std::size_t line = line_of(edge);
    const auto end = [&](const char* name) {
      if (edge.attribute(name).empty()) fail(edge, "this edge has no " + quote(name));
      return draft_->declared_node(edge.attribute(name).value(), line);
    };
    draft_->add_edge({end("source"), end("target"), weight_.of(attributes_of(edge), line), way},
                     line);
  }

  std::string_view text_;
  Draft* draft_;
  WeightAttribute weight_;
  std::map<std::string_view, std::string_view> node_keys_;  // From a key's id to its name.
  std::map<std::string_view, std::string_view> edge_keys_;
  Attributes defaults_;
  std::vector<std::pair<pugi::xml_node, Way>> edges_;
  std::size_t offset_ = 0;
  std::size_t line_ends_ = 0;  // Before offset_.
};

}  // namespace

void read_graphml(std::string_view text, Draft& draft) {
  draft.title = "GraphML";
  GraphmlReader(text, draft).read();
}

}  // namespace congest::io
