#include <sys/resource.h>
#include <unistd.h>

#include "support/sanitizer.hpp"
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

std::size_t peak_bytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

// Ends the process, with status 0 if the text and its reading took at most ten times the text.
[[noreturn]] void read_many(const std::string& start, const std::string& item,
                            const std::string& end) {
  const std::size_t before = peak_bytes();
  std::string text = start;
  while (text.size() < 2'000'000) text += item;
  text += end;
  const std::size_t size = text.size();
  parse_graph(std::move(text), "g");
  _exit(peak_bytes() - before <= 10 * size ? 0 : 1);
}

TEST(Reading, TakesAtMostTenTimesAFileOfTinyItems) {
  if (sanitized) GTEST_SKIP() << "the sanitizer holds on to freed memory";
  const auto within = testing::ExitedWithCode(0);
  EXPECT_EXIT(read_many("<graphml><graph><node id='a'/>", "<a/>", "</graph></graphml>"), within,
              "");
  EXPECT_EXIT(read_many("", "1 2\n", ""), within, "");
  EXPECT_EXIT(read_many("graph {", "a--b;", "}"), within, "");
  EXPECT_EXIT(read_many(R"({"links": [{"source": 1, "target": 2}], "x": [[)", "1,", "1]]}"), within,
              "");
}

}  // namespace
}  // namespace congest::test
