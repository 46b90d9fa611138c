#include <fmt/format.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/graph_input.hpp"
#include "cli/outputs.hpp"
#include "graph/generators.hpp"
#include "io/graphs/write_graph.hpp"

namespace congest::cli {
namespace {

struct GenerateOptions {
  Recipe recipe;
  std::optional<std::uint64_t> min_weight;
  std::optional<std::uint64_t> max_weight;
  bool directed = false;
  std::string output = "-";
  std::optional<Format> format;
  NodeId max_nodes = Limits{}.nodes;
};

Recipe recipe_of(const GenerateOptions& options) {
  Recipe recipe = options.recipe;
  if (recipe.nodes > options.max_nodes) {
    throw UsageError(fmt::format("--nodes {} is past the limit of {}; --max-nodes raises it",
                                 recipe.nodes, options.max_nodes));
  }
  if (is_hostile(recipe.family) && (options.min_weight || options.max_weight)) {
    throw UsageError(fmt::format("the family {} has weights of its own, so it takes no --{}-weight",
                                 family_names.at(static_cast<std::size_t>(recipe.family)),
                                 options.min_weight ? "min" : "max"));
  }
  // A default gives way to the bound that was asked for.
  recipe.max_weight =
      options.max_weight.value_or(std::max(recipe.max_weight, options.min_weight.value_or(0)));
  recipe.min_weight = options.min_weight.value_or(std::min(recipe.min_weight, recipe.max_weight));
  if (recipe.min_weight > recipe.max_weight) throw UsageError("--min-weight exceeds --max-weight");
  if (options.directed) recipe.orientation = Orientation::directed;
  return recipe;
}

Status write_generated(const GenerateOptions& options) {
  const Recipe recipe = recipe_of(options);
  const Format format =
      options.format.value_or(format_by_suffix(options.output).value_or(Format::edge_list));
  Outputs outputs;
  std::ostream& out = *outputs.open("--output", options.output);
  write_graph(out, generate(recipe), format);
  outputs.commit();
  return Status::ok;
}

}  // namespace

Command generate_command() {
  const auto options = std::make_shared<GenerateOptions>();
  Recipe& recipe = options->recipe;
  const auto help = [](std::string_view what, std::uint64_t usual) {
    return fmt::format("{} (default {})", what, usual);
  };
  return {
      "generate",
      "Write a graph of a family; a seed gives the same graph on every platform",
      {
          choice_flag("FAMILY", "The shape", recipe.family, family_names).required(),
          integer_flag("-n,--nodes N", "The number of nodes", recipe.nodes, 1).required(),
          integer_flag("--seed S", help("Decides every random choice", recipe.seed), recipe.seed),
          integer_flag("--min-weight W", help("The least weight", recipe.min_weight),
                       options->min_weight),
          integer_flag("--max-weight W", help("The greatest weight", recipe.max_weight),
                       options->max_weight),
          switch_flag("--directed", "Make one-way arcs", options->directed),
          text_flag("-o,--output FILE", "Where to write (default: standard output)",
                    options->output),
          {"--format F", list_choices(format_names) + " (default: by suffix, else edgelist)",
           [options](const std::string& name) { options->format = parse_format(name); }},
          integer_flag("--max-nodes N", help("The limit on nodes", options->max_nodes),
                       options->max_nodes, 1, no_node - 1),
      },
      [options] { return write_generated(*options); }};
}

}  // namespace congest::cli
