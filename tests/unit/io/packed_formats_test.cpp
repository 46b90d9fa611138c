// graph6, sparse6 and gzip.
#include <zlib.h>

#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

std::string gzipped(std::string text) {
  z_stream stream{};
  deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  deflateEnd(&stream);
  return packed.substr(0, stream.total_out);
}

TEST(Gzip, IsUnpackedWithAllItsMembersAndLeavesTheSuffixAsAHint) {
  EXPECT_EQ(reading(gzipped("a b 1\n") + gzipped("b c 2\n") + std::string(9, '\0')), "a-b:1 b-c:2");
  EXPECT_EQ(parse_graph(gzipped("3 3\n2 3\n1 3\n1 2\n"), "g.graph.gz").format, Format::metis);
}

TEST(Gzip, IsRefusedIfCutOffDamagedOrPastTheLimit) {
  std::string packed = gzipped("a b 1\nb c 2\n");
  EXPECT_THAT(reading(packed.substr(0, packed.size() - 1)), refused(0, "cut off"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(reading(packed), refused(0, "damaged"));
  EXPECT_THAT(reading(gzipped(std::string(2U << 20U, '\n')), {.limits = {.mebibytes = 1}}),
              refused(0, "limit of 1 MiB"));
}

TEST(Graph6, ReadsTheExamplesOfItsDefinition) {
  EXPECT_EQ(reading("DQc\n"), "0-2:1 0-4:1 1-3:1 3-4:1");
  EXPECT_EQ(reading(":Fa@x^\n"), "0-1:1 0-2:1 1-2:1 5-6:1 3 4");
}

TEST(Sparse6, MayBePaddedWithOnesAndNothingElse) {
  EXPECT_EQ(reading(":Fa@x^~~~\n"), reading(":Fa@x^\n"));
  EXPECT_THAT(reading(":Fa@x^~~a\n"), refused(1, "past its last node"));
}

TEST(Graph6, RefusesACutLineASecondGraphAndTooManyEdges) {
  EXPECT_THAT(reading(">>graph6<<DQ\n"), refused(1, "cut off"));
  EXPECT_THAT(reading("DQc\nDQc\n"), refused(2, "second graph"));
  EXPECT_THAT(reading(":~~~~~~~~\n"), refused(1, "limit of 10000 nodes"));
  const std::string complete = "~?_?" + std::string((2048 * 2047 / 2 + 5) / 6, '~');
  EXPECT_THAT(reading(complete, {.limits = {.mebibytes = 1}}), refused(1, "limit of 524288 edges"));
}

}  // namespace
}  // namespace congest::test
