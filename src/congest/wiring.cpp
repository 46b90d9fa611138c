#include "congest/wiring.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

namespace congest::detail {
namespace {

constexpr std::uint32_t mask_bits = 64;

NodeId first_node_of(std::uint32_t rank, const Wiring& wiring) {
  return static_cast<NodeId>(((std::uint64_t{rank} * wiring.size) + wiring.ranks - 1) /
                             wiring.ranks);
}

std::uint32_t rank_of(NodeId node, const Wiring& wiring) {
  return static_cast<std::uint32_t>(std::uint64_t{node} * wiring.ranks / wiring.size);
}

bool holds(const Wiring& wiring, NodeId node) {
  return node >= wiring.first && node - wiring.first < wiring.held;
}

void add_site(Wiring& wiring, std::size_t slots) {
  const auto count = static_cast<std::uint32_t>(slots);
  wiring.sites.push_back({wiring.slots, count, wiring.masks, count / mask_bits});
  wiring.slots += count;
  wiring.masks += count / mask_bits;
}

Wire wire_to(const Wiring& wiring, std::uint32_t site, std::uint32_t port) {
  const Site& to = wiring.sites[site];
  const std::uint32_t position = port + 1;
  return {.bit = std::uint64_t{1} << (position % mask_bits),
          .mask = position < mask_bits ? site : to.second_mask + (position / mask_bits) - 1,
          .site = site,
          .slot = to.first_slot + port};
}

void add_nodes(Wiring& wiring, const Graph& graph) {
  std::vector<std::vector<Link>> ends(wiring.held);
  for (const Edge& edge : graph.edges()) {
    wiring.large_weights |= !edge.weight.is_word();
    const auto back = graph.directed() ? std::nullopt : std::optional(edge.weight);
    if (holds(wiring, edge.from)) {
      ends[edge.from - wiring.first].push_back({edge.to, edge.weight, back});
    }
    if (holds(wiring, edge.to)) {
      ends[edge.to - wiring.first].push_back({edge.from, back, edge.weight});
    }
  }
  for (auto& links : ends) {
    std::ranges::sort(links, {}, &Link::neighbour);
    const std::size_t before = wiring.links.size();
    for (const Link& link : links) {
      if (wiring.links.size() == before || wiring.links.back().neighbour != link.neighbour) {
        wiring.links.push_back(link);
      } else if (link.out) {  // Opposite arcs share one link.
        wiring.links.back().out = link.out;
      } else {
        wiring.links.back().in = link.in;
      }
    }
    add_site(wiring, wiring.links.size() - before);
  }
}

// The links into another slice are numbered by (sender, receiver), which both sides can work out.
void add_other_processes(Wiring& wiring) {
  std::vector<std::vector<std::tuple<NodeId, std::uint32_t, Port>>> crossing(wiring.ranks);
  for (std::uint32_t site = 0; site < wiring.held; ++site) {
    const NodeView node = wiring.view(site);
    for (Port port = 0; port < node.degree(); ++port) {
      const NodeId neighbour = node.links()[port].neighbour;
      if (!holds(wiring, neighbour)) {
        crossing[rank_of(neighbour, wiring)].emplace_back(neighbour, site, port);
      }
    }
  }
  for (auto& links : crossing) {
    add_site(wiring, links.size());
    std::ranges::sort(links);
    auto& inbound = wiring.inbound.emplace_back();
    for (const auto& [sender, site, port] : links) inbound.push_back(wire_to(wiring, site, port));
  }
}

void add_wires(Wiring& wiring) {
  std::vector<std::uint32_t> used_slots(wiring.ranks);
  for (std::uint32_t site = 0; site < wiring.held; ++site) {
    const NodeView node = wiring.view(site);
    for (const Link& link : node.links()) {
      if (holds(wiring, link.neighbour)) {
        const auto theirs = wiring.view(link.neighbour - wiring.first).links();
        const auto back = std::ranges::lower_bound(theirs, node.id(), {}, &Link::neighbour);
        wiring.wires.push_back(wire_to(wiring, link.neighbour - wiring.first,
                                       static_cast<Port>(back - theirs.begin())));
      } else {
        const std::uint32_t rank = rank_of(link.neighbour, wiring);
        wiring.wires.push_back(wire_to(wiring, wiring.held + rank, used_slots[rank]++));
      }
      wiring.wires.back().key = mix(mix(0, node.id()), link.neighbour);
      wiring.wires.back().leaves = {link.out.has_value(), link.in.has_value()};
    }
  }
}

}  // namespace

Wiring::Wiring(const Graph& graph, Cluster* processes) : cluster(processes), size(graph.size()) {
  if (size == 0) throw std::invalid_argument("a network needs at least one node");
  const std::uint32_t rank = cluster != nullptr ? cluster->rank() : 0;
  if (rank >= size) throw std::invalid_argument("a process of a network needs at least one node");
  if (cluster != nullptr) ranks = std::min(cluster->ranks(), size);
  if (ranks == 1) cluster = nullptr;
  first = first_node_of(rank, *this);
  held = first_node_of(rank + 1, *this) - first;
  masks = held + (cluster != nullptr ? ranks : 0);

  add_nodes(*this, graph);
  if (cluster != nullptr) add_other_processes(*this);
  add_wires(*this);
}

}  // namespace congest::detail
