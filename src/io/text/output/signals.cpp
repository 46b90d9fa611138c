#include "io/text/output/signals.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>

namespace congest::io {
namespace {

constexpr std::array harmless_signals = {SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN,
                                         SIGTTOU, SIGURG,  SIGWINCH};
constexpr std::array crash_signals = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};

// A signal mask would not do, as the signal would go to another thread.
constexpr int process_is_ending = -1;
std::atomic<int> holds;
std::atomic<int> waiting_signal;
std::array<std::atomic<const char*>, 64> names_to_remove;

void swap_name_to_remove(const char* from, const char* to) {
  for (auto& slot : names_to_remove) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

[[noreturn]] void end_by(int signal) {
  remove_unfinished_files();
  std::signal(signal, SIG_DFL);
  sigset_t only{};
  sigemptyset(&only);
  sigaddset(&only, signal);
  sigprocmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(signal);
  // Process 1, as in a container, cannot be ended by a signal of its own. This is a shell's status.
  _exit(128 + signal);
}

void end_unless_held() {
  int none = 0;
  if (waiting_signal != 0 && holds.compare_exchange_strong(none, process_is_ending)) {
    end_by(waiting_signal);
  }
}

extern "C" void on_fatal_signal(int signal) {
  if (std::ranges::count(crash_signals, signal) > 0) end_by(signal);
  waiting_signal = signal;
  end_unless_held();
}

}  // namespace

void catch_fatal_signals() {
  for (int signal = 1; signal < NSIG; ++signal) {
    struct sigaction action{};
    if (std::ranges::count(harmless_signals, signal) > 0) continue;
    // What nohup has turned off stays off, and a profiler or sanitizer keeps its handler.
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = on_fatal_signal;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
  }
}

void remove_unfinished_files() {
  for (const auto& slot : names_to_remove) {
    if (const char* name = slot.load()) unlink(name);
  }
}

void remove_on_signal(const char* name) { swap_name_to_remove(nullptr, name); }
void spare(const char* name) { swap_name_to_remove(name, nullptr); }

SignalsHeld::SignalsHeld() {
  for (int count = holds;
       count == process_is_ending || !holds.compare_exchange_strong(count, count + 1);
       count = holds) {
    if (count == process_is_ending) pause();
  }
}

SignalsHeld::~SignalsHeld() {
  --holds;
  end_unless_held();
}

}  // namespace congest::io
