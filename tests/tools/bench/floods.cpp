#include "tools/bench/floods.hpp"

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

// Two arrays of stamped slots and a list of the nodes with mail. It checks and records nothing.
class BareLoop {
 public:
  BareLoop() {
    for (NodeId node = 0; node < size; ++node) {
      neighbours_.push_back(around(node));
      next_.push_back(node);
    }
  }

  void run_round() {
    arrived_.swap(leaving_);
    now_.swap(next_);
    next_.clear();
    ++round_;
    for (const NodeId node : now_) {
      for (Port port = 0; port < ports; ++port) {
        const Packet& packet = arrived_[(node * ports) + port];
        if (packet.round == round_) memories_[node].hear(packet);
      }
      send_to_all(node);
    }
  }

 private:
  [[gnu::noinline]] void send_to_all(NodeId node) {
    for (Port port = 0; port < ports; ++port) {
      const NodeId to = neighbours_[node][port];
      const Memory& memory = memories_[node];
      leaving_[(to * ports) + (port ^ 1U)] = {round_ + 1, memory.wave, memory.hops, node};
      if (std::exchange(listed_[to], round_) != round_) next_.push_back(to);
    }
  }

  Round round_ = 0;
  std::vector<std::array<NodeId, ports>> neighbours_;
  std::vector<NodeId> now_;
  std::vector<NodeId> next_;
  std::vector<Round> listed_ = std::vector<Round>(size);
  std::vector<Memory> memories_ = std::vector<Memory>(size);
  std::vector<Packet> arrived_ = std::vector<Packet>(std::size_t{size} * ports);
  std::vector<Packet> leaving_ = arrived_;
};

}  // namespace

std::uint64_t flood_on_bare_loop(std::uint64_t rounds) {
  BareLoop loop;
  for (Round round = 0; round < rounds; ++round) loop.run_round();
  benchmark::DoNotOptimize(loop);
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
