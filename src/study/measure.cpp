#include "study/measure.hpp"

#include <algorithm>
#include <ctime>

#include "apsp/run_figures.hpp"
#include "check/checked_solve.hpp"
#include "steps/sampling/draws.hpp"
#include "study/build_id.hpp"
#include "study/search.hpp"

namespace congest::study {
namespace {

// Of this thread alone, so that a busy machine does not shorten a run's time.
double processor_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + (static_cast<double>(time.tv_nsec) / 1e9);
}

Count most_hops(const Table& table) {
  Hops most = 0;
  for (NodeId target = 0; target < table.size(); ++target) {
    for (NodeId source = 0; source < table.size(); ++source) {
      if (!table.has_source(source)) continue;
      const Route& route = table.route(source, target);
      if (route.reachable()) most = std::max(most, route.hops);
    }
  }
  return most;
}

LandmarkCounts landmarks_of(const Solution& solution) {
  LandmarkCounts counts;
  for (const ComponentSolution& component : solution.components) {
    counts.blockers += component.landmarks.blockers.size();
    counts.second_blockers += component.landmarks.second_blockers.size();
    counts.bottlenecks += component.landmarks.bottlenecks.size();
  }
  return counts;
}

}  // namespace

Measurement measure(const Plan& plan, const Task& task, const std::function<void()>& on_progress) {
  Measurement result;
  if (task.search_steps > 0) result.found = search_for_bad_graph(task, on_progress);
  const Graph graph = result.found ? *result.found : task.graph();

  Record record{.task = task, .checked = plan.check, .build_id = std::string(build_id())};
  Observer observer;
  RunFigures figures;
  figures.watch(observer);
  observer.on<rivals::Sampled>([&](const auto& event) { record.hop_limit = event.limit; });
  const double end = processor_seconds() + plan.seconds;
  const auto progress = [&](std::string_view, Round, Count) {
    if (plan.seconds > 0 && processor_seconds() > end) throw OutOfTime();
    on_progress();
  };
  const RunEnvironment environment{.observer = &observer, .progress = progress};
  const auto [solution, findings] =
      plan.check ? checked_solve(graph, task.options(), environment)
                 : CheckedSolution{solve(graph, task.options(), environment)};
  if (!solution) {
    result.violation = findings.violation->describe();
    return result;
  }
  record.rounds = solution->cost.rounds;
  record.messages = solution->cost.messages;
  record.steps = solution->cost.steps;
  if (record.hop_limit > 0) record.most_hops = most_hops(solution->table);
  record.bandwidth = figures.bandwidth;
  for (const auto& hops : figures.hops) record.hops = std::max(record.hops, hops);
  record.landmarks = landmarks_of(*solution);
  result.record = std::move(record);
  return result;
}

}  // namespace congest::study
