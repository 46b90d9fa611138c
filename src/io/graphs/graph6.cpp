// nauty's graph6 and sparse6: bits, six to a character, counted up from `?`.
#include <algorithm>
#include <bit>
#include <ostream>
#include <stdexcept>
#include <vector>

#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

constexpr std::uint64_t longer_size_follows = 63;

bool is_sextets(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '?' && c <= '~'; });
}

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}

  [[nodiscard]] std::uint64_t left() const { return (6 * text_.size()) - at_; }
  std::uint64_t take(unsigned bits) {
    std::uint64_t value = 0;
    for (; bits > 0; --bits, ++at_)
      value = (2 * value) + ((text_[at_ / 6] - '?') >> (5 - at_ % 6) & 1);
    return value;
  }
  std::optional<std::uint64_t> take_size() {
    unsigned bits = 6;
    if (text_.starts_with('~')) bits = text_.starts_with("~~") ? 36 : 18;
    const unsigned marks = bits / 18 * 6;
    if (left() < marks + bits) return std::nullopt;
    take(marks);
    return take(bits);
  }

 private:
  std::string_view text_;
  std::uint64_t at_ = 0;
};

class BitWriter {
 public:
  explicit BitWriter(std::uint64_t nodes) {
    unsigned bits = 6;
    if (nodes >= longer_size_follows) bits = nodes >> 12U < longer_size_follows ? 18 : 36;
    text_.assign(bits / 18, '~');
    put(nodes, bits);
  }
  void put(std::uint64_t value, unsigned bits) {
    while (bits-- > 0) {
      if (room_ == 0) text_ += '?';
      room_ = (room_ + 5) % 6;
      text_.back() = static_cast<char>(text_.back() + ((value >> bits & 1U) << room_));
    }
  }
  [[nodiscard]] unsigned room() const { return room_; }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
  unsigned room_ = 0;  // In the last character.
};

std::uint64_t pairs_among(std::uint64_t nodes) { return nodes * (nodes - 1) / 2; }
std::uint64_t graph6_bits(std::uint64_t nodes) { return (pairs_among(nodes) + 5) / 6 * 6; }
unsigned node_bits(std::uint64_t nodes) {
  return static_cast<unsigned>(std::bit_width(std::max<std::uint64_t>(nodes, 1) - 1));
}

// Adds the nodes, and returns the bits of the edges.
BitReader open_line(std::string_view text, std::string_view name, std::string_view mark,
                    Draft& draft, std::size_t& line) {
  draft.title = name;
  draft.way = Way::two_way;
  draft.use_own_weights(false);
  Lines lines(text);
  lines.next_content("");
  std::string_view content = lines.text();
  if (const std::string header = ">>" + draft.title + "<<"; content.starts_with(header)) {
    content.remove_prefix(header.size());
    if (content.empty() && lines.next_content("")) content = lines.text();
  }
  line = lines.number();
  if (!content.starts_with(mark) || !is_sextets(content.substr(mark.size()))) {
    draft.fail(line, quote(content) + " is not a line of " + draft.title);
  }
  if (lines.next_content("")) {
    draft.fail(lines.number(),
               "a second graph starts here; a " + draft.title + " file must hold one");
  }
  BitReader bits(content.substr(mark.size()));
  const auto nodes = bits.take_size();
  if (!nodes) draft.fail(line, "the number of nodes is cut off");
  draft.check_nodes(*nodes, line);
  for (std::uint64_t node = 0; node < *nodes; ++node) draft.node(std::to_string(node), line);
  return bits;
}

// By larger end, then by smaller.
std::vector<std::pair<NodeId, NodeId>> plain_edges(const Graph& graph, const std::string& name) {
  if (graph.directed()) throw std::invalid_argument(name + " cannot hold a directed graph");
  std::vector<std::pair<NodeId, NodeId>> edges;
  for (const Edge& edge : graph.edges()) {
    if (edge.weight != graph.denominator()) {
      throw std::invalid_argument(name + " holds no weights; give --max-weight 1");
    }
    edges.emplace_back(edge.to, edge.from);
  }
  std::ranges::sort(edges);
  return edges;
}

}  // namespace

