/// @file
/// Holds a program's use of memory to a limit. Not a stable interface.
///
/// The count covers all threads of the process, and only a thread inside within_memory() is ever
/// refused memory. So the workers of a study wrap each run in that call, with the same limit, and
/// keep their records outside it. The run that is stopped need not be the one that holds the most:
/// a run is too large only if it is stopped while no other is in progress.
///
/// @code
/// try {
///   within_memory(limit, [&] { solution = solve(graph); });
/// } catch (const std::bad_alloc& error) {  // The run's memory is free again here.
///   std::cerr << describe(error);
/// }
/// @endcode
///
/// Nothing is counted, and so nothing is refused, unless the program includes counted_new.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <new>
#include <string>
#include <string_view>

namespace congest {

/// The limit that is never reached.
inline constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// A request for memory was refused, by the limit or by the system. All figures are in bytes.
struct OutOfMemory : std::bad_alloc {
  std::uint64_t used = 0;                 ///< By the whole process, before the request.
  std::uint64_t asked = 0;                ///< The request.
  std::uint64_t limit = no_memory_limit;  ///< None if it was the system that refused.
};

/// Calls `work`, and refuses each of its requests that would take the process past `limit` bytes.
/// The program's code and stacks, a few MiB, are not counted.
/// @throws OutOfMemory after a refusal, even if `work` has caught it, as a stream does.
void within_memory(std::uint64_t limit, const std::function<void()>& work);

/// Inside within_memory(), throws again any refusal that was caught. Call it before keeping output.
void rethrow_memory_refusal();

/// The limit of the calling thread, for a thread that works on its behalf.
std::uint64_t memory_limit();

/// The bytes that all threads hold, to within 64 KiB for each thread.
std::uint64_t memory_in_use();

/// A sentence on `error`, with its figures if it is an OutOfMemory. `when` may say what the program
/// was doing, such as "while writing the table".
std::string describe(const std::bad_alloc& error, std::string_view when = {});

namespace detail {

/// Takes counted memory from the C library. Returns null if it is refused and `may_throw` is false.
void* allocate_counted(std::size_t bytes, std::size_t alignment, bool may_throw);
/// Gives back what allocate_counted() returned.
void free_counted(void* block) noexcept;

}  // namespace detail
}  // namespace congest
