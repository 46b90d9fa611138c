#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "io/text/output_file.hpp"

int main(int argc, char** argv) {
  congest::discard_output_on_signals();
  return congest::cli::run_command_line(congest::cli::all_commands(), argc, argv);
}
