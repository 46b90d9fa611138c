// What the program makes of launchers and of the hosts of a cluster. tests/system/cluster has real
// ones.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "apsp/memory_needed.hpp"
#include "cli/memory.hpp"
#include "graph/generators.hpp"
#include "io/text/errors.hpp"
#include "system/cli/program.hpp"

namespace congest {
namespace {

TEST_F(Program, WarnsOnceThatALauncherRunsCopiesOfIt) {
  for (const auto& [size, rank] : {std::pair{"OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK"},
                                   {"PMI_SIZE", "PMI_RANK"},
                                   {"SLURM_STEP_NUM_TASKS", "SLURM_PROCID"}}) {
    EXPECT_EQ(run("solve small.txt", fmt::format("{}=3 {}=0", size, rank)), 0);
    EXPECT_THAT(err, AllOf(HasSubstr(size), HasSubstr("launch congest-apsp-mpi")));
    EXPECT_EQ(run("solve small.txt", fmt::format("{}=3 {}=1", size, rank)), 0);
    EXPECT_EQ(err, "");
  }
}

TEST_F(Program, TakesNeitherABatchScriptNorALoneProcessForCopies) {
  for (const char* variables : {"SLURM_NTASKS=8 SLURM_PROCID=0", "SLURM_STEP_NUM_TASKS=1",
                                "SLURM_STEP_NUM_TASKS=2 OMPI_COMM_WORLD_SIZE=1"}) {
    EXPECT_EQ(run("solve small.txt", variables), 0);
    EXPECT_EQ(err, "") << variables;
  }
}

TEST_F(Program, WarnsOfAnOutputThatALauncherRelays) {
  for (const std::string command :
       {"solve small.txt -o -", "solve small.txt --report /dev/stdout", "generate ring -n 5"}) {
    run(command + " >&3 | cat >/dev/null", "SLURM_STEP_NUM_TASKS=1 3>&1");
    EXPECT_THAT(err, HasSubstr("relays standard output")) << command;
    run(command, "SLURM_STEP_NUM_TASKS=1");
    EXPECT_THAT(err, Not(HasSubstr("warning"))) << command;
  }
}

TEST(MemoryGuard, AddsUpTheProcessesOfOneHost) {
  const Graph graph = generate({Family::path, 7000});
  const std::uint64_t all = memory_needed(graph, {});
  const auto verdict = [&](const std::vector<cli::AvailableMemory>& rooms,
                           std::optional<std::uint32_t> limit_mib = {}) -> std::string {
    try {
      cli::require_memory("g", graph, {}, rooms, limit_mib);
      return "fits";
    } catch (const InputError& error) {
      return error.what();
    }
  };
  const cli::AvailableMemory a{"a", all * 6 / 10, all};
  const cli::AvailableMemory b{"b", all * 6 / 10, all};
  EXPECT_EQ(verdict({a, b}), "fits");
  EXPECT_THAT(verdict({a, a}), HasSubstr("748 MiB of memory on a"));
  EXPECT_THAT(verdict({a, b, b}), HasSubstr("498 MiB of memory on b"));
  EXPECT_THAT(verdict({a, {"b", all, all / 3}}), HasSubstr("374 MiB of memory per process"));
  EXPECT_EQ(verdict({{"a", all, all / 2}, {"a", all, all / 2}}), "fits");
  EXPECT_EQ(verdict({a, a}, 800), "fits");
  EXPECT_THAT(verdict({a, a}, 700), HasSubstr("limit of 700 MiB"));
}

}  // namespace
}  // namespace congest
