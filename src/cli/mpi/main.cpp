#include <fmt/format.h>

#include <iostream>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/launcher.hpp"
#include "cli/memory.hpp"
#include "cli/mpi_workers.hpp"
#include "congest/memory/counted_new.hpp"
#include "congest/mpi/mpi_cluster.hpp"
#include "io/text/output_file.hpp"

namespace congest::cli {
namespace {

[[noreturn]] void end_job(int status) {
  std::cout.flush();
  MpiCluster::abort(status);
}

int lead(MpiCluster& cluster, int argc, const char* const* argv) {
  discard_output_on_signals();
  try {
    MpiWorkers workers(cluster);
    const int status = run_command_line(all_commands(&workers), argc, argv);
    if (workers.busy()) end_job(status);
    workers.dismiss();
    return status;
  } catch (...) {
    end_job(report_exception());
  }
}

int follow(MpiCluster& cluster) {
  try {
    try {
      serve(cluster);
      return 0;
    } catch (const ClusterFailure& failure) {
      cluster.tell_process_zero(failure);
      throw;
    }
  } catch (...) {
    end_job(report_exception());
  }
}

}  // namespace
}  // namespace congest::cli

int main(int argc, char** argv) {
  using namespace congest;
  cli::reserve_standard_descriptors();
  cli::prepare_for_lack_of_memory();
  const auto launch = cli::find_launch();
  MpiCluster cluster;
  if (launch && launch->processes > 1 && cluster.processes() == 1) {
    // Each says so, as the launcher may end the others when the first one leaves.
    return cli::report(
        fmt::format("a launcher started {} processes ({}), but MPI has not joined them; use the "
                    "mpirun of the MPI that built this program, or srun --mpi=pmix",
                    launch->processes, launch->evidence),
        cli::Status::bad_input);
  }
  return cluster.process() == 0 ? cli::lead(cluster, argc, argv) : cli::follow(cluster);
}
