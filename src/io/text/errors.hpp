/// @file
/// What goes wrong with files. The messages are safe to show on a terminal.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace congest {

/// A file that cannot be read, or not in one way only. `what()` is `file:line: cause`.
class InputError : public std::runtime_error {
 public:
  /// `line` counts from 1; 0 stands for the file as a whole.
  InputError(std::string file, std::size_t line, std::string cause);

  /// The file's name.
  [[nodiscard]] const std::string& file() const { return file_; }
  /// The line, from 1, or 0 if no single line is at fault.
  [[nodiscard]] std::size_t line() const { return line_; }
  /// What is wrong, and the flag that settles it if there is one.
  [[nodiscard]] const std::string& cause() const { return cause_; }

 private:
  std::string file_;
  std::size_t line_;
  std::string cause_;
};

/// A file that cannot be written. `what()` is `file: cause`.
class OutputError : public std::runtime_error {
 public:
  /// Names the file and what is wrong.
  OutputError(const std::string& file, const std::string& cause);
};

}  // namespace congest
