/// @file
/// Lets a protocol and a whole algorithm share one network, until either has ended.
///
/// Each round belongs to one of the two, by a timetable that every node knows. So a link still
/// carries one message a round, and a message still needs no tag. A node keeps the mail of each
/// side until that side's next round, so each sends just what it would alone.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "network.hpp"

namespace congest {

/// A protocol against a driver. Not a stable interface.
class Race {
 public:
  /// Who gets which round. The driver has the first.
  struct Timetable {
    /// What the protocol's rounds are booked under.
    std::string_view step;
    /// How many it has had when the driver has had so many and is due again. It never falls.
    std::function<Round(Round)> rounds_after;
  };

  /// Runs `driver` and, as Network::run_until_halted would, `Protocol`. True if the protocol
  /// halts first; an exception then ends the driver. All nodes know which side has ended, for
  /// each side ends at all nodes in the same round. @pre No other race is on.
  template <class Protocol, class... Arguments>
  static bool run(Network& network, const Timetable& timetable, const std::function<void()>& driver,
                  Arguments&&... arguments) {
    detail::MessageBuffers<typename Protocol::Message> scheduler(network.topology_, network.words_,
                                                                 network.clock(), detail::never);
    const auto step = [&] { Network::step_awake_nodes<Protocol>(scheduler, arguments...); };
    return Race(network, timetable, scheduler, detail::description_of<Protocol>, step)
        .against(driver);
  }

  Race(const Race&) = delete;
  Race& operator=(const Race&) = delete;
  ~Race();

 private:
  Race(Network& network, const Timetable& timetable, detail::Scheduler& protocol,
       const ProtocolDescription& description, std::function<void()> step_nodes);

  bool against(const std::function<void()>& driver);
  void catch_up_with(detail::Scheduler& driven);
  bool halts_by(Round last);

  Network& network_;
  const Timetable& timetable_;
  detail::Scheduler& protocol_;
  const ProtocolDescription& description_;
  std::function<void()> step_nodes_;
  std::size_t step_ = 0;
  Round start_;      // On the driver's clock.
  Round turns_ = 0;  // The driver's rounds after which the protocol has had its own.
};

}  // namespace congest
