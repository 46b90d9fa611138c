// The rivals' invariants can fail: the checker of a sound run is shown one event again and again,
// spoilt at each node and source in turn, or with a number on its bound and one past.

#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/ar19/events.hpp"
#include "algorithms/bn19/events.hpp"
#include "algorithms/elkin17/events.hpp"
#include "algorithms/hns17/events.hpp"
#include "algorithms/unit_weight/events.hpp"
#include "check/checker.hpp"
#include "check/watchers/rivals.hpp"
#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "support/thread_cluster.hpp"

namespace congest::rivals {
namespace {

constexpr NodeId ring_nodes = 12;

// One event of a run on a ring, and the checker that was about to see it.
template <class Event>
struct Moment {
  RunChecker& checker;
  const Event& event;

  // The invariant that refuses the event; empty if none does.
  [[nodiscard]] std::string verdict(const Event& forged) const {
    try {
      checker.show(forged);
      return "";
    } catch (const check::Violated& found) {
      return std::string(found.violation.statement);
    }
  }
  template <class Value>
  [[nodiscard]] Value at(const PerNode<Value>& values, NodeId node) const {
    return inspect(checker.network(), values)[node];
  }
  [[nodiscard]] Label truth(NodeId source, NodeId node, Direction way = Direction::out) const {
    return truth_of(checker).route(source, node, way).label();
  }
};

template <class Value>
PerNode<Value> changed(PerNode<Value> values, NodeId node, const auto& change) {
  change(detail::Access::at(values, node));
  return values;
}

template <class Value>
PerNode<std::vector<Value>> replaced(const PerNode<std::vector<Value>>& values, NodeId node,
                                     std::size_t index, const std::type_identity_t<Value>& value) {
  return changed(values, node, [&](std::vector<Value>& own) { own[index] = value; });
}

// Calls `forge` with the first event that is `wanted`, over a few starts.
template <class Event>
void at_first(std::string_view rival, const std::function<bool(const Event&)>& wanted,
              const std::function<void(const Moment<Event>&)>& forge) {
  struct Shown {};
  const std::uint64_t most_weight = rival == "unit-weight" ? 1 : 9;
  const Graph ring = generate({Family::ring, ring_nodes, 1, 1, most_weight});
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Options options{.algorithm = algorithm_named(rival).value(), .hops = 2, .seed = seed};
    Observer first;
    RunChecker checker(options.algorithm, &first);
    bool forging = false;
    first.on<Event>([&](const Event& event) {
      if (forging || (wanted && !wanted(event))) return;
      forging = true;
      forge({checker, event});
      throw Shown{};
    });
    try {
      check::solve_under(checker, ring, options);
    } catch (const Shown&) {
      return;
    }
  }
  ADD_FAILURE() << rival << " shows no such event";
}

void for_each_pair(std::size_t sources, const std::function<void(NodeId, NodeId)>& visit) {
  for (NodeId node = 0; node < ring_nodes; ++node) {
    for (NodeId source = 0; source < sources; ++source) {
      SCOPED_TRACE(testing::Message() << "node " << node << ", source " << source);
      visit(node, source);
    }
  }
}

Label longer(const Label& label) { return {label.distance + 1, label.hops}; }

// A label below the truth is always refused, and one above it exactly where it is `owed`.
void expect_labels_held(const auto& now, const std::string& id, const PerNode<Labels>& labels,
                        const Search& search, const auto& owed, const auto& verdict_on) {
  for_each_pair(search.sources.size(), [&](NodeId node, NodeId index) {
    const Label truth = now.truth(search.sources[index], node, search.direction);
    EXPECT_EQ(verdict_on(replaced(labels, node, index, truth)), "");
    EXPECT_EQ(verdict_on(replaced(labels, node, index, longer(truth))), owed(truth) ? id : "");
    if (truth.distance == 0) return;
    EXPECT_EQ(verdict_on(replaced(labels, node, index, {0, truth.hops})), id);
  });
}

Search from_all() { return {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, Direction::out}; }

TEST(RivalChecks, HoldASearchToTheTruthWithinItsLimit) {
  at_first<Searched>("ar19-randomized", {}, [](const auto& now) {
    const Search& search = now.event.search;
    expect_labels_held(
        now, "search", now.event.labels, search,
        [&](const Label& truth) { return truth.hops <= search.limit; },
        [&](const auto& labels) { return now.verdict({search, labels}); });
  });
}

TEST(RivalChecks, HoldTheVerdictOfTheNodesToTheLabels) {
  const auto passed = [](const Checked& event) { return event.passed; };
  at_first<Checked>("ar19-randomized", passed, [](const auto& now) {
    const auto verdict = [&](const PerNode<Labels>& labels, bool with_hops, bool passes) {
      return now.verdict({now.event.sources, now.event.direction, labels, with_hops, passes});
    };
    EXPECT_EQ(verdict(now.event.labels, true, false), "verdict");
    for_each_pair(now.event.sources.size(), [&](NodeId node, NodeId index) {
      const Label truth = now.at(now.event.labels, node)[index];
      const auto far = replaced(now.event.labels, node, index, longer(truth));
      const auto roundabout = replaced(now.event.labels, node, index, truth.then(0));
      EXPECT_EQ(verdict(far, false, true), "verdict");
      EXPECT_EQ(verdict(far, false, false), "");
      EXPECT_EQ(verdict(replaced(now.event.labels, node, index, {}), false, true), "verdict");
      EXPECT_EQ(verdict(roundabout, true, true), "verdict");
      EXPECT_EQ(verdict(roundabout, false, true), "");
    });
  });
}

TEST(RivalChecks, HoldTriesRelaysGuessesAndQueuesToTheirBounds) {
  at_first<TryBegun>("bn19", {}, [](const auto& now) {
    EXPECT_EQ(now.verdict({4}), "");
    EXPECT_EQ(now.verdict({5}), "few-tries");
  });
  at_first<LoadsCounted>("hns17", {}, [](const auto& now) {
    EXPECT_EQ(now.verdict({10, 3}), "");
    EXPECT_EQ(now.verdict({9, 3}), "few-relays");
  });
  at_first<Guessed>("ar19-pipelined", {}, [](const auto& now) {
    Count greatest = 0;
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      greatest = std::max(greatest, now.truth(source, node).distance.word());
    });
    EXPECT_EQ(now.verdict({(4 * greatest) - 1}), "");
    EXPECT_EQ(now.verdict({4 * greatest}), "guess");
  });
  at_first<QueuesServed>("bn19", {}, [](const auto& now) {
    const auto multiplicities = changed(now.checker.network().per_node(Count{1}), ring_nodes - 1,
                                        [](Count& multiplicity) { multiplicity = 3; });
    EXPECT_EQ(now.verdict({part::filter, 7, now.checker.network().per_node(Count{0}), 0}), "");
    EXPECT_EQ(now.checker.findings().at("ranked-queues").checks, 0);
    const Round most = (3 * 7) + (2 * 6) + 15;
    EXPECT_EQ(now.verdict({part::filter, 7, multiplicities, most}), "");
    EXPECT_EQ(now.verdict({part::filter, 7, multiplicities, most + 1}), "ranked-queues");
  });
}

