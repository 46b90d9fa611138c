#include <fmt/format.h>

#include "io/graphs/columns/columns.hpp"
#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {

void DecimalMark::survey(std::string_view text, std::size_t line) {
  if (text.find_first_of(".,") == nowhere) return;
  const bool point = with_decimal_point(text, '.').has_value();
  const bool comma = with_decimal_point(text, ',').has_value();
  if (!point && !comma) return;
  Example& either = text.find(',') != nowhere ? either_comma_ : either_point_;
  Example& only = point ? point_ : comma_;
  Example& example = point && comma ? either : only;
  if (example.line == 0) example = {text, line};
}

void DecimalMark::choose(bool semicolons) {
  const ReadOptions& options = draft_->options();
  mark_ = options.decimal_mark.value_or(comma_.line > 0 ? ',' : '.');
  if (options.decimal_mark || options.unweighted) return;
  const auto conflict = [&](const Example& a, const Example& b) {
    if (a.line == 0 || b.line == 0) return;
    draft_->fail(b.line, fmt::format("the weight {} here and {} on line {} do not show one decimal "
                                     "mark; give --decimal point or --decimal comma",
                                     quote(b.text), quote(a.text), a.line));
  };
  conflict(point_, comma_);
  if (point_.line == 0 && comma_.line == 0) {
    conflict(either_point_, either_comma_);
    // The mark that is usual with this delimiter is believed; the other may as well mark thousands.
    if (const Example& odd = semicolons ? either_point_ : either_comma_; odd.line > 0) {
      draft_->fail(odd.line, "the mark in the weight " + quote(odd.text) +
                                 " may be for decimals or thousands; give --decimal point or "
                                 "--decimal comma to say which is for decimals");
    }
    if (either_comma_.line > 0) mark_ = ',';
  }
  if (mark_ == ',') draft_->note("the weights have decimal commas");
  if (const Example& grouped = mark_ == ',' ? either_point_ : either_comma_; grouped.line > 0) {
    draft_->note("the mark in " + quote(grouped.text) + " is read as one of thousands");
  }
}

std::string DecimalMark::plain(std::string_view text) const {
  if (mark_ == '.' && is_number(text)) return std::string(text);
  return with_decimal_point(text, mark_).value_or(std::string(text));
}

}  // namespace congest::io
