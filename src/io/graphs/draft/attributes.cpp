#include "io/graphs/draft/attributes.hpp"

#include <array>

#include "io/text/rows.hpp"
#include "io/text/text.hpp"

namespace congest::io {

Attributes views_of(const DecodedAttributes& decoded) {
  Attributes attributes;
  attributes.reserve(decoded.size());
  for (const auto& [name, value] : decoded) attributes.push_back({name, trim(value)});
  return attributes;
}

void check_attributes(std::size_t count, const Draft& draft, std::size_t line) {
  if (count <= Rows::most_fields) return;
  draft.fail(line, "this is past the limit of " + count_of(Rows::most_fields, "attribute"));
}

std::string_view value_of(const Attributes& attributes, std::string_view name) {
  for (const Attribute& attribute : attributes) {
    if (same_word(attribute.name, name)) return attribute.value;
  }
  return {};
}

std::string_view label_among(const Attributes& attributes) {
  for (const std::string_view wanted : {"label", "name"}) {
    for (const auto& [name, value] : attributes) {
      if (!value.empty() && same_word(name, wanted)) return value;
    }
  }
  return {};
}

void place_by_attributes(Draft& draft, NodeId node, const Attributes& attributes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> axes = {
      {{"longitude", "latitude"}, {"lon", "lat"}, {"lng", "lat"}, {"x", "y"}}};
  for (const auto& [x, y] : axes)
    draft.place(node, value_of(attributes, x), value_of(attributes, y));
}

std::string name_key(std::string_view name) {
  std::string letters = lower(name);
  std::erase_if(letters, [](char c) { return std::string_view(" _-.:#%").find(c) != nowhere; });
  return letters;
}

}  // namespace congest::io
