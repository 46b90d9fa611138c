/// @file
/// All that the checks know of threads: a second one that runs checks beside the simulation, and a
/// value that either thread may be the first to need.
#pragma once

#include <atomic>
#include <functional>
#include <memory>

#include "check_results.hpp"

namespace congest::check {

/// Runs checks on a second thread, with the same findings as if each had run when it was added.
///
/// Each check writes into results of its own, and finish() adds those up in the order of the
/// checks. If one has failed, finish() also takes back whatever was recorded after it was added. So
/// the first violation is the same on any number of cores, however the threads are scheduled.
class SecondThread {
 public:
  /// A check. It may read only what does not change until finish() has returned. It is destroyed
  /// as soon as it has run.
  using Check = std::function<void(CheckResults&)>;

  /// The findings go to `results`, which must outlive this.
  explicit SecondThread(CheckResults& results);
  SecondThread(const SecondThread&) = delete;
  SecondThread& operator=(const SecondThread&) = delete;
  /// Waits for the check in progress, and drops the others.
  ~SecondThread();

  /// Adds a check. If the system gives no thread, finish() runs it.
  void add(Check check);
  /// Helps with the checks that are left, and ends the thread.
  /// @throws what the first check that failed has thrown.
  void finish();

 private:
  class Queue;

  CheckResults& results_;
  std::unique_ptr<Queue> queue_;
};

/// A value that is worked out when it is first needed. If two threads need it at once, both work
/// it out, and one result is kept.
template <class Value>
class Lazy {
 public:
  /// No value yet.
  Lazy() = default;
  /// @cond
  Lazy(Lazy&& other) noexcept : value_(other.value_.exchange(nullptr)) {}
  Lazy& operator=(Lazy&&) = delete;
  ~Lazy() { delete value_.load(); }
  /// @endcond

  /// The value; null if it has not been worked out.
  [[nodiscard]] const Value* known() const { return value_.load(std::memory_order_acquire); }
  /// The value, which `make()` returns if there is none yet.
  [[nodiscard]] const Value& get(const auto& make) const {
    const Value* kept = known();
    if (kept != nullptr) return *kept;
    // NOLINTNEXTLINE(modernize-make-unique): that would need a value that can be moved.
    std::unique_ptr<const Value> made(new Value(make()));
    return value_.compare_exchange_strong(kept, made.get()) ? *made.release() : *kept;
  }

 private:
  mutable std::atomic<const Value*> value_ = nullptr;
};

}  // namespace congest::check
