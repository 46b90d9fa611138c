#include "congest/mpi/mpi_cluster.hpp"

#include <mpi.h>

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

int size_of(const Bytes& parcel) {
  if (parcel.size() > std::numeric_limits<int>::max()) {
    throw std::length_error("more than 2 GiB between two processes at once");
  }
  return static_cast<int>(parcel.size());
}

bool try_receive(int sender, int tag, Bytes& parcel) {
  int found = 0;
  MPI_Message message{};
  MPI_Status status{};
  MPI_Improbe(sender, tag, MPI_COMM_WORLD, &found, &message, &status);
  if (found == 0) return false;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  parcel.resize(size);
  MPI_Mrecv(parcel.data(), size, MPI_BYTE, &message, MPI_STATUS_IGNORE);
  return true;
}

void throw_any_failure() {
  Bytes parcel;
  if (!try_receive(MPI_ANY_SOURCE, failure_tag, parcel)) return;
  std::string_view bytes = parcel;
  bool check_failed = false;
  detail::decode(bytes, check_failed);
  throw ClusterFailure(std::string(bytes), check_failed);
}

// Never a blocking call, as the other side may have failed instead of doing its part.
template <class Condition>
void wait_until(std::uint32_t rank, const Condition& done) {
  constexpr unsigned tries_between_looks = 64;
  for (unsigned tries = 1; !done(); ++tries) {
    if (rank == 0 && tries % tries_between_looks == 0) throw_any_failure();
  }
}

}  // namespace

MpiCluster::MpiCluster() {
  MPI_Init(nullptr, nullptr);
  int rank = 0;
  int ranks = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  rank_ = rank;
  ranks_ = ranks;
}

MpiCluster::~MpiCluster() { MPI_Finalize(); }

void MpiCluster::exchange(std::vector<Bytes>& parcels) {
  // The outgoing bytes belong to this object, as a failure leaves their sends under way.
  sending_.resize(parcels.size());
  std::vector<MPI_Request> sends(parcels.size(), MPI_REQUEST_NULL);
  for (std::uint32_t other = 0; other < parcels.size(); ++other) {
    if (other == rank_) continue;
    sending_[other].swap(parcels[other]);
    MPI_Isend(sending_[other].data(), size_of(sending_[other]), MPI_BYTE, static_cast<int>(other),
              parcel_tag, MPI_COMM_WORLD, &sends[other]);
  }
  for (std::uint32_t other = 0; other < parcels.size(); ++other) {
    if (other == rank_) continue;
    wait_until(rank_,
               [&] { return try_receive(static_cast<int>(other), parcel_tag, parcels[other]); });
  }
  wait_until(rank_, [&] {
    int sent = 0;
    MPI_Testall(static_cast<int>(sends.size()), sends.data(), &sent, MPI_STATUSES_IGNORE);
    return sent != 0;
  });
}

void MpiCluster::tell_rank_zero(const ClusterFailure& failure) {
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
