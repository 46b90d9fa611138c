#include "cli/memory.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <cstdlib>
#include <exception>
#include <fstream>
#include <string_view>
#include <utility>

#include "apsp/memory_needed.hpp"
#include "cli/command_line.hpp"
#include "congest/memory/limit.hpp"
#include "io/text/errors.hpp"
#include "io/text/output/signals.hpp"

namespace congest::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t mebibyte = std::uint64_t{1} << 20U;

std::uint64_t left_of(std::uint64_t total, std::uint64_t taken) {
  return total - std::min(total, taken);
}

// The number after the word `key` in a file of the system; with no key, its first word.
std::optional<std::uint64_t> number_in(const fs::path& path, std::string_view key = {}) {
  std::ifstream file(path);
  for (std::string word; word != key;) {
    if (!(file >> word)) return std::nullopt;
  }
  std::uint64_t number = 0;
  return file >> number ? std::optional(number) : std::nullopt;
}

std::uint64_t free_memory(const fs::path& root) {
  if (const auto kibibytes = number_in(root / "proc/meminfo", "MemAvailable:")) {
    return *kibibytes * 1024;
  }
  return static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
}

// The names that one version of Linux's control groups has for its files and figures.
struct ControlGroupNames {
  std::string_view top;
  std::array<std::string_view, 2> limits;
  std::string_view usage;
  std::array<std::string_view, 3> reclaimable;  // In memory.stat.
};
constexpr ControlGroupNames control_groups_one{"sys/fs/cgroup/memory",
                                               {"memory.limit_in_bytes"},
                                               "memory.usage_in_bytes",
                                               {"total_active_file", "total_inactive_file"}};
constexpr ControlGroupNames control_groups_two{
    "sys/fs/cgroup",
    {"memory.max", "memory.high"},
    "memory.current",
    {"active_file", "inactive_file", "slab_reclaimable"}};

std::uint64_t room_in_group(const fs::path& folder, const ControlGroupNames& names) {
  std::uint64_t taken = number_in(folder / names.usage).value_or(0);
  for (const std::string_view key : names.reclaimable) {
    if (!key.empty()) taken = left_of(taken, number_in(folder / "memory.stat", key).value_or(0));
  }
  std::uint64_t room = no_memory_limit;
  for (const std::string_view file : names.limits) {
    const auto limit = file.empty() ? std::nullopt : number_in(folder / file);
    if (limit) room = std::min(room, left_of(*limit, taken));
  }
  return room;
}

// A limit on any enclosing group applies too.
std::uint64_t room_in_control_groups(const fs::path& root) {
  std::uint64_t least = no_memory_limit;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool version_two = line.starts_with("0::");
    if (!version_two && line.find(":memory:") == std::string::npos) continue;
    const ControlGroupNames& names = version_two ? control_groups_two : control_groups_one;
    for (auto group = fs::path(line.substr(line.find('/'))).relative_path();;
         group = group.parent_path()) {
      least = std::min(least, room_in_group(root / names.top / group, names));
      if (group.empty()) break;
    }
  }
  return least;
}

std::terminate_handler earlier_terminate = nullptr;

[[noreturn]] void end_if_out_of_memory() {
  try {
    if (const auto error = std::current_exception()) std::rethrow_exception(error);
  } catch (const std::bad_alloc& error) {
    io::remove_unfinished_files();
    within_memory(no_memory_limit, [&] { std::_Exit(report(describe(error), Status::bad_input)); });
  } catch (...) {  // NOLINT(bugprone-empty-catch): the earlier handler reports it.
  }
  if (earlier_terminate != nullptr && earlier_terminate != end_if_out_of_memory)
    earlier_terminate();
  std::abort();
}

}  // namespace

AvailableMemory available_memory(const fs::path& root) {
  utsname system{};
  uname(&system);
  AvailableMemory memory{system.nodename, std::min(free_memory(root), room_in_control_groups(root)),
                         no_memory_limit};
  for (const auto& [resource, key] : {std::pair{RLIMIT_AS, "VmSize:"}, {RLIMIT_DATA, "VmData:"}}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) continue;
    const std::uint64_t taken = number_in(root / "proc/self/status", key).value_or(0) * 1024;
    memory.own = std::min(memory.own, left_of(limit.rlim_cur, taken));
  }
  return memory;
}

std::uint64_t allowed_memory(std::optional<std::uint32_t> limit_mib) {
  return allowed_memory({available_memory()}, limit_mib).front();
}

std::vector<std::uint64_t> allowed_memory(const std::vector<AvailableMemory>& memories,
                                          std::optional<std::uint32_t> limit_mib) {
  std::vector<std::uint64_t> limits;
  limits.reserve(memories.size());
  for (const AvailableMemory& memory : memories) {
    const std::uint64_t on_host = std::ranges::count(memories, memory.host, &AvailableMemory::host);
    // The system's own tables for a process grow with it, so a little is left for them.
    const std::uint64_t shared = memory.shared - (memory.shared / 32);
    limits.push_back(limit_mib ? *limit_mib * mebibyte / on_host
                               : std::min(shared / on_host, memory.own));
  }
  return limits;
}

void require_memory(const std::string& file, const Graph& graph, const Options& options,
                    const std::vector<AvailableMemory>& memories,
                    std::optional<std::uint32_t> limit_mib) {
  const auto require = [&](std::uint64_t bytes, std::uint64_t available, const std::string& where) {
    const std::uint64_t allowed = limit_mib ? *limit_mib : available / mebibyte;
    if (bytes / mebibyte <= allowed) return;
    throw InputError(
        file, 0,
        fmt::format("the run needs at least {} MiB of memory{}, past the limit of {} MiB{}; "
                    "--max-memory sets another",
                    bytes / mebibyte, memories.size() > 1 ? where : "", allowed,
                    limit_mib ? "" : " that are available"));
  };
  const std::uint64_t share = memory_needed(graph, options) / memories.size();
  for (const AvailableMemory& memory : memories) {
    if (memory.own < memory.shared && !limit_mib) require(share, memory.own, " per process");
    require(share * std::ranges::count(memories, memory.host, &AvailableMemory::host),
            memory.shared, " on " + memory.host);
  }
}

void prepare_for_lack_of_memory() {
  earlier_terminate = std::set_terminate(end_if_out_of_memory);
#ifdef __GLIBC__
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    mallopt(M_ARENA_MAX, 1);
  }
#endif
}

}  // namespace congest::cli
