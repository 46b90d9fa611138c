/// @file
/// What spreadsheets and data frames put in a cell: `1,5`, `1.234,5`, `NA`, `Total`, `(km)`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace congest::io {

/// `text` as parse_number() reads it, if it is a number with that decimal mark. Digits before the
/// mark may stand in groups of three.
std::optional<std::string> with_decimal_point(std::string_view text, char mark);

/// Whether `text` is a number with either decimal mark.
bool is_local_number(std::string_view text);

/// Whether `text` is a number below zero, with either decimal mark.
bool is_negative(std::string_view text);

/// Whether `text` is empty, or what programs write for a missing value, such as `NA`.
bool is_missing(std::string_view text);

/// Whether `text` is missing or infinity.
bool is_gap(std::string_view text);

/// Whether `text` is a gap or zero, as on the diagonal of a matrix.
bool is_gap_or_zero(std::string_view text);

/// Whether `text` is a number or a gap.
bool is_value(std::string_view text);

/// Whether `text` is `mark`, the value of `--no-edge`, in any spelling.
bool is_mark(std::string_view text, const std::optional<std::string>& mark);

/// Whether `text` is the largest number of an integer type or of `float`, perhaps rounded.
bool is_largest_number(std::string_view text);

/// Whether `text` announces a row of totals.
bool is_total_word(std::string_view text);

/// Whether `text` is a unit of measure, or any word in brackets.
bool is_unit(std::string_view text);

/// Tells whether names only count the rows or columns: `0, 1, 2`, or `1, 2, 3`, or R's `V1, V2`.
class Numbering {
 public:
  /// Looks at the next name.
  void add(std::string_view name);
  /// Whether there are names, and all of them count.
  [[nodiscard]] bool counts() const { return next_ && !broken_; }

 private:
  std::optional<std::uint64_t> next_;
  bool broken_ = false;
};

/// Whether all of `names` are a Numbering.
template <class Names>
bool only_count(const Names& names) {
  Numbering numbering;
  for (const auto& name : names) numbering.add(name);
  return numbering.counts();
}

}  // namespace congest::io
