#include "cli/mpi_workers.hpp"

#include <fmt/format.h>

#include <cassert>
#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "cli/run_request.hpp"
#include "congest/memory/limit.hpp"
#include "report/rows.hpp"
#include "report/run_report.hpp"

namespace congest::cli {
namespace {

struct PlainGraph {
  Orientation orientation{};
  std::vector<std::string> names;
  std::vector<Edge> edges;
  Weight denominator;
};

// A struct that travels has at most six fields, so the options travel in groups.
struct PlainBlockerOptions {
  Selection selection{};
  Ratio epsilon;
  Ratio delta;
};

struct PlainVariants {
  Schedule schedule{};
  bool elect = false;
  AsWritten as_written{};
};

struct PlainOptions {
  std::string algorithm;
  Hops hops = 0;  // None.
  std::uint64_t seed = 0;
  PlainBlockerOptions blockers;
  PlainVariants variants;
};

PlainOptions pack(const Options& options) {
  // This stops compiling when Options gains a field, which then has to travel too. None of the
  // cluster program's algorithms takes sources.
  const auto& [algorithm, hops, selection, schedule, seed, elect, epsilon, delta, as_written,
               sources] = options;
  return {std::string(algorithm.name),
          hops.value_or(0),
          seed,
          {selection, epsilon, delta},
          {schedule, elect, as_written}};
}

Options unpack(const PlainOptions& plain) {
  return {.algorithm = algorithm_named(plain.algorithm).value(),
          .hops = plain.hops == 0 ? std::nullopt : std::optional(plain.hops),
          .selection = plain.blockers.selection,
          .schedule = plain.variants.schedule,
          .seed = plain.seed,
          .elect = plain.variants.elect,
          .epsilon = plain.blockers.epsilon,
          .delta = plain.blockers.delta,
          .as_written = plain.variants.as_written};
}

struct Job {
  PlainGraph graph;
  PlainOptions options;
  bool check = false;
  bool with_rows = false;
  std::vector<std::uint64_t> memory_limits;  // By process.
};

// Gives every process what process 0 passes in.
Bytes from_process_zero(Cluster& cluster, const Bytes& bytes = {}) {
  std::vector<Bytes> buffers(cluster.processes(), bytes);
  cluster.exchange(buffers);
  return std::move(buffers.front());
}

std::vector<AvailableMemory> memory_of_each(Cluster& cluster) {
  return detail::gather_everywhere(cluster, cluster.processes(), available_memory());
}

std::optional<Violation> work_on(Cluster& cluster, Job job, ProgressLine& progress) {
  Graph graph(static_cast<NodeId>(job.graph.names.size()), job.graph.orientation,
              std::move(job.graph.edges), job.graph.denominator);
  graph.set_names(std::move(job.graph.names));
  const Options options = unpack(job.options);
  const auto [solution, findings] =
      perform(graph, options, job.check, {.cluster = &cluster, .progress = progress.callback()});
  if (solution) totals_of(*solution, &cluster);
  if (solution && job.with_rows) for_each_row(solution->table, &cluster, {});
  return findings.violation;
}

}  // namespace

MpiWorkers::MpiWorkers(Cluster& cluster) : cluster_(&cluster), memories_(memory_of_each(cluster)) {
  assert(cluster.process() == 0);
}

void MpiWorkers::start(const Graph& graph, const RunRequest& run, bool with_rows) {
  Job job{{graph.directed() ? Orientation::directed : Orientation::undirected,
           {},
           graph.edges(),
           graph.denominator()},
          pack(run.options),
          run.check,
          with_rows,
          allowed_memory(memories_, run.memory_mib)};
  for (NodeId node = 0; node < graph.size(); ++node) job.graph.names.push_back(graph.name(node));
  Bytes bytes;
  detail::encode(bytes, job);
  busy_ = true;
  from_process_zero(*cluster_, bytes);
}

void MpiWorkers::dismiss() {
  assert(!busy_);
  from_process_zero(*cluster_);
}

void serve(Cluster& cluster) {
  const auto failure = [&](std::string_view cause, bool check_failed) {
    return ClusterFailure(fmt::format("process {}: {}", cluster.process(), cause), check_failed);
  };
  std::optional<Violation> violation;
  ProgressLine progress;
  progress.hide();
  try {
    memory_of_each(cluster);
    while (!violation) {
      const Bytes bytes = from_process_zero(cluster);
      if (bytes.empty()) return;
      Job job;
      std::string_view rest = bytes;
      detail::decode(rest, job);
      within_memory(job.memory_limits.at(cluster.process()),
                    [&] { violation = work_on(cluster, std::move(job), progress); });
    }
  } catch (const std::bad_alloc& error) {
    throw failure(describe(error, progress.when()), false);
  } catch (const std::exception& error) {
    throw failure(std::string("internal error: ") + error.what(), true);
  }
  throw failure(violation->describe(), true);
}

}  // namespace congest::cli
