#include "io/graphs/xml_limits.hpp"

#include <algorithm>

#include "io/text/text.hpp"

namespace congest::io {
namespace {

// The position of the last character of the tag, comment or instruction that `text` starts with.
std::size_t markup_end(std::string_view text) {
  if (text.starts_with("<!--")) return text.find("-->", 4);
  if (text.starts_with("<![CDATA[")) return text.find("]]>");
  if (text.starts_with("<?")) return text.find("?>");
  // A document type holds declarations, each of which is looked at in its turn.
  if (text.starts_with("<!")) return 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '>') return at;
    if (text[at] == '"' || text[at] == '\'') at = text.find(text[at], at + 1);
    if (at == nowhere) break;
  }
  return nowhere;
}

}  // namespace

std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

void check_xml_limits(std::string_view text, const Draft& draft) {
  std::size_t line = 1;
  std::size_t depth = 0;
  std::size_t nodes = 0;
  const auto pass = [&](std::size_t size) {
    line += std::ranges::count(text.substr(0, size), '\n');
    text.remove_prefix(std::min(size, text.size()));
  };
  for (pass(text.find('<')); !text.empty(); pass(text.find('<'))) {
    if (text.starts_with("<!ENTITY")) {
      draft.fail(line, "the file declares an XML entity; entities are never loaded or expanded");
    }
    const std::size_t end = markup_end(text);
    if (end == nowhere) return;
    const std::string_view tag = text.substr(1, end - 1);
    if (text.starts_with("</")) {
      depth -= std::min<std::size_t>(depth, 1);
    } else if (!text.starts_with("<!") && !text.starts_with("<?")) {
      draft.check_nesting(depth + 1, line);
      if (!tag.ends_with('/')) ++depth;
      const std::string_view name = tag.substr(0, tag.find_first_of(" \t\n/"));
      if (local_name(name) == "node") draft.check_nodes(++nodes, line);
    }
    pass(end);
  }
}

}  // namespace congest::io
