// Formats that are not read. Several would pass for an edge list, with another meaning.
#include <algorithm>
#include <ranges>
#include <set>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using Words = std::vector<std::string_view>;

// The first fields of the first rows; none if a header names the ends of an edge.
std::vector<Words> first_rows(std::string_view text, const Draft& draft) {
  Rows row(text, find_delimiter(text, draft), draft.file());
  std::vector<Words> rows;
  if (find_header(row, draft.options())) return rows;
  while (rows.size() < 200 && row.next()) {
    Words& words = rows.emplace_back();
    for (const Field& field : row.fields() | std::views::take(4)) words.push_back(field.raw);
  }
  return rows;
}

template <class Test>
bool most_rows(const std::vector<Words>& rows, const Test& test) {
  return 2 * std::ranges::count_if(rows, test) > std::ssize(rows);
}

// By a mark at the top.
std::string_view announced_format(std::string_view text) {
  const std::string line = lower(first_content(text, "#%").substr(0, 80));
  const Words words = words_of(line, 3);
  if (words.empty()) return "";
  const std::string_view key = trim(std::string_view(line).substr(0, line.find(':')));
  const std::string top = lower(text.substr(0, 4096));
  const auto has = [&](std::string_view mark) { return top.find(mark) != nowhere; };
  if (has("<number of nodes>") || has("<end of metadata>") || (words[0] == "~" && has("init"))) {
    return "TNTP";
  }
  if (is_one_of(key, {"name", "type", "comment", "dimension"}) && has("dimension") &&
      has("_section")) {
    return "TSPLIB";
  }
  if (words.size() <= 2 && is_one_of(words[0], {"@nodes", "@arcs", "@edges", "@red_nodes"}) &&
      (words.size() == 1 || has("\n@arcs") || has("\n@edges")) && has("\n")) {
    return "LEMON's LGF";
  }
  if (has("\n# gmt ") && top.starts_with('#')) return "NetworkX's adjacency list";
  if (line.starts_with("nodedef>")) return "GDF";
  if (words[0] == "dl" && (has("data:") || has("format"))) return "UCINET's DL";
  if (line.starts_with("(tlp")) return "Tulip's TLP";
  if (line == "leda.graph") return "LEDA's format";
  if (line.starts_with("33d32945")) return "SteinLib's STP";
  if (line == "*node data" || line == "*tie data") return "VNA";
  if (line.ends_with("adjacencygraph") && words.size() == 1) return "Ligra's adjacency list";
  if (line.starts_with(">>digraph6<<") ||
      (line[0] == '&' && words.size() == 1 && line.find_first_of(",;") == nowhere)) {
    return "digraph6";
  }
  if (is_one_of(words[0], {"graph", "flowchart"}) && has("--") && words.size() == 2 &&
      is_one_of(words[1], {"td", "tb", "bt", "lr", "rl", "td;", "lr;"})) {
    return "Mermaid";
  }
  return "";
}

// `a -> b` or `a->b`.
bool has_arrow(const Words& words) {
  if (words.size() > 2 &&
      is_one_of(words[1], {"->", "-->", "--", "-", "<-", "<->", "=>", "\u2192", "\u2194"})) {
    return true;
  }
  const auto holds = [&](std::string_view arrow) {
    return words[0].find(arrow, 1) != nowhere &&
           (words.size() == 1 || words[1].find(arrow) == nowhere);
  };
  return holds("->") || holds("\u2192") || (words.size() == 1 && holds("--"));
}

// `a: b c`, or NetworkX's `a 2` above a line `b {}` for each neighbour.
bool lists_neighbours(const std::vector<Words>& rows) {
  std::set<std::string_view> keys;
  for (const Words& words : rows) {
    const std::string_view second = words.size() > 1 ? words[1] : "";
    if (second == "{}" || second.starts_with("{'")) return true;
    std::string_view first = words[0];
    const std::string_view key = take_word(first);
    if (second == ":" || (key.ends_with(':') && second.find(':') == nowhere)) keys.insert(key);
  }
  return 2 * keys.size() > rows.size();
}

// `a pp b`, where the middle word is the kind of interaction.
bool is_sif(const std::vector<Words>& rows, bool by_suffix) {
  return most_rows(rows, [&](const Words& words) {
    return words.size() > 2 &&
           (by_suffix
                ? !is_local_number(words[1])
                : is_one_of(words[1], {"pp", "pd", "interacts", "interacts-with", "interacts_with",
                                       "binds", "activates", "inhibits", "regulates"}));
  });
}

