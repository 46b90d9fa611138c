// The node-link form of NetworkX, D3, vis.js and graphology: a list of nodes, and one of links.
#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using Record = DecodedAttributes;
using Keys = std::initializer_list<std::string_view>;

bool is_link_list(std::string_view list) { return list == "links" || list == "edges"; }

class NodeLinkReader {
 public:
  explicit NodeLinkReader(Draft& draft) : draft_(&draft), weight_(draft) {}

  void read(std::string_view text) {
    const auto walk = [&](auto visit) {
      return for_each_json_record(text, *draft_, std::bind_front(visit, this));
    };
    const Record document = walk(&NodeLinkReader::survey);
    read_document(views_of(document));
    weight_.choose();
    weight_.note_unused();
    for (auto& [name, nodes] : references_) {  // A link may leave out the spaces around an id.
      for (const auto& [id, node] : std::map(nodes)) nodes.emplace(trim(id), node);
    }
    if (nodes_ > 0) choose_reference(views_of(document));
    walk(&NodeLinkReader::add_node);
    walk(&NodeLinkReader::add_link);
  }

 private:
  // One way in which links may refer to nodes: by a member, or by the position in the list.
  struct Reference {
    std::string_view member;
    std::map<std::string, NodeId, std::less<>> nodes;  // no_node stands for several.

    [[nodiscard]] NodeId find(std::string_view end) const {
      const auto found = nodes.find(nodes.contains(end) ? end : trim(end));
      return found == nodes.end() ? no_node : found->second;
    }
    [[nodiscard]] std::string words() const { return member.empty() ? "position" : quote(member); }
  };

  // The value of the first of `names` that the record has, with any white space; else empty.
  [[nodiscard]] std::string_view member(const Record& record, Keys names, std::size_t line) const {
    for (const std::string_view name : names) {
      const auto found = std::ranges::find(record, name, &Record::value_type::first);
      if (found == record.end() || found->second.empty() || found->second == "{...}") continue;
      if (std::ranges::count(record, name, &Record::value_type::first) == 1) return found->second;
      draft_->fail(line, "this object repeats " + quote(name));
    }
    return {};
  }

  // D3 puts the whole node in the place of an end, once it has laid out the graph.
  [[nodiscard]] std::array<std::string_view, 2> ends_of(const Record& link,
                                                        std::size_t line) const {
    const std::array ends = {
        member(link, {"source", "source.id", "source.index", "source.name"}, line),
        member(link, {"target", "target.id", "target.index", "target.name"}, line)};
    if (!ends[0].empty() && !ends[1].empty()) return ends;
    const std::array others = {member(link, {"from"}, line), member(link, {"to"}, line)};
    if (!others[0].empty() && !others[1].empty()) return others;
    draft_->fail(line, "a link needs 'source' and 'target', or 'from' and 'to'");
  }

  static Attributes attributes_of(const Record& link) {
    Attributes attributes = views_of(link);
    std::erase_if(attributes, [](const Attribute& attribute) {
      return is_one_of(attribute.name.substr(0, attribute.name.find('.')),
                       {"source", "target", "from", "to"});
    });
    return attributes;
  }

  void survey(std::string_view list, const Record& record, std::size_t line) {
    if (list == "nodes") {
      draft_->check_nodes(nodes_ + 1, line);
      for (auto& [name, nodes] : references_) {
        const std::string text =
            name.empty() ? std::to_string(nodes_) : std::string(member(record, {name}, line));
        if (!text.empty() && !nodes.emplace(text, nodes_).second) nodes[text] = no_node;
      }
      ++nodes_;
    } else if (is_link_list(list)) {
      const auto ends = ends_of(record, line);
      for (const std::string_view end : ends) ends_.emplace(end);
      draft_->check_nodes(ends_.size(), line);
      const bool repeats = !sources_.empty() && sources_.back() == ends[0];
      if (!repeats && sources_.size() <= ends_.size()) sources_.emplace_back(ends[0]);
      weight_.survey(attributes_of(record));
    } else if (record.size() > 1 && unused_list_.empty()) {
      draft_->note("the list " + quote(unused_list_ = list) + " is not used");
    }
  }

