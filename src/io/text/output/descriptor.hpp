/// @file
/// An open file of the operating system. Everything in this folder throws std::system_error.
#pragma once

#include <sys/stat.h>

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace congest::io {

/// Passes on the result of a system call. @throws std::system_error, with `errno`, if negative.
int or_throw(int result);

/// Whether a read or write that has just failed was only interrupted, or would have had to wait. In
/// that case this waits for the `events` of `poll`, since a caller may hand over a non-blocking
/// pipe.
bool may_try_again(int descriptor, short events);

/// Writes all of `bytes`.
void write_all(int descriptor, std::string_view bytes);

/// What is at `path`, through any links; nothing if there is no such file.
std::optional<struct stat> status_at(const std::string& path);

/// Whether these are one file, under whatever names.
inline bool same_file(const struct stat& one, const struct stat& other) {
  return one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

/// Owns a file descriptor, which no child process inherits.
class Descriptor {
 public:
  /// None.
  Descriptor() = default;
  /// Takes over `number`, which is negative for none.
  explicit Descriptor(int number) : number_(number) {}
  /// Opens a file, with the flags and the mode of `open`.
  Descriptor(const std::string& path, int flags, mode_t mode = 0);
  /// @cond
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  /// @endcond
  ~Descriptor();

  /// For system calls.
  [[nodiscard]] int number() const { return number_; }
  /// Its owner, size and so on.
  [[nodiscard]] struct stat status() const;
  /// Writes all of `bytes`.
  void write(std::string_view bytes) const;
  /// Makes its content that of `source`, on the disk. It shrinks last, so that a failure gives
  /// away no space that its earlier content needs.
  void fill_from(const Descriptor& source) const;
  /// Waits until it is on the disk.
  void sync() const;
  /// Closes it now, to hear of any failure.
  void close();

 private:
  int number_ = -1;
};

/// Gives `fresh` the owner, group, permissions, ACL and other extended attributes of `earlier`.
/// False if that is not allowed, or if `earlier` has hard links, which a new file would not share.
bool copy_metadata(const Descriptor& fresh, const Descriptor& earlier);

/// A regular file to replace, or else something to write directly.
struct Destination {
  std::filesystem::path file;  ///< Without symbolic links; empty if `direct` is open.
  Descriptor direct;           ///< A device, a pipe, or a file that the caller has opened.
  bool standard = false;       ///< Whether that is standard output.
};

/// Follows symbolic links, also a last one that leads to no file yet. `-` is standard output.
Destination destination_of(const std::string& path);

}  // namespace congest::io
