#include "io/tables/row_stream.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/text/errors.hpp"

namespace congest::io {

RowStream::RowStream(InputFile file, std::size_t most_bytes)
    : file_(std::move(file)), most_bytes_(most_bytes) {
  refill(24);
}

void RowStream::start(char delimiter) {
  delimiter_ = delimiter;
  rows_.emplace(text_, delimiter_, file(), text_line_);
}

bool RowStream::next() {
  for (std::size_t passed = 0; !rows_->next(); passed += text_.size()) {
    check_size(passed);
    refill(1);
    start(delimiter_);
    if (text_.empty()) return false;
  }
  return true;
}

void RowStream::check_size(std::size_t bytes) const {
  if (bytes <= most_bytes_) return;
  throw InputError(
      file(), text_line_,
      fmt::format("a row is past the limit of {} MiB; --max-mib raises it", most_bytes_ >> 20U));
}

// The bytes up to the last line end, if that lies at or after `from`.
std::size_t RowStream::whole_lines(std::size_t from) const {
  const std::string_view line_feed = encoding_->line_end;
  const std::size_t unit = line_feed.size();
  std::string carriage_return(line_feed);
  std::ranges::replace(carriage_return, '\n', '\r');
  // A carriage return ends a line only if what follows is known, and is no part of that line end.
  bool may_follow = true;
  for (std::size_t end = bytes_.size() / unit * unit; end > from; end -= unit) {
    const std::string_view last = std::string_view(bytes_).substr(end - unit, unit);
    if (last == line_feed || (last == carriage_return && !may_follow)) return end;
    may_follow = last == carriage_return;
  }
  return 0;
}

void RowStream::refill(std::size_t least_lines) {
  text_line_ += std::ranges::count(text_, '\n');
  text_.clear();
  std::size_t line = text_line_;
  bool in_quotes = false;
  for (bool more = true; more && (line < text_line_ + least_lines || in_quotes);) {
    const std::size_t searched = bytes_.size();
    more = file_.read(bytes_);
    check_size(bytes_.size() + (in_quotes ? text_.size() : 0));
    if (!encoding_) encoding_ = encoding_of(bytes_, file());
    std::string chunk = bytes_.substr(0, more ? whole_lines(searched) : bytes_.size());
    bytes_.erase(0, chunk.size());
    if (!notice_) notice_ = code_page_notice(chunk, *encoding_);
    const std::string lines = decode(std::move(chunk), *encoding_, file(), line);
    line += std::ranges::count(lines, '\n');
    in_quotes = in_quotes != (std::ranges::count(lines, '"') % 2 == 1);
    text_ += lines;
    if (text_.size() > most_bytes_ / 2 && !in_quotes) return;
  }
}

}  // namespace congest::io
