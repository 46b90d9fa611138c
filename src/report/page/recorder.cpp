#include "report/page/recorder.hpp"

#include <numeric>
#include <utility>

#include "congest/inspection.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

std::vector<Count> node_loads(const Snapshot<PlaceValues>& counts) {
  std::vector<Count> loads(counts.size());
  for (NodeId node = 0; node < counts.size(); ++node) {
    loads[node] = std::accumulate(counts[node].begin(), counts[node].end(), Count{0});
  }
  return loads;
}

}  // namespace

PageRecorder::PageRecorder(const Observer* first) : Observer(first) {
  on<RunStarted>([this](const RunStarted& event) {
    network_ = &event.network;
    graph_ = &event.component.graph;
    recordings_.emplace_back();
  });
  on<StepsAbandoned>([this](const StepsAbandoned&) {
    recordings_.back() = {.messages = std::move(recordings_.back().messages)};  // They were sent.
  });
  on<SelectionMade>([this](const SelectionMade& event) { record(event); });
  on<SubtreesCounted>([this](const SubtreesCounted& event) {
    const auto loads = node_loads(inspect(*network_, event.counts));
    const Count limit = load_limit(network_->size(), event.in_trees.roots.size());
    recordings_.back().loads = {limit, loads, loads};
  });
  on<BottlenecksFound>([this](const BottlenecksFound& event) {
    auto& loads = recordings_.back().loads;
    if (loads) loads->after = node_loads(inspect(*network_, event.counts));
  });
  on<RoundRobinDone>([this](const RoundRobinDone& event) {
    recordings_.back().delivery = film_delivery(*network_, *graph_, event, parcels_.take());
  });
}

void PageRecorder::keep_messages() {
  on<MessagesSent>(
      [this](const MessagesSent& event) { log_round(recordings_.back().messages, event); });
}

void PageRecorder::record(const SelectionMade& event) {
  const auto trees = inspect(*network_, event.forest.nodes);
  const auto covered = inspect(*network_, event.covered);
  Count paths = 0;
  Count open = 0;
  for (NodeId node = 0; node < trees.size(); ++node) {
    for (std::size_t index = 0; index < trees[node].places.size(); ++index) {
      if (trees[node].places[index].depth != event.forest.height) continue;
      ++paths;
      if (covered[node][index] == 0) ++open;
    }
  }
  auto& covers = recordings_.back().covers;
  if (event.earlier.empty()) covers.push_back({event.forest.direction, event.forest.height, paths});
  covers.back().steps.push_back({event.choice.nodes, event.choice.is_good_set, open});
}

}  // namespace congest
