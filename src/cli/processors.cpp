#include "cli/processors.hpp"

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <thread>

namespace congest::cli {

unsigned usable_processors() {
#ifdef __linux__
  if (cpu_set_t allowed{}; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace congest::cli
