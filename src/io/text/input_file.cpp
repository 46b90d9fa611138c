#include "io/text/input_file.hpp"

#include <poll.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include "io/text/errors.hpp"
#include "io/text/output/descriptor.hpp"

namespace congest::io {
namespace {

constexpr std::size_t chunk_size = std::size_t{1} << 16U;

[[noreturn]] void fail_to_read(const std::string& file) {
  throw InputError(file, 0, "cannot read: " + std::generic_category().message(errno));
}

int close_file(std::FILE* file) { return file == stdin ? 0 : std::fclose(file); }

void close_stream(z_stream* stream) {
  inflateEnd(stream);
  delete stream;
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close_file) {
  if (!file_) fail_to_read(name_);
}

InputFile::InputFile(std::string name, std::string& bytes)
    : name_(std::move(name)), file_(fmemopen(bytes.data(), bytes.size(), "r"), close_file) {
  if (!file_) fail_to_read(name_);
}

bool InputFile::read(std::string& bytes) {
  if (std::exchange(started_, true)) return gzip_ ? read_packed(bytes) : read_raw(bytes);
  read_raw(packed_);
  if (!is_gzip(packed_)) {
    bytes += packed_;
    return !packed_.empty();
  }
  constexpr int gzip_only = MAX_WBITS + 16;
  gzip_ = {new z_stream{}, close_stream};
  if (inflateInit2(gzip_.get(), gzip_only) != Z_OK) throw std::bad_alloc();
  return read_packed(bytes);
}

bool InputFile::read_packed(std::string& bytes) {
  const std::size_t before = bytes.size();
  bytes.resize(before + chunk_size);
  gzip_->next_out = reinterpret_cast<Bytef*>(&bytes[before]);
  gzip_->avail_out = static_cast<uInt>(chunk_size);
  while (gzip_->avail_out > 0) {
    if (used_ == packed_.size()) {
      packed_.clear();
      used_ = 0;
      if (!read_raw(packed_)) {
        if (between_members_) break;
        throw InputError(name_, 0, "the gzip data ends early; the file may be cut off");
      }
    }
    if (between_members_) {
      // Tapes and some archivers pad a file with zeros.
      used_ = std::min(packed_.find_first_not_of('\0', used_), packed_.size());
      if (used_ == packed_.size()) continue;
      inflateReset(gzip_.get());
    }
    gzip_->next_in = reinterpret_cast<Bytef*>(&packed_[used_]);
    gzip_->avail_in = static_cast<uInt>(packed_.size() - used_);
    const int status = inflate(gzip_.get(), Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END) {
      throw InputError(name_, 0, "the gzip data is damaged");
    }
    used_ = packed_.size() - gzip_->avail_in;
    between_members_ = status == Z_STREAM_END;
  }
  bytes.resize(bytes.size() - gzip_->avail_out);
  return bytes.size() > before;
}

bool InputFile::read_raw(std::string& bytes) {
  if (std::feof(file_.get()) != 0) return false;
  const std::size_t before = bytes.size();
  bytes.resize(before + chunk_size);
  std::size_t size = before;
  for (;; std::clearerr(file_.get())) {
    size += std::fread(&bytes[size], 1, bytes.size() - size, file_.get());
    if (std::ferror(file_.get()) == 0) break;
    if (!may_try_again(fileno(file_.get()), POLLIN)) fail_to_read(name_);
  }
  bytes.resize(size);
  return bytes.size() > before;
}

}  // namespace congest::io
