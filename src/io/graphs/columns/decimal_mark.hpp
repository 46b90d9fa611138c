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
