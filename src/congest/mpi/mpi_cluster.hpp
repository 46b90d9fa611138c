/// @file
/// A Cluster of MPI processes.
#pragma once

#include <cstdint>
#include <vector>

#include "../cluster.hpp"

namespace congest {

/// The processes of MPI_COMM_WORLD. There may be one of these in a process's life.
///
/// Rank 0 ends a job, so that a failure is reported once: another process that cannot go on
/// calls tell_rank_zero(), and the exchange that rank 0 is in, or its next, throws ClusterFailure.
class MpiCluster final : public Cluster {
 public:
  /// Joins the job.
  MpiCluster();
  MpiCluster(const MpiCluster&) = delete;
  MpiCluster& operator=(const MpiCluster&) = delete;
  ~MpiCluster() override;

  [[nodiscard]] std::uint32_t rank() const override { return rank_; }
  [[nodiscard]] std::uint32_t ranks() const override { return ranks_; }
  void exchange(std::vector<Bytes>& parcels) override;

  /// Tells rank 0 of a failure, and waits to be ended. Returns after ten seconds if rank 0 is in
  /// no exchange to hear it; the caller must then end the job. @pre rank() > 0
  void tell_rank_zero(const ClusterFailure& failure);
  /// Ends all processes, wherever they are, with `status`.
  [[noreturn]] static void abort(int status);

 private:
  std::uint32_t rank_ = 0;
  std::uint32_t ranks_ = 1;
  std::vector<Bytes> sending_;
  Bytes last_words_;
};

}  // namespace congest
