/// @file
/// Each source sends its label to each centre, along the shortest path. A node that more than
/// n√q of these would pass becomes a relay first, and serves them all by two broadcasts.

#include <tuple>
#include <utility>

#include "primitives/link_queues.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/sampling/centres.hpp"

namespace congest::rivals {
namespace {

// A node's place in one centre's in-tree.
struct InTreePlace {
  Port next = no_port;  // None at the centre, and where there is no path.
  Count priority = 0;   // Rises by one with each hop towards the centre.
  std::uint32_t children = 0;
  bool open = false;  // Whether this node has yet to get its own label there.
};
using InTreePlaces = std::vector<InTreePlace>;

InTreePlaces places_of(NodeView node, const Routes& toward, const NodeDraws& draws,
                       const std::vector<NodeId>& centres) {
  InTreePlaces places(centres.size());
  for (std::size_t centre = 0; centre < centres.size(); ++centre) {
    const Route& route = toward[centre];
    if (route.via == no_node) continue;
    places[centre] = {
        .next = port_to(node, route.via),
        .priority = delay_of(draws, centres[centre]) + node.network_size() - route.hops,
        .open = draws[node.id()].level == 0};
  }
  return places;
}

// A message in a link's queue. The least priority goes first, and then the least first two words.
template <class Message>
struct Queued {
  Count priority = 0;
  Message message;

  [[nodiscard]] auto order() const {
    const auto words = detail::fields(message);
    return std::tuple(priority, std::get<0>(words), std::get<1>(words));
  }
  bool operator>(const Queued& other) const { return order() > other.order(); }
};

template <class Message>
using PriorityLinks = LinkQueues<Queued<Message>, LeastFirst<Queued<Message>>>;

constexpr auto message_of = [](Port, const auto& queued) { return queued.message; };

struct MeetChildren {
  static constexpr std::string_view title = "greeting of the parents";
  using Message = std::uint32_t;
  static constexpr FieldNames field_names{tree_field};

  static void step(Node<Message>& node, InTreePlaces& places) {
    for (const auto mail : node.inbox()) ++places[mail.message].children;
    if (node.round() > places.size()) return;
    const auto centre = static_cast<std::uint32_t>(node.round() - 1);
    if (places[centre].next != no_port) node.send(places[centre].next, centre);
    if (node.round() < places.size()) node.wake_at(node.round() + 1);
  }
};

struct CountLoads {
  static constexpr std::string_view title = "count of the loads";
  struct Message {
    std::uint32_t centre = 0;
    std::uint32_t size = 0;
    static constexpr FieldNames field_names{tree_field, {"sum over the subtree"}};
  };
  struct Subtree {
    std::uint32_t heard = 0;
    std::uint32_t size = 0;
  };

  static void step(DataNode<Message>& node, PriorityLinks<Message>& queues,
                   std::vector<Subtree>& subtrees, Count& load, const InTreePlaces& places) {
    const auto report_if_complete = [&](std::uint32_t centre) {
      const InTreePlace& place = places[centre];
      if (place.next == no_port || subtrees[centre].heard < place.children) return;
      const std::uint32_t size = subtrees[centre].size + (place.open ? 1 : 0);
      queues.push(place.next, {place.priority, {centre, size}});
      load += size;
    };
    if (node.round() == 1) {
      subtrees.resize(places.size());
      for (std::uint32_t centre = 0; centre < places.size(); ++centre) report_if_complete(centre);
    }
    for (const auto [port, report] : node.inbox()) {
      ++subtrees[report.centre].heard;
      subtrees[report.centre].size += report.size;
      report_if_complete(report.centre);
    }
    queues.serve(node, message_of);
  }
};

struct CarryLabels {
  static constexpr std::string_view title = "delivery by priority";
  struct Message {
    std::uint32_t centre = 0;
    NodeId source = no_node;
    Label label;
    static constexpr FieldNames field_names{
        {"for centre", FieldKind::source}, {"from", FieldKind::node}, distance_field, hops_field};
  };

  static void step(DataNode<Message>& node, PriorityLinks<Message>& queues, Labels& starts,
                   const InTreePlaces& places, const Routes& toward, const NodeDraws& draws) {
    const auto pass_on = [&](const Message& message) {
      const InTreePlace& place = places[message.centre];
      if (place.next == no_port) {
        starts[message.source] = message.label;
      } else {
        queues.push(place.next, {place.priority + delay_of(draws, message.source), message});
      }
    };
    for (std::uint32_t centre = 0; node.round() == 1 && centre < places.size(); ++centre) {
      if (places[centre].open) pass_on({centre, node.id(), toward[centre].label()});
    }
    for (const auto mail : node.inbox()) pass_on(mail.message);
    queues.serve(node, message_of);
  }
};

template <class Protocol, class... Arguments>
void run_by_priority(Run& run, const ClimbStarts& start, Arguments&&... arguments) {
  run.observer.show(start);
  auto queues = run.network.per_node<PriorityLinks<typename Protocol::Message>>();
  run_until_quiet<Protocol>(run.network, run.tree, queues, arguments...);
  run.observer.show(ClimbEnds{});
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

void join_at_relay(NodeView node, Labels& starts, InTreePlaces& places, const Labels& own,
                   const Routes& toward, const std::vector<PairLabel>& inward,
                   const std::vector<PairLabel>& outward, const std::vector<NodeId>& centres) {
  for (const PairLabel& second : outward) {
    Label joined;
    relax(joined, own.front(), second.label);
    if (joined == toward[second.to].label()) places[second.to].open = false;
    if (centres[second.to] != node.id()) continue;
    for (const PairLabel& first : inward) relax(starts[first.from], first.label, second.label);
  }
}

}  // namespace

void deliver(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
             const PerNode<Routes>& toward, PerNode<Labels>& starts) {
  Network& network = run.network;
  const auto centres = at_level(draws, 1);
  const Count n = network.size();
  network.begin_step(part::delivery);
  auto places = network.locally(local<places_of>, toward, draws, centres);
  const SourceScope scope(network, centres);
  network.run<MeetChildren>(centres.size(), places);

  PerNode<Count> loads;
  for (Count relays = 0;; ++relays) {
    loads = network.per_node<Count>();
    run_by_priority<CountLoads>(run, {centres, draws, toward, false},
                                network.per_node<std::vector<CountLoads::Subtree>>(), loads,
                                places);
    const auto [load, relay] =
        maximum_of(run, network.locally([](NodeView, Count own) { return Weight(own); }, loads));
    run.observer.show(LoadsCounted{centres.size(), relays});
    if (Wide{load.word()} * load.word() <= Wide{n} * n * centres.size()) break;

    const auto own = search_from_sources(run, links, {{relay}, Direction::in, network.size() - 1});
    network.begin_step(part::delivery);
    const auto inward = share_labels(run, network.locally(local<path_to_relay>, own, relay));
    const auto outward = share_labels<FieldKind::node, FieldKind::source>(
        run, network.locally(local<paths_from_relay>, toward, relay));
    network.locally(local<join_at_relay>, starts, places, own, toward, inward, outward, centres);
  }
  run_by_priority<CarryLabels>(run, {centres, draws, toward, true}, starts, places, toward, draws);
  run.observer.show(DeliveryEnds{centres, loads, starts});
}

}  // namespace congest::rivals