std::optional<Format> graph6_kind(std::string_view line) {
  if (line.starts_with(">>graph6<<")) return Format::graph6;
  if (line.starts_with(">>sparse6<<")) return Format::sparse6;
  if (line.starts_with(':') && is_sextets(line.substr(1))) {
    return Format::sparse6;
  }
  if (!is_sextets(line)) return std::nullopt;
  BitReader bits(line);
  const auto nodes = bits.take_size();
  if (nodes && bits.left() == graph6_bits(*nodes)) return Format::graph6;
  return std::nullopt;
}

void read_graph6(std::string_view text, Draft& draft) {
  std::size_t line = 0;
  BitReader bits = open_line(text, "graph6", "", draft, line);
  if (bits.left() != graph6_bits(draft.size())) {
    draft.fail(line, "the line does not have the length of graph6 on " +
                         count_of(draft.size(), "node") + "; it may be cut off");
  }
  std::uint64_t edges = 0;
  for (BitReader ahead = bits; ahead.left() > 0;) edges += std::popcount(ahead.take(6));
  draft.expect_edges(edges, line);
  for (NodeId larger = 1; larger < draft.size(); ++larger) {
    for (NodeId smaller = 0; smaller < larger; ++smaller) {
      if (bits.take(1) == 1) draft.add_edge({smaller, larger}, line);
    }
  }
}

// Each item is a bit that moves on to the next node, and then a neighbour or a node to jump to.
void read_sparse6(std::string_view text, Draft& draft) {
  std::size_t line = 0;
  BitReader bits = open_line(text, "sparse6", ":", draft, line);
  const unsigned width = node_bits(draft.size());
  draft.expect_edges(bits.left() / (width + 1), line);
  for (std::uint64_t node = 0; bits.left() > width;) {
    node += bits.take(1);
    const std::uint64_t other = bits.take(width);
    if (std::max(node, other) >= draft.size()) break;
    if (other <= node)
      draft.add_edge({static_cast<NodeId>(other), static_cast<NodeId>(node)}, line);
    node = std::max(node, other);
  }
  // Ones pad the line, and some programs write more of them than the last character needs.
  for (const bool spare = bits.left() >= 6; spare && bits.left() > 0;) {
    if (bits.take(1) == 0)
      draft.fail(line, "the sparse6 line goes on past its last node, or is cut off");
  }
}

void write_graph6(std::ostream& out, const Graph& graph, const DistanceFormat&) {
  const auto edges = plain_edges(graph, "graph6");
  BitWriter bits(graph.size());
  for (NodeId larger = 1; larger < graph.size(); ++larger) {
    for (NodeId smaller = 0; smaller < larger; ++smaller) {
      bits.put(std::ranges::binary_search(edges, std::pair(larger, smaller)) ? 1 : 0, 1);
    }
  }
  out << ">>graph6<<" << bits.text() << '\n';
}

void write_sparse6(std::ostream& out, const Graph& graph, const DistanceFormat&) {
  const unsigned width = node_bits(graph.size());
  BitWriter bits(graph.size());
  NodeId node = 0;
  for (const auto& [larger, smaller] : plain_edges(graph, "sparse6")) {
    if (larger > node + 1) bits.put((1ULL << width) + larger, width + 1);
    bits.put(larger == node + 1 ? 1 : 0, 1);
    bits.put(smaller, width);
    node = larger;
  }
  // Padding with ones alone would here spell a loop at the last node.
  if (node + 2 == graph.size() && graph.size() == 1ULL << width && bits.room() > width)
    bits.put(0, 1);
  bits.put(~0ULL, bits.room());
  out << ">>sparse6<<:" << bits.text() << '\n';
}

}  // namespace congest::io
