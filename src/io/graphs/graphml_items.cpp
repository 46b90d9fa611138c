#include "io/graphs/graphml_items.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "io/text/text.hpp"

namespace congest::io {
namespace {

class ItemStack {
 public:
  using enum GraphmlItem::Kind;

  ItemStack(const Draft& draft, const std::function<void(const GraphmlItem&)>& visit)
      : draft_(&draft), visit_(&visit) {}

  void open(std::string_view tag, const Attributes& attributes, std::size_t line) {
    const std::string_view name = tag.substr(tag.find(':') + 1);
    const bool foreign = enter_namespace(tag.substr(0, tag.size() - name.size()), attributes);
    GraphmlItem item{kind_of(name, foreign, line), line,
                     open_.empty() ? Way::unstated : open_.back().way};
    if (item.kind == other && (name == "node" || name == "edge")) (*visit_)({stray, line});
    if (item.kind != other) {
      check_attributes(attributes.size(), *draft_, line);
      for (const auto& [own, content] : attributes) item.own.emplace_back(own, content);
    }
    if (item.kind == graph) read_way(item, "edgedefault");
    if (item.kind == edge) read_way(item, "directed");
    // A value with elements inside, such as a drawing, is no number.
    if (!open_.empty() && open_.back().kind == value) open_.back().text = "<...>";
    if (name == "Arrows" && owner() != nullptr) {
      owner()->drawn_two_way =
          (value_of(attributes, "source") == "none") == (value_of(attributes, "target") == "none");
    }
    open_.push_back(std::move(item));
  }

  void add_text(std::string_view chunk) {
    if (open_.back().kind == value || open_.back().kind == label) open_.back().text += chunk;
  }

  void close() {
    GraphmlItem item = std::move(open_.back());
    open_.pop_back();
    prefixes_.pop_back();
    if (item.kind == value) {
      open_.back().data.emplace_back(item("key"), std::move(item.text));
      check_attributes(open_.back().data.size(), *draft_, item.line);
    } else if (item.kind == label) {
      if (owner()->text.empty()) owner()->text = trim(item.text);
    } else if (item.kind == root) {
      if (!has_graph_) draft_->fail(item.line, "the file has no 'graph' element");
    } else if (item.kind != other) {
      (*visit_)(item);
    }
  }

 private:
  // Says whether the element belongs to another namespace. Expat would refuse an unbound prefix.
  bool enter_namespace(std::string_view prefix, const Attributes& attributes) {
    auto& bound = prefixes_.emplace_back();
    for (const auto& [name, uri] : attributes) {
      if (name == "xmlns") bound[""] = uri;
      if (name.starts_with("xmlns:")) bound[std::string(name.substr(6)) + ':'] = uri;
    }
    const auto scope = std::find_if(prefixes_.rbegin(), prefixes_.rend(),
                                    [&](const auto& uris) { return uris.contains(prefix); });
    const std::string_view uri = scope == prefixes_.rend() ? prefix : scope->find(prefix)->second;
    if (open_.empty()) root_uri_ = uri;
    return !uri.empty() && uri != root_uri_ && uri.find("graphml.graphdrawing.org") == nowhere;
  }

  // The innermost node or edge.
  GraphmlItem* owner() {
    const auto found = std::find_if(open_.rbegin(), open_.rend(), [](const GraphmlItem& item) {
      return item.kind == node || item.kind == edge;
    });
    return found == open_.rend() ? nullptr : &*found;
  }

  GraphmlItem::Kind kind_of(std::string_view name, bool foreign, std::size_t line) {
    if (open_.empty()) {
      if (name == "graphml") return root;
      draft_->fail(line, "the root element is " + quote(name) +
                             ", not 'graphml'; GEXF, XGMML, GXL and other XML are not read");
    }
    switch (foreign ? other : open_.back().kind) {
      case root:
        return kind_in_root(name, line);
      case graph:
        return kind_in_graph(name, line);
      case key:
        return name == "default" ? value : other;
      case node:
      case edge:
        if (name == "graph") return graph;
        return name == "data" ? value : other;
      default:
        return (name == "NodeLabel" || name == "EdgeLabel") && owner() != nullptr ? label : other;
    }
  }

  GraphmlItem::Kind kind_in_root(std::string_view name, std::size_t line) {
    if (name == "node" || name == "edge") draft_->fail(line, "this stands outside any graph");
    if (name != "graph") return name == "key" ? key : other;
    if (std::exchange(has_graph_, true)) {
      draft_->fail(line, "a second graph starts here; a file must hold one");
    }
    return graph;
  }

  [[nodiscard]] GraphmlItem::Kind kind_in_graph(std::string_view name, std::size_t line) const {
    if (name == "node") return node;
    if (name == "edge") return edge;
    if (name == "hyperedge") {
      draft_->fail(line, "a hyperedge has no place in a graph of shortest paths");
    }
    if (name == "locator") {
      draft_->fail(line, "this graph is kept in another file, which is never loaded");
    }
    return name == "graph" ? graph : other;
  }

  void read_way(GraphmlItem& item, std::string_view attribute) const {
    const std::string_view stated = trim(item(attribute));
    if (stated.empty()) return;
    item.way = way_named(stated);
    if (item.way == Way::unstated) draft_->fail(item.line, quote(stated) + " is not a direction");
  }

  const Draft* draft_;
  const std::function<void(const GraphmlItem&)>* visit_;
  std::vector<GraphmlItem> open_;
  std::vector<std::map<std::string, std::string, std::less<>>>
      prefixes_;  // Bound, by open element.
  std::string root_uri_;
  bool has_graph_ = false;
};

}  // namespace

std::string_view GraphmlItem::operator()(std::string_view name, std::string_view otherwise) const {
  for (const auto& [attribute, content] : own) {
    if (attribute == name) return content;
  }
  return otherwise;
}

std::size_t for_each_graphml_item(std::string_view text, const Draft& draft,
                                  const std::function<void(const GraphmlItem&)>& visit) {
  ItemStack stack(draft, visit);
  return walk_xml(
      text, draft,
      {std::bind_front(&ItemStack::open, &stack), std::bind_front(&ItemStack::add_text, &stack),
       std::bind_front(&ItemStack::close, &stack)});
}

}  // namespace congest::io
