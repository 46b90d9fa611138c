// Released files must stay readable: fields may be added, but none renamed, retyped or removed.

#include "report/structures_json.hpp"

#include <nlohmann/json.hpp>
#include <ostream>
#include <string>

#include "graph/distance_format.hpp"

namespace congest {
namespace {

constexpr int structures_version = 1;

// Writes the file as a stream. The trees can have n² nodes in all, so only one tree or
// step at a time is held as JSON, and each has a line of its own.
class StructureWriter {
 public:
  using Json = nlohmann::ordered_json;

  StructureWriter(std::ostream& out, const Graph& graph) : out_(out), graph_(graph) {}

  void write(const RunReport& report, const std::vector<Structures>& components) {
    open_object(
        {{"format_version", structures_version}, {"algorithm", report.options.algorithm.name}});
    write_list("components", components.size(), [&](std::size_t index) {
      write(report.solution->components.at(index), components[index]);
    });
    out_ << "}\n";
  }

 private:
  void write(const ComponentSolution& component, const Structures& found) {
    ids_ = &component.nodes;
    open_object({{"nodes", names_in_graph(component.nodes)},
                 {"leader", found.has_leader ? name(leader) : Json()},
                 {"blockers", names_in_graph(component.landmarks.blockers)},
                 {"second_blockers", names_in_graph(component.landmarks.second_blockers)},
                 {"bottlenecks", names_in_graph(component.landmarks.bottlenecks)},
                 {"loads", found.loads ? describe(*found.loads) : Json()}});
    write_list("forests", found.forests.size(),
               [&](std::size_t index) { write(found.forests[index]); });
    out_ << '}';
  }

  void write(const ForestRecord& forest) {
    open_object({{"direction", forest.direction == Direction::out ? "out" : "in"},
                 {"height", forest.height},
                 {"paths", forest.paths},
                 {"blockers", forest.set ? names(*forest.set) : Json()}});
    write_list("selection_steps", forest.steps.size(),
               [&](std::size_t index) { out_ << text_of(describe(forest.steps[index])); });
    write_list("trees", forest.trees.size(), [&](std::size_t index) {
      out_ << text_of(describe(forest.roots[index], forest.trees[index]));
    });
    out_ << '}';
  }

  [[nodiscard]] Json describe(NodeId root, const std::vector<TreeNode>& tree) const {
    Json nodes = Json::array();
    for (const auto& [node, parent, depth, distance] : tree) {
      nodes.push_back({{"node", name(node)},
                       {"parent", parent == no_node ? Json() : name(parent)},
                       {"depth", depth},
                       {"distance", distance ? Json(format_(*distance)) : Json()}});
    }
    return {{"root", name(root)}, {"nodes", std::move(nodes)}};
  }

  [[nodiscard]] Json describe(const SelectionRecord& step) const {
    Json described = {{"last_round", step.last_round},
                      {"chosen", names(step.chosen)},
                      {"is_set", step.is_set},
                      {"paths_before", step.paths_before},
                      {"paths_left", step.paths_left}};
    if (const auto& survey = step.survey) {
      described.update({{"i", survey->stage},
                        {"j", survey->phase},
                        {"heavy_nodes", names(survey->heavy_nodes)},
                        {"phase_paths", survey->phase_paths},
                        {"phase_scores", survey->phase_scores},
                        {"scores", survey->scores}});
    }
    return described;
  }

  [[nodiscard]] Json describe(const LoadRecord& loads) const {
    Json cuts = Json::array();
    for (const LoadRecord::Cut& cut : loads.cuts) {
      cuts.push_back(
          {{"node", name(cut.node)}, {"last_round", cut.last_round}, {"loads", cut.loads}});
    }
    return {{"limit", loads.limit},
            {"before", loads.before},
            {"after", loads.after()},
            {"cuts", std::move(cuts)}};
  }

  // These two take the ids of the component.
  [[nodiscard]] Json name(NodeId node) const { return graph_.name(ids_->at(node)); }
  [[nodiscard]] Json names(std::vector<NodeId> nodes) const {
    for (NodeId& node : nodes) node = ids_->at(node);
    return names_in_graph(nodes);
  }
  [[nodiscard]] Json names_in_graph(const std::vector<NodeId>& nodes) const {
    Json list = Json::array();
    for (const NodeId node : nodes) list.push_back(graph_.name(node));
    return list;
  }

  // In ASCII, so that no name can put a control character on a terminal.
  static std::string text_of(const Json& json) {
    return json.dump(-1, ' ', true, Json::error_handler_t::replace);
  }
  // Writes the first fields of an object, without its closing brace.
  void open_object(const Json& fields) {
    std::string text = text_of(fields);
    text.pop_back();
    out_ << text;
  }
  // Adds a list to the open object.
  void write_list(std::string_view key, std::size_t size, const auto& write_item) {
    out_ << ",\n\"" << key << "\":[";
    for (std::size_t index = 0; index < size; ++index) {
      out_ << (index == 0 ? "\n" : ",\n");
      write_item(index);
    }
    out_ << ']';
  }

  std::ostream& out_;
  const Graph& graph_;
  DistanceFormat format_{graph_.denominator()};
  const std::vector<NodeId>* ids_ = nullptr;  // The current component's nodes in the whole graph.
};

}  // namespace

void write_structures(std::ostream& out, const RunReport& report,
                      const std::vector<Structures>& components) {
  StructureWriter(out, report.graph).write(report, components);
}

}  // namespace congest
