#include "io/graphs/dot_tokens.hpp"

#include <algorithm>
#include <utility>

#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool in_dot_word(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '.' || static_cast<unsigned char>(c) > 127;
}

// A sign belongs to a number at its start and, beyond what Graphviz reads, in `1e-5`.
std::size_t dot_word_size(std::string_view text) {
  const bool is_numeral = is_digit(text[0]) || text[0] == '.' || text[0] == '-';
  std::size_t size = 0;
  for (; size < text.size() && leading_space(text.substr(size)) == 0; ++size) {
    const bool sign = is_numeral && (text[size] == '-' || text[size] == '+') &&
                      (size == 0 || text[size - 1] == 'e' || text[size - 1] == 'E') &&
                      size + 1 < text.size() && (is_digit(text[size + 1]) || text[size + 1] == '.');
    if (!sign && !in_dot_word(text[size])) break;
  }
  return size;
}

}  // namespace

DotTokens::DotTokens(std::string_view text, const Draft& draft) : rest_(text), draft_(&draft) {
  advance();
}

bool DotTokens::is(std::string_view token) const { return !is_quoted_ && same_word(token_, token); }

bool DotTokens::take(std::string_view token) {
  if (!is(token)) return false;
  advance();
  return true;
}

void DotTokens::expect(std::string_view token) {
  if (!take(token)) fail_to_find(quote(token));
}

std::string DotTokens::take_name() {
  if (!is_name_) fail_to_find("a name");
  std::string name = std::move(token_);
  advance();
  return name;
}

void DotTokens::fail_to_find(std::string_view what) const {
  draft_->fail(line_, "DOT needs " + std::string(what) +
                          (is("") ? " here; the file may be cut off" : ", not " + quote(token_)));
}

std::string_view DotTokens::pass(std::size_t size) {
  const std::string_view passed = rest_.substr(0, size);
  rest_.remove_prefix(passed.size());
  rest_line_ += std::ranges::count(passed, '\n');
  return passed;
}

void DotTokens::skip_comments() {
  for (;;) {
    if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == nowhere) draft_->fail(rest_line_, "a comment is never closed");
      pass(end + 2);
    } else if (rest_.starts_with("//") || rest_.starts_with('#')) {
      pass(rest_.find('\n'));
    } else if (pass(leading_space(rest_)).empty()) {
      return;
    }
  }
}

void DotTokens::advance() {
  skip_comments();
  line_ = rest_line_;
  token_.clear();
  is_name_ = is_quoted_ = rest_.starts_with('"') || rest_.starts_with('<');
  if (rest_.starts_with('<')) {
    read_html();
  } else if (is_quoted_) {
    read_string();
  } else if (rest_.starts_with("->") || rest_.starts_with("--")) {
    token_ = pass(2);
  } else if (!rest_.empty()) {
    const std::size_t size = dot_word_size(rest_);
    token_ = pass(std::max<std::size_t>(size, 1));
    is_name_ =
        size > 0 && !is_one_of(token_, {"strict", "graph", "digraph", "subgraph", "node", "edge"});
  }
}

// `"a" + "b"` is one string, and a backslash joins two lines. As in Graphviz, `\"` is the only
// escape.
void DotTokens::read_string() {
  while (rest_.starts_with('"')) {
    for (pass(1); !rest_.starts_with('"');) {
      if (rest_.empty()) draft_->fail(line_, "a quotation mark is never closed");
      if (rest_.starts_with("\\\n")) {
        pass(2);
        continue;
      }
      const bool two_backslashes = rest_.starts_with("\\\\");
      if (rest_.starts_with("\\\"")) pass(1);
      token_ += pass(two_backslashes ? 2 : 1);
    }
    pass(1);
    skip_comments();
    if (!rest_.starts_with('+')) return;
    pass(1);
    skip_comments();
  }
  draft_->fail(rest_line_, "DOT needs a quoted string after '+'");
}

void DotTokens::read_html() {
  std::size_t depth = 1;
  for (pass(1);;) {
    if (rest_.empty()) draft_->fail(line_, "a '<' is never closed");
    const char c = pass(1).front();
    if (c == '<') ++depth;
    if (c == '>' && --depth == 0) return;
    token_ += c;
  }
}

}  // namespace congest::io
