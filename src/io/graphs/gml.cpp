#include <algorithm>
#include <map>

#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/graphs/node_names.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// A key with its value.
struct GmlEntry {
  std::string_view key;
  std::string_view value;  // Without quotes. That of a list is the bracket that opens it.
  bool is_list = false;    // Whether the parser now stands inside it.
  std::size_t line = 0;    // The line of the key.
};

// Walks over the nested lists of keys and values. Bad syntax throws InputError.
class GmlParser {
 public:
  GmlParser(std::string_view text, const Draft& draft) : rest_(text), draft_(&draft) {}

  // The next entry of the innermost open list, which is closed if there is none.
  std::optional<GmlEntry> next() {
    const std::string_view key = token();
    if (key.empty() && !open_lines_.empty()) {
      draft_->fail(open_lines_.back(), "this list is never closed; the file may be cut off");
    }
    if (key.empty()) return std::nullopt;
    if (key == "]" && !open_lines_.empty()) {
      open_lines_.pop_back();
      return std::nullopt;
    }
    const std::size_t line = line_;
    if (!is_letter(key.front()) && key.front() != '_') {
      draft_->fail(line, "expected a GML key, not " + quote(key));
    }
    std::string_view value = token();
    if (value.empty() || value == "]") draft_->fail(line, quote(key) + " has no value");
    const bool is_list = value == "[";
    if (is_list) open_lines_.push_back(line);
    draft_->check_nesting(open_lines_.size(), line);
    if (value.starts_with('"')) value = trim(value.substr(1, value.size() - 2));
    return GmlEntry{key, value, is_list, line};
  }

  // Passes over an entry that next() has just returned.
  void skip(const GmlEntry& entry) {
    if (!entry.is_list) return;
    for (const std::size_t depth = open_lines_.size(); open_lines_.size() >= depth;) next();
  }

  // The rest of the innermost open list. `graphics` takes the content of a list of that name.
  Attributes attributes(Attributes* graphics = nullptr) {
    Attributes found;
    while (const auto entry = next()) {
      found.push_back({entry->key, entry->value});
      check_attributes(found.size(), *draft_, entry->line);
      if (graphics != nullptr && entry->is_list && same_word(entry->key, "graphics")) {
        *graphics = attributes();
      } else {
        skip(*entry);
      }
    }
    return found;
  }

 private:
  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    line_ += std::ranges::count(taken, '\n');
    return taken;
  }

  std::string_view token() {
    while (leading_space(rest_) > 0 || rest_.starts_with('#')) {
      take(rest_.starts_with('#') ? rest_.find('\n') : leading_space(rest_));
    }
    if (rest_.starts_with('"')) {
      const std::size_t close = rest_.find('"', 1);
      if (close == nowhere) draft_->fail(line_, "a quotation mark is never closed");
      return take(close + 1);
    }
    const auto is_mark = [](char c) { return c == '[' || c == ']' || c == '"'; };
    std::size_t size = 0;
    while (size < rest_.size() && !is_mark(rest_[size]) && leading_space(rest_.substr(size)) == 0) {
      ++size;
    }
    return take(std::max<std::size_t>(size, 1));
  }

  std::string_view rest_;
  const Draft* draft_;
  std::size_t line_ = 1;
  std::vector<std::size_t> open_lines_;
};

// Calls visit(entry, parser) for each entry of the file's one graph. It must consume a list.
template <class Visit>
void for_each_entry(std::string_view text, const Draft& draft, const Visit& visit) {
  GmlParser parser(text, draft);
  bool seen = false;
  while (const auto top = parser.next()) {
    if (!top->is_list || !same_word(top->key, "graph")) {
      // Skipping these would hide a bracket that closes the graph too early.
      if (is_one_of(top->key, {"node", "edge"})) {
        draft.fail(top->line, quote(top->key) + " stands outside 'graph [ ... ]'");
      }
      parser.skip(*top);
      continue;
    }
    if (seen) draft.fail(top->line, "a second graph starts here; a file must hold one");
    seen = true;
    while (const auto entry = parser.next()) visit(*entry, parser);
  }
  if (!seen) draft.fail(0, "GML needs a list 'graph [ ... ]'");
}

