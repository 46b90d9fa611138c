/// @file
/// Numbers as spreadsheets write them: `1,5`, `1.234,5`, `1,234.5`, `1 234`.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "io/graphs/draft.hpp"

namespace congest::io {

/// `text` as parse_number() reads it, if it is a number with that decimal mark. Digits before the
/// mark may stand in groups of three.
std::optional<std::string> with_decimal_point(std::string_view text, char mark);

/// Whether `text` is a number with either decimal mark.
bool is_local_number(std::string_view text);

/// Tells one file's decimal mark from all of its weights.
class DecimalMark {
 public:
  /// `draft` must outlive it.
  explicit DecimalMark(Draft& draft) : draft_(&draft) {}

  /// Looks at one weight.
  void survey(std::string_view text, std::size_t line);
  /// Decides. Semicolons between fields speak for the comma.
  /// @throws InputError if the weights disagree, or could all have a mark of thousands.
  void choose(bool semicolons);
  /// A weight with a decimal point; unchanged if it is no number.
  [[nodiscard]] std::string plain(std::string_view text) const;

 private:
  struct Witness {
    std::string_view text;
    std::size_t line = 0;
  };

  Draft* draft_;
  Witness point_;         // The first weight that only the point explains.
  Witness comma_;         // The first that only the comma explains.
  Witness either_point_;  // The first like 1.234.
  Witness either_comma_;  // The first like 1,234.
  char mark_ = '.';
};

}  // namespace congest::io
