#include "cli/launcher.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <iostream>
#include <utility>

#include "io/text/text.hpp"

namespace congest::cli {
namespace {

// The variables for the number of processes and for the rank. Slurm's come last, as an mpirun
// inside a job inherits them. SLURM_NTASKS would not do: a batch script has it without srun.
constexpr std::array<std::pair<const char*, const char*>, 4> launch_variables = {{
    {"OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK"},
    {"MV2_COMM_WORLD_SIZE", "MV2_COMM_WORLD_RANK"},
    {"PMI_SIZE", "PMI_RANK"},
    {"SLURM_STEP_NUM_TASKS", "SLURM_PROCID"},
}};

std::optional<std::uint64_t> count_in(const char* variable) {
  const char* text = std::getenv(variable);
  return text == nullptr ? std::nullopt : io::to_count(text);
}

}  // namespace

std::optional<Launch> find_launch() {
  static const auto launch = []() -> std::optional<Launch> {
    for (const auto& [size, rank] : launch_variables) {
      if (const auto processes = count_in(size)) {
        return Launch{*processes, count_in(rank).value_or(0) == 0,
                      fmt::format("{}={}", size, *processes)};
      }
    }
    return std::nullopt;
  }();
  return launch;
}

void warn_of_copies() {
  const auto launch = find_launch();
  if (!launch || launch->processes < 2 || !launch->first) return;
  std::cerr << fmt::format(
      "congest-apsp: warning: a launcher started {} processes ({}), and each runs its command "
      "alone and writes all of its output; to share one run, launch congest-apsp-mpi\n",
      launch->processes, launch->evidence);
}

void warn_of_relayed_output(const std::string& flag) {
  struct stat output{};
  if (!find_launch() || (fstat(STDOUT_FILENO, &output) == 0 && S_ISREG(output.st_mode))) return;
  std::cerr << fmt::format(
      "congest-apsp: warning: the launcher relays standard output, so a full disk may go "
      "unnoticed; give {} a file\n",
      flag);
}

}  // namespace congest::cli
