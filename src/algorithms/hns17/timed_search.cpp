/// @file
/// A label leaves in a slot that grows with its excess over the base and with its arcs. So the
/// lighter ones come first and few are corrected, and random starts keep the sources apart.

#include "algorithms/hns17/timed_search.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/hns17/events.hpp"
#include "graph/weight_bits.hpp"

namespace congest::rivals {
namespace {

struct Timetable {
  std::vector<Count> starts;  // By source: its first slot.
  Count stride;               // σ, the slots for a unit of excess.
  Count most_excess;
  Hops limit;
  Direction direction;
  Round slot_rounds;
  Round rounds;
};

struct KeepTimetable {
  static constexpr std::string_view title = "search on a timetable";
  struct Message {
    std::uint32_t source = 0;
    Hops arcs = 0;
    Label label;
    static constexpr FieldNames field_names{
        {"source", FieldKind::source}, {"arcs since a start"}, distance_field, hops_field};
  };
  struct OfSource {
    Label label;
    Weight base;
    Hops arcs = 0;
  };
  using Sources = std::vector<OfSource>;
  using Slots =
      SourceHeap<Count>;  // The sources that wait, by the slot in which they are to leave.
  struct State {
    std::vector<Message> unread;  // The mail of this slot, with the arc added.
    Round alarm = 0;
  };

  static Sources start(NodeView, Slots& queue, const Labels& starts,
                       const std::vector<Weight>& bases, const Timetable& table) {
    Sources sources;
    sources.reserve(starts.size());
    for (std::uint32_t source = 0; source < starts.size(); ++source) {
      sources.push_back({starts[source], bases[source]});
      if (starts[source].finite()) schedule(source, sources.back(), queue, table);
    }
    return sources;
  }

  static void read_off(NodeView, const Sources& sources, Labels& labels) {
    std::ranges::transform(sources, labels.begin(), &OfSource::label);
  }

  static void step(Node<Message>& node, Sources& sources, Slots& queue, State& state,
                   const Links& links, const Timetable& table) {
    const Round round = node.round();
    const Count slot = (round - 1) / table.slot_rounds;
    for (const auto [port, offer] : node.inbox()) {
      const Weight& arc = *links[port].arriving(table.direction);
      state.unread.push_back({offer.source, offer.arcs + 1, offer.label.then(arc)});
    }
    if ((round - 1) % table.slot_rounds == 0) read_mail(state.unread, sources, queue, table);
    if (round > table.rounds) return;

    if (!queue.empty() && queue.least_key() <= slot) {
      const std::uint32_t source = queue.pop();
      const OfSource& own = sources[source];
      node.send_along(table.direction, {source, own.arcs, own.label});
    }
    if (queue.empty() && state.unread.empty()) return;
    Count next = queue.empty() ? slot + 1 : queue.least_key();
    if (!state.unread.empty()) next = std::min(next, slot + 1);
    const Round due = std::max((next * table.slot_rounds) + 1, round + 1);
    if (std::exchange(state.alarm, due) != due) node.wake_at(due);
  }

  static void read_mail(std::vector<Message>& unread, Sources& sources, Slots& queue,
                        const Timetable& table) {
    for (const auto& [source, arcs, label] : unread) {
      OfSource& own = sources[source];
      if (own.label.finite()) {
        const auto order = label.distance <=> own.label.distance;
        if (order > 0 || (order == 0 && arcs >= own.arcs)) continue;
      }
      if (compare_sum(own.base, table.most_excess, label.distance) < 0) continue;
      own.label = label;
      own.arcs = arcs;
      schedule(source, own, queue, table);
    }
    unread.clear();
  }

  static void schedule(std::uint32_t source, const OfSource& own, Slots& queue,
                       const Timetable& table) {
    if (own.arcs >= table.limit) {
      queue.remove(source);
      return;
    }
    const Count excess = difference(own.label.distance, own.base).word();
    queue.put(source, table.starts[source] + (excess * table.stride) + own.arcs);
  }
};

}  // namespace

PerNode<Labels> timed_search(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
                             const Search& search, const DistanceRange& range, Round slot_rounds,
                             PerNode<Labels> starts) {
  Network& network = run.network;
  const Count sources = search.sources.size();
  const Count excess = range.most_excess;
  const Count stride = least_positive([&](Count sigma) {
    return Wide{sigma} * sigma * std::max<Count>(excess, 1) >= Wide{sources} * search.limit;
  });
  const Count spread = sources * ((search.limit / stride) + 1);
  Timetable table{.stride = stride,
                  .most_excess = excess,
                  .limit = search.limit,
                  .direction = search.direction,
                  .slot_rounds = slot_rounds,
                  .rounds = slot_rounds * (spread + (excess * stride) + search.limit - 1)};
  for (const NodeId source : search.sources) table.starts.push_back(draws[source].draw % spread);

  network.begin_step(part::timed);
  auto queues = network.per_node(KeepTimetable::Slots(sources));
  auto known = network.locally(local<KeepTimetable::start>, queues, starts, range.bases, table);
  run.observer.show(TimedSearchStarts{sources, slot_rounds, queues});
  const SourceScope scope(network, search.sources);
  network.run<KeepTimetable>(table.rounds, known, queues, network.per_node<KeepTimetable::State>(),
                             links, table);
  network.locally(local<KeepTimetable::read_off>, known, starts);
  run.observer.show(TimedSearchEnds{search, excess, starts});
  return starts;
}

}  // namespace congest::rivals
