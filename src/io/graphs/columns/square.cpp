#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <span>
#include <utility>

#include "io/graphs/columns/columns.hpp"
#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using SideNames = std::vector<std::string>;

struct RowOutline {
  std::size_t fields;
  std::size_t cells;
  std::string first;
};

using Outline = std::span<const RowOutline>;

// Empty once the rows are too many for their width, which an edge list soon shows.
std::vector<RowOutline> outline_of(Rows rows) {
  std::vector<RowOutline> outline;
  for (std::size_t widest = 0; rows.next();) {
    widest = std::max(widest, rows.cells());
    if (outline.size() > widest + 8 && !rows.fields().empty()) return {};
    if (outline.size() <= widest + 8)
      outline.push_back({rows.fields().size(), rows.cells(), rows[0].text()});
  }
  return outline;
}

SideNames next_texts(Rows& rows) {
  rows.next();
  SideNames texts(rows.fields().size());
  std::ranges::transform(rows.fields(), texts.begin(), &Field::text);
  return texts;
}

bool can_be_names(const SideNames& names) {
  return std::set(names.begin(), names.end()).size() == names.size() &&
         std::ranges::count(names, "") == 0;
}

// One side may merely count, as R's `V1, V2` and the index of pandas do.
bool match_sides(Square& square, const SideNames& columns, const SideNames& rows) {
  square.row_nodes.resize(square.size);
  std::iota(square.row_nodes.begin(), square.row_nodes.end(), 0);
  if (!can_be_names(columns) || !can_be_names(rows)) return false;
  square.names = columns.empty() ? rows : columns;
  if (columns.empty() || rows.empty()) return true;
  std::map<std::string_view, NodeId> column_named;
  for (const std::string& name : columns) column_named.emplace(name, column_named.size());
  square.named_twice = std::ranges::all_of(
      rows, [&](const std::string& name) { return column_named.contains(name); });
  if (square.named_twice) {
    std::ranges::transform(rows, square.row_nodes.begin(),
                           [&](const std::string& name) { return column_named.at(name); });
    return true;
  }
  // R writes the column `101` as `X101`.
  const auto prefixed = [](const std::string& column, const std::string& row) {
    return column == "X" + row;
  };
  if (only_count(columns) || std::ranges::equal(columns, rows, prefixed)) square.names = rows;
  return square.names == rows || only_count(rows);
}

// Returns whether the diagonal is empty throughout.
bool survey_cells(Square& square) {
  std::string_view first;
  std::set<std::string_view> words;
  std::array<std::size_t, 2> blank{};  // Off the diagonal, and on it.
  std::size_t even = 0;
  std::size_t same = 0;
  square.for_each_cell([&](NodeId from, NodeId to, std::string_view cell, std::size_t) {
    const bool word = !is_value(cell);
    const bool is_blank = word || is_gap_or_zero(cell);
    if (word && words.size() < 2) words.insert(cell);
    blank.at(from == to ? 1 : 0) += is_blank ? 1 : 0;
    if (from != to) return;
    if (from == square.row_nodes[0]) first = cell;
    even += is_blank || cell == first ? 1 : 0;
    same += cell == first ? 1 : 0;
  });
  square.blank_diagonal = blank[1] == square.size && words.size() < 2;
  square.has_word = !words.empty();
  square.even_diagonal = 2 * even > square.size;
  square.all_values = words.empty() || (square.blank_diagonal && square.size > 2);
  square.sparse = blank[0] > 0 && blank[0] < square.size * (square.size - 1);
  square.uniform_diagonal = same == square.size;
  return square.uniform_diagonal && first.empty();
}

// Numbers along a side may be cells instead: of a matrix that is cut off, or of a symmetric one
// whose diagonal is empty from the corner on.
bool names_are_cells(const Square& square, bool header, bool empty_from_corner) {
  if (square.names.empty() || !std::ranges::all_of(square.names, is_value)) return false;
  if (!header) return !square.blank_diagonal || !only_count(square.names);
  if (square.first_column == 0) return !square.blank_diagonal;
  return empty_from_corner && square.delimiter != Rows::spaces && !only_count(square.names);
}

