/// @file
/// The flat arrays that say where each message lands.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "congest/cluster.hpp"
#include "congest/link.hpp"
#include "graph/graph.hpp"

namespace congest::detail {

/// A place that receives mail: a node of this process, or another process as a whole. It has one
/// slot per link, and a row of bits in 64-bit masks: the `listed` bit, and then one per slot that
/// says whether the slot is full. Its first mask has the site's own index, and is nearly always
/// the only one.
struct Site {
  /// Keeps a site from being listed for the next round, by mail or by a second alarm.
  static constexpr std::uint64_t listed = 1;

  std::uint32_t first_slot = 0;   ///< Also the index of its first link and wire.
  std::uint32_t slots = 0;        ///< The number of links.
  std::uint32_t second_mask = 0;  ///< Where its further masks begin.
  std::uint32_t more_masks = 0;   ///< Their number.
};

/// One direction of a link.
struct Wire {
  std::uint64_t key = 0;   ///< A hash of sender and receiver, for the transcript.
  std::uint64_t bit = 0;   ///< The slot's bit.
  std::uint32_t mask = 0;  ///< The word that has it.
  std::uint32_t site = 0;  ///< The receiver.
  std::uint32_t slot = 0;  ///< Where the message is stored.
  /// By Direction: whether a search can leave here. The Link knows too, but lies elsewhere.
  std::array<bool, 2> leaves{};
};

/// The part of a network that one process holds: a range of nodes, and their links.
struct Wiring {
  /// Wires the slice of `graph` that falls to this process; all of it without a cluster.
  Wiring(const Graph& graph, Cluster* processes);

  /// The node with index `site` in this slice.
  [[nodiscard]] NodeView view(std::uint32_t site) const {
    return {first + site, size, {links.data() + sites[site].first_slot, sites[site].slots}};
  }

  Cluster* cluster;            ///< Null when one process holds every node.
  std::uint32_t ranks = 1;     ///< The processes that hold a node.
  NodeId size;                 ///< The nodes of the whole network.
  NodeId first = 0;            ///< The first node of this slice.
  NodeId held = 0;             ///< The nodes of this slice.
  std::uint32_t slots = 0;     ///< The slots of all sites.
  std::uint32_t masks = 0;     ///< The mask words of all sites.
  bool large_weights = false;  ///< Whether some weight is past the machine word.
  std::vector<Site> sites;     ///< The slice's nodes, then one site per process of a cluster.
  std::vector<Link> links;     ///< By node and port.
  std::vector<Wire> wires;     ///< By node and port.
  /// By process: where the slots of the site that stands for this process over there lead.
  std::vector<std::vector<Wire>> inbound;
};

}  // namespace congest::detail
