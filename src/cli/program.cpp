#include "cli/run_program.hpp"

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/launcher.hpp"
#include "io/text/output_file.hpp"

namespace congest {

int run_program(int argc, const char* const* argv) {
  cli::reserve_standard_descriptors();
  discard_output_on_signals();
  cli::warn_of_copies();
  return cli::run_command_line(cli::all_commands(), argc, argv);
}

}  // namespace congest
