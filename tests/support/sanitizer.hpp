// Whether a test may judge the memory that a process takes.
#pragma once

namespace congest::test {

#ifdef __SANITIZE_ADDRESS__
inline constexpr bool sanitized = true;
#elif defined(__has_feature)
inline constexpr bool sanitized = __has_feature(address_sanitizer);
#else
inline constexpr bool sanitized = false;
#endif

// The sanitizer holds on to freed memory, and other systems count in other units.
#ifdef __linux__
inline constexpr bool knows_peak_memory = !sanitized;
#else
inline constexpr bool knows_peak_memory = false;
#endif

}  // namespace congest::test
