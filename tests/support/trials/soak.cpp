#include "support/trials/soak.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <sstream>
#include <thread>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "support/trials/census.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/first_step.hpp"

namespace congest::test {
namespace {

NodeId draw_most_nodes(Rng& rng) {
  if (rng.one_in(4000)) return 100;
  if (rng.one_in(100)) return 32;
  return rng.one_in(8) ? 16 : 8;
}

// A prime, so that all shards get their share.
constexpr Count giant_stride = 19'997;

Trial draw_giant(Rng& rng) {
  const NodeId size = giant_nodes + rng.below(200);
  return {irregular_graph(Rng(rng.word()), size),
          {.algorithm = rng.one_in(4) ? paper_algorithm : randomized_algorithm,
           .hops = 1,
           .seed = rng.below(1000)}};
}

bool is_giant(const Trial& trial) { return trial.graph.size() >= giant_nodes; }

struct Attempt {
  Findings findings;
  std::string complaint;
};

Attempt attempt(const Trial& trial) {
  try {
    Attempt outcome{is_giant(trial) ? first_step(trial).findings : judge(trial), ""};
    if (outcome.findings.violation) outcome.complaint = outcome.findings.violation->describe();
    return outcome;
  } catch (const std::exception& error) {
    return {{}, std::string("an exception: ") + error.what()};
  }
}

std::string describe_failure(Count number, const Trial& trial) {
  const auto fails = [](const Trial& simpler) { return !attempt(simpler).complaint.empty(); };
  const Trial minimal = is_giant(trial) ? trial : minimise(trial, fails);
  std::ostringstream text;
  text << "graph " << number << (is_giant(trial) ? " fails:\n" : " fails. At its smallest:\n")
       << attempt(minimal).complaint << '\n'
       << minimal;
  return text.str();
}

void record(SoakResult& result, const Trial& trial, const Findings& findings) {
  ++result.graphs;
  result.findings += findings;
  result.most_nodes = std::max(result.most_nodes, trial.graph.size());
  ++result.by_algorithm[trial.options.algorithm.name];
  for (const Finding& finding : findings.statements) {
    if (finding.status == Verdict::held) ++result.premise_hits[finding.id];
  }
}

}  // namespace

Series random_series(std::uint64_t seed, Count size) {
  return {size, [seed](Count number) {
            Rng rng(mix(mix(0, seed), number));
            if (number % giant_stride == first_giant) return draw_giant(rng);
            const NodeId most_nodes = draw_most_nodes(rng);
            Trial trial = draw_trial(rng, GraphKind::any, most_nodes);
            vary_constants(trial.options, rng);
            if (rng.one_in(3)) {
              trial.options.algorithm = known_algorithms()[rng.below(known_algorithms().size())];
              trial.graph = fitted_to(trial.options.algorithm, trial.graph);
            }
            return trial;
          }};
}

Series exhaustive_series() {
  std::vector<Census> censuses;
  for (NodeId nodes = 1; nodes <= 4; ++nodes) censuses.push_back(digraphs(nodes));
  for (NodeId nodes = 1; nodes <= 5; ++nodes) censuses.push_back(undirected_graphs(nodes));
  Count size = 0;
  for (const Census& census : censuses) size += census.size();
  return {size, [censuses](Count number) {
            auto census = censuses.begin();
            for (; number >= census->size(); ++census) number -= census->size();
            return (*census)[number];
          }};
}

SoakResult soak(const Series& series, const SoakPlan& plan) {
  const auto start = std::chrono::steady_clock::now();
  std::atomic<Count> next = plan.shard;
  std::atomic<bool> failed = false;
  std::mutex guard;
  SoakResult result;

  const auto work = [&] {
    while (!failed) {
      if (plan.time_limit && std::chrono::steady_clock::now() - start >= *plan.time_limit) return;
      const Count number = next.fetch_add(plan.shards);
      if (number >= series.size) return;
      const Trial trial = series.trial(number);
      const Attempt outcome = attempt(trial);
      const std::scoped_lock lock(guard);
      record(result, trial, outcome.findings);
      if (!outcome.complaint.empty() && !failed.exchange(true)) {
        result.failure = describe_failure(number, trial);
      }
    }
  };
  std::vector<std::thread> workers;
  workers.reserve(plan.jobs);
  for (unsigned job = 0; job < plan.jobs; ++job) workers.emplace_back(work);
  for (std::thread& worker : workers) worker.join();
  return result;
}

}  // namespace congest::test