  void read_document(const Attributes& document) {
    const auto is_links = [](const Attribute& list) {
      return is_link_list(list.name) && list.value == "(";
    };
    if (std::ranges::count_if(document, is_links) != 1) {
      draft_->fail(0,
                   "node-link JSON needs one list 'links' or 'edges'; adjacency JSON, Cytoscape's "
                   "and the JSON Graph Format are not read");
    }
    if (const std::string_view nodes = value_of(document, "nodes");
        !nodes.empty() && nodes != "(") {
      draft_->fail(0, "in node-link JSON, 'nodes' is a list");
    }
    // In graphology, an edge is an arc unless it or the graph's type says otherwise.
    const std::string_view type = value_of(document, "options.type");
    graphology_ = !type.empty() ||
                  (!value_of(document, "attributes").empty() && !references_[1].nodes.empty());
    if (graphology_) draft_->way = type == "undirected" ? Way::two_way : Way::one_way;
    const std::string_view directed = value_of(document, "directed");
    if (directed.empty()) return;
    draft_->way = way_named(directed);
    if (draft_->way == Way::unstated)
      draft_->fail(0, "'directed' must be true or false, not " + quote(directed));
  }

  [[nodiscard]] std::size_t unknown_ends(const Reference& reference) const {
    return std::ranges::count(ends_, no_node, [&](auto& end) { return reference.find(end); });
  }

  // NetworkX lists the links in the order of their sources.
  [[nodiscard]] bool orders_links(const Reference& reference) const {
    return std::ranges::is_sorted(sources_, {}, [&](auto& end) { return reference.find(end); });
  }

  // Takes the first way that explains the most ends. `own` is the first that the nodes have.
  void choose_reference(const Attributes& document) {
    const auto* own = std::ranges::find_if(references_, [](auto& r) { return !r.nodes.empty(); });
    const Reference* position = &references_[2];
    const auto unknown = std::bind_front(&NodeLinkReader::unknown_ends, this);
    const auto fits = [&](const Reference& reference) { return unknown(reference) == 0; };
    chosen_ = std::ranges::min_element(own, references_.end(), {}, unknown);
    if (value_of(document, "graph") == "(" && fits(*position)) chosen_ = position;  // NetworkX 1.
    naming_ = own == position ? chosen_->member : own->member;
    const std::string reading = "the links are taken to give nodes by their " + chosen_->words();
    if (chosen_ != own) draft_->note(own == position ? reading : "warning: " + reading);

    const Reference& other = own == position ? references_[3] : *position;
    const auto agree = [&](const std::string& end) { return own->find(end) == other.find(end); };
    const bool settled = own != position && (value_of(document, "links").empty() ||
                                             (orders_links(*own) && !orders_links(other)));
    if (chosen_ == own && fits(other) && !settled && !std::ranges::all_of(ends_, agree))
      draft_->warn(reading + ", though their " + other.words() + " would fit too");
  }

  void add_node(std::string_view list, const Record& record, std::size_t line) {
    if (list != "nodes") return;
    const std::string_view id = naming_.empty() ? "" : member(record, {naming_}, line);
    const Attributes attributes = views_of(record);
    if (id.empty() && !naming_.empty() && label_among(attributes).empty())
      draft_->fail(line, "this node has no " + quote(naming_));
    const NodeId node =
        draft_->declare_node(id.empty() ? std::to_string(draft_->size()) : std::string(id), line);
    draft_->label(node, label_among(attributes), line);
    place_by_attributes(*draft_, node, attributes);
  }

  void add_link(std::string_view list, const Record& record, std::size_t line) {
    if (!is_link_list(list)) return;
    const auto node = [&](std::string_view end) {
      if (chosen_ == nullptr) return draft_->node(end, line);
      if (const NodeId found = chosen_->find(end); found != no_node) return found;
      if (chosen_->member == "id") return draft_->declared_node(end, line);
      draft_->fail(line, "a link ends at " + quote(end) + ", no one node's " + chosen_->words());
    };
    const auto [source, target] = ends_of(record, line);
    const Attributes attributes = attributes_of(record);
    const bool two_way = graphology_ && value_of(attributes, "undirected") == "true";
    draft_->add_edge({node(source), node(target), weight_.of(attributes, line),
                      two_way ? Way::two_way : Way::unstated, value_of(attributes, "directed")},
                     line);
  }

  Draft* draft_;
  WeightAttribute weight_;
  std::array<Reference, 5> references_{{{"id"}, {"key"}, {""}, {"name"}, {"label"}}};
  const Reference* chosen_ = nullptr;  // Null if the file lists no nodes.
  std::string_view naming_;            // The member that names a node; empty for its position.
  NodeId nodes_ = 0;
  std::set<std::string> ends_;
  std::vector<std::string> sources_;  // The source of each run of links, for the first runs.
  std::string unused_list_;
  bool graphology_ = false;
};

}  // namespace

void read_json(std::string_view text, Draft& draft) {
  draft.title = "node-link JSON";
  NodeLinkReader(draft).read(text);
}

}  // namespace congest::io