TEST(RivalChecks, HoldEachPathThroughAHigherLevelToTheLeast) {
  const auto some = [](const Filtered& event) { return event.between.size() > 1; };
  at_first<Filtered>("bn19", some, [](const auto& now) {
    const Filtered& event = now.event;
    for_each_pair(now.at(event.near, 0).size(), [&](NodeId node, NodeId source) {
      const Through held = now.at(event.through, node)[source];
      if (!held.label.finite()) return;
      for (const Through& wrong :
           {Through{}, Through{longer(held.label), held.between}, Through{held.label, no_node}}) {
        EXPECT_EQ(
            now.verdict({event.between, event.near, replaced(event.through, node, source, wrong)}),
            "filter");
      }
    });
    // Nodes 0 and 1 offer node 1 the same label, and the smaller id must win.
    const std::vector<NodeId> both{0, 1};
    auto near = now.checker.network().per_node(Labels(1));
    auto through = now.checker.network().per_node(std::vector<Through>(1));
    for (NodeId node = 0; node < ring_nodes; ++node) {
      near = replaced(near, node, 0, now.truth(0, node));
      through = replaced(through, node, 0, {now.truth(0, node), 0});
    }
    EXPECT_EQ(now.verdict({both, near, through}), "");
    EXPECT_EQ(now.verdict({both, near, replaced(through, 1, 0, {now.truth(0, 1), 1})}), "filter");
  });
}

TEST(RivalChecks, HoldADeliveryToItsLoadsAndLabels) {
  const auto some = [](const Delivered& event) { return event.centres.size() == 4; };
  at_first<Delivered>("hns17", some, [](const auto& now) {
    const Delivered& event = now.event;
    for_each_pair(4, [&](NodeId node, NodeId index) {
      const auto with = [&](Count load, Count sent) {
        return now.verdict(
            {event.centres, changed(event.loads, node, [&](Count& to) { to = load; }),
             changed(event.sent, node, [&](Count& to) { to = sent; }), event.labels});
      };
      EXPECT_EQ(with(24, 24), "");
      EXPECT_EQ(with(25, 25), "delivery");
      EXPECT_EQ(with(24, 23), "delivery");
      const NodeId centre = event.centres[index];
      EXPECT_EQ(
          now.verdict({event.centres, event.loads, event.sent,
                       replaced(event.labels, centre, node, longer(now.truth(node, centre)))}),
          "delivery");
    });
  });
}

