/// @file
/// Exact weights and distances.
#pragma once

#include <atomic>
#include <compare>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#endif

#include "precondition.hpp"
#include "prefetch.hpp"
#include "seldom.hpp"

namespace congest {

/// A non-negative integer of any size. Rational input is scaled to integers once, by
/// Graph::denominator, so this is the only number that an algorithm adds or compares.
///
/// A value below 2^63 is the machine word itself. A larger one is a tagged pointer to a shared,
/// immutable Boost.Multiprecision integer, so a copy never allocates.
///
/// @code
/// const Weight sum = Weight::from_digits("18446744073709551616") + 1;
/// @endcode
class Weight {
 public:
  /// Zero.
  constexpr Weight() = default;
  /// The value of a machine word.
  Weight(std::uint64_t value) : bits_(detail::seldom(value >= big_tag) ? promote(value) : value) {}
  /// Reads decimal digits; leading zeros are allowed.
  /// @throws std::invalid_argument on anything else.
  static Weight from_digits(std::string_view digits);

  /// @cond
  Weight(const Weight& other) noexcept : bits_(other.bits_) { retain(); }
  Weight(Weight&& other) noexcept : bits_(std::exchange(other.bits_, 0)) {}
  Weight& operator=(const Weight& other) noexcept {
    if (this != &other) {
      other.retain();
      release();
      bits_ = other.bits_;
    }
    return *this;
  }
  Weight& operator=(Weight&& other) noexcept {
    std::swap(bits_, other.bits_);
    return *this;
  }
  ~Weight() { release(); }
  void prefetch() const {
    if (is_word()) return;
    detail::prefetch(shared());
    detail::prefetch(reinterpret_cast<const char*>(shared()) + 63);
  }
  /// @endcond

  /// Whether the value is below 2^63.
  [[nodiscard]] bool is_word() const { return bits_ < big_tag; }
  /// The value as a machine word. @throws std::invalid_argument unless is_word()
  [[nodiscard]] std::uint64_t word() const {
    detail::require(is_word(), "the weight does not fit a machine word");
    return bits_;
  }
  /// The value in decimal.
  [[nodiscard]] std::string digits() const;
  /// A function of the value alone, the same on every platform.
  [[nodiscard]] std::uint64_t hash() const {
    return detail::seldom(!is_word()) ? shared()->hash : bits_;
  }

  /// The exact sum.
  friend Weight operator+(const Weight& a, const Weight& b) {
    const std::uint64_t sum = a.bits_ + b.bits_;
    if (detail::seldom((a.bits_ | b.bits_ | sum) >= big_tag)) {
      return {Bits{add_big({a.bits_}, {b.bits_})}};
    }
    return {Bits{sum}};
  }
  /// Orders by value.
  friend std::strong_ordering operator<=>(const Weight& a, const Weight& b) {
    // The tag also puts every large value above every word.
    if (detail::seldom((a.bits_ & b.bits_) >= big_tag)) {
      return compare_big({a.bits_}, {b.bits_}) <=> 0;
    }
    return a.bits_ <=> b.bits_;
  }
  /// Compares by value.
  friend bool operator==(const Weight& a, const Weight& b) { return (a <=> b) == 0; }
  /// Orders a + b against c without storing the sum, as most offers in a search are refused.
  friend std::strong_ordering compare_sum(const Weight& a, const Weight& b, const Weight& c) {
    if (detail::seldom((a.bits_ | b.bits_ | c.bits_) >= big_tag)) {
      return compare_big_sum({a.bits_}, {b.bits_}, {c.bits_}) <=> 0;
    }
    return a.bits_ + b.bits_ <=> c.bits_;
  }
  /// Writes digits().
  friend std::ostream& operator<<(std::ostream& out, const Weight& weight);

 private:
  friend struct BigWeight;
  static constexpr std::uint64_t big_tag = std::uint64_t{1} << 63U;

  struct Bits {
    std::uint64_t value;
  };
  struct Shared {
    mutable std::atomic<std::int64_t> owners{1};
    std::uint64_t hash = 0;
  };

  Weight(Bits bits) : bits_(bits.value) {}
  static std::uint64_t promote(std::uint64_t value);
  // A reference would keep the caller's weights out of registers.
  static std::uint64_t add_big(Bits a, Bits b);
  [[gnu::pure]] static int compare_big(Bits a, Bits b) noexcept;
  [[gnu::pure]] static int compare_big_sum(Bits a, Bits b, Bits c);
  static void free_big(const Shared* shared) noexcept;

  static const Shared* shared(Bits bits) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the word is a tagged pointer.
    return reinterpret_cast<const Shared*>(bits.value << 1U);
  }
  [[nodiscard]] const Shared* shared() const { return shared({bits_}); }
  // Adds to the owners and returns their number. Like std::shared_ptr, it spares a process with one
  // thread the atomic instruction.
  std::int64_t count_owners(std::int64_t more) const noexcept {
    auto& owners = shared()->owners;
#if __has_include(<sys/single_threaded.h>)
    if (__libc_single_threaded != 0) {
      more += owners.load(std::memory_order_relaxed);
      owners.store(more, std::memory_order_relaxed);
      return more;
    }
#endif
    return owners.fetch_add(more, std::memory_order_acq_rel) + more;
  }
  void retain() const noexcept {
    if (detail::seldom(!is_word())) count_owners(1);
  }
  void release() const noexcept {
    if (detail::seldom(!is_word()) && count_owners(-1) == 0) free_big(shared());
  }

  std::uint64_t bits_ = 0;
};

}  // namespace congest
