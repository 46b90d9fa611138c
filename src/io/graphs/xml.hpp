/// @file
/// Streams XML through Expat, so that no tree of the document is ever held.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "draft/attributes.hpp"

namespace congest::io {

/// Stands in a text or a value for an undefined entity, or for a character that XML forbids.
/// Such slips are common in descriptions, and harmless there.
inline constexpr std::string_view xml_flaw = "\uFDD0";

/// What walk_xml() calls. The views last for the call.
struct XmlVisitor {
  /// An element starts. Its name comes without a namespace prefix.
  std::function<void(std::string_view name, const Attributes& attributes, std::size_t line)> open;
  std::function<void(std::string_view chunk)> text;  ///< Some of the innermost element's text.
  std::function<void()> close;                       ///< The innermost element ends.
};

/// Walks over a document, and returns the line of its first xml_flaw, or 0.
/// @throws InputError for bad syntax, too deep a nesting, and entity declarations.
std::size_t walk_xml(std::string_view text, const Draft& draft, const XmlVisitor& visitor);

}  // namespace congest::io
