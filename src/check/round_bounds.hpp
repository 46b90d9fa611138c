/// @file
/// What bounds on rounds depend on, and every bound that is used in more than one place. The
/// proof notes derive them.
#pragma once

#include <algorithm>
#include <any>
#include <bit>
#include <map>
#include <optional>
#include <typeindex>
#include <vector>

#include "../apsp/solve.hpp"
#include "exact.hpp"
#include "findings.hpp"

namespace congest {

/// The two numbers of a network that round bounds depend on.
struct Scale {
  Count nodes = 0;  ///< n
  Count depth = 0;  ///< D
};

/// What the checks have learnt of the run on one network, all of it known to every node.
struct RunSummary {
  Scale scale;                                        ///< n and D.
  std::optional<Hops> hops_asked;                     ///< From the options.
  Hops hops = 0;                                      ///< h, as used.
  Hops in_tree_height = 0;                            ///< H, as used, if there is a blocker.
  Schedule schedule = Schedule::round_robin;          ///< Of the round robin.
  Landmarks landmarks;                                ///< As the steps found them.
  Round blocker_allowance = 0;                        ///< What the lemmas allow for finding Q.
  Round second_blocker_allowance = 0;                 ///< The same for Q′.
  mutable std::map<std::type_index, std::any> notes;  ///< See note().

  /// The paper's h, unless another was asked for.
  [[nodiscard]] Count due_hops() const {
    return hops_asked ? *hops_asked : check::cube_root_above(scale.nodes);
  }
  /// What invariants keep from one event for a later one, or for a bound. It starts as `Note{}`.
  template <class Note>
  Note& note() const {
    return std::any_cast<Note&>(notes.try_emplace(typeid(Note), Note{}).first->second);
  }
};

}  // namespace congest

/// Upper bounds on rounds, by the paper's schedule. `pass` is T = |S|h.
namespace congest::check::bound {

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
