/// @file
/// Replaces `new` and `delete` by versions that count, on which the
/// limit on memory rests. A program that wants the limit includes this in exactly one source file.
#pragma once

#include <cstddef>
#include <new>

#include "limit.hpp"

/// @cond
// NOLINTBEGIN(misc-definitions-in-headers,readability-inconsistent-declaration-parameter-name)
// The language forbids these to be inline. A sanitizer has its own of each, so none is left out.
void* operator new(std::size_t bytes) { return congest::detail::allocate_counted(bytes, 1, true); }
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept {
  return congest::detail::allocate_counted(bytes, 1, false);
}
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return congest::detail::allocate_counted(bytes, static_cast<std::size_t>(alignment), true);
}
void* operator new(std::size_t bytes, std::align_val_t alignment, const std::nothrow_t&) noexcept {
  return congest::detail::allocate_counted(bytes, static_cast<std::size_t>(alignment), false);
}
void* operator new[](std::size_t bytes) {
  return congest::detail::allocate_counted(bytes, 1, true);
}
void* operator new[](std::size_t bytes, const std::nothrow_t&) noexcept {
  return congest::detail::allocate_counted(bytes, 1, false);
}
void* operator new[](std::size_t bytes, std::align_val_t alignment) {
  return congest::detail::allocate_counted(bytes, static_cast<std::size_t>(alignment), true);
}
void* operator new[](std::size_t bytes, std::align_val_t alignment,
                     const std::nothrow_t&) noexcept {
  return congest::detail::allocate_counted(bytes, static_cast<std::size_t>(alignment), false);
}
void operator delete(void* block) noexcept { congest::detail::free_counted(block); }
void operator delete(void* block, std::size_t) noexcept { congest::detail::free_counted(block); }
void operator delete(void* block, std::align_val_t) noexcept {
  congest::detail::free_counted(block);
}
void operator delete(void* block, std::size_t, std::align_val_t) noexcept {
  congest::detail::free_counted(block);
}
void operator delete(void* block, const std::nothrow_t&) noexcept {
  congest::detail::free_counted(block);
}
void operator delete(void* block, std::align_val_t, const std::nothrow_t&) noexcept {
  congest::detail::free_counted(block);
}
void operator delete[](void* block) noexcept { congest::detail::free_counted(block); }
void operator delete[](void* block, std::size_t) noexcept { congest::detail::free_counted(block); }
void operator delete[](void* block, std::align_val_t) noexcept {
  congest::detail::free_counted(block);
}
void operator delete[](void* block, std::size_t, std::align_val_t) noexcept {
  congest::detail::free_counted(block);
}
void operator delete[](void* block, const std::nothrow_t&) noexcept {
  congest::detail::free_counted(block);
}
void operator delete[](void* block, std::align_val_t, const std::nothrow_t&) noexcept {
  congest::detail::free_counted(block);
}
// NOLINTEND(misc-definitions-in-headers,readability-inconsistent-declaration-parameter-name)
/// @endcond