// Removes the attribute that names a node, and returns its value. Keys such as `Source` and `ID`
// are common as plain data, so the exact spelling goes first.
std::string_view take_id(Attributes& attributes, std::string_view key, const GmlEntry& owner,
                         const Draft& draft) {
  const auto exact = std::ranges::count(attributes, key, &Attribute::name);
  if (exact > 1) draft.fail(owner.line, "this " + lower(owner.key) + " repeats " + quote(key));
  const auto found = std::ranges::find_if(attributes, [&](const Attribute& attribute) {
    return exact == 1 ? attribute.name == key : same_word(attribute.name, key);
  });
  if (found == attributes.end() || found->value == "[") {
    draft.fail(owner.line, "this " + lower(owner.key) + " has no " + quote(key));
  }
  const std::string_view id = found->value;
  attributes.erase(found);
  return id;
}

Way way_of(std::string_view directed, std::size_t line, const Draft& draft) {
  if (const Way way = way_named(directed); way != Way::unstated) return way;
  draft.fail(line, "'directed' must be 0 or 1, not " + quote(directed));
}

// Ids are numbers, so an edge may call the node `01` by `1`.
using IdsByValue = std::map<std::string, NodeId>;

NodeId end_named(std::string_view id, const IdsByValue& ids, const Draft& draft, std::size_t line) {
  if (!draft.has_node(id)) {
    const auto found = ids.find(numeric_key(id).value_or(""));
    if (found != ids.end() && found->second != no_node) return found->second;
  }
  return draft.declared_node(id, line);
}

void read_node(const GmlEntry& entry, GmlParser& parser, IdsByValue& ids, Draft& draft) {
  Attributes graphics;
  Attributes attributes = parser.attributes(&graphics);
  const std::string_view id = take_id(attributes, "id", entry, draft);
  const NodeId node = draft.declare_node(id, entry.line);
  if (const auto key = numeric_key(id); key && !ids.emplace(*key, node).second) ids[*key] = no_node;
  if (const std::string_view label = label_among(attributes); label != "[") {
    draft.label(node, without_references(label), entry.line);
  }
  place_by_attributes(draft, node, attributes);
  draft.place(node, value_of(graphics, "x"), value_of(graphics, "y"), true);
}

struct GmlEdge {
  Attributes attributes;
  std::string_view source;
  std::string_view target;
};

GmlEdge read_edge(const GmlEntry& entry, GmlParser& parser, const Draft& draft) {
  GmlEdge edge{parser.attributes()};
  edge.source = take_id(edge.attributes, "source", entry, draft);
  edge.target = take_id(edge.attributes, "target", entry, draft);
  return edge;
}

bool is_list_of(const GmlEntry& entry, std::string_view key) {
  return entry.is_list && same_word(entry.key, key);
}

}  // namespace

void read_gml(std::string_view text, Draft& draft) {
  draft.title = "GML";
  WeightAttribute weight(draft);
  IdsByValue ids;
  for_each_entry(text, draft, [&](const GmlEntry& entry, GmlParser& parser) {
    if (is_list_of(entry, "node")) {
      read_node(entry, parser, ids, draft);
    } else if (is_list_of(entry, "edge")) {
      const Attributes attributes = read_edge(entry, parser, draft).attributes;
      weight.survey(attributes);
      if (!value_of(attributes, "LabelGraphics").empty()) weight.trust_labels();  // From yEd.
    } else if (same_word(entry.key, "directed")) {
      draft.way = way_of(entry.value, entry.line, draft);
    } else {
      parser.skip(entry);
    }
  });
  weight.choose();
  weight.note_unused();
  for_each_entry(text, draft, [&](const GmlEntry& entry, GmlParser& parser) {
    if (!is_list_of(entry, "edge")) {
      parser.skip(entry);
      return;
    }
    const GmlEdge edge = read_edge(entry, parser, draft);
    const std::string_view directed = value_of(edge.attributes, "directed");
    draft.add_edge({end_named(edge.source, ids, draft, entry.line),
                    end_named(edge.target, ids, draft, entry.line),
                    weight.of(edge.attributes, entry.line), way_named(directed), directed},
                   entry.line);
  });
}

}  // namespace congest::io
