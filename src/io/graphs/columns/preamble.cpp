#include <algorithm>
#include <functional>

#include "io/graphs/columns/columns.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// Removes and returns the next run of letters and digits.
std::string_view take_term(std::string_view& text) {
  const auto in_term = [](char c) { return is_letter(c) || is_digit(c); };
  take_while(text, std::not_fn(in_term));
  return take_while(text, in_term);
}

// `Directed graph`, `not directed` and `directed: false` all say something.
Way way_in(std::string_view comment) {
  std::string_view before;
  for (auto term = take_term(comment); !term.empty(); before = term, term = take_term(comment)) {
    if (!is_one_of(term, {"directed", "undirected"})) continue;
    const bool assigned = trim(comment).starts_with(':') || trim(comment).starts_with('=');
    const bool denied = is_one_of(before, {"not", "non", "un"}) ||
                        (assigned && is_one_of(take_term(comment), {"false", "no", "0"}));
    return same_word(term, "directed") != denied ? Way::one_way : Way::two_way;
  }
  return Way::unstated;
}

// KONECT's `% EDGES NODES NODES`, or SNAP's `# Nodes: N Edges: M`.
void read_counts(const std::vector<std::string_view>& words, std::size_t line, Preamble& preamble) {
  if (preamble.edges || words.empty()) return;
  if (preamble.konect && words.size() <= 3 && std::ranges::all_of(words, is_digits)) {
    preamble.edges = to_count(words[0]);
    if (words.size() > 1 && !preamble.bipartite) preamble.nodes = to_count(words[1]);
  } else if (words.size() == 4 && words[0] == "Nodes:" && words[2] == "Edges:") {
    preamble.nodes = to_count(words[1]);
    preamble.edges = to_count(words[3]);
  }
  preamble.counts_line = line;
}

}  // namespace

Preamble read_preamble(std::string_view text) {
  Preamble preamble;
  Lines lines(text);
  while (lines.next_content("") && (lines.text()[0] == '#' || lines.text()[0] == '%')) {
    std::string_view comment = lines.text();
    comment.remove_prefix(std::min(comment.find_first_not_of("#%"), comment.size()));
    preamble.last_comment = trim(comment);
    const auto words = words_of(comment, 5);
    if (!preamble.konect && lines.text()[0] == '%' && !words.empty() &&
        is_one_of(words[0], {"sym", "asym", "bip"})) {
      preamble = {same_word(words[0], "asym") ? Way::one_way : Way::two_way, 0, true,
                  same_word(words[0], "bip")};
      continue;
    }
    read_counts(words, lines.number(), preamble);
    const Way way = preamble.konect ? Way::unstated : way_in(comment);
    if (preamble.way == Way::unstated) preamble.way = way;
    if (way != Way::unstated && way != preamble.way) preamble.contradiction = lines.number();
  }
  return preamble;
}

}  // namespace congest::io