TEST(RivalChecks, HoldTheNearestCentresAndTheShortcuts) {
  const auto some = [](const auto& event) { return event.centres.size() > 1; };
  at_first<NearestFound>("elkin17", some, [](const auto& now) {
    for (NodeId node = 0; node < ring_nodes; ++node) {
      const auto fewer = changed(now.event.nearest, node, [](auto& own) { own.pop_back(); });
      EXPECT_EQ(now.verdict({now.event.centres, now.event.shortcuts, fewer}), "nearest-centres");
    }
  });
  at_first<Iterated>("elkin17", some, [](const auto& now) {
    auto truth = now.event.labels;
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      truth = replaced(truth, node, source, now.truth(source, node));
    });
    const std::vector<NodeId> one{0};
    const std::vector<NodeId> all = from_all().sources;
    EXPECT_EQ(now.verdict({all, 2, 2, 19, truth}), "");
    EXPECT_EQ(now.verdict({all, 2, 2, 20, truth}), "shortcuts");
    for (const auto* centres : {&one, &all}) {
      expect_labels_held(
          now, "shortcuts", truth, from_all(),
          [&](const Label& label) { return centres == &all || label.hops <= 2; },
          [&](const auto& labels) { return now.verdict({*centres, 2, 2, 1, labels}); });
    }
  });
}

TEST(RivalChecks, HoldTheListsToTheirOrderTheirRoundsAndTheirLabels) {
  at_first<Listed>("ar19-weight", {}, [](const auto& now) {
    const Listed& event = now.event;
    for (const Count gap : {event.shape.gap - 1, event.shape.gap + 1}) {
      ListShape shape = event.shape;
      shape.gap = gap;
      const auto empty = now.checker.network().template per_node<std::vector<ListEntry>>();
      EXPECT_EQ(now.verdict({shape, empty, event.best, event.turns}), "lists");
    }
    const auto owed = [&](const Label& truth) {
      return truth.hops <= event.shape.hops && truth.distance <= event.shape.distance;
    };
    expect_labels_held(now, "lists", event.best, from_all(), owed, [&](const auto& best) {
      return now.verdict({event.shape, event.lists, best, event.turns});
    });
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      const auto turns = replaced(event.turns, node, source, 0);
      EXPECT_EQ(now.verdict({event.shape, event.lists, event.best, turns}),
                owed(now.truth(source, node)) ? "lists" : "");
    });
    // No entry is due in a list that runs for no round.
    ListShape idle = event.shape;
    idle.rounds = 0;
    for (NodeId node = 0; node < ring_nodes; ++node) {
      const auto with = [&](const std::vector<ListEntry>& list) {
        auto lists = now.checker.network().template per_node<std::vector<ListEntry>>();
        lists = changed(lists, node, [&](auto& own) { own = list; });
        return now.verdict({idle, lists, event.best, event.turns});
      };
      const NodeId other = (node + 1) % ring_nodes;
      EXPECT_EQ(with({{node, 0, 0}, {other, 1, 50}}), "");
      EXPECT_EQ(with({{other, 1, 50}, {node, 0, 0}}), "lists");
      EXPECT_EQ(with({{node, 0, 0, 1}}), "lists");
      EXPECT_EQ(with({{other, 0, 0}}), "lists");
      std::vector<ListEntry> many((idle.hops * idle.distance / idle.gap) + 1, {node, 1, 50});
      EXPECT_EQ(with(many), "");
      many.push_back(many.back());
      EXPECT_EQ(with(many), "lists");
    }
  });
}

TEST(RivalChecks, HoldTheTreesOfTheListsAndTheirScores) {
  at_first<TreesGrown>("ar19-weight", {}, [](const auto& now) {
    const TreesGrown& event = now.event;
    for_each_pair(ring_nodes, [&](NodeId node, NodeId tree) {
      const Label truth = now.truth(tree, node);
      if (node == tree || truth.hops > event.shape.hops) return;
      EXPECT_EQ(
          now.verdict({event.shape, event.best, replaced(event.parents, node, tree, no_node)}),
          "list-trees");
      EXPECT_EQ(now.verdict(
                    {event.shape, replaced(event.best, node, tree, truth.then(0)), event.parents}),
                "list-trees");
    });
  });
  at_first<Scored>("ar19-weight", {}, [](const auto& now) {
    const Scored& event = now.event;
    EXPECT_EQ(now.verdict({event.blockers, event.scores, false}), "");
    EXPECT_EQ(now.verdict({event.blockers, event.scores, true}), "list-blockers");
    for (NodeId node = 0; node < ring_nodes; ++node) {
      const auto more = changed(event.scores, node, [](Weight& score) { score = score + 1; });
      EXPECT_EQ(now.verdict({event.blockers, more, false}), "list-blockers");
    }
  });
}

