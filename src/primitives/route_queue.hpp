/// @file
/// A node's routes from many sources, with the news that it has yet to pass on.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "news_queue.hpp"
#include "offers.hpp"

namespace congest {

/// One route for each source, and the sources whose labels have changed.
struct RouteQueue {
  std::vector<Route> routes;  ///< By source.
  NewsQueue changed;          ///< In the order of their changes.

  /// Starts from these routes, each of which is news if it has a path.
  explicit RouteQueue(std::vector<Route> start = {})
      : routes(std::move(start)), changed(routes.size()) {
    for (std::uint32_t source = 0; source < routes.size(); ++source) {
      if (routes[source].reachable()) changed.push(source);
    }
  }
  /// Considers the path `label` followed by one `arc` from the neighbour `via`.
  void take(std::uint32_t source, const Label& label, const Weight& arc, NodeId via) {
    if (take_offer(routes[source], label, arc, via)) changed.push(source);
  }

  /// Has the processor fetch the route from a source; the engine calls this.
  void prefetch_source(std::uint32_t source) const {
    if (source < routes.size()) detail::prefetch(&routes[source]);
  }
  /// Has the processor fetch the next news; the engine calls this.
  void prefetch_front() const {
    changed.prefetch_front();
    if (!changed.empty()) detail::prefetch(&routes[changed.front()]);
  }
};

}  // namespace congest
