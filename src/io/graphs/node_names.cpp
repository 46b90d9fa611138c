#include "io/graphs/node_names.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <utility>

#include "io/text/cells.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

void enter(std::unordered_map<std::string, NodeId>& nodes, const std::string& key, NodeId node) {
  if (const auto [entry, added] = nodes.emplace(key, node); !added) entry->second = no_node;
}

bool is_integer(std::string_view name) {
  if (name.starts_with('-') || name.starts_with('+')) name.remove_prefix(1);
  return is_digits(name);
}

// Integers of any size, by their digits.
bool value_less(std::string_view a, std::string_view b) {
  const auto split = [](std::string_view name) {
    const bool minus = name.front() == '-';
    name.remove_prefix(std::min(name.find_first_not_of("+-0"), name.size()));
    return std::pair(minus && !name.empty(), std::pair(name.size(), name));
  };
  const auto [a_negative, a_size] = split(a);
  const auto [b_negative, b_size] = split(b);
  if (a_negative != b_negative) return a_negative;
  return a_negative ? b_size < a_size : a_size < b_size;
}

std::string normalized(const std::string& name, decltype(&utf8proc_NFC) normalize) {
  constexpr std::size_t longest = 1000;
  if (name.size() > longest) return name;
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> form(
      normalize(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  return form ? reinterpret_cast<const char*>(form.get()) : name;
}

// Unicode's compatibility form without case, in which names that look alike are equal.
std::string folded(std::string name) {
  if (name.ends_with('.')) name.pop_back();
  return std::string(trim(normalized(name, utf8proc_NFKC_Casefold)));
}

// The first two names with one key, and how many more names repeat a key.
template <class Key>
std::optional<std::string> twins_among(const std::vector<std::string>& names, const Key& key_of) {
  std::map<std::string, const std::string*> first_with;
  std::string pair;
  std::size_t twins = 0;
  for (const std::string& name : names) {
    const std::optional<std::string> key = key_of(name);
    if (!key) continue;
    const auto [first, added] = first_with.emplace(*key, &name);
    if (!added && twins++ == 0) pair = quote(*first->second) + " and " + quote(name);
  }
  if (twins == 0) return std::nullopt;
  return "warning: names are text, so " + pair + " are two nodes" +
         (twins > 1 ? ", like " + count_of(twins - 1, "more pair") : "");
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

void sort_names(std::vector<std::string>& names) {
  std::ranges::sort(names);
  if (std::ranges::all_of(names, is_integer)) std::ranges::stable_sort(names, value_less);
}

std::optional<std::string> numeric_key(std::string_view name) {
  constexpr std::size_t most_digits = 40;
  const bool minus = is_negative(name);
  const Number number = parse_number(name.substr(minus ? 1 : 0), most_digits);
  if (number.kind != Number::Kind::finite) return std::nullopt;
  return (minus ? "-" : "") + number.numerator.digits() + "/" + number.denominator.digits();
}

std::string respelling_key(const std::string& name) {
  const auto number = numeric_key(name);
  return number ? *number : normalized(name, utf8proc_NFC);
}

std::vector<std::string> warnings_about(const std::vector<std::string>& names) {
  std::vector<std::string> warnings;
  if (const auto twins = twins_among(names, numeric_key)) warnings.push_back(*twins);
  if (const auto twins = twins_among(names, folded)) {
    warnings.push_back(*twins +
                       "; they differ only in Unicode normal form, letter case, width, "
                       "spaces or a final dot");
  }
  const auto missing = std::ranges::find_if(names, [](const std::string& name) {
    return is_total_word(name) ||
           is_one_of(name, {"nan", "na", "n/a", "null", "#n/a", "#ref!", "#value!", "#div/0!"});
  });
  if (missing != names.end()) warnings.push_back(quote(*missing) + " is read as a node's name");
  const bool words = !std::ranges::all_of(names, is_number);
  const auto split = std::ranges::find_if(names, [&](const std::string& name) {
    const auto count = [&](char c) { return std::ranges::count(name, c); };
    return (words && is_number(name) && count('.') > 0) || count('(') != count(')') ||
           count('[') != count(']') || name.ends_with(',') || name.ends_with(';');
  });
  if (split != names.end()) {
    warnings.push_back("warning: " + quote(*split) +
                       " is read as a node's name; check the columns");
  }
  return warnings;
}

}  // namespace congest::io
