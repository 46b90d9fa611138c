#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/formats.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

struct Kind {
  bool dense = false;
  bool valued = false;
  bool symmetric = false;
};

Kind read_banner(Lines& lines, const Draft& draft) {
  std::optional<std::string_view> banner;
  while (!banner && lines.next_content("#") && lines.text().starts_with('%')) {
    banner = matrix_market_banner(lines.text());
  }
  const auto words = words_of(banner.value_or(""), 4);
  if (words.size() < 4) {
    draft.fail(lines.number(),
               "Matrix Market needs a banner like '%%MatrixMarket matrix coordinate real general'; "
               "else give --format edgelist or --format counted");
  }
  const auto expect = [&](std::string_view word, std::initializer_list<std::string_view> allowed,
                          std::string_view need) {
    if (is_one_of(word, allowed)) return;
    draft.fail(lines.number(),
               fmt::format("the banner says {}; a graph needs {}", quote(word), need));
  };
  expect(words[0], {"matrix"}, "a matrix");
  expect(words[1], {"coordinate", "array"}, "'coordinate' or 'array'");
  expect(words[2], {"real", "double", "integer", "unsigned-integer", "pattern"},
         "'real', 'integer' or 'pattern'");
  expect(words[3], {"general", "symmetric", "hermitian"}, "'general' or 'symmetric'");
  const Kind kind{same_word(words[1], "array"), !same_word(words[2], "pattern"),
                  !same_word(words[3], "general")};
  if (kind.dense && !kind.valued) draft.fail(lines.number(), "an array cannot be a pattern");
  return kind;
}

void add_entry(Draft& draft, const Kind& kind, ListedEdge entry, std::size_t line) {
  std::string value = lower(entry.weight.value_or(""));  // Fortran writes 2e0 as 2D0.
  std::ranges::replace(value, 'd', 'e');
  if (is_number(value)) entry.weight = value;
  draft.add_edge(entry, line);
  // The other triangle is part of the matrix, though not of the file.
  if (kind.symmetric && draft.options().orientation == Orientation::directed &&
      entry.from != entry.to) {
    draft.add_edge({entry.to, entry.from, entry.weight}, line);
  }
}

std::uint64_t read_entries(Lines& lines, const Kind& kind, Draft& draft) {
  std::uint64_t found = 0;
  for (; lines.next_content("%#"); ++found) {
    const std::size_t line = lines.number();
    const auto words = words_of(lines.text(), 4);
    if (words.size() != (kind.valued ? 3 : 2)) {
      draft.fail(line, fmt::format("expected 'ROW COLUMN{}', not {}", kind.valued ? " VALUE" : "",
                                   quote(lines.text())));
    }
    add_entry(draft, kind,
              {draft.numbered_node(words[0], line), draft.numbered_node(words[1], line),
               kind.valued ? std::optional(words[2]) : std::nullopt},
              line);
  }
  return found;
}

void read_array(Lines& lines, const Kind& kind, Draft& draft) {
  NodeId row = 0;
  NodeId column = 0;
  std::size_t zeros = 0;
  draft.expect_edges(
      std::min<std::uint64_t>(std::uint64_t{draft.size()} * draft.size(), lines.rest().size() / 2),
      0);
  while (lines.next_content("%#")) {
    // Values side by side look like rows, and would be read as columns.
    if (words_of(lines.text(), 2).size() > 1) {
      draft.fail(lines.number(), "an array has one value on a line, column after column");
    }
    if (column == draft.size()) draft.fail(lines.number(), "more values than the matrix has cells");
    add_entry(draft, kind, {row, column, lines.text()}, lines.number());
    if (row != column && is_zero(lines.text())) ++zeros;
    if (++row == draft.size()) {
      ++column;
      row = kind.symmetric ? column : 0;
    }
  }
  if (column < draft.size()) {
    draft.fail(lines.number(),
               fmt::format("the values end in column {} of {}; the file may be cut off", column + 1,
                           draft.size()));
  }
  if (zeros > 0 && !draft.options().no_edge) {
    draft.warn("a zero in an array is an edge (" + std::to_string(zeros) +
               " here), though SciPy takes it for a gap; for that, give --no-edge 0");
  }
}

}  // namespace

std::optional<std::string_view> matrix_market_banner(std::string_view line) {
  if (!line.starts_with('%')) return std::nullopt;
  line.remove_prefix(std::min(line.find_first_not_of('%'), line.size()));
  if (!same_word(take_word(line), "MatrixMarket")) return std::nullopt;
  return line;
}

void read_matrix_market(std::string_view text, Draft& draft) {
  Lines lines(text);
  const Kind kind = read_banner(lines, draft);
  draft.title = "Matrix Market";
  draft.way = kind.symmetric ? Way::two_way : Way::one_way;
  draft.use_own_weights(kind.valued);

  const auto size = words_of(lines.next_content("%#") ? lines.text() : "", 4);
  const std::size_t line = lines.number();
  if (size.size() != (kind.dense ? 2 : 3)) {
    draft.fail(line, kind.dense ? "expected 'ROWS COLUMNS'" : "expected 'ROWS COLUMNS ENTRIES'");
  }
  const std::uint64_t rows = draft.count(size[0], "rows", line);
  const std::uint64_t columns = draft.count(size[1], "columns", line);
  if (rows != columns) {
    draft.fail(line,
               fmt::format("the matrix is {} by {}; a graph needs a square one", rows, columns));
  }
  draft.number_nodes(rows, line);
  if (kind.dense) {
    read_array(lines, kind, draft);
  } else {
    const std::uint64_t stated = draft.count(size[2], "entries", line);
    draft.compare_count(stated, read_entries(lines, kind, draft), "stored value", line);
  }
}

}  // namespace congest::io
