#include "io/text/gzip.hpp"

#include <zlib.h>

#include <algorithm>
#include <new>
#include <utility>

#include "io/text/errors.hpp"

namespace congest::io {
namespace {

void close_stream(z_stream* stream) {
  inflateEnd(stream);
  delete stream;
}

}  // namespace

Gunzip::Gunzip(std::string file, std::string start)
    : file_(std::move(file)), packed_(std::move(start)), stream_(new z_stream{}, close_stream) {
  constexpr int gzip_only = MAX_WBITS + 16;
  if (inflateInit2(stream_.get(), gzip_only) != Z_OK) throw std::bad_alloc();
}

bool Gunzip::read(std::string& bytes, std::size_t most, const Source& source) {
  const std::size_t before = bytes.size();
  bytes.resize(before + most);
  stream_->next_out = reinterpret_cast<Bytef*>(&bytes[before]);
  stream_->avail_out = static_cast<uInt>(most);
  while (stream_->avail_out > 0) {
    if (used_ == packed_.size()) {
      packed_.clear();
      used_ = 0;
      if (!source(packed_)) {
        if (between_members_) break;
        throw InputError(file_, 0, "the gzip data ends early; the file may be cut off");
      }
    }
    if (between_members_) {
      // Tapes and some archivers pad a file with zeros.
      used_ = std::min(packed_.find_first_not_of('\0', used_), packed_.size());
      if (used_ == packed_.size()) continue;
      inflateReset(stream_.get());
    }
    stream_->next_in = reinterpret_cast<Bytef*>(&packed_[used_]);
    stream_->avail_in = static_cast<uInt>(packed_.size() - used_);
    const int status = inflate(stream_.get(), Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END) {
      throw InputError(file_, 0, "the gzip data is damaged");
    }
    used_ = packed_.size() - stream_->avail_in;
    between_members_ = status == Z_STREAM_END;
  }
  bytes.resize(bytes.size() - stream_->avail_out);
  return bytes.size() > before;
}

}  // namespace congest::io
