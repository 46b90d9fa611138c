#include "study/build_id.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <fstream>
#include <iterator>
#include <random>
#include <string>

#include "algorithms/listing.hpp"
#include "graph/hash.hpp"

namespace congest::study {
namespace {

std::uint64_t digest_of_executable() {
  std::ifstream file("/proc/self/exe", std::ios::binary);
  // A program that cannot tell who it is trusts no earlier record.
  std::uint64_t digest = file ? 0 : std::random_device()();
  for (std::istreambuf_iterator<char> byte(file), end; byte != end; ++byte) {
    digest = mix(digest, static_cast<unsigned char>(*byte));
  }
  return digest;
}

}  // namespace

std::string_view build_id() {
  if (!detail::has_own_algorithms()) return sources_digest();
  static const auto name = fmt::format("{}-{:016x}", sources_digest(), digest_of_executable());
  return name;
}

}  // namespace congest::study
