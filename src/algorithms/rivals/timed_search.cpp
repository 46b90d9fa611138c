/// @file
/// A label leaves in a slot that grows with its excess over the base and with its steps. So the
/// lighter ones come first and few are corrected, and random starts keep the sources apart.

#include "algorithms/rivals/timed_search.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/rivals/queues.hpp"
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
  struct Message {
    std::uint32_t source = 0;
    Hops steps = 0;
    Label label;
  };
  // Together, so that a message costs one cache line.
  struct alignas(32) OfSource {
    Label label;
    Weight base;
    Hops steps = 0;
    std::uint32_t sends = 0;
  };
  struct Desk {
    std::vector<OfSource> sources;
    SourceQueue queue;            // By slot.
    std::vector<Message> unread;  // With the arc added.
    Round alarm = 0;
    bool late = false;
  };

  static Desk open(NodeView, const Labels& seeds, const std::vector<Weight>& bases,
                   const Timetable& table) {
    Desk desk{{}, SourceQueue(seeds.size())};
    desk.sources.reserve(seeds.size());
    for (std::uint32_t source = 0; source < seeds.size(); ++source) {
      desk.sources.push_back({seeds[source], bases[source]});
      if (seeds[source].finite()) book(source, desk, table);
    }
    return desk;
  }

  static Punctuality close(NodeView, Desk& desk, Labels& labels) {
    Punctuality punctuality{desk.late, std::vector<std::uint32_t>(labels.size())};
    for (std::size_t source = 0; source < labels.size(); ++source) {
      labels[source] = desk.sources[source].label;
      punctuality.sends[source] = desk.sources[source].sends;
    }
    desk = {};
    return punctuality;
  }

  static void look_ahead(auto fetch, const auto& inbox, const Desk& desk, const Links& /*links*/,
                         const Timetable& table) {
    for (const auto [port, offer] : inbox) {
      fetch(desk.sources[offer.source], desk.queue.rank_of(offer.source));
    }
    if (desk.queue.empty() || desk.queue.least_rank() * table.slot_rounds >= fetch.round) return;
    fetch(desk.sources[desk.queue.front()]);
    desk.queue.look_ahead_of_pop(fetch);
  }

  static void step(Node<Message>& node, Desk& desk, const Links& links, const Timetable& table) {
    const Round round = node.round();
    const Count slot = (round - 1) / table.slot_rounds;
    for (const auto [port, offer] : node.inbox()) {
      const Weight& arc = *links[port].arriving(table.direction);
      desk.unread.push_back({offer.source, offer.steps + 1, offer.label.then(arc)});
    }
    if ((round - 1) % table.slot_rounds == 0) {
      desk.late |= !desk.queue.empty() && desk.queue.least_rank() < slot;
      read_mail(desk, table);
    }
    if (round > table.rounds) return;

    if (!desk.queue.empty() && desk.queue.least_rank() <= slot) {
      const std::uint32_t source = desk.queue.pop();
      OfSource& own = desk.sources[source];
      node.send_along(table.direction, {source, own.steps, own.label});
      ++own.sends;
    }
    if (desk.queue.empty() && desk.unread.empty()) return;
    Count next = desk.queue.empty() ? slot + 1 : desk.queue.least_rank();
    if (!desk.unread.empty()) next = std::min(next, slot + 1);
    const Round due = std::max((next * table.slot_rounds) + 1, round + 1);
    if (std::exchange(desk.alarm, due) != due) node.wake_at(due);
  }

  static void read_mail(Desk& desk, const Timetable& table) {
    for (const auto& [source, steps, label] : desk.unread) {
      OfSource& own = desk.sources[source];
      if (own.label.finite()) {
        const auto order = label.distance <=> own.label.distance;
        if (order > 0 || (order == 0 && steps >= own.steps)) continue;
      }
      if (compare_sum(own.base, table.most_excess, label.distance) < 0) continue;
      own.label = label;
      own.steps = steps;
      book(source, desk, table);
    }
    desk.unread.clear();
  }

  static void book(std::uint32_t source, Desk& desk, const Timetable& table) {
    const OfSource& own = desk.sources[source];
    if (own.steps >= table.limit) {
      desk.queue.remove(source);
      return;
    }
    const Count excess = difference(own.label.distance, own.base).word();
    desk.queue.put(source, table.starts[source] + (excess * table.stride) + own.steps);
  }
};

}  // namespace

PerNode<Labels> timed_search(Run& run, const PerNode<Links>& links, const Lots& lots,
                             const Search& search, const Forecast& forecast, Round slot_rounds,
                             PerNode<Labels> seeds) {
  Network& network = run.network;
  const Count sources = search.sources.size();
  const Count excess = forecast.most_excess;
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
  for (const NodeId source : search.sources) table.starts.push_back(lots[source].draw % spread);

  network.begin_step(part::timed);
  auto desks = network.locally(local<KeepTimetable::open>, seeds, forecast.bases, table);
  network.run<KeepTimetable>(table.rounds, desks, links, table);
  const auto punctuality = network.locally(local<KeepTimetable::close>, desks, seeds);
  run.observer.show(TimedSearched{search, excess, slot_rounds, seeds, punctuality});
  return seeds;
}

}  // namespace congest::rivals
