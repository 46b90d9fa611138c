// Edge lists and CSV files: one edge on each row.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

class EdgeRowReader {
 public:
  EdgeRowReader(std::string_view text, char delimiter, Draft& draft)
      : draft_(&draft),
        delimiter_(delimiter),
        preamble_(read_preamble(text)),
        layout_(find_layout(text, delimiter, preamble_, draft)),
        named_weight_(draft),
        directions_(layout_.names, draft) {}

  // The first pass meets the limit on nodes before any edge is stored.
  void read() {
    use_preamble();
    std::uint64_t edges = 0;
    std::size_t total_line = 0;
    for_each_row([&](const Rows& row) {
      ends_of(row);
      const Attributes attributes = attributes_of(row);
      named_weight_.survey(attributes);
      directions_.survey(attributes);
      ++edges;
      total_line = is_total_word(row[0].raw) ? row.line() : 0;
    });
    if (total_line > 0) warn_of_total(total_line);
    compare_counts(edges);
    if (edges > 0) choose_columns();
    draft_->expect_edges(edges, 0);

    DecimalMark mark(*draft_);
    for_each_row([&](const Rows& row) {
      const Attributes attributes = attributes_of(row);
      mark.survey(weight_of(row, attributes).value_or(""), row.line());
      mark.survey(directions_.reverse_weight(attributes).value_or(""), row.line());
    });
    mark.choose(delimiter_ == ';');

    for_each_row([&](const Rows& row) {
      const auto [from, to] = ends_of(row);
      const Attributes attributes = attributes_of(row);
      const auto plain = [&](std::optional<std::string_view> weight) {
        return weight ? std::optional(mark.plain(*weight)) : std::nullopt;
      };
      directions_.add({from, to, plain(weight_of(row, attributes))},
                      plain(directions_.reverse_weight(attributes)), attributes, row.line());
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
    if (preamble_.konect) draft_->check_nodes(preamble_.nodes.value_or(0), preamble_.counts_line);
    if (preamble_.bipartite)
      draft_->note("the graph is bipartite; its sides' names get L and R in front");
  }

  void warn_of_total(std::size_t line) {
    if (layout_.from != 0 && layout_.to != 0)
      draft_->fail(line, "this is a row of totals, not an edge; remove it");
    draft_->warn(fmt::format("line {} is read as an edge, though it may be a row of totals", line));
  }

  void choose_columns() {
    if (!layout_.weight) named_weight_.choose();
    const bool by_number = layout_.weight && !layout_.names.empty();
    const std::string weight = by_number ? layout_.names[*layout_.weight] : named_weight_.name();
    std::vector<std::string> used = directions_.choose(weight);
    used.push_back(weight);
    named_weight_.note_unused(used);
    if (draft_->weight_source.empty()) check_empty_columns();
  }

  void compare_counts(std::uint64_t edges) {
    if (preamble_.edges)
      draft_->compare_edges(*preamble_.edges, edges, "edge", preamble_.counts_line);
    // KONECT numbers its nodes from 1, touched or not.
    const std::uint64_t stated = preamble_.konect ? preamble_.nodes.value_or(0) : 0;
    std::uint64_t touched = 0;
    for (std::uint64_t v = 1; v <= stated; ++v)
      touched += draft_->has_node(std::to_string(v)) ? 1 : 0;
    if (touched == draft_->size()) {
      for (std::uint64_t v = 1; v <= stated; ++v) draft_->node(std::to_string(v), 0);
    }
    if (preamble_.nodes) draft_->compare_named_nodes(*preamble_.nodes);
  }

  template <class Visit>
  void for_each_row(const Visit& visit) {
    bool first = true;
    for (Rows row = layout_.body; row.next();) {
      const bool marked = !row[0].quoted && row[0].raw.find_first_of("#%") == 0;
      if ((marked && row.fields().size() != layout_.width) || repeats_header(row)) continue;
      if (marked && marked_line_ == 0) marked_line_ = row.line();
      refuse_totals_and_units(row, std::exchange(first, false), layout_, *draft_);
      check_width(row);
      visit(row);
    }
  }

  void check_width(const Rows& row) const {
    const std::size_t width = row.fields().size();
    const bool headed = !layout_.names.empty();
    if (width == 1 && !headed) {
      draft_->fail(row.line(), "an edge needs two nodes, but the line has only " +
                                   quote(row[0].raw) +
                                   ". Write an isolated node as a self-loop, or give the --format; "
                                   "adjacency lists are not read");
    }
    // Below a header, a short row has empty cells. KONECT may leave out a time.
    if (headed ? width <= layout_.width : width == layout_.width) return;
    if (!headed && preamble_.konect && std::min(width, layout_.width) >= 3) return;
    const bool may_lack_weight = draft_->options().unweighted || draft_->options().default_weight;
    if (!headed && may_lack_weight && width <= 3 && layout_.width == 3) return;
    draft_->fail(row.line(),
                 fmt::format("this line has {} but line {} has {}{}", count_of(width, "field"),
                             layout_.first_line, layout_.width,
                             headed ? ""
                                    : ". Give --default-weight or --format counted, or start a "
                                      "title with #; adjacency lists are not read"));
  }

  // A file without weights must not have an empty column that is named as if it held them.
  void check_empty_columns() {
    for (std::size_t column = 0; column < layout_.names.size() && !draft_->options().unweighted;
         ++column) {
      const std::string& name = layout_.names[column];
      const std::string cause = "the column " + quote(name) + " has no weights";
      if (weight_rank(name, draft_->options()) && !draft_->options().default_weight) {
        draft_->fail(layout_.first_line, cause + "; give --weight or --unweighted");
      }
      const bool is_end = column == layout_.from || column == layout_.to;
      if (!is_end && weight_word_rank(name) && !named_weight_.has(name)) draft_->warn(cause);
    }
  }

  // Files that were joined have the header at each seam.
  [[nodiscard]] bool repeats_header(const Rows& row) const {
    return std::ranges::equal(row.fields(), layout_.names, {}, &Field::raw);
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
      if (row[2].raw.empty()) return {};
      if (auto attributes = parse_python_dict(row[2].raw)) return std::move(*attributes);
      draft_->fail(row.line(), "expected attributes like {'weight': 2}, not " + quote(row[2].raw));
    }
    Attributes attributes;
    for (std::size_t column = 0; column < std::min(layout_.names.size(), row.fields().size());
         ++column) {
      if (column == layout_.from || column == layout_.to) continue;
      const std::string_view value = row[column].value();
      if (const auto entries = parse_python_dict(value); entries && layout_.width == 3) {
        return *entries;
      }
      attributes.push_back({layout_.names[column], value});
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
  DirectionColumns directions_;
  std::size_t marked_line_ = 0;  // The first edge that starts with # or %.
};

}  // namespace

void read_edge_list(std::string_view text, Draft& draft) {
  draft.title = "edge list";
  if (!draft.options().columns && is_printed_sparse_matrix(text)) {
    read_printed_sparse_matrix(text, draft);
  } else {
    EdgeRowReader(text, Rows::spaces, draft).read();
  }
}

void read_csv(std::string_view text, Draft& draft) {
  char delimiter = find_delimiter(text, draft);
  if (delimiter == Rows::spaces) delimiter = text.find('\t') == nowhere ? ',' : '\t';
  draft.title = delimiter == '\t' ? "TSV" : "CSV";
  EdgeRowReader(text, delimiter, draft).read();
}

}  // namespace congest::io
