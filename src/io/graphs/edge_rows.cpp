// Edge lists and CSV files: one edge on each row.
#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/attributes.hpp"
#include "io/graphs/columns.hpp"
#include "io/graphs/decimal_mark.hpp"
#include "io/graphs/layout.hpp"
#include "io/graphs/python_dict.hpp"
#include "io/graphs/readers.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// Gephi has a column `Type`, and GMNS a column `directed`.
Way way_in(const Attributes& attributes) {
  const std::string_view type = value_of(attributes, "type");
  const std::string_view directed = value_of(attributes, "directed");
  if (same_word(type, "directed") || is_one_of(directed, {"1", "true", "yes"})) return Way::one_way;
  if (is_one_of(type, {"undirected", "mutual"}) || is_one_of(directed, {"0", "false", "no"})) {
    return Way::two_way;
  }
  return Way::unstated;
}

class EdgeRowReader {
 public:
  EdgeRowReader(std::string_view text, char delimiter, Draft& draft)
      : draft_(&draft),
        delimiter_(delimiter),
        preamble_(read_preamble(text)),
        layout_(find_layout(text, delimiter, preamble_, draft)),
        named_weight_(draft) {}

  // The first pass meets the limit on nodes before any edge is stored.
  void read() {
    use_preamble();
    std::uint64_t edges = 0;
    std::size_t total_line = 0;
    for_each_row([&](const Rows& row) {
      ends_of(row);
      if (!layout_.weight) named_weight_.survey(attributes_of(row));
      ++edges;
      total_line =
          is_one_of(row[0].raw, {"total", "totals", "sum", "grand total"}) ? row.line() : 0;
    });
    if (total_line > 0) doubt_total(total_line);
    compare_counts(edges);
    named_weight_.choose();
    if (edges > 0) refuse_empty_weight_column();

    DecimalMark mark(*draft_);
    for_each_row([&](const Rows& row) {
      mark.survey(weight_of(row, attributes_of(row)).value_or(""), row.line());
    });
    mark.choose(delimiter_ == ';');

    for_each_row([&](const Rows& row) {
      const auto [from, to] = ends_of(row);
      const Attributes attributes = attributes_of(row);
      const std::string weight = mark.plain(weight_of(row, attributes).value_or("1"));
      draft_->add_edge({from, to, weight, way_in(attributes)}, row.line());
    });
    if (marked_line_ > 0) {
      draft_->note(
          fmt::format("line {} is an edge; a comment needs a space after its mark", marked_line_));
    }
  }

 private:
  void use_preamble() {
    if (preamble_.contradiction > 0 && !draft_->options().orientation) {
      draft_->fail(
          preamble_.contradiction,
          "the comments say both directed and undirected; give --directed or --undirected");
    }
    draft_->way = preamble_.way;
    if (preamble_.nodes) draft_->check_nodes(*preamble_.nodes, preamble_.counts_line);
    if (preamble_.bipartite)
      draft_->note("the graph is bipartite; its sides' names get L and R in front");
  }

  void doubt_total(std::size_t line) {
    if (layout_.from != 0 && layout_.to != 0)
      draft_->fail(line, "the last row is a total, not an edge; remove it");
    draft_->note(fmt::format("line {} is read as an edge, though it may be a total", line));
  }

  void refuse_empty_weight_column() const {
    if (!draft_->weight_source.empty() || draft_->options().unweighted) return;
    for (const std::string& name : layout_.names) {
      if (!weight_rank(name, draft_->options())) continue;
      draft_->fail(layout_.first_line,
                   "the column " + quote(name) + " has no weights; give --weight or --unweighted");
    }
  }

  void compare_counts(std::uint64_t edges) {
    if (preamble_.edges)
      draft_->compare_count(*preamble_.edges, edges, "edge", preamble_.counts_line);
    // KONECT numbers its nodes from 1, touched or not.
    const std::uint64_t stated = preamble_.nodes.value_or(0);
    std::uint64_t touched = 0;
    for (std::uint64_t v = 1; v <= stated; ++v)
      touched += draft_->has_node(std::to_string(v)) ? 1 : 0;
    if (touched == draft_->size()) {
      for (std::uint64_t v = 1; v <= stated; ++v) draft_->node(std::to_string(v), 0);
    }
    Rows first = layout_.body;
    if (layout_.names.empty() && layout_.width == 2 && edges > 3 && first.next() &&
        to_count(first[1].raw) == edges - 1 && to_count(first[0].raw) >= draft_->size() - 2) {
      draft_->note(fmt::format(
          "line {} is read as an edge; if it counts the nodes and edges, start it with #",
          first.line()));
    }
  }

