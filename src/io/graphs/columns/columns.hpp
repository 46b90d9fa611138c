/// @file
/// All that is guessed about rows of text: their delimiter, header and margins, what each column
/// holds, whether they are counted edges or a matrix, and their decimal mark.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../../text/rows.hpp"
#include "../draft/attributes.hpp"

namespace congest::io {

/// A row that names the columns.
struct Header {
  std::vector<std::string> names;  ///< By column.
  std::size_t from = 0;            ///< The column of an edge's tail.
  std::size_t to = 1;              ///< The column of its head.
  std::size_t rows = 0;            ///< The rows up to and with this one.
  std::size_t line = 0;            ///< Where it stands.
  bool ambiguous = false;          ///< Whether other columns could be the ends as well.
  bool needs_numbers = false;      ///< Whether it is a title unless weights follow.
};

/// The header that these fields are, if they name an edge's ends.
std::optional<Header> as_header(const std::vector<Field>& fields, const ReadOptions& options);

/// The header among the first rows, if there is one. Rows above it are titles.
std::optional<Header> find_header(Rows rows, const ReadOptions& options);

/// Whether a later row starts with one of this row's first two names, as `v w` does below `u v`.
bool names_recur(Rows rows);

/// The column, from 0, that `text` gives as a number from 1.
std::optional<std::size_t> column_number(std::string_view text);

/// What separates the fields: a comma, semicolon, tab or bar, or Rows::spaces.
char find_delimiter(std::string_view text, const Draft& draft);

/// The facts in the comments before the first edge.
struct Preamble {
  Way way = Way::unstated;             ///< The direction.
  std::size_t contradiction = 0;       ///< A line that states the other direction, or 0.
  bool konect = false;                 ///< Whether they start with `% sym`, `% asym` or `% bip`.
  bool bipartite = false;              ///< KONECT's `bip`: each column numbers its own nodes.
  std::optional<std::uint64_t> edges;  ///< The stated number of edges.
  std::optional<std::uint64_t> nodes;  ///< The stated number of nodes, unless it is bipartite.
  std::size_t counts_line = 0;         ///< Where those numbers stand.
  std::string_view last_comment;       ///< Without its mark. It may name the columns.
};

/// Reads the comments at the top of a text.
Preamble read_preamble(std::string_view text);

/// The columns, from 0.
struct Layout {
  Rows body;                          ///< Stands before the first edge.
  std::vector<std::string> names;     ///< From the header; none if there is no header.
  std::size_t width = 0;              ///< The fields of the header, else of the first row.
  std::size_t first_line = 0;         ///< Where that row stands.
  std::size_t from = 0;               ///< An edge's tail.
  std::size_t to = 1;                 ///< Its head.
  std::optional<std::size_t> weight;  ///< Its weight, if that is not to be found by name.
  bool dictionaries = false;          ///< Whether the third field is a Python dictionary.
};

/// The layout of a text. It also describes it to the draft. @throws InputError
Layout find_layout(std::string_view text, char delimiter, const Preamble& preamble, Draft& draft);

// margins.cpp finds what stands around the edges in a spreadsheet or a data frame: titles, an
// index, numbers for column names, and rows of units or totals.

/// Moves past the titles above rows that have no header, and tells the draft.
void skip_titles(Rows& body, Draft& draft);

/// The header `0,1,2` or `,,0` that pandas writes, if it cannot be an edge. If it can, the draft is
/// warned.
std::optional<Header> numbered_header(const Rows& body, char delimiter, Draft& draft);

/// Whether each row starts with a name that a header of `width` names has no column for, as R
/// writes it.
bool has_row_names(const Rows& body, std::size_t width, char delimiter);

/// Warns if the first column of rows without a header may be an index, or the first row a title.
void warn_of_margins(const Layout& layout, Draft& draft);

/// Fails if the last row starts with a word such as `Total`. For a file that is refused anyway.
void refuse_last_totals(Rows rows, const Draft& draft);

/// Fails if `row` holds totals or units. It stands on that row, which may be the `first`.
void refuse_totals_and_units(const Rows& row, bool first, const Layout& layout, const Draft& draft);

/// The counts, and what the rows below them show.
struct Counts {
  Rows body;                           ///< Stands before the first edge.
  char delimiter = Rows::spaces;       ///< Between the fields.
  std::size_t line = 0;                ///< The line of the first count.
  std::size_t numbers = 0;             ///< How many counts that line has.
  bool two_lines = false;              ///< Whether more numbers follow on lines of their own.
  std::uint64_t nodes = 0;             ///< The stated number of nodes.
  std::optional<std::uint64_t> edges;  ///< The stated number of edges.
  std::size_t width = 0;               ///< The fields of the first edge.
  std::uint64_t rows = 0;              ///< The rows of that width.
  std::size_t stray_line = 0;          ///< Of the first row of another width, or 0.
  std::optional<NodeId> first_node;    ///< 0 or 1, if all ends are among the nodes from there.
  bool names_all_nodes = false;        ///< Whether the ends have as many names as there are nodes.
};

/// The counts, if the text starts with up to four whole numbers.
std::optional<Counts> find_counts(std::string_view text, const Draft& draft);

/// The layout of a matrix.
struct Square {
  /// Which cells the rows hold.
  enum class Part : std::uint8_t {
    all,    ///< Each row has every column.
    lower,  ///< Each row ends at the diagonal.
    upper,  ///< Each row starts at the diagonal.
  };

