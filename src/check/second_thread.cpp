#include "check/second_thread.hpp"

#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>

#include "congest/memory/limit.hpp"

namespace congest::check {

/// The checks since the last finish(), and the thread that takes them in order.
/// @cond
class SecondThread::Queue {
 public:
  struct Job {
    Check check;
    CheckResults before;  // What the run's own thread had recorded when it added the check.
    CheckResults own;
    std::exception_ptr error;
  };

  Queue() {
    try {
      thread_ = std::thread([this] { work(); });
    } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): finish() does the work.
    }
  }
  Queue(const Queue&) = delete;
  Queue& operator=(const Queue&) = delete;
  ~Queue() {
    close(true);
    if (thread_.joinable()) thread_.join();
  }

  void add(Job job) {
    const std::scoped_lock lock(mutex_);
    jobs_.push_back(std::move(job));
    changed_.notify_one();
  }

  std::deque<Job>& finish() {
    close(false);
    work();
    if (thread_.joinable()) thread_.join();
    return jobs_;
  }

 private:
  void close(bool drop_the_rest) {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    if (drop_the_rest) taken_ = jobs_.size();
    changed_.notify_one();
  }

  Job* take() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return closed_ || taken_ < jobs_.size(); });
    return taken_ < jobs_.size() ? &jobs_[taken_++] : nullptr;
  }

  void work() {
    while (Job* job = take()) {
      try {
        within_memory(memory_limit_, [job] { std::exchange(job->check, {})(job->own); });
      } catch (...) {
        job->error = std::current_exception();
      }
    }
  }

  std::uint64_t memory_limit_ = memory_limit();
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Job> jobs_;
  std::size_t taken_ = 0;
  bool closed_ = false;
  std::thread thread_;
};
/// @endcond

SecondThread::SecondThread(CheckResults& results) : results_(results) {}
SecondThread::~SecondThread() = default;

void SecondThread::add(Check check) {
  if (!queue_) queue_ = std::make_unique<Queue>();
  queue_->add({std::move(check), results_, results_.without_findings()});
}

void SecondThread::finish() {
  const std::unique_ptr<Queue> queue = std::move(queue_);
  if (!queue) return;
  auto& jobs = queue->finish();
  for (const Queue::Job& job : jobs) {
    if (!job.error) continue;
    results_ = job.before;
    break;
  }
  for (const Queue::Job& job : jobs) {
    results_.add(job.own);
    if (job.error) std::rethrow_exception(job.error);
  }
}

}  // namespace congest::check
