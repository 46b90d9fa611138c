/// @file
/// Notices `mpirun`, `srun` and their like, by what they put in the environment.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace congest::cli {

/// How a launcher started this process.
struct Launch {
  std::uint64_t processes = 1;  ///< How many it started.
  bool first = true;            ///< Whether this is the one to speak for them.
  std::string evidence;         ///< The variable that tells, with its value.
};

/// Nothing if there was no launcher. Ask before MPI starts, as that sets the same variables.
std::optional<Launch> find_launch();

/// For the program without MPI. It only warns, as a script may give each copy other work.
void warn_of_copies();

/// Warns if a launcher does the writing of standard output, which `flag` has asked for.
void warn_of_relayed_output(const std::string& flag);

}  // namespace congest::cli
