#include "congest/wiring.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace congest::detail {
namespace {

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

std::uint32_t add_site(Wiring& wiring, std::size_t slots) {
  wiring.sites.push_back({.slots = static_cast<std::uint32_t>(slots)});
  wiring.slots += wiring.sites.back().slots;
  return static_cast<std::uint32_t>(wiring.sites.size() - 1);
}

// The wire from `sender` to a node of this slice.
Wire wire_to(const Wiring& wiring, NodeId sender, NodeId receiver) {
  const auto links = wiring.view(receiver - wiring.first).links();
  const auto back = std::ranges::lower_bound(links, sender, {}, &Link::neighbour);
  return {.site = receiver - wiring.first, .port = static_cast<std::int32_t>(back - links.begin())};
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
    wiring.everyone.push_back(add_site(wiring, wiring.links.size() - before));
  }
  const Link* next = wiring.links.data();
  for (Site& site : wiring.sites) site.first_link = std::exchange(next, next + site.slots);
}

// The links into another slice are numbered by (sender, receiver), which both sides can work out.
void add_wires(Wiring& wiring) {
  std::vector<std::vector<std::pair<NodeId, NodeId>>> crossing(wiring.ranks);
  wiring.wires.reserve(wiring.links.size());
  for (std::uint32_t site = 0; site < wiring.held; ++site) {
    const NodeView node = wiring.view(site);
    wiring.sites[site].wires = wiring.wires.data() + wiring.wires.size();
    for (const Link& link : node.links()) {
      if (holds(wiring, link.neighbour)) {
        wiring.wires.push_back(wire_to(wiring, node.id(), link.neighbour));
      } else {
        const std::uint32_t rank = rank_of(link.neighbour, wiring);
        wiring.outposts.push_back(
            {node.id(), link.neighbour, rank, static_cast<std::uint32_t>(crossing[rank].size())});
        crossing[rank].emplace_back(link.neighbour, node.id());
        wiring.wires.push_back({.site = add_site(wiring, 1)});
      }
      wiring.wires.back().key = mix(mix(0, node.id()), link.neighbour);
    }
  }
  for (auto& ends : crossing) {
    std::ranges::sort(ends);
    auto& inbound = wiring.inbound.emplace_back();
    for (const auto& [sender, receiver] : ends)
      inbound.push_back(wire_to(wiring, sender, receiver));
  }
}

std::span<const Wire> leaving_wires(Wiring& wiring, std::uint32_t site, Direction direction) {
  const auto links = wiring.view(site).links();
  const std::span wires(wiring.sites[site].wires, links.size());
  const auto leaves = [=](const Link& link) { return link.leaving(direction).has_value(); };
  if (std::ranges::all_of(links, leaves)) return wires;

  // Room for all at once, so that no span is left dangling.
  wiring.arc_wires.reserve(2 * wiring.wires.size());
  const std::size_t before = wiring.arc_wires.size();
  for (Port port = 0; port < links.size(); ++port) {
    if (leaves(links[port])) wiring.arc_wires.push_back(wires[port]);
  }
  return std::span(wiring.arc_wires).subspan(before);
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

  add_nodes(*this, graph);
  add_wires(*this);
  for (const Direction direction : {Direction::out, Direction::in}) {
    for (std::uint32_t site = 0; site < held; ++site) {
      leaving[static_cast<std::size_t>(direction)].push_back(leaving_wires(*this, site, direction));
    }
  }
}

std::pair<NodeId, NodeId> Wiring::ends_of(std::uint32_t site, Port port) const {
  if (site < held) return {view(site).links()[port].neighbour, first + site};
  return {outposts[site - held].sender, outposts[site - held].receiver};
}

}  // namespace congest::detail
