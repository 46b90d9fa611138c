/// @file
/// The round robin, condensed from single messages to the traffic of each frame.
#pragma once

#include <vector>

#include "../../check/snapshots/round_robin_recorder.hpp"
#include "../../steps/delivery/events.hpp"

namespace congest {

/// The messages that crossed one link in one direction.
struct LinkTraffic {
  NodeId from = 0;     ///< The child.
  NodeId to = 0;       ///< Its parent.
  Count messages = 0;  ///< In all trees.
  Count arrived = 0;   ///< Those that were addressed to `to`.
};

/// A frame, or several in a row.
struct Scene {
  Count last_frame = 0;            ///< From 1.
  Round last_round = 0;            ///< From 1 at the start of the round robin.
  std::vector<LinkTraffic> links;  ///< Those that carried something.
};

/// The round robin, up to its last message.
struct DeliveryFilm {
  Count frames_per_scene = 1;   ///< More than 1 where single frames would make the page too large.
  std::vector<Count> messages;  ///< By node: its own, which it holds at the start.
  std::vector<Scene> scenes;    ///< In order.
};

/// Joins frames until the scenes have at most `most_links` entries in all, or are only one.
DeliveryFilm film_delivery(const Network& network, const Graph& graph, const RoundRobinDone& event,
                           const ForwardedBySender& sent, Count most_links = 100'000);

}  // namespace congest
