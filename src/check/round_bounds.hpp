/// @file
/// Every bound on rounds that is used in more than one place. The proof notes derive them.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "../apsp/run_summary.hpp"
#include "exact.hpp"

/// Upper bounds on rounds, by the paper's schedule. `pass` is T = |S|h.
namespace congest::check::bound {

/// The paper's h, unless another was asked for.
inline Count due_hops(const RunSummary& run) {
  return run.hops_asked ? *run.hops_asked : cube_root_above(run.scale.nodes);
}

/// The election.
inline Round election(Scale scale) { return 2 * (scale.nodes - 1); }

/// Theorem 1.1: the leader's tree.
inline Round leader_tree(Scale scale) { return (3 * scale.depth) + 2; }

/// Lemma A.1.
inline Round broadcast(Scale scale, Count items) { return (4 * scale.depth) + items; }

/// Lemma A.4.
inline Round csssp(Count trees, Count height) { return trees * ((3 * height) + 1); }

/// Lemma 3.2: the scores and their maximum.
inline Round scores(Scale scale, Round pass) { return pass + (2 * scale.depth); }

/// Lemma A.12: a selection step without its search or draws.
inline Round selection(Scale scale, Round pass) {
  return (5 * pass) + (16 * scale.depth) + (3 * scale.nodes);
}

/// Lemma A.12: one draw.
inline Round draw(Scale scale, Round pass) { return pass + (7 * scale.depth) + scale.nodes; }

/// Lemma 3.12.
inline Round search(Scale scale, Round pass, Count points) {
  return pass + (6 * scale.depth) + (2 * points) + scale.nodes;
}

/// Lemmas 4.1 and 4.2: the searches to and from the relays, and the broadcast.
inline Round relay(Scale scale, Count relays) {
  return (4 * scale.depth) + (relays * ((3 * scale.nodes) - 2));
}

/// Lemma A.17: one cut.
inline Round cut(Scale scale, Count blockers, Count height) {
  return broadcast(scale, scale.nodes) + (2 * (blockers + height));
}

/// Lemma A.17.
inline Round bottlenecks(Scale scale, Count blockers, Count height, Count cuts) {
  return (blockers * height) + broadcast(scale, scale.nodes) +
         (cuts * cut(scale, blockers, height));
}

/// Lemma 4.3: by F, from 0, the round in which frame F ends. The last entry bounds the phase.
inline std::vector<Round> frame_ends(Count nodes, Count blockers, Schedule schedule) {
  const bool staged = schedule == Schedule::staged;
  const Count limit = times_root(nodes, blockers);
  const Count frames = staged ? (2 * std::bit_floor(nodes)) - 1 : nodes;
  std::vector<Round> ends(frames + 1);
  for (Count frame = 1; frame <= frames; ++frame) {
    ends[frame] =
        ends[frame - 1] + std::min(blockers, limit / (staged ? std::bit_floor(frame) : frame));
  }
  return ends;
}

}  // namespace congest::check::bound
