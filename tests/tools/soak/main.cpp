// `./run soak`: checked runs on fresh seeds, for as long as there is time.

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <limits>
#include <random>
#include <string>
#include <string_view>
#include <thread>

#include "check/catalogue.hpp"
#include "cli/command_line.hpp"
#include "cli/shard.hpp"
#include "support/trials/soak.hpp"

namespace congest::test {
namespace {

constexpr Count default_minutes = 10;
constexpr Count no_end = std::numeric_limits<Count>::max() / 2;

struct SoakOptions {
  std::optional<Count> minutes;
  std::optional<Count> graphs;
  std::optional<std::uint64_t> seed;
  bool exhaustive = false;
  cli::Shard shard;
  SoakPlan plan{.jobs = std::max(1U, std::thread::hardware_concurrency())};
};

Series choose_series(const SoakOptions& options) {
  if (options.exhaustive) {
    if (options.graphs || options.seed) {
      throw cli::UsageError("--exhaustive takes neither --graphs nor --seed");
    }
    return exhaustive_series();
  }
  std::random_device entropy;
  const std::uint64_t seed = options.seed.value_or((std::uint64_t{entropy()} << 32U) | entropy());
  fmt::print("seed {}\n", seed);
  std::fflush(stdout);  // A crash must not take the seed with it.
  return random_series(seed, options.graphs.value_or(no_end));
}

// An algorithm's own invariants have only their ids.
std::string title_of(std::string_view id) {
  const auto found = std::ranges::find(catalogue(), id, &Statement::id);
  return found == catalogue().end() ? std::string(id) : fmt::format("{:<5} {}", id, found->name);
}

void print(SoakResult result) {
  fmt::print("\n{:<48} {:>12}  {}\n", "statement", "premise hits", "closest to its bound");
  for (const Finding& finding : result.findings.statements) {
    fmt::print("{:<48} {:>12}", title_of(finding.id), result.premise_hits[finding.id]);
    if (const auto& closest = finding.measure) {
      fmt::print("  {} {}, at {} {}", closest->measured, closest->unit,
                 closest->at_least ? "least" : "most", closest->bound);
    }
    fmt::print("\n");
  }
  fmt::print("\n");
  for (const auto& [name, runs] : result.by_algorithm) fmt::print("{:<48} {:>12}\n", name, runs);
  fmt::print("\n{} graphs of up to {} nodes: {}", result.graphs, result.most_nodes,
             result.failure.empty() ? "clean\n" : result.failure);
}

cli::Status run_soak(SoakOptions& options) {
  if (!options.graphs && !options.exhaustive && !options.minutes) options.minutes = default_minutes;
  if (options.minutes) options.plan.time_limit = std::chrono::minutes(*options.minutes);
  options.plan.shard = options.shard.index;
  options.plan.shards = options.shard.count;
  const SoakResult result = soak(choose_series(options), options.plan);
  print(result);
  return result.failure.empty() ? cli::Status::ok : cli::Status::check_failed;
}

std::vector<cli::Flag> soak_flags(SoakOptions& options) {
  return {cli::integer_flag("--minutes M", "Stop after this long (10, unless there is another end)",
                            options.minutes, 1, 1'000'000),
          cli::integer_flag("--graphs N", "Stop after this many graphs, in all shards together",
                            options.graphs, 1, no_end),
          cli::switch_flag("--exhaustive", "Run every small graph, and no random one",
                           options.exhaustive),
          cli::integer_flag("--seed S", "Repeat the graphs of an earlier soak", options.seed),
          cli::integer_flag("--jobs J", "The number of threads (all cores)", options.plan.jobs, 1,
                            1024),
          cli::shard_flag("graphs", options.shard)};
}

}  // namespace
}  // namespace congest::test

int main(int argc, char** argv) {
  using namespace congest::test;
  SoakOptions options;
  return congest::cli::run_command_line({{"soak", "Check every statement on many graphs",
                                          soak_flags(options), [&] { return run_soak(options); }}},
                                        argc, argv);
}
