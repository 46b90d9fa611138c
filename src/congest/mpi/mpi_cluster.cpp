#include "congest/mpi/mpi_cluster.hpp"

#include <mpi.h>

#include <cassert>
#include <chrono>
#include <cstdlib>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <thread>

namespace congest {
namespace {

constexpr int parcel_tag = 0;
constexpr int failure_tag = 1;

int size_of(const Bytes& buffer) {
  if (buffer.size() > std::numeric_limits<int>::max()) {
    throw std::length_error("more than 2 GiB between two processes at once");
  }
  return static_cast<int>(buffer.size());
}

bool try_receive(int sender, int tag, Bytes& buffer) {
  int found = 0;
  MPI_Message message{};
  MPI_Status status{};
  MPI_Improbe(sender, tag, MPI_COMM_WORLD, &found, &message, &status);
  if (found == 0) return false;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  buffer.resize(size);
  MPI_Mrecv(buffer.data(), size, MPI_BYTE, &message, MPI_STATUS_IGNORE);
  return true;
}

void throw_any_failure() {
  Bytes buffer;
  if (!try_receive(MPI_ANY_SOURCE, failure_tag, buffer)) return;
  std::string_view bytes = buffer;
  bool check_failed = false;
  detail::decode(bytes, check_failed);
  throw ClusterFailure(std::string(bytes), check_failed);
}

// Never a blocking call, as the other side may have failed instead of doing its part.
template <class Condition>
void wait_until(std::uint32_t process, const Condition& done) {
  constexpr unsigned tries_between_looks = 64;
  for (unsigned tries = 1; !done(); ++tries) {
    if (process == 0 && tries % tries_between_looks == 0) throw_any_failure();
  }
}

}  // namespace

MpiCluster::MpiCluster() {
  MPI_Init(nullptr, nullptr);
  int process = 0;
  int processes = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &process);
  MPI_Comm_size(MPI_COMM_WORLD, &processes);
  process_ = process;
  processes_ = processes;
}

MpiCluster::~MpiCluster() { MPI_Finalize(); }

void MpiCluster::exchange(std::vector<Bytes>& buffers) {
  // The outgoing bytes belong to this object, as a failure leaves their sends under way.
  sending_.resize(buffers.size());
  std::vector<MPI_Request> sends(buffers.size(), MPI_REQUEST_NULL);
  for (std::uint32_t other = 0; other < buffers.size(); ++other) {
    if (other == process_) continue;
    sending_[other].swap(buffers[other]);
    MPI_Isend(sending_[other].data(), size_of(sending_[other]), MPI_BYTE, static_cast<int>(other),
              parcel_tag, MPI_COMM_WORLD, &sends[other]);
  }
  for (std::uint32_t other = 0; other < buffers.size(); ++other) {
    if (other == process_) continue;
    wait_until(process_,
               [&] { return try_receive(static_cast<int>(other), parcel_tag, buffers[other]); });
  }
  wait_until(process_, [&] {
    int sent = 0;
    MPI_Testall(static_cast<int>(sends.size()), sends.data(), &sent, MPI_STATUSES_IGNORE);
    return sent != 0;
  });
}

void MpiCluster::tell_process_zero(const ClusterFailure& failure) {
  assert(process_ > 0);
  using namespace std::chrono_literals;
  detail::encode(last_words_, failure.check_failed());
  last_words_ += failure.what();
  MPI_Request send = MPI_REQUEST_NULL;
  MPI_Isend(last_words_.data(), size_of(last_words_), MPI_BYTE, 0, failure_tag, MPI_COMM_WORLD,
            &send);
  const auto end = std::chrono::steady_clock::now() + 10s;
  for (int sent = 0; std::chrono::steady_clock::now() < end; std::this_thread::sleep_for(1ms)) {
    MPI_Test(&send, &sent, MPI_STATUS_IGNORE);
  }
}

void MpiCluster::abort(int status) {
  MPI_Abort(MPI_COMM_WORLD, status);
  std::_Exit(status);
}

}  // namespace congest
