#include <iostream>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/crew.hpp"
#include "congest/mpi/mpi_cluster.hpp"
#include "io/text/output_file.hpp"

int main(int argc, char** argv) {
  using namespace congest;
  MpiCluster cluster;
  if (cluster.rank() != 0) {
    if (const auto failure = cli::serve(cluster)) MpiCluster::give_up(*failure);
    return 0;
  }

  discard_output_on_signals();
  cli::Crew crew(cluster);
  const int status = cli::run_command_line(cli::all_commands(&crew), argc, argv);
  if (crew.busy()) {
    std::cout.flush();
    MpiCluster::abort(status);
  }
  crew.dismiss();
  return status;
}
