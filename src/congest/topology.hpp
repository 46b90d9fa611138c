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
struct Channel {
  std::uint64_t key = 0;       ///< A hash of sender and receiver, for the transcript.
  std::uint32_t site = 0;      ///< The receiver.
  std::int32_t port = 0;       ///< The receiver's number for the link.
  mutable Count messages = 0;  ///< How many have crossed it.
};

/// A place that receives mail: a node of this process, or a RemoteEndpoint. It has one slot per
/// link.
struct alignas(32) Site {
  const Link* first_link = nullptr;   ///< Of a node.
  const Channel* channels = nullptr;  ///< Of a node, by port.
  std::uint32_t slots = 0;            ///< The number of links.

  /// A node's links.
  [[nodiscard]] std::span<const Link> links() const { return {first_link, slots}; }
};

/// Stands in for the far end of a link into another process.
struct RemoteEndpoint {
  NodeId sender = no_node;    ///< The near end.
  NodeId receiver = no_node;  ///< The far end.
  std::uint32_t process = 0;  ///< Its process.
  std::uint32_t link = 0;     ///< The index in that process's Topology::inbound.
};

/// The part of a network that one process holds: a range of nodes, and their links.
struct Topology {
  /// Lays out the slice of `graph` that falls to this process; all of it without a cluster.
  Topology(const Graph& graph, Cluster* shared_by);
  Topology(const Topology&) = delete;
  Topology& operator=(const Topology&) = delete;
  ~Topology() = default;

  /// The node with index `site` in this slice.
  [[nodiscard]] NodeView view(std::uint32_t site) const {
    return {first + site, size, sites[site].links()};
  }
  /// The sender and the receiver of the mail that comes to a site's port.
  [[nodiscard]] std::pair<NodeId, NodeId> ends_of(std::uint32_t site, Port port) const;

  Cluster* cluster;                     ///< Null when one process holds every node.
  std::uint32_t processes = 1;          ///< The processes that hold a node.
  NodeId size;                          ///< The nodes of the whole network.
  NodeId first = 0;                     ///< The first node of this slice.
  NodeId held = 0;                      ///< The nodes of this slice.
  std::uint32_t slots = 0;              ///< The slots of all sites.
  bool large_weights = false;           ///< Whether some weight is past the machine word.
  std::vector<Site> sites;              ///< The slice's nodes, and then the remote endpoints.
  std::vector<std::uint32_t> everyone;  ///< The sites of the nodes.
  std::vector<RemoteEndpoint> remote_endpoints;  ///< In the order of their sites.
  std::vector<Link> links;                       ///< By node and port.
  std::vector<Channel> channels;                 ///< By node and port.
  Weight greatest_weight;                        ///< W, of the whole graph.
  std::vector<Port> leaving_ports;               ///< What `leaving` points into.
  /// By Direction and node: the ports by which a search can leave.
  std::array<std::vector<std::span<const Port>>, 2> leaving;
  /// By process: where its remote endpoints lead in this slice.
  std::vector<std::vector<Channel>> inbound;
};

}  // namespace congest::detail
