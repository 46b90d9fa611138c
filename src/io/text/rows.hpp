/// @file
/// Splits text into rows of fields, as in CSV or at white space.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "cells.hpp"

namespace congest::io {

/// One field of a row, as a view of the text.
struct Field {
  std::string_view raw;  ///< Without the quotes or white space around it.
  bool quoted = false;   ///< Whether `raw` has its quotes doubled.

  /// Without white space inside the quotes, as a number is read.
  [[nodiscard]] std::string_view value() const;
  /// Whether it is a number, with either decimal mark.
  [[nodiscard]] bool is_numeric() const { return is_local_number(value()); }
  /// The content, with its quotes single.
  [[nodiscard]] std::string text() const;
};

/// Walks over the rows that hold something. A field in double quotes may span lines. Empty fields
/// at the end of a row are dropped.
class Rows {
 public:
  /// Stands for any run of white space. Such a row ends at a word that starts with `#` or `%`, and
  /// a field that starts with `{` runs to the end of the line. With any other delimiter, only a
  /// Python dictionary in the third field does.
  static constexpr char spaces = ' ';
  /// The most fields in a row.
  static constexpr std::size_t most_fields = 16'384;

  /// Stands before the first row, which is on line `line` of `file`. With any delimiter, a line
  /// that starts with `#` or `%` and then white space or the same mark is a comment.
  Rows(std::string_view text, char delimiter, std::string file, std::size_t line = 1);

  /// Moves to the next row, if there is one. @throws InputError for misplaced quotes.
  bool next();
  /// Makes next() stop also at a row of delimiters alone, which has no fields.
  void keep_empty_rows() { keeps_empty_ = true; }
  /// Makes next() leave out that many columns at the left.
  void skip_columns(std::size_t columns) { skipped_ = columns; }
  /// The number of columns at the left that are empty in all rows to come.
  [[nodiscard]] std::size_t empty_columns() const;
  /// The number of the row's fields, with the empty ones at its end.
  [[nodiscard]] std::size_t cells() const { return cells_; }
  /// The row's fields; at least one.
  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  /// The row's field in a column, which is empty if the row is shorter.
  [[nodiscard]] Field operator[](std::size_t column) const {
    return column < fields_.size() ? fields_[column] : Field{};
  }
  /// The line on which the row starts.
  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  void read_row();
  void skip_blanks();
  Field take_quoted();
  Field take_bare();
  std::string_view take_rest_of_line();
  [[nodiscard]] bool at_comment() const;
  [[nodiscard]] bool at_dictionary() const;
  [[nodiscard]] bool at_line_end() const { return rest_.empty() || rest_.front() == '\n'; }

  std::string_view rest_;
  char delimiter_;
  std::string file_;
  std::size_t line_ = 0;
  std::size_t rest_line_;
  std::vector<Field> fields_;
  std::size_t cells_ = 0;
  std::size_t skipped_ = 0;
  bool keeps_empty_ = false;
};

}  // namespace congest::io
