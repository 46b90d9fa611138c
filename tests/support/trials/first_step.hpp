// One selection step on a network so large that the paper's own threshold asks for a set. It takes
// a second, where the whole run takes a minute.
#pragma once

#include <string_view>
#include <vector>

#include "steps/blocker/survey.hpp"
#include "support/trials/rng.hpp"
#include "support/trials/trial.hpp"

namespace congest::test {

struct FirstStep {
  Findings findings;
  std::vector<NodeId> blockers;
};

// Builds the trees of all nodes, and takes the step under the checks. @pre The trial names its h.
FirstStep first_step(const Trial& trial, std::string_view only = {});

// Lines 1 to 8 of Algorithm 2, on a forest that has a path.
Survey first_survey(Run& run, const Forest& forest);

// Most nodes have 13 or 14 arcs coming in, which is one stage at h = 1; a few have one. From 4,000
// nodes on, no single node is enough.
Graph irregular_graph(Rng rng, NodeId size);

}  // namespace congest::test
