// Failures and signals, at every point of a commit.

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <thread>
#include <vector>

#include "unit/io/output/fixture.hpp"

namespace congest::test {
namespace {

void expect_signal(int signal) {
  const rlimit no_core{};
  setrlimit(RLIMIT_CORE, &no_core);
  std::signal(signal, SIG_DFL);
  discard_output_on_signals();
}

// One file to rename, one to overwrite, and one that is new.
class Commit : public Output {
 protected:
  Commit() {
    std::ofstream(other) << "old and long";
    fs::create_hard_link(other, folder.path() / "link");
  }
  void write_all() const { write_files({{fresh, "new"}, {path, "new"}, {other, "new"}}); }
  [[nodiscard]] std::string state() const {
    return text_of(fresh) + "," + content() + "," + text_of(other) + "," + std::to_string(files());
  }
  // Has `action` happen before the call of that number, from 1.
  void at_call(int number, const std::function<int()>& action) {
    calls = 0;
    file_system().before = [=, this](std::string_view) { return ++calls == number ? action() : 0; };
  }

  fs::path fresh = folder.path() / "fresh";
  const std::string as_before = ",old,old and long,3";
  const std::string all_new = "new,new,new,4";
  int calls = 0;
};

TEST_F(Commit, ChangesNoFileWhicheverCallFails) {
  for (int number = 1; number < 100; ++number) {
    at_call(number, [] { return ENOSPC; });
    try {
      write_all();
      break;
    } catch (const OutputError& error) {
      EXPECT_THAT(error.what(), testing::EndsWith("No space left on device"));
      ASSERT_EQ(state(), as_before) << "call " << number;
    }
  }
  EXPECT_GT(calls, 10);
  EXPECT_EQ(state(), all_new);
}

TEST_F(Commit, SaysWhereTheEarlierContentIsIfItCannotBringItBack) {
  file_system().before = [broken = false, syncs = 0](std::string_view call) mutable {
    broken = broken || (call == "ftruncate" && ++syncs == 2);
    return broken ? EIO : 0;
  };
  try {
    write_new(other);
    FAIL();
  } catch (const OutputError& error) {
    const std::string message = error.what();
    EXPECT_EQ(text_of(message.substr(message.rfind(" is now in ") + 11)), "old and long");
  }
}

TEST_F(Commit, ChangesAllFilesOrNoneWheneverASignalComesToAnotherThread) {
  file_system().lacks_unnamed_files = true;
  const auto interrupt = [&](int number) {
    expect_signal(SIGTERM);
    at_call(number, [] {
      std::thread([] { std::raise(SIGTERM); }).join();
      return 0;
    });
    write_all();
  };
  // The first three calls sync the content, and the rest put it in place.
  for (int number = 1; number <= 12; ++number) {
    EXPECT_EXIT(interrupt(number), testing::KilledBySignal(SIGTERM), "");
    EXPECT_EQ(state(), number <= 3 ? as_before : all_new) << "call " << number;
    fs::remove(fresh);
    std::ofstream(path) << "old";
    std::ofstream(other) << "old and long";
  }
}

TEST_F(Commit, WorksWithoutHardLinks) {
  file_system().before = [](std::string_view call) { return call == "link" ? EPERM : 0; };
  write_all();
  EXPECT_EQ(state(), all_new);
}

TEST_F(Output, TakesBackASingleFileWhoseFolderCannotBeSynced) {
  file_system().before = [](std::string_view call) { return call == "sync folder" ? EIO : 0; };
  EXPECT_THROW(write_new(path), OutputError);
  expect_untouched();
}

TEST_F(Output, ReportsNoFailureAfterARenameThatCannotBeTakenBack) {
  file_system().before = [](std::string_view call) {
    if (call == "link") return EPERM;
    return call == "sync folder" ? EIO : 0;
  };
  write_new(path);
  EXPECT_EQ(content(), "new");
}

TEST_F(Output, ReplacesAFileThatIsMountedByItself) {
  file_system().before = [](std::string_view call) { return call == "rename" ? EBUSY : 0; };
  write_new(path);
  EXPECT_EQ(content(), "new");
  EXPECT_EQ(files(), 1);
}

TEST_F(Output, SyncsTheFileBeforeTheRenameAndTheFolderAfterIt) {
  std::vector<std::string_view> calls;
  file_system().before = [&](std::string_view call) {
    calls.push_back(call);
    return 0;
  };
  write_new(other);
  EXPECT_THAT(calls, testing::ElementsAre("sync file", "rename", "sync folder"));
}

TEST_F(Output, LeavesNothingBehindOnAnySignalThatCanBeCaught) {
  file_system().lacks_unnamed_files = true;
  const auto interrupt = [&](int signal) {
    expect_signal(signal);
    OutputFile output(path);
    output.stream() << more_than_a_buffer;
    if (files() == 2) std::raise(signal);
  };
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGUSR1, SIGUSR2, SIGXCPU,
                           SIGALRM, SIGVTALRM, SIGPROF, SIGABRT, SIGSEGV, SIGBUS, SIGRTMIN}) {
    EXPECT_EXIT(interrupt(signal), testing::KilledBySignal(signal), "");
    expect_untouched();
  }
}

TEST_F(Output, LeavesNothingBehindWhenKilled) {
  const int trial = open(folder.path().c_str(), O_TMPFILE | O_RDWR, 0600);
  if (trial < 0) GTEST_SKIP() << "this file system has no unnamed files";
  close(trial);
  const auto kill = [&] {
    OutputFile output(path);
    output.stream() << more_than_a_buffer;
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(kill(), testing::KilledBySignal(SIGKILL), "");
  expect_untouched();
}

TEST_F(Output, GoesOnAfterASignalThatIsIgnoredOrHarmless) {
  const auto go_on = [&] {
    std::signal(SIGHUP, SIG_IGN);
    discard_output_on_signals();
    for (const int signal : {SIGHUP, SIGCHLD, SIGCONT, SIGWINCH}) std::raise(signal);
    write_new(path);
    _exit(0);
  };
  EXPECT_EXIT(go_on(), testing::ExitedWithCode(0), "");
  EXPECT_EQ(content(), "new");
}

}  // namespace
}  // namespace congest::test
