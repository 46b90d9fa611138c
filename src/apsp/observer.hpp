/// @file
/// The channel through which checks and reports watch a run. An event is a plain struct, declared
/// beside the step that shows it. Its optional `rounds` is absent when the step ran by another
/// schedule than the paper's, to which its bound does not apply.
#pragma once

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "../congest/network.hpp"
#include "../graph/components.hpp"
#include "solve.hpp"

namespace congest {

/// A network is about to run. The references last until RunFinished, and all events until then
/// use the ids of `component.graph`.
struct RunStarted {
  const Network& network;      ///< For inspect() and the clock.
  const Component& component;  ///< Its graph.
  const Options& options;      ///< What it runs.
};

/// The algorithm has given up the steps that it has shown on this network, and answers without
/// their results.
struct StepsAbandoned {};

/// The algorithm has fixed its h: the height of its trees, or its first limit on hops.
struct HopsChosen {
  Count hops = 0;  ///< h
};

/// The last message on this network has been sent.
struct BandwidthMeasured {
  Bandwidth used;  ///< Over the whole run on this network.
};

/// The algorithm has ended on this network.
struct RunFinished {
  const PerNode<std::vector<Route>>& routes;  ///< At each node, by source.
  const Landmarks& landmarks;                 ///< Q, Q′ and B.
  const Cost& cost;                           ///< Of this network.
};

/// Hands each event to those who subscribed to its type, in the order in which they did. They can
/// change nothing, so a run sends the same messages watched or not. They may end it by throwing.
///
/// @code
/// Observer observer;
/// observer.on<MessagesSent>([&](const auto& round) { count += round.messages().size(); });
/// solve(graph, {}, {.observer = &observer});
/// @endcode
class Observer {
 public:
  /// Each event goes to `first`, if there is one, before this one's own subscribers.
  explicit Observer(const Observer* first = nullptr) : first_(first) {}
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  ~Observer() = default;

  /// Subscribes to the events of one type. Subscribe before the run starts, to miss none.
  template <class Event>
  void on(std::function<void(const Event&)> handle) {
    handlers_.push_back({&key<Event>, [call = std::move(handle)](const void* event) {
                           call(*static_cast<const Event*>(event));
                         }});
  }
  /// Whether it is worth keeping records for an event of that type.
  template <class Event>
  [[nodiscard]] bool wants() const {
    return std::ranges::count(handlers_, &key<Event>, &Handler::type) > 0 ||
           (first_ != nullptr && first_->wants<Event>());
  }
  /// Calls the subscribers.
  template <class Event>
  void show(const Event& event) const {
    if (first_ != nullptr) first_->show(event);
    for (const Handler& handler : handlers_) {
      if (handler.type == &key<Event>) handler.call(&event);
    }
  }

 private:
  template <class Event>
  static inline char key = 0;  // Its address stands for the type.
  struct Handler {
    const char* type;
    std::function<void(const void*)> call;
  };

  const Observer* first_;
  std::vector<Handler> handlers_;
};

/// Shows `observer` that a run starts on `network`, and from then on its MessagesSent.
void start_run(Network& network, const Component& component, const Options& options,
               const Observer& observer);

}  // namespace congest
