/// @file
/// How a cluster shares a `solve`. Process 0 alone has the command line, the files and the
/// terminal. It hands the graph and the options to the other processes, which only compute.
#pragma once

#include <vector>

#include "../congest/cluster.hpp"
#include "../graph/graph.hpp"
#include "memory.hpp"
#include "run_request.hpp"

namespace congest::cli {

/// The other processes, as process 0 sees them.
class MpiWorkers {
 public:
  /// @pre This process is process 0 of `cluster`, and all others are in serve().
  explicit MpiWorkers(Cluster& cluster);

  /// The processes.
  [[nodiscard]] Cluster& cluster() const { return *cluster_; }
  /// The memory of each, when the job began.
  [[nodiscard]] const std::vector<AvailableMemory>& memories() const { return memories_; }
  /// Has the others solve their slices and add up their distances, and `with_rows` send their parts
  /// of each row. Process 0 must do the same.
  void start(const Graph& graph, const RunRequest& run, bool with_rows);
  /// Notes that the last row has arrived.
  void finish() { busy_ = false; }
  /// Whether the others are in the middle of a run, where only aborting the job stops them.
  [[nodiscard]] bool busy() const { return busy_; }
  /// Lets the others return from serve(). @pre !busy()
  void dismiss();

 private:
  Cluster* cluster_;
  std::vector<AvailableMemory> memories_;
  bool busy_ = false;
};

/// Works for process 0 until dismissed. @throws ClusterFailure if this process cannot go on.
void serve(Cluster& cluster);

}  // namespace congest::cli
