#include <algorithm>
#include <utility>

#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is_drawing_attribute(std::string_view word) {
  return word.starts_with('[') ||
         is_one_of(word, {"w",  "c",  "p",   "s",    "a",  "ap", "l",  "lp", "lr", "lphi",
                          "lc", "la", "fos", "font", "h1", "h2", "a1", "a2", "k1", "k2"});
}

// Inside quotes, `\"` is a quote, unless no other one follows to end the label.
std::string take_label(std::string_view& rest) {
  rest = trim(rest);
  if (!rest.starts_with('"')) return std::string(take_word(rest));
  std::string label;
  for (rest.remove_prefix(1); !rest.empty() && rest[0] != '"'; rest.remove_prefix(1)) {
    const bool pair = rest.starts_with("\\\\");
    if (pair) label += '\\';
    if (pair || (rest.starts_with("\\\"") && rest.find('"', 2) != nowhere)) rest.remove_prefix(1);
    label += rest[0];
  }
  rest.remove_prefix(rest.empty() ? 0 : 1);
  return label;
}

class PajekReader {
 public:
  PajekReader(std::string_view text, Draft& draft) : lines_(text), draft_(&draft) {}

  void read() {
    while (lines_.next_content("%#")) {
      if (lines_.text().starts_with('*')) {
        end_section();
        start_section(lines_.text().substr(1));
      } else if (read_line_ == nullptr) {
        fail("Pajek needs '*Vertices N' first");
      } else {
        (this->*read_line_)(lines_.text());
        ++section_.lines;
      }
    }
    end_section();
    draft_->use_own_weights(weighted_ > 0);
    if (has_matrix_ && !draft_->options().no_edge) {
      draft_->note("a zero in *Matrix is no edge; --no-edge names another value");
    }
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { draft_->fail(lines_.number(), cause); }
  [[nodiscard]] NodeId node(std::string_view word) const {
    return draft_->numbered_node(word, lines_.number());
  }

  void start_section(std::string_view rest) {
    const std::string_view name = take_word(rest);
    section_ = {.line = lines_.number()};
    const bool after_prose = std::exchange(in_prose_, false);
    if (is_one_of(name, {"partition", "vector", "permutation", "cluster", "hierarchy"})) {
      read_line_ = &PajekReader::skip;
    } else if (same_word(name, "network")) {
      read_line_ = nullptr;
    } else if (same_word(name, "vertices")) {
      // Partitions and vectors have a *Vertices line of their own.
      if (read_line_ != &PajekReader::skip || after_prose) start_vertices(rest);
    } else if (is_one_of(name, {"arcs", "edges"})) {
      start_edges(name, &PajekReader::read_edge);
      section_.edges = to_count(trim(rest));
    } else if (is_one_of(name, {"arcslist", "edgeslist"})) {
      start_edges(name, &PajekReader::read_list);
    } else if (same_word(name, "matrix")) {
      start_edges(name, &PajekReader::read_cells);
    } else if (is_one_of(name.substr(0, 3), {"arc", "edg", "mat", "ver"})) {
      fail("*" + quote(name) + " is not a Pajek section that can be read");
    } else {
      read_line_ = &PajekReader::skip;
      in_prose_ = true;
      if (!is_one_of(name, {"description", "comment", "title"})) section_.unknown = name;
    }
  }

  void start_vertices(std::string_view rest) {
    if (draft_->size() > 0) fail("a second network starts here; a file must hold one graph");
    const std::size_t line = lines_.number();
    draft_->number_nodes(draft_->count(take_word(rest), "vertices", line), line);
    if (const auto first_mode = take_word(rest); is_digits(first_mode)) {
      first_mode_ = draft_->count(first_mode, "rows", line);
      if (first_mode_ > draft_->size()) fail("the first mode has more vertices than the network");
    }
    read_line_ = &PajekReader::read_vertex;
  }

  void start_edges(std::string_view name, void (PajekReader::*read_line)(std::string_view)) {
    if (draft_->size() == 0) fail("Pajek needs '*Vertices N' first");
    const bool two_mode_matrix = read_line == &PajekReader::read_cells && first_mode_ > 0;
    const bool two_way = lower(name).starts_with("edges") || two_mode_matrix;
    draft_->way = two_way ? Way::two_way : Way::one_way;
    read_line_ = read_line;
    cell_ = 0;
    // Here an edge may take two bytes, and a store that doubles would take sixteen times that.
    if (read_line != &PajekReader::read_edge) {
      draft_->expect_edges(weighted_ + unweighted_ + (lines_.rest().size() / 2), 0);
    }
  }

  void end_section() {
    if (section_.unknown) {
      draft_->note(
          (section_.lines > 0 ? "warning: the unknown section *" : "the unknown section *") +
          quote(*section_.unknown) + " is skipped, with " + count_of(section_.lines, "line"));
    }
    if (section_.edges)
      draft_->compare_edges(*section_.edges, section_.lines, "edge", section_.line);
    if (read_line_ == &PajekReader::read_vertex && section_.lines > 0 &&
        section_.lines < draft_->size()) {
      draft_->note("the header states " + count_of(draft_->size(), "node") + ", and lists " +
                   std::to_string(section_.lines));
    }
    if (read_line_ != &PajekReader::read_cells) return;
    has_matrix_ = true;
    if (cell_ < rows() * columns()) fail("*Matrix has too few values; the file may be cut off");
  }

  void add(const ListedEdge& edge) {
    ++(edge.weight ? weighted_ : unweighted_);
    draft_->add_edge(edge, lines_.number());
  }

  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): one of the line readers.
  void skip(std::string_view) {}

