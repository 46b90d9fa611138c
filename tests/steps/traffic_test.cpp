#include <gtest/gtest.h>

#include <set>
#include <tuple>

#include "apsp/observer.hpp"
#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "steps/delivery/events.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

TEST(Traffic, OfTheRoundRobinIsWhatItsNodesRecord) {
  using Parcels = std::multiset<std::tuple<Round, NodeId, Count, Count>>;
  Parcels on_links;
  Parcels recorded;
  const Network* network = nullptr;
  Observer observer;
  observer.on<RunStarted>([&](const RunStarted& event) { network = &event.network; });
  observer.on<MessagesSent>([&](const MessagesSent& event) {
    if (event.step != steps::round_robin) return;
    for (const SentMessage& parcel : event.messages()) {
      on_links.emplace(event.round, parcel.sender, parcel.words[0].word(), parcel.words[1].word());
    }
  });
  observer.on<RoundRobinDone>([&](const RoundRobinDone& event) {
    const Round before = network->clock() - event.rounds.value();
    const auto sent = inspect(*network, event.sent);
    for (NodeId node = 0; node < sent.size(); ++node) {
      for (const Forwarded& parcel : sent[node]) {
        recorded.emplace(before + parcel.round, node, parcel.tree, parcel.source);
      }
    }
  });
  solve(generate({Family::grid, 36}), {}, {&observer});
  EXPECT_FALSE(on_links.empty());
  EXPECT_EQ(on_links, recorded);
}

}  // namespace
}  // namespace congest
