#include "report/structure_recorder.hpp"

#include <numeric>
#include <utility>

#include "congest/inspection.hpp"
#include "steps/contracts.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/events.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

std::vector<Count> loads_of(const Snapshot<PlaceValues>& counts) {
  std::vector<Count> loads(counts.size());
  for (NodeId node = 0; node < counts.size(); ++node) {
    loads[node] = std::accumulate(counts[node].begin(), counts[node].end(), Count{0});
  }
  return loads;
}

std::vector<NodeId> neighbours_by_port(NodeView node) {
  std::vector<NodeId> neighbours;
  for (const Link& link : node.links()) neighbours.push_back(link.neighbour);
  return neighbours;
}

std::vector<std::vector<TreeNode>> trees_of(const Network& network, const Forest& forest) {
  const auto links = network.locally(local<neighbours_by_port>);
  const auto neighbours = inspect(network, links);
  const auto memberships = inspect(network, forest.nodes);
  std::vector<std::vector<TreeNode>> trees(forest.roots.size());
  for (NodeId node = 0; node < network.size(); ++node) {
    const Memberships& own = memberships[node];
    for (std::size_t index = 0; index < own.places.size(); ++index) {
      const Place& place = own.places[index];
      // A user's trees may be broken, and it is for the checks to say so.
      if (place.tree >= trees.size()) continue;
      const bool has_parent = place.parent < neighbours[node].size();
      TreeNode member{node, has_parent ? neighbours[node][place.parent] : no_node, place.depth};
      if (index < own.distances.size()) member.distance = own.distances[index];
      trees[place.tree].push_back(std::move(member));
    }
  }
  return trees;
}

// The paths whose leaves are not `covered`.
Count open_paths(const Network& network, const Forest& forest,
                 const PerNode<PlaceValues>& covered) {
  const auto memberships = inspect(network, forest.nodes);
  const auto marks = inspect(network, covered);
  Count open = 0;
  for (NodeId node = 0; node < network.size(); ++node) {
    const std::vector<Place>& places = memberships[node].places;
    for (std::size_t index = 0; index < places.size(); ++index) {
      if (places[index].depth == forest.height && marks[node][index] == 0) ++open;
    }
  }
  return open;
}

bool is_latest(const std::vector<ForestRecord>& records, const Forest& forest) {
  return !records.empty() && records.back().direction == forest.direction &&
         records.back().height == forest.height && records.back().roots == forest.roots;
}

}  // namespace

StructureRecorder::StructureRecorder(Observer& observer, std::size_t most_tree_nodes)
    : tree_nodes_left_(most_tree_nodes) {
  observer.on<RunStarted>([this](const RunStarted& event) {
    network_ = &event.network;
    components_.emplace_back();
  });
  observer.on<LeaderTree>([this](const LeaderTree&) { components_.back().has_leader = true; });
  observer.on<StepsAbandoned>([this](const StepsAbandoned&) {
    components_.back() = {.has_leader = components_.back().has_leader};
  });
  observer.on<ForestBuilt>([this](const ForestBuilt& event) {
    // A user's part may build on the library's, and then both announce the trees.
    auto& forests = components_.back().forests;
    if (is_latest(forests, event.forest) && forests.back().steps.empty() && !forests.back().set) {
      for (const auto& tree : forests.back().trees) tree_nodes_left_ += tree.size();
      forests.pop_back();
    }
    add_forest(event.forest);
  });
  observer.on<SelectionMade>([this](const SelectionMade& event) { record(event); });
  observer.on<HittingStepMade>([this](const HittingStepMade& event) { record(event); });
  observer.on<BlockersFound>(
      [this](const BlockersFound& event) { record_set(event.forest, event.blockers); });
  observer.on<BlockersReturned>(
      [this](const BlockersReturned& event) { record_set(event.forest, event.blockers); });
  observer.on<HittingSetFound>([this](const HittingSetFound& event) {
    record_set(event.forest, event.blockers).given = event.given;
  });
  watch_loads(observer);
}

void StructureRecorder::watch_loads(Observer& observer) {
  observer.on<SubtreesCounted>([this](const SubtreesCounted& event) {
    components_.back().loads = {load_limit(network_->size(), event.in_trees.roots.size()),
                                network_->clock(), loads_of(inspect(*network_, event.counts))};
  });
  observer.on<BottleneckCut>([this](const BottleneckCut& event) {
    auto& loads = components_.back().loads;
    if (!loads) return;
    loads->cuts.push_back(
        {event.chosen.back(), network_->clock(), loads_of(inspect(*network_, event.counts))});
  });
}

ForestRecord& StructureRecorder::add_forest(const Forest& forest) {
  ForestRecord added{forest.direction, forest.height, forest.roots, {}, network_->clock()};
  const auto memberships = inspect(*network_, forest.nodes);
  std::size_t tree_nodes = 0;
  for (NodeId node = 0; node < network_->size(); ++node) {
    tree_nodes += memberships[node].places.size();
    added.paths += std::ranges::count(memberships[node].places, forest.height, &Place::depth);
  }
  if (tree_nodes <= tree_nodes_left_) {
    tree_nodes_left_ -= tree_nodes;
    added.trees = trees_of(*network_, forest);
  }
  return components_.back().forests.emplace_back(std::move(added));
}

// A user's trees need not have been announced, so they are recorded when they are first used.
ForestRecord& StructureRecorder::record_of(const Forest& forest) {
  auto& forests = components_.back().forests;
  return is_latest(forests, forest) ? forests.back() : add_forest(forest);
}

ForestRecord& StructureRecorder::record_set(const Forest& forest, const std::vector<NodeId>& set) {
  ForestRecord& recorded = record_of(forest);
  recorded.set = set;
  recorded.set_round = network_->clock();
  return recorded;
}

void StructureRecorder::record(const SelectionMade& event) {
  const Survey& survey = event.survey;
  SurveyRecord found{.scores = inspect(*network_, survey.scores).to_vector(),
                     .stage = survey.stage,
                     .phase = survey.phase,
                     .heavy_nodes = survey.heavy_nodes,
                     .phase_paths = survey.phase_paths,
                     .rounds = survey.rounds,
                     .removal_rounds = event.removal_rounds};
  for (const NodeCount& score : survey.phase_scores) found.phase_scores.push_back(score.count);

  ForestRecord& forest = record_of(event.forest);
  const Count before = forest.steps.empty() ? forest.paths : forest.steps.back().paths_left;
  forest.steps.push_back({network_->clock(), event.rounds, event.choice.nodes,
                          event.choice.is_good_set, before,
                          open_paths(*network_, event.forest, event.covered), std::move(found)});
}

void StructureRecorder::record(const HittingStepMade& event) {
  ForestRecord& forest = record_of(event.forest);
  // The leader's list has the nodes of all steps so far, one step after another.
  const std::vector<NodeId>& named = Inspector::value_at(*network_, event.named, leader);
  std::size_t earlier = 0;
  for (const SelectionRecord& step : forest.steps) earlier += step.survey ? 0 : step.chosen.size();
  const auto first = named.begin() + static_cast<std::ptrdiff_t>(std::min(earlier, named.size()));
  forest.steps.push_back({network_->clock(),
                          event.step.rounds,
                          {first, named.end()},
                          true,
                          event.step.open,
                          event.step.open - event.step.covered});
}

}  // namespace congest
