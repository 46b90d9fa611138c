/// @file
/// Watches a run and keeps what its page shows.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "../../apsp/observer.hpp"
#include "../structure_recorder.hpp"
#include "delivery_film.hpp"
#include "message_log.hpp"

namespace congest {

/// Beyond these sizes the page leaves things out, and says so. Each is for the whole graph.
struct PageLimits {
  std::size_t route_bytes = 12'000'000;  ///< Enough for all pairs of 1,000 nodes, as a rule.
  std::size_t edges = 20'000;            ///< The most that are drawn.
  std::size_t step_bytes = 3'000'000;    ///< For the messages of one step, before compression.
  std::size_t tree_nodes = 400'000;      ///< In all trees of Steps 1 and 6.
  std::size_t scores = 400'000;          ///< One for each node and selection step.
  /// A component has a timeline only if so many of its size would make up the whole graph.
  std::size_t timelines = 500;
};

/// The round robin, and where it lies in the run.
struct DeliveryRecord {
  DeliveryFilm film;      ///< Its frames.
  Round first_round = 0;  ///< On the clock of the whole run.
  Round last_round = 0;   ///< On the same clock.
  bool is_alone = true;   ///< Else another protocol had some of those rounds.
};

/// The traffic of one network, in its own ids.
struct Recording {
  std::optional<MessageLog> log;           ///< Unless it is too small for a timeline.
  std::optional<DeliveryRecord> delivery;  ///< If it ran the round robin.
};

/// The observer behind `solve --html`. Not for a cluster.
class PageRecorder : public Observer {
 public:
  /// For a run on `graph`. Each event goes to `first` too.
  explicit PageRecorder(const Graph& graph, const Observer* first = nullptr,
                        const PageLimits& limits = {});

  /// What it was given.
  [[nodiscard]] const PageLimits& limits() const { return limits_; }
  /// One for each component, in the order of Solution::components.
  [[nodiscard]] const std::vector<Recording>& recordings() const { return recordings_; }
  /// One for each component, in the same order.
  [[nodiscard]] const std::vector<Structures>& structures() const { return built_.components(); }

 private:
  PageLimits limits_;
  const Network* network_ = nullptr;
  const Graph* component_ = nullptr;
  RoundRobinRecorder forwarded_{*this};
  StructureRecorder built_{*this, limits_.tree_nodes};
  Round delivery_start_ = 0;      // The clock before the round robin,
  Round own_delivery_start_ = 0;  // and the same without the rounds of another protocol.
  std::vector<Recording> recordings_;
};

}  // namespace congest
