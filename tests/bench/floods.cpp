#include "bench/floods.hpp"

#include <benchmark/benchmark.h>

#include <array>
#include <utility>
#include <vector>

#include "congest/network.hpp"

namespace congest::bench {
namespace {

constexpr NodeId width = 32;
constexpr NodeId size = width * width;
constexpr Port ports = 4;

struct Packet {
  Count round, wave, hops, sender;
};

struct Memory {
  Count wave = 0, hops = 0, checksum = 0;

  void hear(const Packet& packet) {
    checksum += packet.hops ^ packet.sender;
    if (packet.wave <= wave) return;
    wave = packet.wave;
    hops = packet.hops + 1;
  }
};

// Right, left, down, up: a link that leaves by port p arrives by port p ^ 1.
std::array<NodeId, ports> around(NodeId node) {
  const NodeId row = node / width * width;
  return {row + ((node + 1) % width), row + ((node + width - 1) % width), (node + width) % size,
          (node + size - width) % size};
}

struct Flood {
  using Message = Packet;

  static void step(Node<Message>& node, Memory& memory, Round rounds) {
    for (const auto mail : node.inbox()) memory.hear(mail.message);
    if (node.round() > rounds) return;
    node.send_to_all({node.round(), memory.wave, memory.hops, node.id()});
  }
};

}  // namespace

std::uint64_t flood_on_bare_loop(std::uint64_t rounds) {
  std::vector<std::array<NodeId, ports>> neighbours;
  std::vector<NodeId> now;
  for (NodeId node = 0; node < size; ++node) {
    neighbours.push_back(around(node));
    now.push_back(node);
  }
  std::vector<NodeId> next;
  std::vector<Round> listed(size);
  std::vector<Memory> memories(size);
  std::vector<Packet> arrived(std::size_t{size} * ports);
  std::vector<Packet> leaving(arrived.size());

  for (Round round = 1; round <= rounds; ++round) {
    for (const NodeId node : now) {
      Memory memory = memories[node];
      for (Port port = 0; port < ports; ++port) {
        const Packet& packet = arrived[(node * ports) + port];
        if (packet.round == round) memory.hear(packet);
      }
      memories[node] = memory;
      for (Port port = 0; port < ports; ++port) {
        const NodeId to = neighbours[node][port];
        leaving[(to * ports) + (port ^ 1U)] = {round + 1, memory.wave, memory.hops, node};
        if (std::exchange(listed[to], round) != round) next.push_back(to);
      }
    }
    arrived.swap(leaving);
    now.swap(next);
    next.clear();
  }
  benchmark::DoNotOptimize(memories.data());
  benchmark::ClobberMemory();
  return rounds * size * ports;
}

std::uint64_t flood_on_engine(std::uint64_t rounds) {
  std::vector<Edge> edges;
  for (NodeId node = 0; node < size; ++node) {
    for (const NodeId to : around(node)) edges.push_back({node, to, 1});
  }
  Network network(Graph(size, Orientation::undirected, std::move(edges)));
  network.run<Flood>(rounds, network.per_node<Memory>(), rounds);
  Cost cost = network.cost();
  benchmark::DoNotOptimize(cost.transcript);
  return cost.messages;
}

}  // namespace congest::bench
