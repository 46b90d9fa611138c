#include "congest/topology.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace congest::detail {
namespace {

NodeId first_node_of(std::uint32_t process, const Topology& topology) {
  return static_cast<NodeId>(((std::uint64_t{process} * topology.size) + topology.processes - 1) /
                             topology.processes);
}

std::uint32_t process_of(NodeId node, const Topology& topology) {
  return static_cast<std::uint32_t>(std::uint64_t{node} * topology.processes / topology.size);
}

bool holds(const Topology& topology, NodeId node) {
  return node >= topology.first && node - topology.first < topology.held;
}

std::uint32_t add_site(Topology& topology, std::size_t slots) {
  topology.sites.push_back({.slots = static_cast<std::uint32_t>(slots)});
  topology.slots += topology.sites.back().slots;
  return static_cast<std::uint32_t>(topology.sites.size() - 1);
}

// The channel from `sender` to a node of this slice.
Channel channel_to(const Topology& topology, NodeId sender, NodeId receiver) {
  const auto links = topology.view(receiver - topology.first).links();
  const auto back = std::ranges::lower_bound(links, sender, {}, &Link::neighbour);
  return {.site = receiver - topology.first,
          .port = static_cast<std::int32_t>(back - links.begin())};
}

void add_nodes(Topology& topology, const Graph& graph) {
  std::vector<std::vector<Link>> ends(topology.held);
  for (const Edge& edge : graph.edges()) {
    topology.large_weights |= !edge.weight.is_word();
    topology.greatest_weight = std::max(topology.greatest_weight, edge.weight);
    const auto back = graph.directed() ? std::nullopt : std::optional(edge.weight);
    if (holds(topology, edge.from)) {
      ends[edge.from - topology.first].push_back({edge.to, edge.weight, back});
    }
    if (holds(topology, edge.to)) {
      ends[edge.to - topology.first].push_back({edge.from, back, edge.weight});
    }
  }
  for (auto& links : ends) {
    std::ranges::sort(links, {}, &Link::neighbour);
    const std::size_t before = topology.links.size();
    for (const Link& link : links) {
      if (topology.links.size() == before || topology.links.back().neighbour != link.neighbour) {
        topology.links.push_back(link);
      } else if (link.out) {  // Opposite arcs share one link.
        topology.links.back().out = link.out;
      } else {
        topology.links.back().in = link.in;
      }
    }
    topology.everyone.push_back(add_site(topology, topology.links.size() - before));
  }
  const Link* next = topology.links.data();
  for (Site& site : topology.sites) site.first_link = std::exchange(next, next + site.slots);
}

// The links into another slice are numbered by (sender, receiver), which both sides can work out.
void add_channels(Topology& topology) {
  std::vector<std::vector<std::pair<NodeId, NodeId>>> crossing(topology.processes);
  topology.channels.reserve(topology.links.size());
  for (std::uint32_t site = 0; site < topology.held; ++site) {
    const NodeView node = topology.view(site);
    topology.sites[site].channels = topology.channels.data() + topology.channels.size();
    for (const Link& link : node.links()) {
      if (holds(topology, link.neighbour)) {
        topology.channels.push_back(channel_to(topology, node.id(), link.neighbour));
      } else {
        const std::uint32_t process = process_of(link.neighbour, topology);
        topology.remote_endpoints.push_back({node.id(), link.neighbour, process,
                                             static_cast<std::uint32_t>(crossing[process].size())});
        crossing[process].emplace_back(link.neighbour, node.id());
        topology.channels.push_back({.site = add_site(topology, 1)});
      }
      topology.channels.back().key = mix(mix(0, node.id()), link.neighbour);
    }
  }
  for (auto& ends : crossing) {
    std::ranges::sort(ends);
    auto& inbound = topology.inbound.emplace_back();
    for (const auto& [sender, receiver] : ends)
      inbound.push_back(channel_to(topology, sender, receiver));
  }
}

std::span<const Port> add_leaving_ports(Topology& topology, std::uint32_t site,
                                        Direction direction) {
  const auto links = topology.view(site).links();
  // Reserving for all nodes at once keeps the earlier spans valid.
  topology.leaving_ports.reserve(2 * topology.links.size());
  const std::size_t before = topology.leaving_ports.size();
  for (Port port = 0; port < links.size(); ++port) {
    if (links[port].leaving(direction)) topology.leaving_ports.push_back(port);
  }
  return std::span(topology.leaving_ports).subspan(before);
}

}  // namespace

Topology::Topology(const Graph& graph, Cluster* shared_by)
    : cluster(shared_by), size(graph.size()) {
  if (size == 0) throw std::invalid_argument("a network needs at least one node");
  const std::uint32_t process = cluster != nullptr ? cluster->process() : 0;
  if (process >= size)
    throw std::invalid_argument("a process of a network needs at least one node");
  if (cluster != nullptr) processes = std::min(cluster->processes(), size);
  if (processes == 1) cluster = nullptr;
  first = first_node_of(process, *this);
  held = first_node_of(process + 1, *this) - first;

  add_nodes(*this, graph);
  add_channels(*this);
  for (const Direction direction : {Direction::out, Direction::in}) {
    for (std::uint32_t site = 0; site < held; ++site) {
      leaving[static_cast<std::size_t>(direction)].push_back(
          add_leaving_ports(*this, site, direction));
    }
  }
}

std::pair<NodeId, NodeId> Topology::ends_of(std::uint32_t site, Port port) const {
  if (site < held) return {view(site).links()[port].neighbour, first + site};
  return {remote_endpoints[site - held].sender, remote_endpoints[site - held].receiver};
}

}  // namespace congest::detail
