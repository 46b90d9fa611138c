/// @file
/// Unpacks gzip piece by piece, so that a limit can stop it.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace congest::io {

/// Whether a file that starts with these bytes is gzip.
inline bool is_gzip(std::string_view start) { return start.starts_with("\x1F\x8B"); }

/// The content of one gzip file, which may have several members.
class Gunzip {
 public:
  /// Appends more of the packed file to its argument, and says whether there was more.
  using Source = std::function<bool(std::string&)>;

  /// For the file of that name, whose first bytes are `start`.
  Gunzip(std::string file, std::string start);

  /// Appends at most `most` bytes to `bytes`, and says whether there were any.
  /// @throws InputError if the file is damaged or cut off.
  bool read(std::string& bytes, std::size_t most, const Source& source);

 private:
  std::string file_;
  std::string packed_;
  std::size_t used_ = 0;  // Of packed_.
  bool between_members_ = false;
  std::unique_ptr<z_stream_s, void (*)(z_stream_s*)> stream_;
};

}  // namespace congest::io
