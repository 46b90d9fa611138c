// What the four fuzz targets share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

// Each target defines this. libFuzzer calls it, or replay.cpp does.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace congest::fuzz {

// Ends the process with a finding unless `holds`.
inline void require(bool holds, std::string_view claim) {
  if (holds) return;
  std::cerr << "finding: " << claim << '\n';
  std::abort();
}

// An input, used up from the front. Past its end every choice is 0, so a short input is a simple
// case. libFuzzer's FuzzedDataProvider would tie the replay to clang.
class Bytes {
 public:
  Bytes(const std::uint8_t* data, std::size_t size)
      : rest_(reinterpret_cast<const char*>(data), size) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  // From 0 to limit - 1, for a limit of at most 256.
  std::uint32_t below(std::size_t limit) {
    return empty() ? 0 : static_cast<std::uint32_t>(static_cast<std::uint8_t>(take(1)[0]) % limit);
  }
  bool flag() { return below(2) == 1; }

 private:
  std::string_view rest_;
};

}  // namespace congest::fuzz
