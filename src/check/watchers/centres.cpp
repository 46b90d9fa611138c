/// @file
/// The invariants of the priority queues, and of the delivery to the centres.

#include <algorithm>
#include <utility>

#include "check/snapshots/link_log.hpp"
#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

void after_queues(RunChecker& checker, const QueuesServed& event) {
  constexpr auto claim = check::Claim::own("ranked-queues");
  // One number per node, which is gathered at any size.
  const Count multiplicity =
      std::ranges::max(inspect(checker.network(), event.multiplicities).to_vector());
  const Round most = (multiplicity * event.priority_limit) + wave_rounds(checker);
  allow(checker, event.part, most);
  checker.results.at_most(claim, event.rounds, most);
  if (multiplicity > 0) checker.results.reach(claim);
}

void after_closure(RunChecker& checker, const CentresJoined& event) {
  allow(checker, part::closure, broadcast_rounds(checker, event.centres * (event.centres - 1)));
}

void after_loads(RunChecker& checker, const LoadsCounted& event) {
  constexpr auto claim = check::Claim::own("few-relays");
  allow(checker, part::delivery, 2 * checker.run.scale.depth);
  if (event.relays == 0) return;
  allow(checker, part::delivery,
        broadcast_rounds(checker, checker.run.scale.nodes) +
            broadcast_rounds(checker, event.centres));
  checker.results.at_most(claim, event.relays * event.relays, event.centres - 1, "relays squared");
  checker.results.reach(claim);
}

void after_delivery(RunChecker& checker, const Delivered& event) {
  constexpr auto claim = check::Claim::own("delivery");
  allow(checker, part::delivery, event.centres.size());
  if (!can_check(checker, claim)) return;
  const auto loads = inspect(checker.network(), event.loads);
  const auto sent = inspect(checker.network(), event.sent);
  const auto labels = inspect(checker.network(), event.labels);
  const check::SolvedGraph& graph = truth_of(checker);
  const Count most = check::times_root(graph.size(), event.centres.size());
  for (NodeId node = 0; node < graph.size(); ++node) {
    checker.results.equal(claim, sent[node], loads[node], "the number of labels sent", node);
    checker.results.at_most(claim, sent[node], most, "labels sent", node);
    for (const NodeId centre : event.centres) {
      const Label truth = graph.route(node, centre).label();
      const Label& held = labels[centre][node];
      if (held != truth) refuse_label(checker, claim, node, centre, held, truth);
    }
  }
  checker.results.reach(claim, event.centres.size());
}

Count most_equal(NodeView, std::vector<Count>& values) {
  std::ranges::sort(values);
  Count most = 0;
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (values[index - most] == values[index]) ++most;
  }
  return most;
}

// How many messages each node sent in the latest climb.
struct LatestClimb {
  PerNode<Count> sent;
};

// A message's priority is its centre's delay, plus n less the hops that it has left to go. A label
// has its source's delay as well.
void log_climbs(RunChecker& checker) {
  const auto hear = [&checker](std::vector<Count>& priorities, const ClimbStarts& start,
                               const SentMessage& message, Round) {
    const Count n = checker.run.scale.nodes;
    const Count centre = message.words[0].word();
    const Routes& toward = Inspector::value_at(checker.network(), start.toward, message.sender);
    Count priority = (start.draws[start.centres[centre]].draw % n) + n - toward[centre].hops;
    if (start.carries_labels) priority += start.draws[message.words[1].word()].draw % n;
    priorities.push_back((priority * n) + message.receiver);  // Each link has its own queue.
  };
  const auto report = [&checker](const ClimbStarts& start, const ClimbEnds&, auto& priorities,
                                 Round rounds) {
    checker.run.note<LatestClimb>().sent = checker.network().locally(
        [](NodeView, const std::vector<Count>& own) -> Count { return own.size(); }, priorities);
    const Count limit = (start.carries_labels ? 3 : 2) * checker.run.scale.nodes;
    report_priorities(checker, part::delivery, limit, priorities, rounds);
  };
  check::log_links<ClimbStarts, ClimbEnds, std::vector<Count>>(checker, false, hear, report);
  checker.on<DeliveryEnds>([&checker](const DeliveryEnds& end) {
    checker.show(
        Delivered{end.centres, end.loads, checker.run.note<LatestClimb>().sent, end.labels});
  });
}

}  // namespace

void report_priorities(RunChecker& checker, std::string_view part, Count priority_limit,
                       PerNode<std::vector<Count>>& priorities, Round rounds) {
  const auto multiplicities = checker.network().locally(local<most_equal>, priorities);
  checker.show(QueuesServed{part, priority_limit, multiplicities, rounds});
}

void centre_invariants(RunChecker& checker) {
  watch_searches(checker);
  log_climbs(checker);
  checker.after(after_queues);
  checker.after(after_closure);
  checker.after(after_loads);
  checker.after(after_delivery);
}

}  // namespace congest::rivals
