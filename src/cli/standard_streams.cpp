#include "cli/standard_streams.hpp"

#include <unistd.h>

#include <array>
#include <iostream>
#include <mutex>
#include <system_error>

#include "io/text/output/descriptor.hpp"

namespace congest::cli {

/// Stands in for a stream's buffer. It has no put area, so that every write takes the lock.
/// @cond
class PatientStreams::Buffer : public std::streambuf {
 public:
  Buffer(std::ostream& stream, int descriptor)
      : stream_(stream),
        descriptor_(descriptor),
        is_terminal_(isatty(descriptor) != 0),
        earlier_(stream.flush().rdbuf(this)) {}
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() override {
    drain();
    stream_.rdbuf(earlier_);
  }

 protected:
  std::streamsize xsputn(const char* text, std::streamsize size) override {
    const std::scoped_lock lock(mutex_);
    for (const char byte : std::string_view(text, size)) {
      bytes_.at(size_++) = byte;
      if ((size_ == bytes_.size() || (is_terminal_ && byte == '\n')) && !drain()) return 0;
    }
    return size;
  }
  int_type overflow(int_type c) override {
    const char byte = traits_type::to_char_type(c);
    return c == traits_type::eof() || xsputn(&byte, 1) == 1 ? 0 : traits_type::eof();
  }
  int sync() override {
    const std::scoped_lock lock(mutex_);
    return drain() ? 0 : -1;
  }

 private:
  bool drain() {
    try {
      io::write_all(descriptor_, {bytes_.data(), std::exchange(size_, 0)});
      return true;
    } catch (const std::system_error&) {
      return false;
    }
  }

  std::ostream& stream_;
  int descriptor_;
  bool is_terminal_;
  std::mutex mutex_;
  std::array<char, 4096> bytes_{};
  std::size_t size_ = 0;
  std::streambuf* earlier_;
};
/// @endcond

PatientStreams::PatientStreams()
    : output_(std::make_unique<Buffer>(std::cout, STDOUT_FILENO)),
      error_(std::make_unique<Buffer>(std::cerr, STDERR_FILENO)) {}

PatientStreams::~PatientStreams() = default;

}  // namespace congest::cli