  void read_vertex(std::string_view rest) {
    const NodeId vertex = node(take_word(rest));
    draft_->label(vertex, without_references(trim(take_label(rest))), lines_.number());
    const std::string_view x = take_word(rest);
    draft_->place(vertex, x, take_word(rest), true);
  }

  void read_edge(std::string_view rest) {
    auto words = words_of(rest, 4);
    if (words[0].ends_with(':')) words.erase(words.begin());  // The number of a relation.
    if (words.size() < 2) fail("expected 'FROM TO [WEIGHT]', not " + quote(rest));
    const bool weighted = words.size() > 2 && !is_drawing_attribute(words[2]);
    add({node(words[0]), node(words[1]), weighted ? std::optional(words[2]) : std::nullopt});
  }

  void read_list(std::string_view rest) {
    const NodeId from = node(take_word(rest));
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest))
      add({from, node(word)});
  }

  [[nodiscard]] std::uint64_t rows() const {
    return first_mode_ > 0 ? first_mode_ : draft_->size();
  }
  [[nodiscard]] std::uint64_t columns() const { return draft_->size() - first_mode_; }

  void read_cells(std::string_view rest) {
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest), ++cell_) {
      if (cell_ == rows() * columns()) fail("*Matrix has more values than cells");
      if (draft_->options().no_edge ? is_mark(word, draft_->options().no_edge) : is_zero(word))
        continue;
      add({static_cast<NodeId>(cell_ / columns()),
           static_cast<NodeId>(first_mode_ + (cell_ % columns())), word});
    }
  }

  struct Section {
    std::size_t line = 0;
    std::optional<std::uint64_t> edges;  // As stated after *Arcs or *Edges.
    std::uint64_t lines = 0;
    std::optional<std::string_view> unknown;  // Its name, if that is none of Pajek's.
  };

  Lines lines_;
  Section section_;
  Draft* draft_;
  void (PajekReader::*read_line_)(std::string_view) = nullptr;
  std::uint64_t first_mode_ = 0;  // In a two-mode network, the vertices of the first kind.
  std::uint64_t cell_ = 0;
  std::size_t weighted_ = 0;
  std::size_t unweighted_ = 0;
  bool has_matrix_ = false;
  bool in_prose_ = false;
};

}  // namespace

void read_pajek(std::string_view text, Draft& draft) {
  draft.title = "Pajek";
  PajekReader(text, draft).read();
}

}  // namespace congest::io
