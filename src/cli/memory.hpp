/// @file
/// How much memory the system has for a run, and the refusal of a run that surely needs more.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "../apsp/options.hpp"
#include "../graph/graph.hpp"

namespace congest::cli {

/// The bytes that a process can still get, as far as the system tells.
struct AvailableMemory {
  std::string host;          ///< Where it runs.
  std::uint64_t shared = 0;  ///< With the others there: the free memory, or the control group's.
  std::uint64_t own = 0;     ///< By `ulimit`.
};

/// The memory of this process. The folders `proc` and `sys` are looked for under `root`.
AvailableMemory available_memory(const std::filesystem::path& root = "/");

/// The limit to pass to within_memory(), for a process alone: `limit_mib`, which is the value of
/// `--max-memory`, or else all that is available.
std::uint64_t allowed_memory(std::optional<std::uint32_t> limit_mib);

/// The same for each of the processes that have these `memories`. Those of a host share equally,
/// and `limit_mib` stands for all that a host has.
std::vector<std::uint64_t> allowed_memory(const std::vector<AvailableMemory>& memories,
                                          std::optional<std::uint32_t> limit_mib);

/// Takes each process, with one of the `memories`, to need an equal share of the run.
/// @throws InputError, naming `file`, if a process or a host lacks even the least that it needs.
void require_memory(const std::string& file, const Graph& graph, const Options& options,
                    const std::vector<AvailableMemory>& memories,
                    std::optional<std::uint32_t> limit_mib);

/// For a program's `main`. A refusal of memory that no caller can catch, as in a destructor, then
/// removes unfinished files and gives status 2. And under `ulimit -v`, the C library no longer sets
/// aside 64 MiB of addresses for each thread.
void prepare_for_lack_of_memory();

}  // namespace congest::cli
