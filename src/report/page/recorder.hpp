/// @file
/// Watches a run and keeps what its page shows.
#pragma once

#include <optional>
#include <vector>

#include "../../apsp/observer.hpp"
#include "../../steps/blocker/events.hpp"
#include "delivery_film.hpp"
#include "message_log.hpp"

namespace congest {

/// How one blocker set grew.
struct CoverHistory {
  /// One selection step.
  struct Step {
    std::vector<NodeId> nodes;  ///< What it chose.
    bool is_good_set = false;   ///< Else the best single node.
    Count paths_left = 0;       ///< Open after it.
  };

  Direction direction = Direction::out;  ///< Of the trees: out for Q, and in for Q′.
  Hops height = 0;                       ///< Of the trees.
  Count paths = 0;                       ///< Open before the first step.
  std::vector<Step> steps;               ///< In order.
};

/// The nodes' loads around Algorithm 13.
struct LoadHistory {
  Count limit = 0;            ///< K
  std::vector<Count> before;  ///< By node.
  std::vector<Count> after;   ///< By node.
};

/// What was seen in one network, in its own ids. An algorithm leaves out the parts that it lacks.
struct Recording {
  std::vector<CoverHistory> covers;      ///< Those that took a step.
  std::optional<LoadHistory> loads;      ///< If it looked for bottlenecks.
  std::optional<DeliveryFilm> delivery;  ///< If it ran the round robin.
  std::vector<StepMessages> messages;    ///< After keep_messages().
};

/// The observer behind `solve --html`. Not for a cluster.
class PageRecorder : public Observer {
 public:
  /// Each event goes to `first` too.
  explicit PageRecorder(const Observer* first = nullptr);
  /// Records every message too, which is for small graphs. Call it before the run starts.
  void keep_messages();
  /// One for each component, in the order of Solution::components.
  [[nodiscard]] const std::vector<Recording>& recordings() const { return recordings_; }

 private:
  void record(const SelectionMade& event);

  const Network* network_ = nullptr;
  const Graph* graph_ = nullptr;
  RoundRobinRecorder parcels_{*this};
  std::vector<Recording> recordings_;
};

}  // namespace congest
