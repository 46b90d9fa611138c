// The speed and memory goals. Times are those of the processor over all threads, unless a name says
// "clock", and count only as ratios within one run.

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "tools/bench/floods.hpp"

namespace congest::bench {
namespace {

// The graph with each weight times 2^shift, which changes no comparison and so no message.
Graph scaled(const Graph& graph, unsigned shift) {
  auto edges = graph.edges();
  for (Edge& edge : edges) {
    for (unsigned i = 0; i < shift; ++i) edge.weight = edge.weight + edge.weight;
  }
  return {graph.size(), Orientation::undirected, edges};
}

// With weights of 1 for an algorithm that takes no others.
Graph graph_for(const Algorithm& algorithm, Recipe recipe) {
  if (!algorithm.objection_to(generate(recipe)).empty()) recipe.max_weight = 1;
  return generate(recipe);
}

// Registers `work`, which returns its number of messages.
template <class Work>
auto* time_per_message(const std::string& name, const Work& work) {
  const auto measure = [work](benchmark::State& state) {
    Count messages = 0;
    for ([[maybe_unused]] const auto iteration : state) messages += work();
    state.counters["cost"] = {static_cast<double>(messages),
                              benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
  };
  // NOLINTNEXTLINE(readability-redundant-string-cstr): version 1.7 takes no std::string.
  return benchmark::RegisterBenchmark(name.c_str(), measure)
      ->Unit(benchmark::kMillisecond)
      ->MeasureProcessCPUTime();
}

void time_solve(const std::string& name, const Graph& graph, const Algorithm& algorithm) {
  time_per_message(name, [=] { return solve(graph, {algorithm}).cost.messages; });
}

// Registers the peak memory of `work`, in `unit` bytes. The work returns whether it has succeeded,
// and runs in a process of its own, as a peak cannot be reset.
template <class Work>
void peak_memory(const std::string& name, double unit, const Work& work) {
  const auto measure = [=](benchmark::State& state) {
    for ([[maybe_unused]] const auto iteration : state) {
      const pid_t child = fork();
      if (child == 0) std::_Exit(work() ? 0 : 1);
      int status = 1;
      rusage usage{};
      wait4(child, &status, 0, &usage);
      state.counters["cost"] = status == 0 ? static_cast<double>(usage.ru_maxrss) * 1024 / unit
                                           : std::numeric_limits<double>::infinity();
    }
  };
  // NOLINTNEXTLINE(readability-redundant-string-cstr): version 1.7 takes no std::string.
  benchmark::RegisterBenchmark(name.c_str(), measure)->Iterations(1)->Unit(benchmark::kMillisecond);
}

// The README's run, on a laptop's memory.
bool solve_the_broom() {
  const std::string command = fmt::format(
      "ulimit -v 6000000 && '{0}' generate broom --nodes 3500 | "
      "'{0}' solve - --hops 1 --selection set-first >/dev/null",
      CONGEST_PROGRAM);
  return std::system(command.c_str()) == 0;
}

struct Goal {
  std::string name;
  std::string against;  // Empty for a goal that is no ratio.
  double most;
};

void add_checks_and_large_weights(std::vector<Goal>& goals, const Graph& grid,
                                  const Algorithm& algorithm) {
  const std::string name(algorithm.name);
  const auto checked = [=] {
    return checked_solve(grid, {algorithm}).solution.value().cost.messages;
  };
  time_per_message(name + "/checked", checked);
  goals.push_back({name + "/checked", name, 2});
  time_per_message(name + "/clock", [=] {
    return solve(grid, {algorithm}).cost.messages;
  })->UseRealTime();
  time_per_message(name + "/checked/clock", checked)->UseRealTime();
  goals.push_back({name + "/checked/clock", name + "/clock", 1.5});
  for (const unsigned shift : {64, 200}) {
    time_solve(fmt::format("{}/weights-past-2^{}", name, shift), scaled(grid, shift), algorithm);
  }
}

// Those that take a second or two each.
std::vector<Goal> register_short_runs() {
  std::vector<Goal> goals;
  time_per_message("floor", [] { return flood_on_bare_loop(10'000); });
  time_per_message("engine", [] { return flood_on_engine(10'000); });
  goals.push_back({"engine", "floor", 3});
  for (const Algorithm& algorithm : known_algorithms()) {
    time_solve(std::string(algorithm.name), graph_for(algorithm, {Family::grid, 1024}), algorithm);
  }
  for (const Algorithm& algorithm : {paper_algorithm, hitting_set_algorithm, tuned_algorithm}) {
    add_checks_and_large_weights(goals, generate({Family::grid, 1024}), algorithm);
  }
  return goals;
}

std::vector<Goal> register_all() {
  std::vector<Goal> goals;
  // First, while this process is still small.
  for (const Algorithm& algorithm : {hitting_set_algorithm, tuned_algorithm}) {
    goals.push_back({fmt::format("large/bytes-per-pair/{}", algorithm.name), "", 60});
    constexpr NodeId nodes = 10'000;
    peak_memory(goals.back().name, double{nodes} * nodes, [=] {
      return checked_solve(generate({Family::sparse, nodes}), {algorithm}).solution.has_value();
    });
  }
  goals.push_back({"large/gigabytes/broom", "", 2});
  peak_memory(goals.back().name, 1e9, solve_the_broom);
  // In several passes, as a shared machine is slow for seconds at a time.
  std::ranges::copy(register_short_runs(), std::back_inserter(goals));
  for (int pass = 1; pass < 3; ++pass) register_short_runs();
  return goals;
}

// Keeps the least cost of each benchmark, as noise only adds.
class Collector : public benchmark::ConsoleReporter {
 public:
  Collector() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      const auto cost = run.counters.find("cost");
      if (run.run_type != Run::RT_Iteration || cost == run.counters.end()) continue;
      double& least = costs.try_emplace(run.run_name.function_name, cost->second).first->second;
      least = std::min(least, cost->second.value);
    }
  }

  std::map<std::string, double> costs{{"", 1}};
};

}  // namespace
}  // namespace congest::bench

int main(int argc, char** argv) {
  using namespace congest::bench;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  const auto goals = register_all();
  Collector collector;
  benchmark::RunSpecifiedBenchmarks(&collector);

  fmt::print("\n{:<68}{:>9}{:>7}\n", "goal", "measured", "most");
  bool all_met = true;
  for (const auto& [name, against, most] : goals) {
    if (!collector.costs.contains(name) || !collector.costs.contains(against)) continue;
    const double measured = collector.costs[name] / collector.costs[against];
    fmt::print("{:<68}{:>9.1f}{:>7}  {}\n",
               against.empty() ? name : fmt::format("{} over {}", name, against), measured, most,
               measured <= most ? "met" : "MISSED");
    all_met = all_met && measured <= most;
  }
  return all_met ? 0 : 1;
}
