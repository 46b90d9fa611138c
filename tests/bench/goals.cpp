// The speed and memory goals. Times are processor times, and count only as ratios within one run.

#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "bench/floods.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"

namespace congest::bench {
namespace {

constexpr NodeId nodes = 1024;

// The grid with each weight times 2^shift, which changes no comparison and so no message.
Graph grid(unsigned shift = 0) {
  auto edges = generate({Family::grid, nodes}).edges();
  for (Edge& edge : edges) {
    for (unsigned i = 0; i < shift; ++i) edge.weight = edge.weight + edge.weight;
  }
  return {nodes, Orientation::undirected, edges};
}

// Registers `work`, which returns its number of messages.
template <class Work>
void time_per_message(const std::string& name, Work work) {
  benchmark::RegisterBenchmark(name.c_str(), [work](benchmark::State& state) {
    Count messages = 0;
    for ([[maybe_unused]] const auto iteration : state) messages += work();
    state.counters["cost"] = {static_cast<double>(messages),
                              benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
  })->Unit(benchmark::kMillisecond);
}

// In a process of its own, as a peak cannot be reset.
void bytes_per_pair(const std::string& name, Family family, const Algorithm& algorithm) {
  benchmark::RegisterBenchmark(
      name.c_str(),
      [=](benchmark::State& state) {
        for ([[maybe_unused]] const auto iteration : state) {
          const pid_t child = fork();
          if (child == 0)
            std::_Exit(checked_solve(generate({family, nodes}), {algorithm}).solution ? 0 : 1);
          int status = 1;
          rusage usage{};
          wait4(child, &status, 0, &usage);
          if (status != 0) state.SkipWithError("the run failed");
          state.counters["cost"] = static_cast<double>(usage.ru_maxrss) * 1024 / nodes / nodes;
        }
      })
      ->Iterations(1)
      ->Unit(benchmark::kMillisecond);
}

struct Goal {
  std::string name;
  std::string against;         // Empty for a goal that is no ratio.
  std::optional<double> most;  // None for a figure that is only reported.
};

std::vector<Goal> register_all() {
  std::vector<Goal> goals;
  // First, while this process is still small.
  for (const Algorithm& algorithm : {paper_algorithm, tuned_algorithm}) {
    for (const Family family : {Family::grid, Family::sparse}) {
      const auto name = fmt::format("bytes-per-pair/{}/{}", algorithm.name,
                                    family_names.at(static_cast<std::size_t>(family)));
      bytes_per_pair(name, family, algorithm);
      goals.push_back({name, "", 200});
    }
  }
  time_per_message("floor", [] { return flood_on_bare_loop(10'000); });
  time_per_message("engine", [] { return flood_on_engine(10'000); });
  goals.push_back({"engine", "floor", 3});
  for (const Algorithm& algorithm : {paper_algorithm, tuned_algorithm}) {
    const std::string name(algorithm.name);
    const auto goal = [&](double most) {
      return name == "paper" ? std::optional(most) : std::nullopt;
    };
    time_per_message(name, [=] { return solve(grid(), {algorithm}).cost.messages; });
    time_per_message(name + "/checked", [=] {
      return checked_solve(grid(), {algorithm}).solution.value().cost.messages;
    });
    goals.insert(goals.end(), {{name, "floor", goal(10)}, {name + "/checked", name, 2}});
    for (const unsigned shift : {64, 200}) {
      const auto big = fmt::format("{}/weights-past-2^{}", name, shift);
      time_per_message(big, [=] { return solve(grid(shift), {algorithm}).cost.messages; });
      goals.push_back({big, name, goal(3)});
    }
  }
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

  fmt::print("\n{:<44}{:>9}{:>7}\n", "goal", "measured", "most");
  bool all_met = true;
  for (const auto& [name, against, most] : goals) {
    if (!collector.costs.contains(name) || !collector.costs.contains(against)) continue;
    const double measured = collector.costs[name] / collector.costs[against];
    fmt::print("{:<44}{:>9.1f}", against.empty() ? name : fmt::format("{} over {}", name, against),
               measured);
    if (most) fmt::print("{:>7}  {}", *most, measured <= *most ? "met" : "MISSED");
    fmt::print("\n");
    all_met = all_met && measured <= most.value_or(measured);
  }
  return all_met ? 0 : 1;
}
