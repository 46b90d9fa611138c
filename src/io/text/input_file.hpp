/// @file
/// From a path to clean text: UTF-8, with `\n` for every line end and no byte-order mark.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct z_stream_s;

namespace congest::io {

/// Whether a file that starts with these bytes is gzip.
inline bool is_gzip(std::string_view start) { return start.starts_with("\x1F\x8B"); }

/// A file, or standard input, to be read in chunks. Gzip is unpacked on the way.
class InputFile {
 public:
  /// `-` is standard input. @throws InputError
  explicit InputFile(const std::string& path);
  /// Reads `bytes`, which must outlive it, as if they were the file `name`.
  InputFile(std::string name, std::string& bytes);

  /// The name for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Appends the next chunk to `bytes`, and says whether there was one. @throws InputError
  bool read(std::string& bytes);

 private:
  bool read_raw(std::string& bytes);
  bool read_packed(std::string& bytes);

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  bool started_ = false;
  std::unique_ptr<z_stream_s, void (*)(z_stream_s*)> gzip_{nullptr, nullptr};
  std::string packed_;
  std::size_t used_ = 0;          // The bytes of packed_ that zlib has taken.
  bool between_members_ = false;  // A gzip file may be several, joined end to end.
};

/// How a file's characters are stored.
struct Encoding {
  std::string name;           ///< As iconv calls it. Windows-1252 is only a guess, after UTF-8.
  std::string_view line_end;  ///< The bytes of a line feed.
};

/// Tells the encoding from the start of a file.
/// @throws InputError for archives and spreadsheets.
Encoding encoding_of(std::string_view start, const std::string& file);

/// What to tell the user if `bytes` are read in a code page; else nothing.
std::optional<std::string> code_page_notice(std::string_view bytes, const Encoding& encoding);

/// Decodes whole lines, the first of which has the number `line`.
/// @throws InputError if they are not text in that encoding.
std::string decode(std::string bytes, const Encoding& encoding, const std::string& file,
                   std::size_t line = 1);

}  // namespace congest::io
