/// @file
/// The files that one command writes.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "../io/text/output_file.hpp"

namespace congest::cli {

/// Opens files before the work, so that a bad path costs no run, and replaces none of them until
/// all are on the disk.
class Outputs {
 public:
  /// No output may change the file `input`, which is `-` for standard input.
  explicit Outputs(std::string input = "") : input_(std::move(input)) {}

  /// Opens the file that `flag` names; null if it was not given.
  /// @throws OutputError if it cannot be written.
  /// @throws UsageError if it is the input or another output.
  std::ostream* open(const std::string& flag, const std::optional<std::string>& path);
  /// Where text for the user goes: standard output, unless a file has taken that.
  [[nodiscard]] std::ostream& terminal() const;
  /// Whether one of the files is shown on a terminal.
  [[nodiscard]] bool writes_to_terminal() const;
  /// Leaves the file behind `stream`, if there is one, as it was before the command.
  void discard(const std::ostream* stream);
  /// Puts all files in their places, or none. A command prints nothing after it.
  /// @throws OutputError also if standard output has failed.
  void commit();

 private:
  std::string input_;
  std::vector<OutputFile> files_;
  bool standard_output_taken_ = false;
};

}  // namespace congest::cli
