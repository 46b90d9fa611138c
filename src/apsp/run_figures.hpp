/// @file
/// The figures of a run that its Solution does not hold.
#pragma once

#include <optional>
#include <vector>

#include "observer.hpp"

namespace congest {

/// Collects the figures from a run's events, with checks or without.
struct RunFigures {
  /// Subscribes to `observer`, which must not be shown an event after this object has ended.
  void watch(Observer& observer) {
    observer.on<RunStarted>([this](const RunStarted&) { hops.emplace_back(); });
    observer.on<HopsChosen>([this](const HopsChosen& event) { hops.back() = event.hops; });
    observer.on<StepsAbandoned>([this](const StepsAbandoned&) { hops.back().reset(); });
    observer.on<BandwidthMeasured>(
        [this](const BandwidthMeasured& event) { bandwidth.raise_to(event.used); });
  }

  Bandwidth bandwidth;                     ///< The greatest figures of any component.
  std::vector<std::optional<Count>> hops;  ///< By component: its h, if the algorithm has one.
};

}  // namespace congest
