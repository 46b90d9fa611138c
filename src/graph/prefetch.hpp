/// @file
/// The one hint to the processor's cache. Only the engine and the containers use it.
#pragma once

namespace congest::detail {

/// Has the processor start to fetch the memory at `address`, without waiting for it.
inline void prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");  // Without this, GCC drops the calls of a function that only prefetches.
}

}  // namespace congest::detail
