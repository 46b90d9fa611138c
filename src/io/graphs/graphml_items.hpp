/// @file
/// The keys, nodes and edges of GraphML, streamed through Expat so that no tree is ever held.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "draft/attributes.hpp"

namespace congest::io {

/// Stands in a text or a value for an undefined entity, or for a character that XML forbids.
/// Such slips are common in descriptions, and harmless there.
inline constexpr std::string_view xml_flaw = "\uFDD0";

/// What walk_xml() calls. The views last for the call.
struct XmlVisitor {
  /// An element starts. Its name comes with its namespace prefix.
  std::function<void(std::string_view name, const Attributes& attributes, std::size_t line)> open;
  std::function<void(std::string_view chunk)> text;  ///< Some of the innermost element's text.
  std::function<void()> close;                       ///< The innermost element ends.
};

/// Walks over a document, and returns the line of its first xml_flaw, or 0.
/// @throws InputError for bad syntax, too deep a nesting, and entity declarations.
std::size_t walk_xml(std::string_view text, const Draft& draft, const XmlVisitor& visitor);

/// An element that has ended.
struct GraphmlItem {
  /// Its name, where that matters.
  enum class Kind : std::uint8_t {
    other,  ///< Anything else.
    root,   ///< `graphml`.
    key,    ///< `key`.
    graph,  ///< `graph`.
    node,   ///< `node`.
    edge,   ///< `edge`.
    value,  ///< `data` or `default`.
    stray,  ///< A `node` or `edge` of another namespace, or outside a graph.
    label,  ///< yEd's `NodeLabel` or `EdgeLabel`.
  };

  Kind kind = Kind::other;  ///< What it is.
  std::size_t line = 0;     ///< Where it starts.
  Way way = Way::unstated;  ///< Of a graph or an edge: its own, else that of the graph around it.
  DecodedAttributes own;    ///< Its XML attributes.
  DecodedAttributes data;   ///< The text of each `data` by its key's id, or of a key's `default`.
  std::string text;         ///< Of a node or an edge: its label in yEd's drawing.
  bool drawn_two_way = false;  ///< Whether yEd draws the edge with no arrow or with two.

  /// The value of one of its XML attributes, else `otherwise`.
  [[nodiscard]] std::string_view operator()(std::string_view name,
                                            std::string_view otherwise = "") const;
};

/// Calls `visit` for each key, node, edge, graph and stray element, and returns what walk_xml()
/// does.
/// @throws InputError unless the text is GraphML with one graph of plain edges.
std::size_t for_each_graphml_item(std::string_view text, const Draft& draft,
                                  const std::function<void(const GraphmlItem&)>& visit);

}  // namespace congest::io
