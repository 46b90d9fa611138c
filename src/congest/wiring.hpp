/// @file
/// The flat arrays that say where each message lands.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "../graph/graph.hpp"
#include "cluster.hpp"
#include "link.hpp"

namespace congest::detail {

/// One direction of a link.
struct Wire {
  std::uint64_t key = 0;   ///< A hash of sender and receiver, for the transcript.
  std::uint32_t site = 0;  ///< The receiver.
  std::int32_t port = 0;   ///< The receiver's number for the link.
};

/// A place that receives mail: a node of this process, or an Outpost. It has one slot per link.
struct alignas(32) Site {
  const Link* first_link = nullptr;  ///< Of a node.
  const Wire* wires = nullptr;       ///< Of a node, by port.
  std::uint32_t slots = 0;           ///< The number of links.

  /// A node's links.
  [[nodiscard]] std::span<const Link> links() const { return {first_link, slots}; }
};

/// Stands in for the far end of a link into another process.
struct Outpost {
  NodeId sender = no_node;    ///< The near end.
  NodeId receiver = no_node;  ///< The far end.
  std::uint32_t rank = 0;     ///< Its process.
  std::uint32_t link = 0;     ///< The index in that process's Wiring::inbound.
};

/// The part of a network that one process holds: a range of nodes, and their links.
struct Wiring {
  /// Wires the slice of `graph` that falls to this process; all of it without a cluster.
  Wiring(const Graph& graph, Cluster* processes);
  Wiring(const Wiring&) = delete;
  Wiring& operator=(const Wiring&) = delete;
  ~Wiring() = default;

  /// The node with index `site` in this slice.
  [[nodiscard]] NodeView view(std::uint32_t site) const {
    return {first + site, size, sites[site].links()};
  }
  /// The sender and the receiver of the mail that comes to a site's port.
  [[nodiscard]] std::pair<NodeId, NodeId> ends_of(std::uint32_t site, Port port) const;

  Cluster* cluster;                     ///< Null when one process holds every node.
  std::uint32_t ranks = 1;              ///< The processes that hold a node.
  NodeId size;                          ///< The nodes of the whole network.
  NodeId first = 0;                     ///< The first node of this slice.
  NodeId held = 0;                      ///< The nodes of this slice.
  std::uint32_t slots = 0;              ///< The slots of all sites.
  bool large_weights = false;           ///< Whether some weight is past the machine word.
  std::vector<Site> sites;              ///< The slice's nodes, and then the outposts.
  std::vector<std::uint32_t> everyone;  ///< The sites of the nodes.
  std::vector<Outpost> outposts;        ///< In the order of their sites.
  std::vector<Link> links;              ///< By node and port.
  std::vector<Wire> wires;              ///< By node and port.
  std::vector<Wire> arc_wires;  ///< Copies, for nodes where a search cannot leave by all links.
  /// By Direction and node: the wires by which a search can leave.
  std::array<std::vector<std::span<const Wire>>, 2> leaving;
  /// By process: where its outposts lead in this slice.
  std::vector<std::vector<Wire>> inbound;
};

}  // namespace congest::detail
