// Makes congest-apsp-mpi fail on purpose, through MPI's profiling interface. With FAIL="R N KIND",
// process R fails at its N-th chance: each send, and each sizing of a receive buffer. With N = 0 it
// prints how many it had.

#include <mpi.h>

#include <csignal>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <new>
#include <sstream>
#include <stdexcept>
#include <string>

namespace {

struct Fault {
  Fault() {
    int own = 0;
    int rank = 0;
    PMPI_Comm_rank(MPI_COMM_WORLD, &own);
    const char* text = std::getenv("FAIL");
    std::istringstream(text == nullptr ? "" : text) >> rank >> chance >> kind;
    // After a failure, ./run cluster tries --version to see whether mpirun is at fault.
    std::string command;
    std::getline(std::ifstream("/proc/self/cmdline"), command);
    if (rank != own || command.find("--version") != std::string::npos) chance = -1;
  }
  ~Fault() {
    if (chance == 0) std::cout << "chances " << chances << '\n';
  }

  int chance = -1;
  int chances = 0;
  std::string kind;
};

void take_a_chance() {
  static Fault fault;
  if (++fault.chances != fault.chance) return;
  if (fault.kind == "memory") throw std::bad_alloc();
  if (fault.kind == "kill") std::raise(SIGKILL);
  throw std::logic_error("injected");
}

}  // namespace

int MPI_Get_count(const MPI_Status* status, MPI_Datatype datatype, int* count) {
  take_a_chance();
  return PMPI_Get_count(status, datatype, count);
}

int MPI_Isend(const void* buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm,
              MPI_Request* request) {
  take_a_chance();
  return PMPI_Isend(buf, count, datatype, dest, tag, comm, request);
}
