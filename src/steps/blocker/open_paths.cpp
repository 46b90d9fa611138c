#include "steps/blocker/open_paths.hpp"

#include <algorithm>

#include "steps/blocker/paths.hpp"

namespace congest {

PerNode<Count> count_open_paths(Run& run, const Forest& forest, std::vector<NodeId> blockers) {
  Network& network = run.network;
  std::ranges::sort(blockers);
  auto covered = at_every_place(network, forest, 0);
  remove_subtrees(network, forest, mark_members(network, blockers), MarkedRoot::keeps_its_tree,
                  covered);
  return count_scores(network, forest, open_leaves(network, forest, covered));
}

}  // namespace congest
