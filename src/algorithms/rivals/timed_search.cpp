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
  struct Desk {
    std::vector<Hops> steps;
    SourceQueue queue;            // By slot.
    std::vector<Message> unread;  // With the arc added.
    Round alarm = 0;
  };

  static void look_ahead(auto fetch, const auto& inbox, const Desk& desk, const Labels& labels,
                         const Punctuality& punctuality, const std::vector<Weight>& bases,
                         const auto&...) {
    const auto fetch_all = [&](std::uint32_t source) {
      fetch(labels[source], bases[source], desk.steps[source], desk.queue.rank_of(source));
    };
    for (const auto mail : inbox) fetch_all(mail.message.source);
    for (const Message& offer : desk.unread) fetch_all(offer.source);
    if (desk.queue.empty()) return;
    fetch_all(desk.queue.front());
    fetch(punctuality.sends[desk.queue.front()]);
  }

  static void step(Node<Message>& node, Desk& desk, Labels& labels, Punctuality& punctuality,
                   const std::vector<Weight>& bases, const Links& links, const Timetable& table) {
    const Round round = node.round();
    const Count slot = (round - 1) / table.slot_rounds;
    if (round == 1) {
      desk = {std::vector<Hops>(labels.size()), SourceQueue(labels.size())};
      punctuality.sends.resize(labels.size());
      for (std::uint32_t source = 0; source < labels.size(); ++source) {
        if (labels[source].finite()) book(source, desk, labels, bases, table);
      }
    }
    for (const auto [port, offer] : node.inbox()) {
      const Weight& arc = *links[port].arriving(table.direction);
      desk.unread.push_back({offer.source, offer.steps + 1, offer.label.then(arc)});
    }
    if ((round - 1) % table.slot_rounds == 0) {
      punctuality.late |= !desk.queue.empty() && desk.queue.least_rank() < slot;
      read_mail(desk, labels, bases, table);
    }
    if (round > table.rounds) return;

    if (!desk.queue.empty() && desk.queue.least_rank() <= slot) {
      const std::uint32_t source = desk.queue.pop();
      node.send_along(table.direction, {source, desk.steps[source], labels[source]});
      ++punctuality.sends[source];
    }
    if (desk.queue.empty() && desk.unread.empty()) return;
    Count next = desk.queue.empty() ? slot + 1 : desk.queue.least_rank();
    if (!desk.unread.empty()) next = std::min(next, slot + 1);
    const Round due = std::max((next * table.slot_rounds) + 1, round + 1);
    if (std::exchange(desk.alarm, due) != due) node.wake_at(due);
  }

  static void read_mail(Desk& desk, Labels& labels, const std::vector<Weight>& bases,
                        const Timetable& table) {
    for (const auto& [source, steps, label] : desk.unread) {
      if (compare_sum(bases[source], table.most_excess, label.distance) < 0) continue;
      if (labels[source].finite()) {
        const auto order = label.distance <=> labels[source].distance;
        if (order > 0 || (order == 0 && steps >= desk.steps[source])) continue;
      }
      labels[source] = label;
      desk.steps[source] = steps;
      book(source, desk, labels, bases, table);
    }
    desk.unread.clear();
  }

  static void book(std::uint32_t source, Desk& desk, const Labels& labels,
                   const std::vector<Weight>& bases, const Timetable& table) {
    if (desk.steps[source] >= table.limit) {
      desk.queue.remove(source);
      return;
    }
    const Count excess = difference(labels[source].distance, bases[source]).word();
    desk.queue.put(source, table.starts[source] + (excess * table.stride) + desk.steps[source]);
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
  auto punctuality = network.per_node<Punctuality>();
  network.run<KeepTimetable>(table.rounds, network.per_node<KeepTimetable::Desk>(), seeds,
                             punctuality, forecast.bases, links, table);
  run.observer.show(TimedSearched{search, excess, slot_rounds, seeds, punctuality});
  return seeds;
}

}  // namespace congest::rivals
