#include "io/graphs/decimal_mark.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool has(std::string_view text, char c) { return text.find(c) != nowhere; }

bool take_separator(std::string_view& text, char mark) {
  const std::string_view other = mark == '.' ? "," : ".";
  for (const std::string_view separator :
       std::initializer_list<std::string_view>{other, " ", "'", no_break_space, "\u202F"}) {
    if (!text.starts_with(separator)) continue;
    text.remove_prefix(separator.size());
    return true;
  }
  return false;
}

}  // namespace

std::optional<std::string> with_decimal_point(std::string_view text, char mark) {
  std::string plain;
  const auto take = [&](std::size_t size) {
    plain += text.substr(0, size);
    text.remove_prefix(size);
    return size;
  };
  const auto take_digits = [&] {
    return take(std::ranges::find_if_not(text, is_digit) - text.begin());
  };
  if (text.starts_with('-') || text.starts_with('+')) take(1);
  const bool starts_with_zero = text.starts_with('0');
  const std::size_t first_group = take_digits();
  while (take_separator(text, mark)) {
    if (starts_with_zero || first_group == 0 || first_group > 3 || take_digits() != 3) {
      return std::nullopt;
    }
  }
  if (text.starts_with(mark)) {
    plain += '.';
    text.remove_prefix(1);
  }
  plain += text;
  if (!is_number(plain)) return std::nullopt;
  return plain;
}

bool is_local_number(std::string_view text) {
  return is_number(text) || with_decimal_point(text, '.') || with_decimal_point(text, ',');
}

void DecimalMark::survey(std::string_view text, std::size_t line) {
  if (!has(text, '.') && !has(text, ',')) return;
  const bool point = with_decimal_point(text, '.').has_value();
  const bool comma = with_decimal_point(text, ',').has_value();
  if (!point && !comma) return;
  Witness& either = has(text, ',') ? either_comma_ : either_point_;
  Witness& only = point ? point_ : comma_;
  Witness& witness = point && comma ? either : only;
  if (witness.line == 0) witness = {text, line};
}

void DecimalMark::choose(bool semicolons) {
  const ReadOptions& options = draft_->options();
  mark_ = options.decimal_mark.value_or(comma_.line > 0 ? ',' : '.');
  if (options.decimal_mark || options.unweighted) return;
  const auto conflict = [&](const Witness& a, const Witness& b) {
    if (a.line == 0 || b.line == 0) return;
    draft_->fail(b.line, fmt::format("the weight {} here and {} on line {} do not show one decimal "
                                     "mark; give --decimal point or --decimal comma",
                                     quote(b.text), quote(a.text), a.line));
  };
  conflict(point_, comma_);
  if (point_.line == 0 && comma_.line == 0) {
    conflict(either_point_, either_comma_);
    // The mark that is usual with this delimiter is believed; the other may as well mark thousands.
    if (const Witness& odd = semicolons ? either_point_ : either_comma_; odd.line > 0) {
      draft_->fail(odd.line, "the mark in the weight " + quote(odd.text) +
                                 " may be for decimals or thousands; give --decimal point or "
                                 "--decimal comma to say which is for decimals");
    }
    if (either_comma_.line > 0) mark_ = ',';
  }
  if (mark_ == ',') draft_->note("the weights have decimal commas");
  if (const Witness& grouped = mark_ == ',' ? either_point_ : either_comma_; grouped.line > 0) {
    draft_->note("the mark in " + quote(grouped.text) + " is read as one of thousands");
  }
}

std::string DecimalMark::plain(std::string_view text) const {
  if (mark_ == '.' && is_number(text)) return std::string(text);
  return with_decimal_point(text, mark_).value_or(std::string(text));
}

}  // namespace congest::io
