#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "unit/io/output/fixture.hpp"

namespace congest::test {
namespace {

TEST_F(Output, WithoutACommitLeavesTheEarlierFileAndNothingElse) {
  for (const bool named : {false, true}) {
    file_system().lacks_unnamed_files = named;
    OutputFile(path).stream() << more_than_a_buffer;
    expect_untouched();
  }
}

TEST_F(Output, ReplacesAFileAndKeepsItsPermissions) {
  const auto mode = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(path, mode);
  write_new(path);
  EXPECT_EQ(content(), "new");
  EXPECT_EQ(fs::status(path).permissions(), mode);
}

TEST_F(Output, ReportsAPathThatCannotBeWrittenAtOnce) {
  EXPECT_THROW(OutputFile(folder.path() / "missing/table.csv"), OutputError);
  EXPECT_THROW(OutputFile{folder.path()}, OutputError);
  EXPECT_THROW(OutputFile(path / "below"), OutputError);
  EXPECT_THROW(OutputFile(""), OutputError);
  expect_untouched();
}

TEST_F(Output, WritesThroughALinkEvenIfItDangles) {
  const fs::path link = folder.path() / "link";
  fs::create_symlink(path.filename(), link);
  EXPECT_TRUE(OutputFile(link).changes(path));
  fs::remove(path);
  write_new(link);
  EXPECT_TRUE(fs::is_symlink(link));
  EXPECT_EQ(content(), "new");
}

TEST_F(Output, WritesIntoAPipeInsteadOfReplacingIt) {
  const fs::path pipe = folder.path() / "pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  write_new(pipe);
  std::string received(3, ' ');
  EXPECT_EQ(read(reader, received.data(), received.size()), 3);
  close(reader);
  EXPECT_EQ(received, "new");
  EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST_F(Output, CannotBeCommittedAfterTheDiskWasFull) {
  const auto fill = [&] {
    discard_output_on_signals();
    const rlimit small{1000, 1000};
    setrlimit(RLIMIT_FSIZE, &small);
    OutputFile output(path);
    int errors = 0;
    try {
      output.stream() << more_than_a_buffer;
    } catch (const OutputError&) {
      ++errors;
    }
    try {
      output.commit();
    } catch (const OutputError&) {
      ++errors;
    }
    return errors;
  };
  EXPECT_EXIT(_exit(fill()), testing::ExitedWithCode(2), "");
  expect_untouched();
}

TEST_F(Output, AppendsToADescriptorThatWasOpenedSoUnderAnyName) {
  const int log = open(path.c_str(), O_WRONLY | O_APPEND);
  const std::string number = std::to_string(log);
  fs::create_symlink("/dev/fd/" + number, other);
  write_new("/dev/fd/" + number);
  write_new("/proc/self/fd/" + number);
  write_new(other);
  close(log);
  EXPECT_EQ(content(), "oldnewnewnew");
}

TEST_F(Output, LeavesNoOldEndInADescriptorThatStandsBeforeIt) {
  std::ofstream(path) << "old and long";
  const int file = open(path.c_str(), O_RDWR);
  write_new("/dev/fd/" + std::to_string(file));
  close(file);
  EXPECT_EQ(content(), "new");
}

TEST_F(Output, RefusesADescriptorThatIsForReadingOrClosedOrTheProgramsOwn) {
  for (const int flags : {O_RDONLY, O_WRONLY | O_CLOEXEC}) {
    const int file = open(path.c_str(), flags);
    const std::string name = "/dev/fd/" + std::to_string(file);
    EXPECT_THROW(write_new(name), OutputError);
    close(file);
    EXPECT_THROW(write_new(name), OutputError);
  }
  expect_untouched();
}

}  // namespace
}  // namespace congest::test
