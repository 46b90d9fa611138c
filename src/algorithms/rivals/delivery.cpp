/// @file
/// Each source sends its label to each centre, along the shortest path. A node that more than
/// n√q of these would pass becomes a relay first, and serves them all by two broadcasts.

#include <utility>

#include "algorithms/rivals/queues.hpp"
#include "algorithms/rivals/steps.hpp"
#include "primitives/termination_wave.hpp"

namespace congest::rivals {
namespace {

// A node's place in one centre's in-tree.
struct Stop {
  Port next = no_port;  // None at the centre, and where there is no path.
  Count rank = 0;       // Rises by one with each hop towards the centre.
  std::uint32_t children = 0;
  bool open = false;  // Whether this node has yet to get its own label there.
};
using Stops = std::vector<Stop>;

Stops stops_of(NodeView node, const Routes& toward, const Lots& lots,
               const std::vector<NodeId>& centres) {
  Stops stops(centres.size());
  for (std::size_t centre = 0; centre < centres.size(); ++centre) {
    const Route& route = toward[centre];
    if (route.via == no_node) continue;
    stops[centre] = {.next = port_to(node, route.via),
                     .rank = delay_of(lots, centres[centre]) + node.network_size() - route.hops,
                     .open = lots[node.id()].level == 0};
  }
  return stops;
}

struct MeetChildren {
  using Message = std::uint32_t;

  static void step(Node<Message>& node, Stops& stops) {
    for (const auto mail : node.inbox()) ++stops[mail.message].children;
    if (node.round() > stops.size()) return;
    const auto centre = static_cast<std::uint32_t>(node.round() - 1);
    if (stops[centre].next != no_port) node.send(stops[centre].next, centre);
    if (node.round() < stops.size()) node.wake_at(node.round() + 1);
  }
};

struct CountLoads {
  struct Message {
    std::uint32_t centre = 0;
    std::uint32_t size = 0;
  };
  struct Subtree {
    std::uint32_t heard = 0;
    std::uint32_t size = 0;
  };

  static void step(Speaker<Message>& node, RankedLinks<Message>& queues,
                   std::vector<Subtree>& subtrees, Count& load, const Stops& stops) {
    const auto report_if_complete = [&](std::uint32_t centre) {
      const Stop& stop = stops[centre];
      if (stop.next == no_port || subtrees[centre].heard < stop.children) return;
      const std::uint32_t size = subtrees[centre].size + (stop.open ? 1 : 0);
      queues.push(stop.next, stop.rank, {centre, size});
      load += size;
    };
    if (node.round() == 1) {
      subtrees.resize(stops.size());
      for (std::uint32_t centre = 0; centre < stops.size(); ++centre) report_if_complete(centre);
    }
    for (const auto [port, report] : node.inbox()) {
      ++subtrees[report.centre].heard;
      subtrees[report.centre].size += report.size;
      report_if_complete(report.centre);
    }
    queues.serve(node);
  }
};

struct CarryLabels {
  struct Message {
    std::uint32_t centre = 0;
    NodeId source = no_node;
    Label label;
  };

  static void step(Speaker<Message>& node, RankedLinks<Message>& queues, Labels& seeds,
                   const Stops& stops, const Routes& toward, const Lots& lots) {
    const auto pass_on = [&](const Message& parcel) {
      const Stop& stop = stops[parcel.centre];
      if (stop.next == no_port) {
        seeds[parcel.source] = parcel.label;
      } else {
        queues.push(stop.next, stop.rank + delay_of(lots, parcel.source), parcel);
      }
    };
    for (std::uint32_t centre = 0; node.round() == 1 && centre < stops.size(); ++centre) {
      if (stops[centre].open) pass_on({centre, node.id(), toward[centre].label()});
    }
    for (const auto mail : node.inbox()) pass_on(mail.message);
    queues.serve(node);
  }
};

// Runs a protocol on ranked links, whose ranks are below `ranks`. Returns what each node sent.
template <class Protocol, class... Arguments>
PerNode<Count> run_ranked(Run& run, Count ranks, Arguments&&... arguments) {
  Network& network = run.network;
  auto queues = network.per_node<RankedLinks<typename Protocol::Message>>();
  const Stopwatch watch(network);
  run_until_quiet<Protocol>(network, run.tree, queues, arguments...);
  const auto crowds = network.locally([](NodeView, auto& own) { return own.crowd(); }, queues);
  run.observer.show(RanksServed{part::delivery, ranks, crowds, watch.total()});
  return network.locally([](NodeView, const auto& own) { return own.total(); }, queues);
}

std::vector<PairLabel> path_to_relay(NodeView node, const Labels& own, NodeId relay) {
  if (!own.front().finite()) return {};
  return {{node.id(), relay, own.front()}};
}

// Here `to` is a centre's position.
std::vector<PairLabel> paths_from_relay(NodeView node, const Routes& toward, NodeId relay) {
  std::vector<PairLabel> items;
  for (std::uint32_t centre = 0; node.id() == relay && centre < toward.size(); ++centre) {
    if (toward[centre].reachable()) items.push_back({relay, centre, toward[centre].label()});
  }
  return items;
}

void join_at_relay(NodeView node, Labels& seeds, Stops& stops, const Labels& own,
                   const Routes& toward, const std::vector<PairLabel>& inward,
                   const std::vector<PairLabel>& outward, const std::vector<NodeId>& centres) {
  for (const PairLabel& second : outward) {
    Label joined;
    relax(joined, own.front(), second.label);
    if (joined == toward[second.to].label()) stops[second.to].open = false;
    if (centres[second.to] != node.id()) continue;
    for (const PairLabel& first : inward) relax(seeds[first.from], first.label, second.label);
  }
}

}  // namespace

void deliver(Run& run, const PerNode<Links>& links, const Lots& lots, const PerNode<Routes>& toward,
             PerNode<Labels>& seeds) {
  Network& network = run.network;
  const auto centres = at_level(lots, 1);
  const Count n = network.size();
  network.begin_step(part::delivery);
  auto stops = network.locally(local<stops_of>, toward, lots, centres);
  network.run<MeetChildren>(centres.size(), stops);

  PerNode<Count> loads;
  for (Count relays = 0;; ++relays) {
    loads = network.per_node<Count>();
    run_ranked<CountLoads>(run, 2 * n, network.per_node<std::vector<CountLoads::Subtree>>(), loads,
                           stops);
    const auto [load, relay] =
        peak_of(run, network.locally([](NodeView, Count own) { return Weight(own); }, loads));
    run.observer.show(LoadsCounted{centres.size(), relays});
    if (Wide{load.word()} * load.word() <= Wide{n} * n * centres.size()) break;

    const auto own = search_from_sources(run, links, {{relay}, Direction::in, network.size() - 1});
    network.begin_step(part::delivery);
    const auto inward = share_labels(run, network.locally(local<path_to_relay>, own, relay));
    const auto outward = share_labels(run, network.locally(local<paths_from_relay>, toward, relay));
    network.locally(local<join_at_relay>, seeds, stops, own, toward, inward, outward, centres);
  }
  const auto sent = run_ranked<CarryLabels>(run, 3 * n, seeds, stops, toward, lots);
  run.observer.show(Delivered{centres, loads, sent, seeds});
}

}  // namespace congest::rivals
