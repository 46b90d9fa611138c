/// @file
/// Output that is written whole or not at all.
#pragma once

#include <memory>
#include <ostream>
#include <string>
#include <string_view>

#include "io/text/errors.hpp"

namespace congest {

/// A file that takes its place only on commit(). Until then, and if commit() is never called, an
/// earlier file of that name stays as it was.
///
/// A symbolic link stays, and its target is replaced. A replaced file keeps its permissions.
/// Standard output (`-`), devices and pipes cannot be replaced, so they are written directly.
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
  /// Whether commit() would replace the file at `path`, which need not exist yet.
  [[nodiscard]] bool replaces(const std::string& path) const;
  /// Puts all content on the disk. To replace several files or none, call this on each before
  /// the first commit(). @throws OutputError
  void finish();
  /// Finishes, and puts the file in its place. @throws OutputError
  void commit();

 private:
  class Sink;
  std::unique_ptr<Sink> sink_;
};

/// Replaces the file at `path`, whole or not at all. @throws OutputError
void write_file(const std::string& path, std::string_view content);

/// Makes Ctrl-C and other requests to end the process remove unfinished files first, and makes a
/// limit on file size an OutputError. It sets signal handlers, so it is for a program's `main`.
void discard_output_on_signals();

}  // namespace congest
