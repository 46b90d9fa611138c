/// @file
/// The program's commands. Each has a source file of its own.
#pragma once

#include <vector>

#include "command.hpp"

namespace congest::cli {

class MpiWorkers;

/// `solve`: runs an algorithm, with the `workers` of a cluster if there is one.
Command solve_command(MpiWorkers* workers);
/// `path`: prints one shortest path.
Command path_command();
/// `verify`: certifies a table.
Command verify_command();
/// `generate`: writes a graph of a family.
Command generate_command();
/// `bound`: prints an algorithm's worst case.
Command bound_command();
/// `claims`: prints the catalogue of statements.
Command claims_command();
/// `study`: measures and plots the algorithms' rounds.
Command study_command();

/// All commands, in the order of the help.
inline std::vector<Command> all_commands(MpiWorkers* workers = nullptr) {
  return {
      solve_command(workers), path_command(),   verify_command(), generate_command(),
      bound_command(),        claims_command(), study_command(),
  };
}

}  // namespace congest::cli
