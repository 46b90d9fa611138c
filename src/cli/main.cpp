#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/launcher.hpp"
#include "io/text/output_file.hpp"

int main(int argc, char** argv) {
  using namespace congest;
  cli::reserve_standard_descriptors();
  discard_output_on_signals();
  cli::warn_of_copies();
  return cli::run_command_line(cli::all_commands(), argc, argv);
}
