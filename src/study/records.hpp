/// @file
/// Each finished task has a small file of its own, written whole or not at all. So an interrupted
/// study loses only the tasks under way, and shards can share a folder without a lock.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../congest/cost.hpp"
#include "../congest/words.hpp"
#include "plan.hpp"

namespace congest::study {

/// The sizes of a run's Landmarks, summed over the components.
struct LandmarkCounts {
  Count blockers = 0;         ///< |Q|
  Count second_blockers = 0;  ///< |Q′|
  Count bottlenecks = 0;      ///< |B|
};

/// A finished task.
struct Record {
  Task task;                    ///< What was run.
  bool checked = false;         ///< Whether invariants and the oracle were on.
  Round rounds = 0;             ///< For a search, of the worst graph.
  Count messages = 0;           ///< For a search, these are of the worst graph too.
  std::vector<StepCost> steps;  ///< The split of both.
  std::string build_id;         ///< The build_id() of its build; empty for the first release.
  Count hop_limit = 0;          ///< The first limit of an algorithm that samples; else 0.
  Count most_hops = 0;          ///< With a limit: of the graph's shortest paths.
  std::optional<Bandwidth> bandwidth;  ///< Absent from the records of earlier releases.
  /// The greatest h of any component. Absent if the algorithm has none, and from earlier releases.
  std::optional<Count> hops;
  std::optional<LandmarkCounts> landmarks;  ///< Absent from the records of earlier releases.
};

/// Where a task's file with that suffix lies within the study's folder.
std::filesystem::path file_of(const Task& task, std::string_view suffix);

/// The content of its file.
std::string text_of(const Record& record);

/// Whether the record is this build's, or the plan takes those of any build.
bool accepts_build(const Plan& plan, const Record& record);

/// Whether the record has the checks that the plan asks for, and is of a build that it accepts.
bool serves(const Plan& plan, const Record& record);

/// The task's record, if there is one. @throws InputError if the file is damaged.
std::optional<Record> load(const Plan& plan, const Task& task);

/// The content of the file, with the suffix `.stopped`, that says that a run's time was up.
std::string text_of_stop(const Plan& plan);

/// Whether the task has no record that serves, and ran out of at least the plan's time before.
bool was_stopped(const Plan& plan, const Task& task);

/// Why the task was skipped when it was last tried, from its file with the suffix `.skipped`.
std::optional<std::string> why_skipped(const Plan& plan, const Task& task);

/// Removes that file, before the task is tried again. @throws OutputError
void forget_skip(const Plan& plan, const Task& task);

}  // namespace congest::study