bool has_widths(const Square& square, Outline outline) {
  const bool triangle = square.part != Square::Part::all;
  for (std::size_t row = outline.size(); row-- > 0;) {
    const auto& [fields, cells, first] = outline[row];
    const std::array widths = {outline.size(), row + 1, outline.size() - row};  // By Square::Part.
    const std::size_t width =
        square.first_column + widths.at(static_cast<std::size_t>(square.part));
    if (fields > width || cells < width || (triangle && (fields < width || cells > width + 1)))
      return false;
    if (fields == 0 && row + 1 == outline.size() && cells > width + 1) return false;
  }
  return outline.size() > (triangle ? 2 : 0);
}

// Tries each way to read some rows as a matrix, and keeps the one with the most evidence.
class SquareSearch {
 public:
  explicit SquareSearch(const ReadOptions& options) : options_(&options) {}

  // An empty row is a node without arcs or only a gap in the sheet, and so is an empty column.
  std::optional<Square> run(Square square) {
    for (const std::size_t margin : std::set<std::size_t>{0, square.body.empty_columns()}) {
      square.body.skip_columns(margin);
      in_margin_ = margin > 0;
      Square gapped = square;
      gapped.body.keep_empty_rows();
      const std::vector<RowOutline> outline = outline_of(gapped.body);
      empty_rows_ = std::ranges::count(outline, 0, &RowOutline::fields);
      if (empty_rows_ > 0) try_below_titles(gapped, outline);
      try_below_titles(square, outline_of(square.body));
    }
    if (numbered_ && best_ && best_->names.empty() && !best_->states_size) choose_sides();
    return best_;
  }

 private:
  void try_below_titles(Square square, Outline outline) {
    for (std::size_t skipped = 0, titles = 0; skipped < 7 && !outline.empty(); ++skipped) {
      Square below = square;
      below.body.next();
      const Rows& line = below.body;  // It may state the size, as `n` or `n n`.
      Square sized = below;
      sized.size = to_count(line[0].raw).value_or(0);
      sized.states_size =
          sized.size > 0 && line.fields().size() <= 2 && line.fields().back().raw == line[0].raw;
      for (Outline rows = outline; !rows.empty(); rows = rows.first(rows.size() - 1)) {
        if (sized.states_size) try_layouts(sized, rows.subspan(1));
        try_layouts(square, rows);
        if (rows.back().fields > 0) break;
      }
      const std::size_t fields = outline[0].fields;
      outline = outline.subspan(1);
      const bool like_the_next = fields > 1 && !outline.empty() && outline[0].fields == fields;
      if (fields > 0 && (is_value(line[0].value()) || like_the_next)) return;
      if (fields > 0) below.notes = {count_of(++titles, "row") + " above the matrix skipped"};
      square = std::move(below);
    }
  }

  void try_layouts(Square square, Outline outline) {
    for (const auto part : {Square::Part::all, Square::Part::lower, Square::Part::upper}) {
      square.part = part;
      for (const std::size_t first_column : {1, 0}) {
        square.first_column = first_column;
        if (!outline.empty() && outline[0].fields > 0) try_layout(square, outline.subspan(1), true);
        try_layout(square, outline, false);
      }
    }
  }

  void try_layout(const Square& start, Outline outline, bool header) {
    if ((start.states_size && start.size != outline.size()) || !has_widths(start, outline)) return;
    Square square = start;
    square.size = outline.size();
    SideNames columns = header ? next_texts(square.body) : SideNames();
    SideNames rows(square.first_column * square.size);
    const bool has_corner = square.first_column == 1 && columns.size() == square.size + 1;
    const std::string corner = has_corner ? columns.front() : "";
    if (has_corner) columns.erase(columns.begin());
    std::ranges::transform(outline.first(rows.size()), rows.begin(), &RowOutline::first);
    if ((header && columns.size() != square.size) || !match_sides(square, columns, rows)) return;
    if (names_are_cells(square, header, survey_cells(square) && corner.empty())) return;
    const bool starts_with_word =
        square.size > 1 && !(is_value(outline[0].first) && is_value(outline[1].first));
    if (square.names.empty() && !square.all_values && starts_with_word) return;
    const bool orderly = square.blank_diagonal && std::ranges::is_sorted(square.row_nodes);
    if (square.part != Square::Part::all && !orderly) return;
    const bool like_a_cell =
        !corner.empty() && (is_value(corner) || is_mark(corner, options_->no_edge));
    if (like_a_cell && (!square.named_twice || square.size < 2)) return;
    if (like_a_cell && !square.states_size && std::ranges::any_of(square.names, is_value)) {
      numbered_ = std::move(square);
    } else {
      keep_if_best(std::move(square), outline, header);
    }
  }