  template <class Visit>
  void for_each_row(const Visit& visit) {
    for (Rows row = layout_.body; row.next();) {
      const bool marked = !row[0].quoted && row[0].raw.find_first_of("#%") == 0;
      if ((marked && row.fields().size() != layout_.width) || repeats_header(row)) continue;
      if (marked && marked_line_ == 0) marked_line_ = row.line();
      check_width(row);
      visit(row);
    }
  }

  // As where files were joined.
  [[nodiscard]] bool repeats_header(const Rows& row) const {
    return std::ranges::equal(row.fields(), layout_.names, {}, &Field::raw);
  }

  void check_width(const Rows& row) const {
    const std::size_t width = row.fields().size();
    if (width == 1 && layout_.names.empty()) {
      draft_->fail(row.line(), "an edge needs two nodes, but the line has only " +
                                   quote(row[0].raw) +
                                   ". Write an isolated node as a self-loop, or give the --format");
    }
    // Below a header, a short row has empty cells. KONECT may leave out a time.
    const bool fits =
        layout_.names.empty()
            ? width == layout_.width || (preamble_.konect && std::min(width, layout_.width) >= 3)
            : width <= layout_.width;
    if (fits ||
        (draft_->options().unweighted && layout_.names.empty() && width <= 3 && layout_.width == 3))
      return;
    draft_->fail(
        row.line(),
        fmt::format("this line has {} but line {} has {}{}", count_of(width, "field"),
                    layout_.first_line, layout_.width,
                    layout_.names.empty() ? ". Give every edge a weight or none, start a title or "
                                            "counts with #, or give the --format"
                                          : ""));
  }

  std::pair<NodeId, NodeId> ends_of(const Rows& row) {
    const auto end = [&](std::size_t column, const char* side) {
      if (row[column].raw.empty()) {
        draft_->fail(row.line(), fmt::format("column {} names no node", column + 1));
      }
      return draft_->node((preamble_.bipartite ? side : "") + row[column].text(), row.line());
    };
    return {end(layout_.from, "L"), end(layout_.to, "R")};
  }

  [[nodiscard]] Attributes attributes_of(const Rows& row) const {
    if (layout_.dictionaries) {
      if (auto attributes = parse_python_dict(row[2].raw)) return std::move(*attributes);
      draft_->fail(row.line(), "expected attributes like {'weight': 2}, not " + quote(row[2].raw));
    }
    Attributes attributes;
    for (std::size_t column = 0; column < std::min(layout_.names.size(), row.fields().size());
         ++column) {
      if (column == layout_.from || column == layout_.to) continue;
      attributes.push_back({layout_.names[column], trim(row[column].raw)});
    }
    return attributes;
  }

  [[nodiscard]] std::optional<std::string_view> weight_of(const Rows& row,
                                                          const Attributes& attributes) const {
    return layout_.weight ? trim(row[*layout_.weight].raw)
                          : named_weight_.of(attributes, row.line());
  }

  Draft* draft_;
  char delimiter_;
  Preamble preamble_;
  Layout layout_;
  WeightAttribute named_weight_;
  std::size_t marked_line_ = 0;  // The first edge that starts with # or %.
};

}  // namespace

void read_edge_list(std::string_view text, Draft& draft) {
  draft.title = "edge list";
  EdgeRowReader(text, Rows::spaces, draft).read();
}

void read_csv(std::string_view text, Draft& draft) {
  char delimiter = find_delimiter(text, draft);
  if (delimiter == Rows::spaces) delimiter = text.find('\t') == nowhere ? ',' : '\t';
  draft.title = delimiter == '\t' ? "TSV" : "CSV";
  EdgeRowReader(text, delimiter, draft).read();
}

}  // namespace congest::io
