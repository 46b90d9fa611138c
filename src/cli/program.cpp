#include "cli/run_program.hpp"

#include <csignal>

#include "algorithms/listing.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/launcher.hpp"
#include "cli/memory.hpp"
#include "cli/standard_streams.hpp"
#include "io/text/output_file.hpp"

namespace congest {

int run_program(int argc, const char* const* argv) {
  cli::reserve_standard_descriptors();
  const cli::PatientStreams streams;
  discard_output_on_signals();
  // If the caller left it ignored, the system would drop the exit status of gnuplot.
  if (const auto handler = std::signal(SIGCHLD, SIG_DFL); handler != SIG_IGN) {
    std::signal(SIGCHLD, handler);
  }
  cli::prepare_for_lack_of_memory();
  cli::warn_of_copies();
  if (argc > 0 && detail::has_own_algorithms()) cli::program_name() = argv[0];
  return cli::run_command_line(cli::all_commands(), argc, argv);
}

}  // namespace congest
