#include "support/trials/scale.hpp"

#include <charconv>
#include <cstdlib>
#include <stdexcept>
#include <string_view>

namespace congest::test {

std::uint64_t test_scale() {
  const char* setting = std::getenv("CONGEST_TEST_SCALE");
  const std::string_view text = setting == nullptr || *setting == '\0' ? "100" : setting;
  std::uint64_t percent = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(&text.front(), end, percent).ptr != end || percent < 1 || percent > 100'000) {
    throw std::invalid_argument("CONGEST_TEST_SCALE must be a percentage from 1 to 100000");
  }
  return percent;
}

}  // namespace congest::test