// `# a` above a line `b [WEIGHT]` for each neighbour of a. In an edge list that is grouped by such
// comments, a would start the lines of its own group.
bool is_lgl(std::string_view text, bool by_suffix) {
  std::set<std::string_view> heads;
  std::set<std::string_view> neighbours;
  std::string_view head;
  bool bare = false;
  for (Lines lines(text); neighbours.size() + heads.size() < 20'000 && lines.next_content("");) {
    const Words words = words_of(lines.text(), 3);
    if (words.size() == 2 && words[0] == "#") {
      heads.insert(head = words[1]);
    } else if (head.empty() || words.size() > 2 || words[0] == head ||
               words[0].find_first_of("#,;|") != nowhere ||
               (words.size() == 2 && !is_local_number(words[1]))) {
      return false;
    } else {
      neighbours.insert(words[0]);
      bare = bare || words.size() == 1;
    }
  }
  return by_suffix || (bare && heads.size() > 1) ||
         std::ranges::any_of(heads,
                             [&](std::string_view name) { return neighbours.contains(name); });
}

// A line `ID LABEL` for each node, a lone `#`, and then edges between those ids.
bool is_tgf(std::string_view text, bool by_suffix) {
  if (text.find("\n#") == nowhere) return false;
  std::set<std::string_view> ids;
  std::set<std::string_view> labels;
  Lines lines(text);
  while (lines.next_content("") && lines.text() != "#") {
    const Words words = words_of(lines.text(), 2);
    if (words[0].starts_with('#') || !ids.insert(words[0]).second || ids.size() > 100'000)
      return false;
    labels.insert(words.size() > 1 ? words[1] : "");
  }
  if (ids.empty() || lines.text() != "#") return false;
  std::size_t edges = 0;
  for (; lines.next_content(""); ++edges) {
    const Words words = words_of(lines.text(), 2);
    if (words.size() < 2 || !ids.contains(words[0]) || !ids.contains(words[1])) return false;
  }
  return by_suffix || (edges > 0 && !std::ranges::includes(ids, labels));
}

// `101 foo 202` is an edge of weight 202 as well.
bool may_be_sif(const std::vector<Words>& rows) {
  std::set<std::string_view> kinds;
  std::set<std::string_view> sources;
  for (const Words& words : rows) {
    if (words.size() < 3 || is_local_number(words[1])) return false;
    if (is_local_number(words[0]) != is_local_number(words[2])) return false;
    sources.insert(words[0]);
    kinds.insert(words[1]);
  }
  return kinds.size() < rows.size() &&
         std::ranges::none_of(
             kinds, [&](std::string_view kind) { return sources.contains(kind); }) &&
         std::ranges::any_of(rows, [&](const Words& words) { return sources.contains(words[2]); });
}

}  // namespace

void refuse_unread_formats(std::string_view text, Draft& draft) {
  const auto refuse = [&](std::string_view what, std::string_view advice = "") {
    draft.fail(0, "this looks like " + std::string(what) + ", which is not read" +
                      std::string(advice) + "; if it is an edge list, give --format edgelist");
  };
  if (const std::string_view name = announced_format(text); !name.empty()) refuse(name);
  const std::string suffix = suffix_of(draft.file());
  if (is_lgl(text, suffix == "lgl")) refuse("LGL");
  if (is_tgf(text, suffix == "tgf")) refuse("TGF");
  const std::vector<Words> rows = first_rows(text, draft);
  constexpr std::string_view skip_middle =
      ". With a pair and a word between them on each line, give --columns 1,3";
  if (most_rows(rows, has_arrow)) refuse("a list of arrows", skip_middle);
  if (is_sif(rows, suffix == "sif")) refuse("SIF", skip_middle);
  if (suffix == "adjlist" || lists_neighbours(rows)) refuse("an adjacency list");
  if (!may_be_sif(rows)) return;
  if (!is_local_number(rows[0][2]) && !draft.options().unweighted) refuse("SIF", skip_middle);
  draft.warn("the file is read as an edge list; if it is SIF, give --columns 1,3");
}

}  // namespace congest::io
