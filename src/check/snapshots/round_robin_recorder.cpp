#include "check/snapshots/round_robin_recorder.hpp"

#include <utility>

#include "congest/inspection.hpp"
#include "steps/delivery/events.hpp"

namespace congest {

RoundRobinRecorder::RoundRobinRecorder(Observer& observer, NodeId most_gathered) {
  observer.on<RunStarted>([this](const RunStarted& event) { network_ = &event.network; });
  observer.on<RoundRobinStarts>([this, most_gathered](const RoundRobinStarts&) {
    if (Inspector::is_spread(*network_) && network_->size() > most_gathered) return;
    start_ = network_->own_clock();
    step_.reset();
    sent_.assign(network_->size(), {});
  });
  observer.on<MessagesSent>([this](const MessagesSent& event) {
    if (start_) hear(event);
  });
}

void RoundRobinRecorder::hear(const MessagesSent& event) {
  if (!step_) step_ = event.step;
  if (event.step != step_) return;  // Another protocol takes turns with this one.
  const auto round =
      static_cast<std::uint32_t>(network_->own_clock() - start_.value_or(0) + event.engine.round());
  for (const SentMessage& message : event.messages()) {
    const auto tree = static_cast<TreeIndex>(message.words[0].word());
    if (tree == no_node) continue;  // The termination wave.
    sent_[message.sender].push_back({round, tree, static_cast<NodeId>(message.words[1].word())});
  }
}

ForwardedBySender RoundRobinRecorder::take() {
  start_.reset();
  ForwardedBySender sent = std::exchange(sent_, {});
  sent.resize(network_->size());
  if (!Inspector::is_spread(*network_)) return sent;
  const auto own = [](NodeView node, const ForwardedBySender& all) { return all[node.id()]; };
  return inspect(*network_, network_->locally(own, std::as_const(sent))).to_vector();
}

}  // namespace congest
