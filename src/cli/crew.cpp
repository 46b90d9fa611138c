#include "cli/crew.hpp"

#include <fmt/format.h>

#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "cli/run_request.hpp"
#include "report/rows.hpp"

namespace congest::cli {
namespace {

struct PlainGraph {
  Orientation orientation{};
  std::vector<std::string> names;
  std::vector<Edge> edges;
  Weight denominator;
};

struct PlainOptions {
  std::string algorithm;
  Hops hops = 0;  // None.
  Selection selection{};
  Schedule schedule{};
  std::uint64_t seed = 0;
};

struct Job {
  PlainGraph graph;
  PlainOptions options;
  bool check = false;
};

// Gives every process what rank 0 passes in.
Bytes from_rank_zero(Cluster& cluster, const Bytes& bytes = {}) {
  std::vector<Bytes> parcels(cluster.ranks(), bytes);
  cluster.exchange(parcels);
  return std::move(parcels.front());
}

std::vector<Room> rooms_of(Cluster& cluster) {
  return detail::gather_everywhere(cluster, cluster.ranks(), room_here());
}

std::optional<Violation> work_on(Cluster& cluster, Job job) {
  Graph graph(static_cast<NodeId>(job.graph.names.size()), job.graph.orientation,
              std::move(job.graph.edges), job.graph.denominator);
  graph.set_names(std::move(job.graph.names));
  const auto& [algorithm, hops, selection, schedule, seed] = job.options;
  const Options options{algorithm_named(algorithm).value(),
                        hops == 0 ? std::nullopt : std::optional(hops), selection, schedule, seed};
  const auto [solution, findings] = perform(graph, options, job.check, {.cluster = &cluster});
  if (solution) for_each_row(solution->table, &cluster, {});
  return findings.violation;
}

}  // namespace

Crew::Crew(Cluster& cluster) : cluster_(&cluster), rooms_(rooms_of(cluster)) {}

void Crew::start(const Graph& graph, const Options& options, bool check) {
  Job job{{graph.directed() ? Orientation::directed : Orientation::undirected,
           {},
           graph.edges(),
           graph.denominator()},
          {std::string(options.algorithm.name), options.hops.value_or(0), options.selection,
           options.schedule, options.seed},
          check};
  for (NodeId node = 0; node < graph.size(); ++node) job.graph.names.push_back(graph.name(node));
  Bytes bytes;
  detail::encode(bytes, job);
  busy_ = true;
  from_rank_zero(*cluster_, bytes);
}

void Crew::dismiss() { from_rank_zero(*cluster_); }

void serve(Cluster& cluster) {
  const auto failure = [&](std::string_view cause, bool check_failed) {
    return ClusterFailure(fmt::format("process {}: {}", cluster.rank(), cause), check_failed);
  };
  std::optional<Violation> violation;
  try {
    rooms_of(cluster);
    while (!violation) {
      const Bytes bytes = from_rank_zero(cluster);
      if (bytes.empty()) return;
      Job job;
      std::string_view rest = bytes;
      detail::decode(rest, job);
      violation = work_on(cluster, std::move(job));
    }
  } catch (const std::bad_alloc&) {
    throw failure("out of memory", false);
  } catch (const std::exception& error) {
    throw failure(std::string("internal error: ") + error.what(), true);
  }
  throw failure(violation->describe(), true);
}

}  // namespace congest::cli
