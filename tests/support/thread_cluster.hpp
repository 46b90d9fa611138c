// A cluster whose processes are threads, to test the sliced engine without MPI.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <future>
#include <mutex>
#include <utility>
#include <vector>

#include "congest/cluster.hpp"

namespace congest::test {

class ThreadCluster final : public Cluster {
 public:
  // Calls `work(cluster)` on each of `processes` threads, and returns the results by process.
  template <class Work>
  static auto run(std::uint32_t processes, const Work& work) {
    using Result = decltype(work(std::declval<Cluster&>()));
    Post post{.boxes = std::vector<std::deque<Bytes>>(std::size_t{processes} * processes)};
    std::vector<std::future<Result>> threads;
    threads.reserve(processes);
    for (std::uint32_t process = 0; process < processes; ++process) {
      threads.push_back(std::async(std::launch::async, [&, process] {
        ThreadCluster cluster(post, process, processes);
        return work(cluster);
      }));
    }
    std::vector<Result> results;
    results.reserve(processes);
    for (auto& thread : threads) results.push_back(thread.get());
    return results;
  }

  [[nodiscard]] std::uint32_t process() const override { return process_; }
  [[nodiscard]] std::uint32_t processes() const override { return processes_; }

  void exchange(std::vector<Bytes>& buffers) override {
    std::unique_lock lock(post_.mutex);
    for (std::uint32_t to = 0; to < buffers.size(); ++to) box(process_, to).push_back(buffers[to]);
    post_.arrival.notify_all();
    for (std::uint32_t from = 0; from < buffers.size(); ++from) {
      post_.arrival.wait(lock, [&] { return !box(from, process_).empty(); });
      buffers[from] = std::move(box(from, process_).front());
      box(from, process_).pop_front();
    }
  }

 private:
  struct Post {
    std::mutex mutex;
    std::condition_variable arrival;
    std::vector<std::deque<Bytes>> boxes;
  };

  ThreadCluster(Post& post, std::uint32_t process, std::uint32_t processes)
      : post_(post), process_(process), processes_(processes) {}
  std::deque<Bytes>& box(std::size_t from, std::size_t to) {
    return post_.boxes[(from * processes_) + to];
  }

  Post& post_;
  std::uint32_t process_;
  std::uint32_t processes_;
};

}  // namespace congest::test
