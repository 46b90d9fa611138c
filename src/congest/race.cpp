#include "congest/race.hpp"

#include <cassert>
#include <exception>
#include <utility>

namespace congest {
namespace {

struct ProtocolHalted : std::exception {};

}  // namespace

Race::Race(Network& network, const Timetable& timetable, detail::Scheduler& protocol,
           const ProtocolDescription& description, std::function<void()> step_nodes)
    : network_(network),
      timetable_(timetable),
      protocol_(protocol),
      description_(description),
      step_nodes_(std::move(step_nodes)),
      start_(network.own_clock()) {
  assert(!network_.after_round_);
  network_.after_round_ = [this](detail::Scheduler& driven) { catch_up_with(driven); };
}

Race::~Race() { network_.after_round_ = nullptr; }

bool Race::against(const std::function<void()>& driver) {
  network_.begin_step(timetable_.step);
  step_ = network_.step_;
  bool halted = false;
  try {
    driver();
  } catch (const ProtocolHalted&) {
    halted = true;
  }
  const Round rounds = halted ? protocol_.round() - 1 : network_.lent_;
  network_.lent_ = 0;
  network_.step_ = step_;
  network_.record_cost(protocol_, rounds);
  return halted;
}

// The driver's protocol may have jumped over idle rounds. A turn follows each of those too.
void Race::catch_up_with(detail::Scheduler& driven) {
  const Round settled = network_.own_clock() - start_;
  while (turns_ < settled + driven.round() - 1) {
    const Round due = timetable_.rounds_after(++turns_);
    protocol_.delay(1);
    if (halts_by(due)) {
      network_.record_cost(driven, turns_ - settled);
      throw ProtocolHalted();
    }
    driven.delay(due - std::exchange(network_.lent_, due));
  }
}

bool Race::halts_by(Round last) {
  while (protocol_.round() <= last) {
    step_nodes_();
    if (network_.tap_) {
      network_.tap_({timetable_.step, protocol_.now(), protocol_, description_, {}});
    }
    if (!protocol_.advance()) return true;
  }
  return false;
}

}  // namespace congest
