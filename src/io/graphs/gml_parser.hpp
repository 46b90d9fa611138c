/// @file
/// The syntax of GML: nested lists of keys and values.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "draft/attributes.hpp"

namespace congest::io {

/// A key with its value.
struct GmlEntry {
  std::string_view key;    ///< A word.
  std::string_view value;  ///< Without quotes. That of a list is the bracket that opens it.
  bool is_list = false;    ///< Whether the parser now stands inside it.
  std::size_t line = 0;    ///< Of the key.
};

/// Walks over the entries of a text. Bad syntax throws InputError.
class GmlParser {
 public:
  /// `draft` must outlive it.
  GmlParser(std::string_view text, const Draft& draft) : rest_(text), draft_(&draft) {}

  /// The next entry of the innermost open list, which is closed if there is none.
  std::optional<GmlEntry> next();
  /// Passes over an entry that next() has just returned.
  void skip(const GmlEntry& entry);
  /// The rest of the innermost open list. `graphics` takes the content of a list of that name.
  Attributes attributes(Attributes* graphics = nullptr);

 private:
  std::string_view take(std::size_t size);
  std::string_view token();

  std::string_view rest_;
  const Draft* draft_;
  std::size_t line_ = 1;
  std::vector<std::size_t> open_lines_;
};

}  // namespace congest::io
