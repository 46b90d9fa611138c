#include "cli/memory.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <limits>

#include "apsp/memory_needed.hpp"
#include "io/text/errors.hpp"

namespace congest::cli {
namespace {

constexpr std::uint64_t mebibyte = std::uint64_t{1} << 20U;
constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

std::uint64_t free_memory() {
  std::ifstream info("/proc/meminfo");
  for (std::string key; info >> key;) {
    if (std::uint64_t kibibytes = 0; key == "MemAvailable:" && info >> kibibytes) {
      return kibibytes * 1024;
    }
  }
  return static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
}

// A limit on any enclosing group applies too.
std::uint64_t control_group_limit() {
  std::uint64_t least = unlimited;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool version_two = line.starts_with("0::");
    if (!version_two && line.find(":memory:") == std::string::npos) continue;
    const std::filesystem::path top = version_two ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
    auto group = std::filesystem::path(line.substr(line.find('/'))).relative_path();
    for (;; group = group.parent_path()) {
      std::ifstream file(top / group / (version_two ? "memory.max" : "memory.limit_in_bytes"));
      if (std::uint64_t limit = 0; file >> limit) least = std::min(least, limit);
      if (group.empty()) break;
    }
  }
  return least;
}

}  // namespace

AvailableMemory available_memory() {
  utsname system{};
  uname(&system);
  AvailableMemory memory{system.nodename, std::min(free_memory(), control_group_limit()),
                         unlimited};
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0) {
      memory.own = std::min<std::uint64_t>(memory.own, limit.rlim_cur);
    }
  }
  return memory;
}

void require_memory(const std::string& file, const Graph& graph, const Options& options,
                    const std::vector<AvailableMemory>& memories,
                    std::optional<std::uint32_t> limit_mib) {
  const auto require = [&](std::uint64_t bytes, std::uint64_t available, const std::string& where) {
    const std::uint64_t allowed = limit_mib ? *limit_mib : available / mebibyte;
    if (bytes / mebibyte <= allowed) return;
    throw InputError(file, 0,
                     fmt::format("the run may need {} MiB of memory{}, past the limit of {} MiB{}; "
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

}  // namespace congest::cli
