/// @file
/// Decides between `1,234` as a decimal and as a thousand.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "../draft/draft.hpp"

namespace congest::io {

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
  struct Example {
    std::string_view text;
    std::size_t line = 0;
  };

  Draft* draft_;
  Example point_;         // The first weight that only the point explains.
  Example comma_;         // The first that only the comma explains.
  Example either_point_;  // The first like 1.234.
  Example either_comma_;  // The first like 1,234.
  char mark_ = '.';
};

}  // namespace congest::io
