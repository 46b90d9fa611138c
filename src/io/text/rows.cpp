#include "io/text/rows.hpp"

#include <algorithm>
#include <utility>

#include "io/text/errors.hpp"
#include "io/text/text.hpp"

namespace congest::io {

std::string_view Field::value() const { return quoted ? trim(raw) : raw; }

std::string Field::text() const {
  if (!quoted) return std::string(raw);
  std::string content;
  for (std::size_t i = 0; i < raw.size(); i += raw[i] == '"' ? 2 : 1) content += raw[i];
  return content;
}

Rows::Rows(std::string_view text, char delimiter, std::string file, std::size_t line)
    : rest_(text), delimiter_(delimiter), file_(std::move(file)), rest_line_(line) {}

bool Rows::next() {
  fields_.clear();
  while (!rest_.empty()) {
    line_ = rest_line_;
    read_row();
    fields_.erase(fields_.begin(), fields_.begin() + std::min(skipped_, fields_.size()));
    cells_ -= std::min(skipped_, cells_);
    while (!fields_.empty() && fields_.back().raw.empty()) fields_.pop_back();
    if (!rest_.empty()) rest_.remove_prefix(1);
    ++rest_line_;
    if (!fields_.empty() || (keeps_empty_ && cells_ > 1)) return true;
  }
  return false;
}

std::size_t Rows::empty_columns() const {
  std::size_t least = most_fields;
  for (Rows rows = *this; least > 0 && rows.next();) {
    std::size_t column = 0;
    while (column < least && rows[column].raw.empty()) ++column;
    least = column;
  }
  return least == most_fields ? 0 : least;
}

void Rows::read_row() {
  for (cells_ = 0;;) {
    skip_blanks();
    if (at_comment()) take_rest_of_line();
    if (at_line_end()) return;
    if (fields_.size() == most_fields) {
      throw InputError(file_, line_,
                       "the row is past the limit of " + count_of(most_fields, "field"));
    }
    fields_.push_back(rest_.front() == '"' ? take_quoted() : take_bare());
    const bool delimited = delimiter_ != spaces && rest_.starts_with(delimiter_);
    if (delimited) rest_.remove_prefix(1);
    cells_ = fields_.size() + (delimited ? 1 : 0);
  }
}

void Rows::skip_blanks() {
  while (!at_line_end() && (delimiter_ == spaces || rest_.front() != delimiter_)) {
    const std::size_t size = leading_space(rest_);
    if (size == 0) return;
    rest_.remove_prefix(size);
  }
}

bool Rows::at_comment() const {
  if (!rest_.starts_with('#') && !rest_.starts_with('%')) return false;
  if (delimiter_ == spaces) return true;
  return fields_.empty() && (rest_.size() == 1 || rest_[1] == rest_[0] ||
                             (is_space(rest_[1]) && rest_[1] != delimiter_));
}

bool Rows::at_dictionary() const {
  return fields_.size() == 2 && rest_.starts_with("{'") &&
         trim(rest_.substr(0, rest_.find('\n'))).ends_with('}');
}

std::string_view Rows::take_rest_of_line() {
  const std::string_view line = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(line.size());
  return line;
}

Field Rows::take_quoted() {
  std::size_t close = rest_.find('"', 1);
  while (close != std::string_view::npos && rest_.substr(close + 1).starts_with('"')) {
    close = rest_.find('"', close + 2);
  }
  if (close == std::string_view::npos) {
    throw InputError(file_, rest_line_, "a quotation mark is never closed");
  }
  const std::string_view raw = rest_.substr(1, close - 1);
  rest_.remove_prefix(close + 1);
  const bool spaced = leading_space(rest_) > 0;
  skip_blanks();
  if (!at_line_end() && (delimiter_ == spaces ? !spaced : rest_.front() != delimiter_)) {
    throw InputError(file_, rest_line_, "text follows the quoted field " + quote(raw));
  }
  rest_line_ += std::ranges::count(raw, '\n');
  return {raw, true};
}

Field Rows::take_bare() {
  if (delimiter_ == spaces) {
    return {rest_.front() == '{' ? trim(take_rest_of_line()) : take_word(rest_)};
  }
  if (at_dictionary()) return {trim(take_rest_of_line())};
  std::size_t size = 0;
  while (size < rest_.size() && rest_[size] != delimiter_ && rest_[size] != '\n') ++size;
  const std::string_view raw = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return {trim(raw)};
}

}  // namespace congest::io
