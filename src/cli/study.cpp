#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <thread>

#include "algorithms/algorithms.hpp"
#include "cli/commands.hpp"
#include "cli/memory.hpp"
#include "cli/shard.hpp"
#include "graph/generators.hpp"
#include "io/graphs/read_graph.hpp"
#include "io/text/text.hpp"
#include "study/study.hpp"

namespace congest::cli {
namespace {

using study::Plan;

struct StudyOptions {
  Plan plan{.families = {"grid", "ring", "sparse"}, .sizes = {32, 64, 128, 256}};
  unsigned jobs = std::max(1U, std::thread::hardware_concurrency());
  Shard shard;
};

// The items of `a,b,c`, each of which may come once.
template <class Parse, class Key = std::identity>
auto parse_list(std::string_view text, const Parse& parse, const Key& key = {}) {
  std::vector<decltype(parse(text))> items;
  for (;;) {
    const std::size_t comma = text.find(',');
    const auto item = parse(text.substr(0, comma));
    if (std::ranges::count(items, key(item), key) > 0) {
      throw UsageError(io::quote(text.substr(0, comma)) + " is given twice");
    }
    items.push_back(item);
    if (comma == std::string_view::npos) return items;
    text.remove_prefix(comma + 1);
  }
}

NodeId parse_size(std::string_view text) {
  return static_cast<NodeId>(parse_integer(text, 2, Limits{}.nodes));
}

std::uint64_t parse_weight(std::string_view text) {
  return parse_integer(text, 1, ~std::uint64_t{0});
}

std::string_view parse_family(std::string_view text) {
  return family_names.at(parse_choice(text, family_names));
}

study::Contender parse_contender(std::string_view text) {
  const std::size_t colon = text.find(':');
  return {known_algorithms()[parse_choice(text.substr(0, colon), known_algorithm_names())],
          colon == std::string_view::npos ? no_node : parse_size(text.substr(colon + 1))};
}

void check(const Plan& plan) {
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    if (most_nodes < plan.sizes.front()) {
      throw UsageError(
          fmt::format("--algorithms: {}:{} leaves none of the sizes", algorithm.name, most_nodes));
    }
  }
  if (plan.folder.empty()) throw UsageError("--output: the folder needs a name");
  // Standard output is no folder, and a shell leaves the ~ in --output=~/study as it is.
  if (const std::string top = *plan.folder.begin(); top == "-" || top == "~") {
    throw UsageError(fmt::format("--output: for a folder called {0}, write ./{0}", top));
  }
}

Status run_study(const StudyOptions& options) {
  check(options.plan);
  if (options.plan.seconds == 0 && options.plan.max_weights != Plan().max_weights) {
    throw UsageError("--max-weights needs --compare");
  }
  if (options.plan.seconds > 0 && options.shard.count > 1) {
    throw UsageError("--compare takes one size after another, so it cannot have a --shard");
  }
  const AvailableMemory memory = available_memory();
  const study::Share share{options.shard.index, options.shard.count, options.jobs,
                           std::min(memory.shared, memory.own)};
  return study::conduct(options.plan, share) ? Status::ok : Status::check_failed;
}

}  // namespace

Command study_command() {
  const auto options = std::make_shared<StudyOptions>();
  Plan& plan = options->plan;
  plan.folder = "study";
  plan.families.insert(plan.families.end(), family_names.begin() + plain_families,
                       family_names.end());
  for (const Algorithm& algorithm : known_algorithms()) plan.contenders.push_back({algorithm});
  return {
      "study",
      "Measure rounds over algorithms, families and sizes; run it again to resume",
      {
          text_flag("-o,--output FOLDER", "For the runs, tables and plots (default: study)",
                    plan.folder),
          {"--algorithms A,B:N",
           list_choices(known_algorithm_names()) + "; B:N stops B at N nodes (default: all)",
           [&plan](const std::string& text) {
             plan.contenders = parse_list(text, parse_contender,
                                          [](const auto& each) { return each.algorithm.name; });
           }},
          {"--families F,G",
           list_choices(family_names) + " (default: grid, ring, sparse, and all from trap on)",
           [&plan](const std::string& text) { plan.families = parse_list(text, parse_family); }},
          {"--sizes N,M", "The numbers of nodes (default: 32,64,128,256)",
           [&plan](const std::string& text) {
             plan.sizes = parse_list(text, parse_size);
             std::ranges::sort(plan.sizes);
           }},
          integer_flag("--compare SECONDS",
                       "Measure the paper's Table 1: go up the sizes while a run takes at most so "
                       "much processor time, with five seeds for the algorithms that sample",
                       plan.seconds, 1),
          {"--max-weights W,V", "With --compare: the greatest weights of the graphs (default: 100)",
           [&plan](const std::string& text) { plan.max_weights = parse_list(text, parse_weight); }},
          integer_flag("--seed S", "Decides the graphs and the search (default 1)", plan.seed),
          integer_flag("--search-nodes N",
                       "The size at which to search for graphs that are bad for distance-vector "
                       "(default 48)",
                       plan.search_nodes, 2, Limits{}.nodes),
          integer_flag("--search-steps N", "Its tries from each family; 0 for none (default 2000)",
                       plan.search_steps),
          integer_flag("-j,--jobs J", "The runs at a time (default: all cores)", options->jobs, 1,
                       4096),
          shard_flag("runs", options->shard),
          switch_flag("--no-check", "Leave out the invariants and the oracle", plan.check, false),
          switch_flag("--any-build",
                      "Keep the records that another build made, and do not measure them again",
                      plan.any_build),
          switch_flag("--no-plots", "Do without gnuplot", plan.plots, false),
      },
      [options] { return run_study(*options); }};
}

}  // namespace congest::cli
