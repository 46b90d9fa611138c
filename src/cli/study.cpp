#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <set>

#include "algorithms/algorithms.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/graph_input.hpp"
#include "cli/memory.hpp"
#include "cli/processors.hpp"
#include "cli/run_request.hpp"
#include "cli/shard.hpp"
#include "congest/memory/limit.hpp"
#include "graph/generators.hpp"
#include "io/text/text.hpp"
#include "study/study.hpp"

namespace congest::cli {
namespace {

using study::Plan;

struct StudyOptions {
  Plan plan{.families = {"grid", "ring", "sparse"}, .sizes = {32, 64, 128, 256}};
  std::vector<std::string> paths;  // Of the graphs' files.
  ReadOptions reading;
  unsigned jobs = usable_processors();
  std::optional<std::uint32_t> memory_mib;
  Shard shard;
  std::set<std::string> given;  // The flags on the command line, by their long names.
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

// A flag that stores a list of integers from `least` to `most`, in increasing order.
template <class Integer>
Flag integers_flag(std::string usage, std::string help, std::vector<Integer>& target,
                   std::uint64_t least, std::uint64_t most) {
  return {std::move(usage), std::move(help), [&target, least, most](const std::string& text) {
            target = parse_list(text, [&](std::string_view item) {
              return static_cast<Integer>(parse_integer(item, least, most));
            });
            std::ranges::sort(target);
          }};
}

std::uint64_t parse_weight(std::string_view text) {
  return parse_integer(text, 1, ~std::uint64_t{0});
}

std::string_view parse_family(std::string_view text) {
  return family_names.at(parse_choice(text, family_names));
}

study::Contender parse_contender(std::string_view text) {
  const std::size_t colon = text.find(':');
  study::Contender contender{
      known_algorithms()[parse_choice(text.substr(0, colon), known_algorithm_names())]};
  if (colon != std::string_view::npos) {
    contender.most_nodes = static_cast<NodeId>(parse_integer(text.substr(colon + 1), 2, no_node));
  }
  return contender;
}

void check_folder(const std::filesystem::path& folder) {
  if (folder.empty()) throw UsageError("--output: the folder needs a name");
  // Standard output is no folder, and a shell leaves the ~ in --output=~/study as it is.
  if (const std::string top = *folder.begin(); top == "-" || top == "~") {
    throw UsageError(fmt::format("--output: for a folder called {0}, write ./{0}", top));
  }
}

void check_combinations(const StudyOptions& options) {
  const auto& given = options.given;
  if (given.contains("--seed") && given.contains("--seeds")) {
    throw UsageError("give only one of --seed and --seeds");
  }
  if (given.contains("--compare")) {
    if (options.shard.count > 1) {
      throw UsageError("--compare takes one size after another, so it cannot have a --shard");
    }
    for (const char* flag : {"--graphs", "--seeds", "--hops", "--directed"}) {
      if (!given.contains(flag)) continue;
      throw UsageError(
          fmt::format("--compare sets its own graphs, seeds and h, so it takes no {}", flag));
    }
  } else if (options.plan.max_weights != Plan().max_weights) {
    throw UsageError("--max-weights needs --compare");
  }
  if (given.contains("--graphs")) return;
  ReadOptions unused;
  for (const Flag& flag : reading_flags(unused)) {
    // These three apply to the families too.
    const std::string name = long_name_of(flag);
    if (io::is_one_of(name, {"--directed", "--undirected", "--max-nodes"})) continue;
    if (given.contains(name)) throw UsageError(name + " needs --graphs");
  }
}

void check_sizes(const Plan& plan, const Limits& limits) {
  const auto check_limit = [&](std::string_view flag, NodeId nodes) {
    if (nodes <= limits.nodes) return;
    throw UsageError(fmt::format("{}: {} is past the limit of {} nodes; --max-nodes raises it",
                                 flag, nodes, limits.nodes));
  };
  NodeId least = no_node;
  if (!plan.families.empty()) {
    check_limit("--sizes", plan.sizes.back());
    if (plan.can_search() && plan.search_steps > 0)
      check_limit("--search-nodes", plan.search_nodes);
    least = plan.sizes.front();
  }
  for (const study::LabelledGraph& file : plan.files) least = std::min(least, file.graph.size());
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    if (most_nodes >= least) continue;
    throw UsageError(
        fmt::format("--algorithms: {}:{} leaves none of the sizes", algorithm.name, most_nodes));
  }
}

// A file goes by its name, or by its whole path if another has the same name.
std::string label_of(const std::string& path, const std::vector<std::string>& all) {
  const auto short_label = [](const std::string& text) {
    return text == "-" ? "stdin"
                       : study::label_for(std::filesystem::path(text).filename().string());
  };
  const bool is_shared = std::ranges::count(all, short_label(path), short_label) > 1;
  return is_shared ? study::label_for(path) : short_label(path);
}

std::vector<study::LabelledGraph> read_files(const StudyOptions& options) {
  std::vector<study::LabelledGraph> files;
  for (const std::string& path : options.paths) {
    const std::string label = label_of(path, options.paths);
    if (std::ranges::count(files, label, &study::LabelledGraph::label) > 0) {
      throw UsageError(fmt::format("--graphs: two files would be called {} in the tables", label));
    }
    const GraphInput input{path, options.reading};
    GraphFile file = input.read();
    print_reading(std::cerr, input, file);
    files.push_back({label, std::move(file.graph)});
  }
  return files;
}

void warn_of_idle_flags(const StudyOptions& options) {
  const auto& [plan, given] = std::tie(options.plan, options.given);
  std::vector<std::string_view> without_hops;
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    if (!algorithm.reads.hops) without_hops.push_back(algorithm.name);
  }
  if (given.contains("--hops") && !without_hops.empty()) {
    warn(fmt::format("--hops has no effect on {}", fmt::join(without_hops, ", ")));
  }
  if (given.contains("--sizes") && plan.families.empty()) {
    warn("--sizes has no effect on files; add --families to generate graphs too");
  }
  if (plan.search_steps == 0 || (plan.can_search() && plan.seconds == 0)) return;
  for (const char* flag : {"--search-nodes", "--search-steps"}) {
    if (!given.contains(flag)) continue;
    warn(
        fmt::format("{} has no effect, since this study searches for no graph (see --help)", flag));
  }
}

study::Share share_of(const StudyOptions& options) {
  // A run's threads have stacks, and perhaps heaps, whose addresses count even while unused.
  constexpr std::uint64_t addresses_per_worker = std::uint64_t{128} << 20U;
  const auto jobs = static_cast<unsigned>(
      std::clamp<std::uint64_t>(available_memory().own / addresses_per_worker, 1, options.jobs));
  if (jobs < options.jobs) {
    std::cerr << fmt::format("ulimit leaves room for {}\n", io::count_of(jobs, "worker"));
  }
  return {options.shard.index, options.shard.count, jobs, allowed_memory(options.memory_mib)};
}

Status run_study(StudyOptions& options) {
  Plan& plan = options.plan;
  check_folder(plan.folder);
  check_combinations(options);
  if (!options.paths.empty() && !options.given.contains("--families")) plan.families.clear();
  plan.seeds_decide_draws = options.given.contains("--seeds");
  plan.directed = options.reading.orientation == Orientation::directed;
  const study::Share share = share_of(options);
  within_memory(share.memory, [&] { plan.files = read_files(options); });
  check_sizes(plan, options.reading.limits);
  warn_of_idle_flags(options);
  return study::conduct(plan, share) ? Status::ok : Status::check_failed;
}

std::vector<Flag> choice_of_runs(StudyOptions& options) {
  constexpr std::uint64_t any_seed = ~std::uint64_t{0};
  Plan& plan = options.plan;
  return {
      {"--algorithms A,B:N",
       list_choices(known_algorithm_names()) + "; B:N stops B at N nodes (default: all)",
       [&plan](const std::string& text) {
         plan.contenders = parse_list(text, parse_contender,
                                      [](const auto& each) { return each.algorithm.name; });
       }},
      {"--families F,G",
       list_choices(family_names) +
           " (default: grid, ring, sparse, and all from trap on; with --graphs, none)",
       [&plan](const std::string& text) { plan.families = parse_list(text, parse_family); }},
      integers_flag(
          "--sizes N,M",
          fmt::format("The families' numbers of nodes (default: {})", fmt::join(plan.sizes, ",")),
          plan.sizes, 2, no_node - 1),
      {"--graphs FILE...",
       "Your own graphs, read as the flags from --format on say (default: none)",
       [&options](const std::string& path) { options.paths.push_back(path); }},
      integers_flag("--seeds A,B",
                    "Repeat every run with each seed, which decides the family's graph, the search "
                    "and the algorithm's draws (default 1)",
                    plan.seeds, 0, any_seed),
      {"--seed S", "Decides the graphs and the search, but not the algorithms' draws (default 1)",
       [&plan](const std::string& text) { plan.seeds = {parse_integer(text, 0, any_seed)}; }},
      integers_flag("--hops A,B",
                    "Repeat every run with each h, and plot the rounds against h (default: the "
                    "algorithm's own)",
                    plan.hops, 1, most_hops_asked),
      integer_flag("--compare SECONDS",
                   "Measure the paper's Table 1: go up the sizes while a run takes at most so much "
                   "processor time, with five seeds for the algorithms that sample (default: off)",
                   plan.seconds, 1),
      {"--max-weights W,V", "With --compare: the greatest weights of the graphs (default: 100)",
       [&plan](const std::string& text) { plan.max_weights = parse_list(text, parse_weight); }},
      integer_flag("--search-nodes N",
                   "If distance-vector is among the algorithms, search from each family for graphs "
                   "of this size that are bad for it (default 48)",
                   plan.search_nodes, 2, no_node - 1),
      integer_flag("--search-steps N", "The tries of each search; 0 for none (default 2000)",
                   plan.search_steps),
  };
}

std::vector<Flag> way_of_running(StudyOptions& options) {
  Plan& plan = options.plan;
  return {
      text_flag("-o,--output FOLDER", "For the runs, tables and plots (default: study)",
                plan.folder),
      integer_flag("-j,--jobs J",
                   "The most runs at a time (default: the processors that this process may use)",
                   options.jobs, 1, 4096),
      integer_flag("--max-memory MIB",
                   "The limit for all runs together; a run that needs more alone is skipped "
                   "(default: what is available)",
                   options.memory_mib, 1),
      shard_flag("runs", options.shard),
      switch_flag("--no-check", "Leave out the invariants and the oracle", plan.check, false),
      switch_flag("--any-build",
                  "Keep the records that another build made, and do not measure them again",
                  plan.any_build),
      switch_flag("--no-plots", "Do without gnuplot", plan.plots, false),
  };
}

}  // namespace

Command study_command() {
  const auto options = std::make_shared<StudyOptions>();
  Plan& plan = options->plan;
  plan.folder = "study";
  plan.families.insert(plan.families.end(), family_names.begin() + plain_families,
                       family_names.end());
  for (const Algorithm& algorithm : known_algorithms()) plan.contenders.push_back({algorithm});

  std::vector<Flag> flags;
  for (const auto& group :
       {choice_of_runs(*options), way_of_running(*options), reading_flags(options->reading)}) {
    for (const Flag& flag : group) {
      const std::string name = long_name_of(flag);
      flags.push_back(followed_by(flag, [&given = options->given, name] { given.insert(name); }));
      if (name == "--directed")
        flags.back().help = "Generate one-way arcs, and read each edge of a file as one-way";
    }
  }
  return {"study", "Measure rounds over algorithms, graphs, seeds and h; run it again to resume",
          std::move(flags), [options] { return run_study(*options); }};
}

}  // namespace congest::cli