TEST(RivalChecks, HoldTheListsOfEqualWeightsToTheirRounds) {
  at_first<HopsListed>("unit-weight", {}, [](const auto& now) {
    const HopsListed& event = now.event;
    for_each_pair(ring_nodes, [&](NodeId node, NodeId index) {
      const auto list = now.at(event.sent, node);
      const auto [source, hops, round] = list[index];
      std::vector<HopEntry> wrong{{source, hops, round + 1}, {source, hops + 1, round + 1}};
      if (index > 0) {
        wrong.push_back(
            {list[index - 1].source, list[index - 1].hops, list[index - 1].sent_in + 1});
      }
      for (const HopEntry& entry : wrong) {
        EXPECT_EQ(now.verdict({replaced(event.sent, node, index, entry)}), "hop-lists");
      }
    });
  });
}

TEST(RivalChecks, HoldATimedSearchToItsSlotsAndAScaleToItsExcess) {
  at_first<TimedSearched>("hns17", {}, [](const auto& now) {
    // With 12 sources, k = 6 and M = 8, σ is 3, and a node may send 3 messages for a source.
    const Search search{from_all().sources, Direction::out, 6};
    auto labels = now.checker.network().per_node(Labels(ring_nodes));
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      labels = replaced(labels, node, source, now.truth(source, node));
    });
    for (NodeId node = 0; node < ring_nodes; ++node) {
      const auto with = [&](Round slot_rounds, const SlotUsage& own) {
        const auto all = changed(now.checker.network().per_node(SlotUsage{false, {0}}), node,
                                 [&](SlotUsage& to) { to = own; });
        return now.verdict({search, 8, slot_rounds, labels, all});
      };
      EXPECT_EQ(with(1, {false, {0, 3}}), "");
      EXPECT_EQ(with(1, {false, {0, 4}}), "timed-search");
      EXPECT_EQ(with(ring_nodes - 1, {true, {4}}), "");
      EXPECT_EQ(with(ring_nodes, {true, {0}}), "timed-search");
    }
  });
  at_first<ScaleDone>("hns17", {}, [](const auto& now) {
    auto bases = now.event.bases;
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      bases = replaced(bases, node, source, now.truth(source, node).distance);
    });
    for_each_pair(ring_nodes, [&](NodeId node, NodeId source) {
      const Label truth = now.truth(source, node);
      const Count distance = truth.distance.word();
      const auto with = [&](Count most_excess, Count base) {
        return now.verdict({most_excess, replaced(bases, node, source, base), now.event.labels});
      };
      EXPECT_EQ(with(distance, 0), "");
      EXPECT_EQ(with(distance, distance + 1), "scale");
      if (distance > 0) {
        EXPECT_EQ(with(distance - 1, 0), "scale");
      }
      EXPECT_EQ(now.verdict({0, bases, replaced(now.event.labels, node, source, longer(truth))}),
                "scale");
    });
  });
}

TEST(RivalChecks, SayWhatTheyLeaveOutInAClusterTooLargeToGather) {
  std::vector<Edge> spokes;
  for (NodeId node = 1; node <= most_nodes_gathered; ++node) spokes.push_back({0, node, 1});
  const Graph star(most_nodes_gathered + 1, Orientation::directed, spokes);
  const std::vector<std::pair<const char*, std::vector<const char*>>> left_out{
      {"bn19", {"search", "verdict", "filter"}},
      {"ar19-distance", {"lists", "list-trees", "list-blockers", "guess"}},
      {"hns17", {"timed-search", "scale", "delivery"}},
      {"unit-weight", {"hop-lists"}}};
  for (const auto& [rival, ids] : left_out) {
    const Options options{algorithm_named(rival).value()};
    const auto all = test::ThreadCluster::run(2, [&](Cluster& cluster) {
      return checked_solve(star, options, {.cluster = &cluster}).findings;
    });
    EXPECT_FALSE(all.front().violation);
    for (const char* id : ids) EXPECT_EQ(all.front().at(id).status, Verdict::not_reached) << id;
  }
}

}  // namespace
}  // namespace congest::rivals
