/// @file
/// A Cluster of MPI processes.
#pragma once

#include <cstdint>
#include <vector>

#include "../cluster.hpp"

namespace congest {

/// The processes of MPI_COMM_WORLD. There may be one of these in a process's life.
///
/// Process 0 ends a job, so that a failure is reported once: another process that cannot go on
/// calls tell_process_zero(), and the exchange that process 0 is in, or its next, throws
/// ClusterFailure.
class MpiCluster final : public Cluster {
 public:
  /// Joins the job.
  MpiCluster();
  MpiCluster(const MpiCluster&) = delete;
  MpiCluster& operator=(const MpiCluster&) = delete;
  ~MpiCluster() override;

  [[nodiscard]] std::uint32_t process() const override { return process_; }
  [[nodiscard]] std::uint32_t processes() const override { return processes_; }
  void exchange(std::vector<Bytes>& buffers) override;

  /// Tells process 0 of a failure, and waits to be ended. Returns after ten seconds if process 0 is
  /// in no exchange to hear it; the caller must then end the job. @pre process() > 0
  void tell_process_zero(const ClusterFailure& failure);
  /// Ends all processes, wherever they are, with `status`.
  [[noreturn]] static void abort(int status);

 private:
  std::uint32_t process_ = 0;
  std::uint32_t processes_ = 1;
  std::vector<Bytes> sending_;
  Bytes last_words_;
};

}  // namespace congest
