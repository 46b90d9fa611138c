/// @file
/// The words and marks of the DOT language. Graphviz's cgraph keeps no line of an edge, and builds
/// the whole graph before a limit can stop it; a test holds this parser to it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "draft/draft.hpp"

namespace congest::io {

/// Stands on one token of a text at a time. Bad syntax throws InputError.
class DotTokens {
 public:
  /// Stands on the first token. `draft` must outlive it.
  DotTokens(std::string_view text, const Draft& draft);

  /// Whether the token is this mark or keyword; the empty one is the end of the text.
  [[nodiscard]] bool is(std::string_view token) const;
  /// Whether it is a name, a number or a string.
  [[nodiscard]] bool is_name() const { return is_name_; }
  /// Moves on if is(token), and says whether it did.
  bool take(std::string_view token);
  /// Moves past `token`, which must be there.
  void expect(std::string_view token);
  /// Moves past a name, which must be there, and returns it without quotes.
  std::string take_name();
  /// The token's line.
  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  void advance();
  void skip_comments();
  void read_string();
  void read_html();
  std::string_view pass(std::size_t size);
  [[noreturn]] void fail_to_find(std::string_view what) const;

  std::string_view rest_;
  const Draft* draft_;
  std::string token_;
  bool is_name_ = false;
  bool is_quoted_ = false;
  std::size_t line_ = 1;
  std::size_t rest_line_ = 1;
};

}  // namespace congest::io
