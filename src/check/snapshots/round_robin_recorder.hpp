/// @file
/// The messages of the round robin, read off the links. No node is asked what it has sent.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "../../apsp/observer.hpp"
#include "../../primitives/forest.hpp"

namespace congest {

/// One message that has crossed a link.
struct Forwarded {
  std::uint32_t round = 0;  ///< From 1 at the start of the round robin.
  TreeIndex tree = 0;       ///< The blocker that it is for.
  NodeId source = 0;        ///< The node whose label it carries.

  /// Compares all fields.
  friend bool operator==(const Forwarded&, const Forwarded&) = default;
};

/// By sender, in the order of the rounds.
using ForwardedBySender = std::vector<std::vector<Forwarded>>;

/// Listens to the engine from each RoundRobinStarts until it is asked what it has heard.
class RoundRobinRecorder {
 public:
  /// Subscribes to `observer`. It stays deaf on a spread network of more than `most_gathered`
  /// nodes.
  explicit RoundRobinRecorder(Observer& observer,
                              NodeId most_gathered = std::numeric_limits<NodeId>::max());
  RoundRobinRecorder(const RoundRobinRecorder&) = delete;
  RoundRobinRecorder& operator=(const RoundRobinRecorder&) = delete;
  ~RoundRobinRecorder() = default;

  /// Hands over the messages, at RoundRobinDone. In a cluster, every process must ask.
  ForwardedBySender take();

 private:
  void hear(const MessagesSent& event);

  const Network* network_ = nullptr;
  std::optional<Round> start_;  // While it listens.
  std::optional<std::string> step_;
  ForwardedBySender sent_;
};

}  // namespace congest
