#include "congest/memory/limit.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#ifdef __APPLE__
#include <malloc/malloc.h>
#else
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <utility>

namespace congest {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr bool has_sanitizer = true;
#elif defined(__has_feature)
constexpr bool has_sanitizer = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool has_sanitizer = false;
#endif

// A thread counts by itself, and adds to the shared count only after this many bytes.
constexpr std::int64_t bytes_per_update = std::int64_t{1} << 16U;

struct ThreadLimit {
  std::uint64_t limit = no_memory_limit;
  bool refused = false;
  std::uint64_t used_at_refusal = 0;
  std::uint64_t refused_bytes = 0;
};

std::atomic<std::int64_t> shared_count;
constinit thread_local std::int64_t own_count = 0;
constinit thread_local ThreadLimit own_limit;

// What a block takes from the heap, with the word that the C library keeps in front of it.
std::int64_t heap_bytes_of(void* block) {
#ifdef __APPLE__
  return static_cast<std::int64_t>(malloc_size(block));
#else
  return static_cast<std::int64_t>(malloc_usable_size(block) + sizeof(std::size_t));
#endif
}

// The pages that the process alone has in memory, in bytes; 0 where the system does not tell. It
// must not allocate.
std::uint64_t resident_bytes() {
  const int file = has_sanitizer ? -1 : open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  std::array<char, 128> text{};
  const bool has_text = read(file, text.data(), text.size() - 1) > 0;
  close(file);
  if (!has_text) return 0;
  char* rest = text.data();
  std::array<std::uint64_t, 3> pages{};  // All, those that are resident, and those of files.
  for (std::uint64_t& count : pages) count = std::strtoull(rest, &rest, 10);
  return (pages[1] - std::min(pages[1], pages[2])) * sysconf(_SC_PAGESIZE);
}

// The use against which a request of `bytes` is judged. Gaps in the heap are not in the count, so
// from a quarter of the limit on the system is asked too.
std::uint64_t use_before(std::uint64_t bytes, std::uint64_t limit) {
  const std::uint64_t counted = memory_in_use();
  if (counted + bytes < limit / 4 || resident_bytes() + bytes <= limit) return counted;
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  return std::max(counted, resident_bytes());
}

[[noreturn]] void refuse(std::uint64_t used, std::uint64_t bytes, std::uint64_t limit) {
  OutOfMemory error;
  error.used = used;
  error.asked = bytes;
  error.limit = limit;
  throw error;  // NOLINT(misc-throw-by-value-catch-by-reference): it has no constructor.
}

bool is_within_limit(std::uint64_t bytes, bool may_throw) {
  ThreadLimit& own = own_limit;
  // A destructor may need a little memory to clean up after a refusal.
  if (own.limit == no_memory_limit || std::uncaught_exceptions() > 0) return true;
  const std::uint64_t used = use_before(bytes, own.limit);
  if (bytes <= own.limit && used <= own.limit - bytes) return true;
  if (!may_throw) return false;
  own = {own.limit, true, used, bytes};
  refuse(used, bytes, own.limit);
}

}  // namespace

void within_memory(std::uint64_t limit, const std::function<void()>& work) {
  struct Restore {
    ThreadLimit outer;
    ~Restore() {
      own_limit = outer;
      memory_in_use();  // The thread may be about to end, with its own count.
    }
  };
  const Restore restore{std::exchange(own_limit, {limit})};
  work();
  rethrow_memory_refusal();
}

void rethrow_memory_refusal() {
  const ThreadLimit& own = own_limit;
  if (own.refused) refuse(own.used_at_refusal, own.refused_bytes, own.limit);
}

std::uint64_t memory_limit() { return own_limit.limit; }

std::uint64_t memory_in_use() {
  const std::int64_t own = std::exchange(own_count, 0);
  return std::max<std::int64_t>(shared_count.fetch_add(own, std::memory_order_relaxed) + own, 0);
}

std::string describe(const std::bad_alloc& error, std::string_view when) {
  std::string text = fmt::format("out of memory{}{}", when.empty() ? "" : " ", when);
  const auto* figures = dynamic_cast<const OutOfMemory*>(&error);
  if (figures == nullptr) return text;
  text += fmt::format(": {} MiB were in use", figures->used >> 20U);
  if (const std::uint64_t more = figures->asked >> 20U; more > 0) {
    text += fmt::format(" and {} MiB more were needed", more);
  }
  return text + (figures->limit == no_memory_limit
                     ? ", and the system gave no more"
                     : fmt::format(", with a limit of {} MiB", figures->limit >> 20U));
}

void* detail::allocate_counted(std::size_t bytes, std::size_t alignment, bool may_throw) {
  const bool is_due =
      bytes >= static_cast<std::size_t>(bytes_per_update) || own_count >= bytes_per_update;
  if (is_due && !is_within_limit(bytes, may_throw)) return nullptr;
  void* block = nullptr;
  if (alignment <= alignof(std::max_align_t)) {
    block = std::malloc(std::max<std::size_t>(bytes, 1));
  } else if (posix_memalign(&block, alignment, std::max<std::size_t>(bytes, 1)) != 0) {
    block = nullptr;
  }
  if (block == nullptr) {
    if (may_throw) refuse(memory_in_use(), bytes, no_memory_limit);
    return nullptr;
  }
  own_count += heap_bytes_of(block);
  if (is_due) memory_in_use();
  return block;
}

void detail::free_counted(void* block) noexcept {
  if (block == nullptr) return;
  own_count -= heap_bytes_of(block);
  if (own_count <= -bytes_per_update) memory_in_use();
  std::free(block);
}

}  // namespace congest
