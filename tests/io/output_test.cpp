#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <iterator>
#include <sstream>

#include "io/tables/write_table.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/output_file.hpp"
#include "support/folders.hpp"

namespace congest::test {
namespace {

namespace fs = std::filesystem;

TEST(DistanceFormat, GivesAnIntegerElseAFiniteDecimalElseAFraction) {
  const DistanceFormat format(600);
  EXPECT_EQ(format(0), "0");
  EXPECT_EQ(format(6000), "10");
  EXPECT_EQ(format(603), "1.005");
  EXPECT_EQ(format(200), "1/3");
  EXPECT_EQ(format(Weight::from_digits("60000000000000000000003")), "100000000000000000000.005");
  EXPECT_EQ(DistanceFormat(1U << 20U)(1), "0.00000095367431640625");
}

TEST(Escape, LeavesNoControlCharacterForATerminal) {
  EXPECT_EQ(printable("Köln\x1b[2J\n\xC2\x9B\xFF"), "Köln\\x1b[2J\\x0a\\u009b\\xff");
}

TEST(Escape, LeavesNoMarkup) {
  EXPECT_EQ(escape_html("<a b='c'>&\"\a"), "&lt;a b=&#39;c&#39;&gt;&amp;&quot;\\x07");
  EXPECT_EQ(dot_string("a\"];\\"), R"("a\"];\\")");
}

TEST(Escape, LeavesNoLiveFormulaAndEveryPlainNumber) {
  for (const std::string name : {"=1+1", "+A1", "-1+1", "@x", " =1", "\t=1", "'a"}) {
    EXPECT_EQ(csv_field(name), "\"'" + name + "\"");
  }
  for (const std::string name : {"-7", "+7", "007", "-1.5", "Köln", "a\\b", "O'Hare"}) {
    EXPECT_EQ(csv_field(name), name);
  }
  EXPECT_EQ(csv_field("a;=1,\"b\""), R"("a;=1,""b""")");
  EXPECT_NE(inert_cell("=\x1b"), inert_cell("=\\x1b"));
}

TEST(TableWriter, WritesOneRowPerOrderedPair) {
  Graph graph(2, Orientation::directed, {{0, 1, 3}}, 2);
  graph.set_names({"a,b", "c"});
  Table table(2);
  table.add_component({0, 1}, {{{0, 0}, {}}, {{3, 1, 0}, {0, 0}}});
  std::ostringstream text;
  write_table(text, graph, table);
  EXPECT_EQ(text.str(),
            "source,target,distance,hops,via\n\"a,b\",\"a,b\",0,0,\n\"a,b\",c,1.5,1,\"a,b\"\n"
            "c,\"a,b\",inf,,\nc,c,0,0,\n");
}

class Output : public testing::Test {
 protected:
  Output() { std::ofstream(path) << "old"; }

  [[nodiscard]] std::string content() const { return test::text_of(path); }
  void expect_untouched() const {
    EXPECT_EQ(content(), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
  }
  static void write_new(const fs::path& to) {
    OutputFile output(to);
    output.stream() << "new";
    output.commit();
  }

  ScratchFolder folder;
  fs::path path = folder.path() / "table.csv";
  std::string more_than_a_buffer = std::string(200'000, 'x');
};

TEST_F(Output, WithoutACommitLeavesTheEarlierFileAndNothingElse) {
  OutputFile(path).stream() << more_than_a_buffer;
  expect_untouched();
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
  EXPECT_TRUE(OutputFile(link).replaces(path));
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

TEST_F(Output, LeavesNothingBehindWhenInterrupted) {
  const auto interrupt = [&] {
    std::signal(SIGINT, SIG_DFL);
    discard_output_on_signals();
    OutputFile output(path);
    output.stream() << more_than_a_buffer;
    std::raise(SIGINT);
  };
  EXPECT_EXIT(interrupt(), testing::KilledBySignal(SIGINT), "");
  expect_untouched();
}

}  // namespace
}  // namespace congest::test
