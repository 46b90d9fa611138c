#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/draft/attributes.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

std::string listed(const std::vector<Field>& fields) {
  std::string list;
  for (std::size_t i = 0; i < fields.size() && i < 40; ++i) {
    list += (i == 0 ? "" : ", ") + quote(fields[i].raw);
  }
  return list;
}

// NumPy and SNAP put the header in a comment. It counts where it says more than the usual order.
std::optional<Header> commented_header(const Preamble& preamble, char delimiter, std::size_t width,
                                       const Draft& draft) {
  if (preamble.last_comment.find('"') != nowhere ||
      preamble.last_comment.size() > Rows::most_fields) {
    return std::nullopt;
  }
  Rows comment(preamble.last_comment, delimiter, draft.file());
  if (!comment.next() || comment.fields().size() != width) return std::nullopt;
  const ReadOptions& options = draft.options();
  auto header = as_header(comment.fields(), options);
  if (!header || header->needs_numbers) return std::nullopt;
  const bool names_weight = std::ranges::any_of(header->names, [&](const std::string& name) {
    return weight_rank(name, options).has_value();
  });
  if (!names_weight && (options.columns || (header->from == 0 && header->to == 1)))
    return std::nullopt;
  return header;
}

// Words above numbers are a header, even if none of them is known.
bool starts_with_unknown_header(Rows rows, const ReadOptions& options) {
  if (!rows.next() || std::ranges::any_of(rows.fields(), &Field::is_numeric)) return false;
  const std::size_t width = rows.fields().size();
  if (width < 2 || rows[2].raw.starts_with('{')) return false;
  const auto names_a_column = [&](const Field& field) {
    return weight_rank(field.raw, options) || is_one_of(field.raw, {"from", "to"});
  };
  if (std::ranges::any_of(rows.fields(), names_a_column)) return true;
  std::size_t below = 0;
  for (; below < 20 && rows.next(); ++below) {
    const bool numbers = width == 2 ? rows[0].is_numeric() && rows[1].is_numeric()
                                    : std::ranges::any_of(rows.fields(), &Field::is_numeric);
    if (!numbers) return false;
  }
  return below > 0;
}

void use_header(Layout& layout, Header header, char delimiter, Draft& draft) {
  if (header.ambiguous) {
    draft.fail(header.line,
               "several pairs of columns could be an edge's ends; choose with --columns FROM,TO");
  }
  if (std::max(header.from, header.to) >= header.names.size()) {
    draft.fail(header.line, "--columns asks for a column past the header's last");
  }
  for (std::size_t row = 0; row < header.rows; ++row) layout.body.next();
  if (header.rows > 1) draft.note(count_of(header.rows - 1, "row") + " above the header skipped");
  if (header.rows > 0 && has_row_names(layout.body, header.names.size(), delimiter)) {
    draft.note("the header has one name fewer than the rows, so column 1 is read as row names");
    header.names.emplace(header.names.begin());
    ++header.from;
    ++header.to;
  }
  layout.names = header.names;
  layout.width = header.names.size();
  layout.first_line = header.line;
  layout.from = header.from;
  layout.to = header.to;
  draft.title += fmt::format(" from {} to {}", quote(header.names[header.from]),
                             quote(header.names[header.to]));
  const auto& weight = draft.options().weight;
  if (weight && std::ranges::find(header.names, *weight) == header.names.end()) {
    layout.weight = column_number(*weight);
  }
  // pandas calls the third of its numbered columns 2, and the values of a series 0.
  const std::string& last = header.names.back();
  if (!weight && header.to + 2 == layout.width &&
      last == (header.names[header.to] == "1" ? "2" : "0")) {
    layout.weight = header.to + 1;
  }
}

void use_asked_ends(Layout& layout, const Rows& first, const Draft& draft) {
  const auto& [from_text, to_text] = *draft.options().columns;
  const auto from = column_number(from_text);
  const auto to = column_number(to_text);
  if (!from || !to || std::max(*from, *to) >= layout.width) {
    draft.fail(first.line(), fmt::format("there are no columns {} and {}; the first row has {}",
                                         quote(from_text), quote(to_text), listed(first.fields())));
  }
  layout.from = *from;
  layout.to = *to;
}

