#include "io/text/output/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace congest::io {

int or_throw(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

bool may_try_again(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, events, 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

void write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto written = static_cast<int>(write(descriptor, bytes.data(), bytes.size()));
    if (written >= 0 || !may_try_again(descriptor, POLLOUT)) bytes.remove_prefix(or_throw(written));
  }
}

std::optional<struct stat> status_at(const std::string& path) {
  struct stat file{};
  const int result = stat(path.c_str(), &file);
  if (result != 0 && errno == ENOENT) return std::nullopt;
  or_throw(result);
  return file;
}

Descriptor::Descriptor(const std::string& path, int flags, mode_t mode)
    : number_(or_throw(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, mode))) {}

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

struct stat Descriptor::status() const {
  struct stat file{};
  or_throw(fstat(number_, &file));
  return file;
}

void Descriptor::write(std::string_view bytes) const { write_all(number_, bytes); }

void Descriptor::fill_from(const Descriptor& source) const {
  or_throw(static_cast<int>(lseek(number_, 0, SEEK_SET)));
  std::array<char, 1U << 16U> chunk{};
  off_t size = 0;
  while (const int count =
             or_throw(static_cast<int>(pread(source.number_, chunk.data(), chunk.size(), size)))) {
    write({chunk.data(), static_cast<std::size_t>(count)});
    size += count;
  }
  or_throw(ftruncate(number_, size));
  sync();
}

void Descriptor::sync() const {
  const int result = fsync(number_);
  if (result != 0 && errno != EINVAL) or_throw(result);  // Some file systems cannot.
}

void Descriptor::close() { or_throw(::close(std::exchange(number_, -1))); }

}  // namespace congest::io
