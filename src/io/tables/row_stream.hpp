/// @file
/// The rows of a file of any size, of which only a chunk is in memory.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "../text/input_file.hpp"
#include "../text/rows.hpp"

namespace congest::io {

/// Decodes a file as it is walked over. A failure throws InputError.
class RowStream {
 public:
  /// Reads the first chunk. Neither a row nor the gap between two may be past `most_bytes`.
  RowStream(InputFile file, std::size_t most_bytes);
  RowStream(const RowStream&) = delete;
  RowStream& operator=(const RowStream&) = delete;

  /// The file's name.
  [[nodiscard]] const std::string& file() const { return file_.name(); }
  /// Before start(): the first two dozen lines or more, if the file has as many.
  [[nodiscard]] std::string_view first_chunk() const { return text_; }
  /// Stands before the first row.
  void start(char delimiter);
  /// Moves to the next row, if there is one.
  bool next();
  /// The current row.
  [[nodiscard]] const Rows& row() const { return *rows_; }
  /// What to tell the user about the encoding of the rows so far.
  [[nodiscard]] const std::optional<std::string>& notice() const { return notice_; }

 private:
  void refill(std::size_t least_lines);
  void check_size(std::size_t bytes) const;
  [[nodiscard]] std::size_t whole_lines(std::size_t from) const;

  InputFile file_;
  std::size_t most_bytes_;
  std::optional<Encoding> encoding_;
  std::optional<std::string> notice_;
  std::string bytes_;  // Not decoded yet.
  std::string text_;   // Whole rows, which rows_ walks over.
  std::size_t text_line_ = 1;
  char delimiter_ = ',';
  std::optional<Rows> rows_;
};

}  // namespace congest::io
