#include "algorithms/algorithms.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace congest {

/// @cond
std::span<const Algorithm> all_algorithms() {
  static const std::array all = {
#define CONGEST_ALGORITHM(name) name##_algorithm,
#include "algorithms/list.inc"
#undef CONGEST_ALGORITHM
  };
  return all;
}
/// @endcond

std::span<const std::string_view> algorithm_names() {
  static const auto names = [] {
    std::vector<std::string_view> list(all_algorithms().size());
    std::ranges::transform(all_algorithms(), list.begin(), &Algorithm::name);
    return list;
  }();
  return names;
}

std::optional<Algorithm> algorithm_named(std::string_view name) {
  const auto all = all_algorithms();
  const auto found = std::ranges::find(all, name, &Algorithm::name);
  return found == all.end() ? std::nullopt : std::optional(*found);
}

}  // namespace congest
