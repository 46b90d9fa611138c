// The only file that includes CLI11, which is slow to compile.
#include "cli/command_line.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <iostream>
#include <new>

#include "cli/mistyped_flags.hpp"
#include "congest/cluster.hpp"
#include "congest/memory/limit.hpp"
#include "io/text/errors.hpp"
#include "io/text/escape.hpp"

namespace congest::cli {
namespace {

void add_flag(CLI::App& parser, const Flag& flag) {
  const std::size_t space = flag.usage.find(' ');
  const std::string names = flag.usage.substr(0, space);
  const auto set = [&flag, name = long_name_of(flag)](const std::string& text) {
    try {
      flag.set(text);
    } catch (const UsageError& error) {
      throw UsageError(name + ": " + error.what());
    }
  };
  if (names.starts_with('-') && space == std::string::npos) {
    parser.add_flag_callback(names, [set] { set(""); }, flag.help)->disable_flag_override();
    return;
  }
  if (flag.usage.ends_with("...")) {
    const auto set_each = [set](const std::vector<std::string>& texts) {
      for (const std::string& text : texts) set(text);
    };
    // CLI11 adds the dots to the help itself.
    parser.add_option_function<std::vector<std::string>>(names, set_each, flag.help)
        ->type_name(flag.usage.substr(space + 1, flag.usage.size() - space - 4));
    return;
  }
  parser.add_option_function<std::string>(names, set, flag.help)
      ->type_name(space == std::string::npos ? "" : flag.usage.substr(space + 1))
      ->required(flag.is_required);
}

Status parse_and_run(const std::vector<Command>& commands, int argc, const char* const* argv) {
  CLI::App program("Checked all-pairs shortest paths in the CONGEST model", program_name());
  program.set_version_flag("--version", "congest-apsp " CONGEST_VERSION);
  program.require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App* parser = program.add_subcommand(command.name, command.help);
    for (const Flag& flag : command.flags) add_flag(*parser, flag);
  }
  try {
    program.parse(argc, argv);
  } catch (const CLI::Success& request) {
    program.exit(request);
    return Status::ok;
  } catch (const CLI::ParseError& error) {
    throw UsageError(std::string(error.what()) + " (see --help)");
  }
  for (const Command& command : commands) {
    if (program.got_subcommand(command.name)) return command.run();
  }
  std::cerr << program.help();
  return Status::bad_input;
}

}  // namespace

void reserve_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // Opened the wrong way round, so that using it still fails.
    if (fcntl(descriptor, F_GETFD) >= 0) continue;
    open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

std::string& program_name() {
  static std::string name = "congest-apsp";
  return name;
}

int report(const std::string& message, Status status) {
  std::cerr << "congest-apsp: " + printable(message) + '\n';
  return static_cast<int>(status);
}

void warn(const std::string& message) { std::cerr << "warning: " + printable(message) + '\n'; }

int report_exception() {
  try {
    throw;
  } catch (const InputError& error) {
    return report(error.what(), Status::bad_input);
  } catch (const OutputError& error) {
    return report(error.what(), Status::bad_input);
  } catch (const std::invalid_argument& error) {
    return report(error.what(), Status::bad_input);
  } catch (const ClusterFailure& error) {
    return report(error.what(), error.check_failed() ? Status::check_failed : Status::bad_input);
  } catch (const std::bad_alloc& error) {
    return report(describe(error), Status::bad_input);
  } catch (const std::exception& error) {
    return report(std::string("internal error: ") + error.what(), Status::check_failed);
  }
}

int run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv) {
  try {
    if (argc > 0) refuse_mistyped_flags(commands, {argv + 1, argv + argc});
    const Status status = parse_and_run(commands, argc, argv);
    if (!std::cout.flush()) throw OutputError("standard output", "cannot write");
    return static_cast<int>(status);
  } catch (...) {
    return report_exception();
  }
}

}  // namespace congest::cli
