/// @file
/// Output that is written whole or not at all.
#pragma once

#include <memory>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "errors.hpp"

namespace congest {

/// A file that takes its place only on commit(). Until then, and if commit() is never called, an
/// earlier file of that name stays as it was.
///
/// A symbolic link stays, and its target is replaced. A replaced file keeps its owner, permissions,
/// ACL and hard links. Standard output (`-`), `/dev/fd/N`, devices and pipes are written directly.
///
/// @code
/// OutputFile output("table.csv");  // Fails now if it cannot be written.
/// write_table(output.stream(), graph, table);
/// output.commit();
/// @endcode
class OutputFile {
 public:
  /// @throws OutputError if `path` cannot be written.
  explicit OutputFile(const std::string& path);
  /// @cond
  OutputFile(OutputFile&&) noexcept;
  OutputFile& operator=(OutputFile&&) noexcept;
  ~OutputFile();
  /// @endcond

  /// Where to write. A write that fails throws OutputError.
  [[nodiscard]] std::ostream& stream();
  /// Whether this is standard output, under any name.
  [[nodiscard]] bool is_standard_output() const;
  /// Whether this would change the regular file `input`, under any name; `-` is standard input.
  [[nodiscard]] bool changes(const std::string& input) const;
  /// Whether one of the two would spoil what the other writes.
  [[nodiscard]] bool collides_with(const OutputFile& other) const;
  /// Puts the file in its place, on the disk. @throws OutputError
  void commit();
  /// Commits all `files`, or leaves all as they were. A signal waits for that. @throws OutputError
  static void commit_together(std::span<OutputFile> files);

 private:
  class Sink;
  std::unique_ptr<Sink> sink_;
};

/// Replaces the file at `path`, whole or not at all. @throws OutputError
void write_file(const std::string& path, std::string_view content);

/// Replaces several files, each given by its path and content, or none. @throws OutputError
void write_files(const std::vector<std::pair<std::string, std::string_view>>& files);

/// Makes every signal that ends the process remove unfinished files first, and makes a
/// limit on file size an OutputError. It sets signal handlers, so it is for a program's `main`.
void discard_output_on_signals();

}  // namespace congest
