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
  // Calls `work(cluster)` on each of `ranks` threads, and returns the results by rank.
  template <class Work>
  static auto run(std::uint32_t ranks, const Work& work) {
    using Result = decltype(work(std::declval<Cluster&>()));
    Post post{.boxes = std::vector<std::deque<Bytes>>(std::size_t{ranks} * ranks)};
    std::vector<std::future<Result>> threads;
    threads.reserve(ranks);
    for (std::uint32_t rank = 0; rank < ranks; ++rank) {
      threads.push_back(std::async(std::launch::async, [&, rank] {
        ThreadCluster cluster(post, rank, ranks);
        return work(cluster);
      }));
    }
    std::vector<Result> results;
    results.reserve(ranks);
    for (auto& thread : threads) results.push_back(thread.get());
    return results;
  }

  [[nodiscard]] std::uint32_t rank() const override { return rank_; }
  [[nodiscard]] std::uint32_t ranks() const override { return ranks_; }

  void exchange(std::vector<Bytes>& parcels) override {
    std::unique_lock lock(post_.mutex);
    for (std::uint32_t to = 0; to < parcels.size(); ++to) box(rank_, to).push_back(parcels[to]);
    post_.arrival.notify_all();
    for (std::uint32_t from = 0; from < parcels.size(); ++from) {
      post_.arrival.wait(lock, [&] { return !box(from, rank_).empty(); });
      parcels[from] = std::move(box(from, rank_).front());
      box(from, rank_).pop_front();
    }
  }

 private:
  struct Post {
    std::mutex mutex;
    std::condition_variable arrival;
    std::vector<std::deque<Bytes>> boxes;
  };

  ThreadCluster(Post& post, std::uint32_t rank, std::uint32_t ranks)
      : post_(post), rank_(rank), ranks_(ranks) {}
  std::deque<Bytes>& box(std::size_t from, std::size_t to) {
    return post_.boxes[(from * ranks_) + to];
  }

  Post& post_;
  std::uint32_t rank_;
  std::uint32_t ranks_;
};

}  // namespace congest::test