void use_positions(Layout& layout, const Rows& first, char delimiter, Draft& draft) {
  const ReadOptions& options = draft.options();
  const bool spaced = delimiter == Rows::spaces;
  const std::size_t margin = layout.body.empty_columns();
  layout.from = margin;
  layout.to = margin + 1;
  if (options.columns) {
    use_asked_ends(layout, first, draft);
  } else if (starts_with_unknown_header(layout.body, options)) {
    refuse_last_totals(layout.body, draft);
    draft.fail(first.line(),
               "the header does not say which columns are an edge's ends; name them "
               "with --columns FROM,TO. It has " +
                   listed(first.fields()) +
                   ". A title needs a #, and a matrix the same names on both sides");
  } else if (layout.width - margin > (spaced || delimiter == '\t' ? 4 : 3)) {
    refuse_last_totals(layout.body, draft);
    // This may be an adjacency matrix, or start with a link's id.
    draft.fail(first.line(),
               fmt::format("{} columns have no header; say which are an edge's ends, "
                           "as in --columns 1,2. For a square of weights, give --format matrix",
                           layout.width));
  }
  layout.dictionaries =
      layout.width == 3 && layout.from + layout.to == 1 && first[2].raw.starts_with('{');
  if (layout.dictionaries) return;
  if (!spaced && std::ranges::none_of(first.fields(), &Field::is_numeric)) {
    draft.note(
        "no header was recognised, so the first row is an edge; else give --columns FROM,TO");
  }
  if (options.weight) layout.weight = column_number(*options.weight);
  if (layout.weight) return;
  const std::size_t next = std::max(layout.from, layout.to) + 1;
  if (options.weight && (next >= layout.width || !same_word(*options.weight, "weight"))) {
    draft.fail(first.line(), fmt::format("no column is called {}, since there is no header; give "
                                         "--weight a number up to {}",
                                         quote(*options.weight), layout.width));
  }
  if (next < layout.width) layout.weight = next;
  if (next + 1 < layout.width)
    draft.note(fmt::format("columns after column {} are ignored", next + 1));
}

}  // namespace

Layout find_layout(std::string_view text, char delimiter, const Preamble& preamble, Draft& draft) {
  Layout layout{Rows(text, delimiter, draft.file())};
  Rows first = layout.body;
  if (!first.next()) return layout;
  if (first.fields().size() == 1 && first[0].raw == "sep=") {  // Excel's hint at the delimiter.
    layout.body = first;
    if (!first.next()) return layout;
  }
  layout.width = first.fields().size();
  layout.first_line = first.line();

  auto header = find_header(layout.body, draft.options());
  if (!header) {
    header = commented_header(preamble, delimiter, layout.width, draft);
    if (header) header->line = first.line();
  }
  if (!header) {
    skip_titles(layout.body, draft);
    header = numbered_header(layout.body, delimiter, draft);
  }
  if (header) {
    use_header(layout, *header, delimiter, draft);
  } else {
    first = layout.body;
    first.next();
    layout.width = first.fields().size();
    for (Rows row = first; draft.options().default_weight && layout.width == 2 && row.next();) {
      if (row.fields().size() == 3) layout.width = 3;
    }
    layout.first_line = first.line();
    use_positions(layout, first, delimiter, draft);
    if (!preamble.konect && !draft.options().columns) warn_of_margins(layout, draft);
  }
  if (layout.from == layout.to) draft.fail(0, "--columns needs two different columns");
  if (layout.weight) {
    if (*layout.weight >= layout.width) {
      draft.fail(layout.first_line, fmt::format("--weight asks for column {} of {}",
                                                *layout.weight + 1, layout.width));
    }
    draft.weight_source = fmt::format("weights from column {}", *layout.weight + 1);
  }
  return layout;
}

}  // namespace congest::io
