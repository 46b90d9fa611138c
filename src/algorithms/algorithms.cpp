#include "algorithms/algorithms.hpp"

#include <algorithm>
#include <vector>

#include "algorithms/listing.hpp"

namespace congest {
namespace {

struct Listing {
  /// @cond
  Listing() {
#define CONGEST_ALGORITHM(name) append(name##_algorithm);
#include "algorithms/list.inc"
#undef CONGEST_ALGORITHM
  }
  /// @endcond

  void append(const Algorithm& algorithm) {
    known.push_back(algorithm);
    known_names.push_back(algorithm.name);
    if (algorithm.refusal != nullptr) return;
    algorithms.push_back(algorithm);
    names.push_back(algorithm.name);
  }

  std::vector<Algorithm> known;
  std::vector<std::string_view> known_names;
  std::vector<Algorithm> algorithms;  // Those that take every graph.
  std::vector<std::string_view> names;
};

Listing& listing() {
  static Listing all;
  return all;
}

}  // namespace

void detail::append_to_list(const Algorithm& algorithm) { listing().append(algorithm); }

std::span<const Algorithm> known_algorithms() { return listing().known; }

std::span<const std::string_view> known_algorithm_names() { return listing().known_names; }

std::span<const Algorithm> all_algorithms() { return listing().algorithms; }

std::span<const std::string_view> algorithm_names() { return listing().names; }

std::optional<Algorithm> algorithm_named(std::string_view name) {
  const auto all = known_algorithms();
  const auto found = std::ranges::find(all, name, &Algorithm::name);
  return found == all.end() ? std::nullopt : std::optional(*found);
}

}  // namespace congest
