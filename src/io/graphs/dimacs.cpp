#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {

void read_dimacs(std::string_view text, Draft& draft) {
  Lines lines(text);
  constexpr std::string_view comment_marks = "c#%";
  const auto header = words_of(lines.next_content(comment_marks) ? lines.text() : "", 5);
  const std::size_t header_line = lines.number();
  if (header.size() != 4 || header[0] != "p") {
    draft.fail(header_line, "DIMACS needs the line 'p sp NODES ARCS' before any arc");
  }
  const bool arcs = same_word(header[1], "sp");
  if (!arcs && !is_one_of(header[1], {"edge", "edges", "col"})) {
    draft.fail(header_line, "the DIMACS problem " + quote(header[1]) + " is not 'sp' or 'edge'");
  }
  draft.title = "DIMACS";
  draft.way = arcs ? Way::one_way : Way::two_way;
  draft.number_nodes(draft.count(header[2], "nodes", header_line), header_line);
  const std::uint64_t stated = draft.count(header[3], "arcs", header_line);

  std::uint64_t found = 0;
  bool weighted = arcs;
  while (lines.next_content(comment_marks)) {
    const std::size_t line = lines.number();
    const auto words = words_of(lines.text(), 5);
    if (!arcs && words[0] == "n") continue;  // A node's own weight.
    if (!arcs && found == 0) weighted = words.size() == 4;
    if (words[0] != (arcs ? "a" : "e") || words.size() != (weighted ? 4 : 3)) {
      draft.fail(line, std::string("expected '") + (arcs ? "a" : "e") + " FROM TO" +
                           (weighted ? " WEIGHT" : "") + "', not " + quote(lines.text()));
    }
    draft.add_edge({draft.numbered_node(words[1], line), draft.numbered_node(words[2], line),
                    weighted ? std::optional(words[3]) : std::nullopt},
                   line);
    ++found;
  }
  draft.compare_edges(stated, found, arcs ? "arc" : "edge", header_line);
  draft.use_own_weights(weighted);
}

}  // namespace congest::io
