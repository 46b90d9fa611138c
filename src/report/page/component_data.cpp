#include "report/page/component_data.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "io/text/escape.hpp"

namespace congest {
namespace {

using Data = nlohmann::json;

// Indexed by FieldKind.
constexpr auto kind_names =
    std::to_array<std::string_view>({"number", "node", "parent", "source", "distance", "hops"});

Data describe(const ProtocolDescription& protocol) {
  Data fields = Data::array();
  for (const FieldName& field : std::span(protocol.fields.words).first(protocol.fields.size)) {
    fields.push_back({{"name", printable(field.name)},
                      {"kind", kind_names.at(static_cast<std::size_t>(field.kind))}});
  }
  return {{"title", printable(protocol.title)},
          {"fields", fields},
          {"hasWave", protocol.has_termination_wave}};
}

Data describe(const MessageLog& log) {
  Data described{{"steps", Data::array()},
                 {"runs", Data::array()},
                 {"protocols", Data::array()},
                 {"sourceLists", Data::array()}};
  for (const auto& [step, rounds, cut_at] : log.steps()) {
    described["steps"].push_back({{"name", printable(step)}, {"rounds", packed(rounds)}});
    if (cut_at) described["steps"].back()["cutAt"] = *cut_at;
  }
  for (const auto& [sources, number] : log.source_lists()) {
    described["sourceLists"][number] = sources;
  }
  std::vector<const ProtocolDescription*> protocols;
  for (const ProtocolRun& run : log.runs()) {
    const std::size_t protocol = std::ranges::find(protocols, run.protocol) - protocols.begin();
    if (protocol == protocols.size()) {
      protocols.push_back(run.protocol);
      described["protocols"].push_back(describe(*run.protocol));
    }
    described["runs"].push_back(
        {run.first_round, run.last_busy_round, run.step, protocol, run.sources, run.dropped_bits});
  }
  return described;
}

Data describe(const SelectionRecord& step, std::size_t& scores_left) {
  Data described{{"first", step.last_round - step.rounds + 1},
                 {"last", step.last_round},
                 {"chosen", step.chosen},
                 {"isSet", step.is_set},
                 {"before", step.paths_before},
                 {"left", step.paths_left}};
  if (const auto& survey = step.survey) {
    const SurveyRounds& rounds = survey->rounds;
    described["survey"] = {
        {"i", survey->stage},
        {"j", survey->phase},
        {"heavy", survey->heavy_nodes},
        {"phasePaths", survey->phase_paths},
        {"parts",
         {rounds.scores, rounds.heavy_nodes, rounds.stage_paths, rounds.heavy_counts + rounds.phase,
          rounds.phase_paths, rounds.phase_scores}},
        {"removal", survey->removal_rounds}};
    if (survey->scores.size() <= scores_left) {
      scores_left -= survey->scores.size();
      described["survey"]["scores"] = survey->scores;
    }
  }
  return described;
}

std::string text_of_tree(const std::vector<TreeNode>& tree) {
  std::string text;
  for (const TreeNode& member : tree) {
    if (member.parent == no_node) continue;
    if (!text.empty()) text += ' ';
    text.append(std::to_string(member.node)).append(":").append(std::to_string(member.parent));
  }
  return text;
}

Data describe(const ForestRecord& forest, std::size_t& scores_left) {
  Data described{{"inward", forest.direction == Direction::in},
                 {"height", forest.height},
                 {"roots", forest.roots},
                 {"builtBy", forest.last_round},
                 {"paths", forest.paths},
                 {"given", forest.given},
                 {"steps", Data::array()}};
  for (const auto& tree : forest.trees) described["trees"].push_back(text_of_tree(tree));
  for (const SelectionRecord& step : forest.steps) {
    described["steps"].push_back(describe(step, scores_left));
  }
  if (forest.set) described["set"] = {{"nodes", *forest.set}, {"foundBy", forest.set_round}};
  return described;
}

Data describe(const LoadRecord& loads) {
  Data cuts = Data::array();
  for (const LoadRecord::Cut& cut : loads.cuts) {
    cuts.push_back({{"node", cut.node}, {"last", cut.last_round}, {"loads", cut.loads}});
  }
  return {{"limit", loads.limit},
          {"countedBy", loads.last_round},
          {"before", loads.before},
          {"cuts", cuts}};
}

Data describe(const DeliveryRecord& delivery) {
  Data scenes = Data::array();
  for (const Scene& scene : delivery.film.scenes) {
    if (!delivery.is_alone) break;  // A frame is then no interval of the run's rounds.
    Data links = Data::array();
    for (const LinkTraffic& link : scene.links) {
      links.push_back({link.from, link.to, link.messages, link.arrived});
    }
    const Round last = std::min(delivery.first_round - 1 + scene.last_round, delivery.last_round);
    scenes.push_back({{"frame", scene.last_frame}, {"last", last}, {"links", links}});
  }
  return {{"first", delivery.first_round},
          {"last", delivery.last_round},
          {"messages", delivery.film.messages},
          {"scenes", scenes}};
}

}  // namespace

Data component_data(const ComponentSolution& component, const Recording& recording,
                    const Structures& structures, std::size_t& scores_left) {
  Data described{{"nodes", component.nodes},
                 {"rounds", component.cost.rounds},
                 {"hasLeader", structures.has_leader},
                 {"blockers", component.landmarks.blockers},
                 {"secondBlockers", component.landmarks.second_blockers},
                 {"bottlenecks", component.landmarks.bottlenecks},
                 {"forests", Data::array()}};
  if (!recording.log) return described;
  described["log"] = describe(*recording.log);
  for (const ForestRecord& forest : structures.forests) {
    described["forests"].push_back(describe(forest, scores_left));
  }
  if (structures.loads) described["loads"] = describe(*structures.loads);
  if (recording.delivery) described["delivery"] = describe(*recording.delivery);
  return described;
}

}  // namespace congest
