#include "primitives/forest.hpp"

#include <numeric>

namespace congest {

void sort_by_tree(std::vector<TreeLink>& links, std::size_t trees) {
  std::vector<std::uint32_t> ends(trees);
  for (const auto& [tree, port] : links) ++ends[tree];
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), 0U);
  std::vector<TreeLink> sorted(links.size());
  for (const TreeLink& link : links) sorted[ends[link.first]++] = link;
  // Only ports can still be out of order.
  for (auto at = sorted.begin(); (at = std::is_sorted_until(at, sorted.end())) != sorted.end();) {
    const auto first = sorted.begin() + (at->first == 0 ? 0 : ends[at->first - 1]);
    at = sorted.begin() + ends[at->first];
    std::sort(first, at);
  }
  links = std::move(sorted);
}

}  // namespace congest
