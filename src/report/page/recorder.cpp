#include "report/page/recorder.hpp"

#include "algorithms/hns17/events.hpp"

namespace congest {

PageRecorder::PageRecorder(const Graph& graph, const Observer* first, const PageLimits& limits)
    : Observer(first), limits_(limits) {
  on<RunStarted>([this, all = graph.size(), unit = graph.denominator()](const RunStarted& event) {
    network_ = &event.network;
    component_ = &event.component.graph;
    Recording& recording = recordings_.emplace_back();
    const std::size_t nodes = network_->size();
    if (nodes > 1 && nodes * limits_.timelines >= all) {
      recording.log.emplace(unit, limits_.step_bytes * nodes / all);
    }
  });
  on<MessagesSent>([this](const MessagesSent& event) {
    if (auto& log = recordings_.back().log) log->add(event);
  });
  on<rivals::ScaleBegun>([this](const rivals::ScaleBegun& event) {
    if (auto& log = recordings_.back().log) log->drop_bits(event.dropped_bits);
  });
  on<RoundRobinStarts>([this](const RoundRobinStarts&) {
    delivery_start_ = network_->clock();
    own_delivery_start_ = network_->own_clock();
  });
  on<RoundRobinDone>([this](const RoundRobinDone& event) {
    const Round end = network_->clock();
    recordings_.back().delivery = {
        film_delivery(*network_, *component_, event, forwarded_.take()), delivery_start_ + 1, end,
        end - delivery_start_ == network_->own_clock() - own_delivery_start_};
  });
}

}  // namespace congest
