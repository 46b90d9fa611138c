// Makes the runs of the guided tour, and prints what the nodes knew and sent, as JSON.

#include <iostream>
#include <iterator>
#include <nlohmann/json.hpp>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "check/checked_solve.hpp"
#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "steps/blocker/events.hpp"
#include "steps/blocker/sample_space.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/events.hpp"
#include "steps/delivery/frames.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

using Json = nlohmann::json;

Json described(const Route& route) {
  if (!route.reachable()) return nullptr;
  return {{"distance", route.distance.word()}, {"hops", route.hops}, {"via", route.via}};
}

Json table_of(const Table& table) {
  Json rows;
  for (NodeId source = 0; source < table.size(); ++source) {
    for (NodeId target = 0; target < table.size(); ++target) {
      rows[source] += described(table.route(source, target));
    }
  }
  return rows;
}

// Writes the events of a run on a connected graph into `run`.
class Witness : public Observer {
 public:
  Witness(const Graph& graph, Json& run) : neighbours_(graph.size()) {
    for (const Edge& edge : graph.edges()) {
      neighbours_[edge.from].insert(edge.to);
      neighbours_[edge.to].insert(edge.from);
    }
    on<RunStarted>([this](const RunStarted& event) { network_ = &event.network; });
    on<ForestBuilt>([&](const ForestBuilt& event) { run["forests"] += trees(event.forest); });
    on<SelectionMade>([&](const SelectionMade& event) {
      if (event.forest.direction == Direction::in) return;
      run["selections"] += {{"nodes", event.choice.nodes},
                            {"scores", inspect(*network_, event.survey.scores).to_vector()}};
      if (event.choice.search && event.earlier.empty()) run["points"] = points(event);
    });
    on<SubtreesCounted>([&](const SubtreesCounted& event) { run["loads"] = loads(event.counts); });
    on<BottlenecksFound>(
        [&](const BottlenecksFound& event) { run["loads_left"] = loads(event.counts); });
    on<MessagesSent>([&](const MessagesSent& event) {
      if (event.step != steps::round_robin) return;
      for (const SentMessage& message : event.messages()) {
        run["messages"] +=
            {{"round", event.round}, {"sender", message.sender}, {"tree", message.words[0].word()}};
      }
    });
  }

 private:
  // A tree is its root, and the parent of each other member.
  Json trees(const Forest& forest) const {
    Json all;
    for (const NodeId root : forest.roots) all += {{"root", root}, {"arcs", Json::array()}};
    const auto nodes = inspect(*network_, forest.nodes);
    for (NodeId node = 0; node < nodes.size(); ++node) {
      for (const Place& place : nodes[node].places) {
        if (place.depth == 0) continue;
        all[place.tree]["arcs"].push_back(
            std::vector{node, *std::next(neighbours_[node].begin(), place.parent)});
      }
    }
    return {{"height", forest.height}, {"trees", all}};
  }

  Json loads(const PerNode<PlaceValues>& counts) const {
    Json all;
    for (const PlaceValues& own : inspect(*network_, counts).to_vector()) {
      all += std::accumulate(own.begin(), own.end(), Count{0});
    }
    return all;
  }

  // Each point's set, with the sums that reached the leader.
  Json points(const SelectionMade& event) const {
    const Survey& survey = event.survey;
    const SampleSpace space(survey.heavy_nodes.size(),
                            survey.thresholds.sampling_bits(survey.phase));
    const auto stage = inspect(*network_, event.choice.search->stage_cover.sums).to_vector()[0];
    const auto phase = inspect(*network_, event.choice.search->phase_cover.sums).to_vector()[0];
    Json all;
    for (Count point = 0; point < space.points(); ++point) {
      std::vector<NodeId> nodes;
      for (const Count rank : space.ranks_in(point)) nodes.push_back(survey.heavy_nodes[rank]);
      const Count needed =
          survey.thresholds.least_stage_cover(survey.stage, survey.phase, nodes.size());
      const bool good =
          stage[point] >= needed &&
          phase[point] >= survey.thresholds.least_phase_cover(survey.phase, survey.phase_paths);
      all += {{"nodes", nodes}, {"covers", stage[point]}, {"needs", needed}, {"good", good}};
    }
    return all;
  }

  const Network* network_ = nullptr;
  std::vector<std::set<NodeId>> neighbours_;  // In the order of the ports.
};

Json witnessed(const Graph& graph, const Options& options = {}) {
  Json run;
  Witness witness(graph, run);
  const auto [solution, findings] = checked_solve(graph, options, {.observer = &witness});
  if (!solution) throw std::logic_error(findings.violation->describe());

  const auto& [blockers, second_blockers, bottlenecks] = solution->components[0].landmarks;
  const Count limit = load_limit(graph.size(), blockers.size());
  run.update({{"blockers", blockers},
              {"second_blockers", second_blockers},
              {"bottlenecks", bottlenecks},
              {"load_limit", limit}});
  for (const Edge& edge : graph.edges()) run["edges"] += {edge.from, edge.to, edge.weight.word()};
  for (const StepCost& step : solution->cost.steps) {
    run["rounds"][std::string(step.name)] = step.rounds;
  }
  for (NodeId source = 0; source < graph.size(); ++source) {
    run["frames"] += frame_length(source + 1, blockers.size(), limit);
  }
  run["table"] = table_of(solution->table);
  return run;
}

Graph directed_path(NodeId nodes) {
  return generate({Family::path, nodes, 1, 1, 1, Orientation::directed});
}

Json with_and_without_repair(const Graph& graph, AsWritten erratum) {
  const Solution written = solve(graph, {.as_written = erratum});
  return {{"repaired", witnessed(graph)},
          {"written",
           {{"blockers", written.components[0].landmarks.blockers},
            {"table", table_of(written.table)}}}};
}

// The ids 0, 32 and 64 follow each other, so that the first points have bad sets.
Json ring_of_sets() {
  constexpr NodeId nodes = 96;
  const auto id = [](NodeId position) { return (position % nodes / 3) + (position % 3 * 32); };
  std::vector<Edge> arcs;
  arcs.reserve(nodes);
  for (NodeId at = 0; at < nodes; ++at) arcs.push_back({id(at), id(at + 1), 1});
  return witnessed({nodes, Orientation::directed, arcs},
                   {.hops = 2, .selection = Selection::set_first});
}

}  // namespace
}  // namespace congest

int main() {
  using namespace congest;
  // The seed is one that gives a second blocker and a bottleneck.
  std::cout << Json{{"grid", witnessed(generate({Family::grid, 20, 40, 1, 9}))},
                    {"ring", ring_of_sets()},
                    {"E1", with_and_without_repair(directed_path(14), AsWritten::e1)},
                    {"E5", with_and_without_repair(directed_path(4), AsWritten::e5)}};
}