  Rows body;                       ///< Stands before the first row of cells.
  char delimiter = Rows::spaces;   ///< Between the cells.
  Part part = Part::all;           ///< Whether it is only a triangle.
  std::size_t size = 0;            ///< The number of rows, and of columns.
  std::size_t first_column = 0;    ///< 1 if each row starts with a name, else 0.
  std::vector<std::string> names;  ///< By column; none if the file has none.
  std::vector<NodeId> row_nodes;   ///< By row: the column of the same node.
  std::vector<std::string> notes;  ///< What was skipped or assumed.
  bool states_size = false;        ///< Whether a line with the size comes first.
  bool named_twice = false;        ///< Whether rows and columns have the same names.
  bool all_values = false;         ///< Whether each cell is a number, a gap or one repeated word.
  bool has_word = false;           ///< Whether some cell is neither a number nor a gap.
  bool blank_diagonal = false;     ///< Whether each cell on the diagonal is zero or no number.
  bool even_diagonal = false;      ///< Whether most of them are that, or equal to the first.
  bool uniform_diagonal = false;   ///< Whether all of them are spelled alike.
  bool sparse = false;             ///< Whether some other cells are blank too, but not all.

  /// Calls `visit(from, to, cell, line)` for each cell.
  template <class Visit>
  void for_each_cell(const Visit& visit) const {
    Rows row = body;
    for (const NodeId from : row_nodes) {
      row.next();
      const NodeId first = part == Part::upper ? from : 0;
      for (NodeId to = first; to < (part == Part::lower ? from + 1 : size); ++to) {
        visit(from, to, row[first_column + to - first].value(), row.line());
      }
    }
  }
};

/// The square that the text is, if it is one.
std::optional<Square> find_square(std::string_view text, const Draft& draft);

/// Tells one file's decimal mark from all of its weights.
class DecimalMark {
 public:
  /// `draft` must outlive it.
  explicit DecimalMark(Draft& draft) : draft_(&draft) {}

  /// Looks at one weight.
  void survey(std::string_view text, std::size_t line);
  /// Decides. Semicolons between fields speak for the comma.
  /// @throws InputError if the weights disagree, or could all have a mark of thousands.
  void choose(bool semicolons);
  /// A weight with a decimal point; unchanged if it is no number.
  [[nodiscard]] std::string plain(std::string_view text) const;

 private:
  struct Example {
    std::string_view text;
    std::size_t line = 0;
  };

  Draft* draft_;
  Example point_;         // The first weight that only the point explains.
  Example comma_;         // The first that only the comma explains.
  Example either_point_;  // The first like 1.234.
  Example either_comma_;  // The first like 1,234.
  char mark_ = '.';
};

/// Obeys Gephi's `Type`, GMNS's `directed`, OpenStreetMap's `oneway` and pgRouting's
/// `reverse_cost`. Show it every row, let it choose, and then add each row.
class DirectionColumns {
 public:
  /// For a file with that header. `draft` must outlive it.
  DirectionColumns(std::vector<std::string> names, Draft& draft);

  /// Looks at one row.
  void survey(const Attributes& row);
  /// Decides what to obey when the weights are in the column `weight`, and tells the draft.
  /// Returns the columns that it obeys.
  std::vector<std::string> choose(std::string_view weight);
  /// The row's weight in the other direction, if a column holds that.
  [[nodiscard]] std::optional<std::string_view> reverse_weight(const Attributes& row) const;
  /// Adds what the row stands for. `reverse` is its reverse_weight(), with a decimal point.
  void add(ListedEdge edge, std::optional<std::string_view> reverse, const Attributes& row,
           std::size_t line) const;

 private:
  Draft* draft_;
  std::vector<std::string> names_;
  std::string oneway_;   // The column that says which edges are one-way, if it is obeyed.
  std::string reverse_;  // The column of weights for the way back, if it is obeyed.
};

}  // namespace congest::io