  void keep_if_best(Square square, Outline outline, bool header) {
    const std::size_t nodes = std::ranges::count(outline, 0, &RowOutline::fields);
    const bool numbers = std::ranges::all_of(square.names, is_value);
    const bool odd_numbers = numbers && !only_count(square.names);
    if (header && odd_numbers && outline.back().fields == 0) return;
    const std::size_t spare_cells = outline[0].cells - square.first_column - square.size;
    const bool plain = square.all_values && !square.has_word;
    // Beside an empty row or column, a first row or column of numbers may as well hold weights.
    const bool doubtful = (numbers && in_margin_) || (odd_numbers && nodes > 0);
    const bool named = !doubtful && (header || only_count(square.names));
    const bool sized = square.states_size && !in_margin_;
    const bool blank = square.all_values && square.blank_diagonal;
    std::vector evidence = {sized, square.named_twice, blank, plain, named && header, named};
    evidence.insert(evidence.end(), {square.uniform_diagonal, spare_cells == 0, spare_cells == 1});
    if (evidence <= evidence_) return;
    const bool at_the_border = outline[0].fields == 0 || outline.back().fields == 0;
    if (nodes > 0) {
      square.notes.push_back((at_the_border && !header && !square.states_size ? "warning: " : "") +
                             count_of(nodes, "row") +
                             " of empty cells read as a node without arcs");
    }
    if (nodes < empty_rows_ && square.first_column == 0) {
      square.notes.push_back((square.blank_diagonal ? "" : "warning: ") +
                             count_of(empty_rows_ - nodes, "row") + " of empty cells skipped");
    }
    best_ = std::move(square);
    evidence_ = evidence;
  }

  // Below a 0 in the corner, `1 2 3` numbers the rows, or gives the distances along a path.
  void choose_sides() {
    std::vector<double> numbers;
    for (const std::string& name : numbered_->names)
      numbers.push_back(to_double(name).value_or(-1));
    if (numbers[0] < 0 || !std::ranges::is_sorted(numbers)) return;
    const auto apart = [](double a, double b) { return b != a + 1; };
    const bool counting = (numbers[0] == 0 || numbers[0] == 1) &&
                          std::ranges::adjacent_find(numbers, apart) == numbers.end();
    const bool likely = numbered_->sparse && numbered_->size > 3;
    if (!counting && !likely) return;
    if (counting && likely) best_ = numbered_;
    best_->notes.push_back(
        std::string("warning: the first row and column are read as ") +
        (counting && likely ? "names, but may be weights" : "weights, but may number the nodes") +
        "; a line above with the number of nodes settles it");
  }

  const ReadOptions* options_;
  std::size_t empty_rows_ = 0;
  bool in_margin_ = false;  // Whether empty columns at the left are being skipped.
  std::optional<Square> best_;
  std::vector<bool> evidence_;      // For best_, with the strongest kind first.
  std::optional<Square> numbered_;  // A reading in which the corner and the names are numbers.
};

}  // namespace

std::optional<Square> find_square(std::string_view text, const Draft& draft) {
  for (const char delimiter : {'\t', ';', ',', '|', Rows::spaces}) {
    if (delimiter != Rows::spaces && text.find(delimiter) == nowhere) continue;
    try {
      auto found =
          SquareSearch(draft.options()).run(Square{Rows(text, delimiter, draft.file()), delimiter});
      if (found && (found->size > 1 || found->all_values)) return found;
    } catch (const InputError&) {
      continue;  // The quotes belong to another delimiter.
    }
  }
  return std::nullopt;
}

}  // namespace congest::io
