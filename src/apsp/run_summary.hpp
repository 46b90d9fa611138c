/// @file
/// What an algorithm's bounds on rounds may depend on.
#pragma once

#include <any>
#include <map>
#include <optional>
#include <typeindex>

#include "blocker_constants.hpp"
#include "solve.hpp"
#include "step_bound.hpp"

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
  Round second_blocker_allowance = 0;                 ///< What the lemmas allow for finding Q′.
  BlockerConstants constants;                         ///< ε and δ, from the options.
  mutable std::map<std::type_index, std::any> notes;  ///< The values behind note().

  /// What invariants keep from one event for a later one, or for a bound. It starts as `Note{}`.
  template <class Note>
  Note& note() const {
    return std::any_cast<Note&>(notes.try_emplace(typeid(Note), Note{}).first->second);
  }
};

}  // namespace congest
