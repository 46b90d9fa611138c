/// @file
/// The checks of the paper's statements, group by group. Each is a plain function of snapshots.
#pragma once

#include "../../apsp/worst_case.hpp"
#include "../check_results.hpp"
#include "../oracle/solved_graph.hpp"
#include "../round_bounds.hpp"
#include "../snapshots/uncovered_paths.hpp"
#include "text.hpp"

namespace congest::check {

// whole_algorithm.cpp: theorem 1.1 and Lemma 5.1: the answer, and the rounds of each step.

/// After Step 5, each node has its true label to each of the `blockers`.
void check_blocker_distances(CheckResults& results, const SolvedGraph& solved,
                             const std::vector<NodeId>& blockers, const LabelsByNode& labels);

/// After Step 7, each node has its true routes.
void check_extension(CheckResults& results, const SolvedGraph& solved, const Columns& columns);

/// Step 7 and the last edges were quick enough.
void check_extension_rounds(CheckResults& results, Count nodes, Hops hops, Round rounds);

/// Each node has a route per source, and every `via` is a node, so that a Table can take them.
void check_columns_fit(CheckResults& results, const Columns& columns);

/// Every column that the `table` holds is the oracle's; with `whole` it must hold all. A component
/// of the graph that `known` describes is not searched again.
void check_table(CheckResults& results, const Graph& graph, const Table& table, bool whole,
                 const SolvedGraph* known = nullptr);

/// The `table` has the oracle's routes from each of the `sources`, or from all nodes if absent.
void check_routes_from(CheckResults& results, const Graph& graph,
                       const std::optional<std::vector<NodeId>>& sources, const Table& table);

/// The run used the paper's h and H.
void check_heights(CheckResults& results, const RunSummary& run);

/// The run returned the `landmarks` that its steps found.
void check_landmarks(CheckResults& results, const RunSummary& run, const Landmarks& landmarks);

/// Each step of a run, and the whole, kept within the closed form.
void check_closed_form(CheckResults& results, const WorstCase& worst, const Cost& cost);

/// Each step of a run kept within its bound; one that has none took no round.
void check_step_rounds(CheckResults& results, const std::vector<StepBound>& bounds,
                       const Cost& cost);

// accounts.cpp: the rounds and messages that a run reports.

/// Steps add up to their component. The whole has all components' messages, and the slowest one's
/// rounds.
void check_accounts(CheckResults& results, const Solution& solution);

// broadcast.cpp: the broadcast lemmas, A.1 and A.2.

/// The leader's tree is the breadth-first tree with smallest-id parents, and all know its depth.
void check_leader_tree(CheckResults& results, const SolvedGraph& solved,
                       const LeaderTreeSnapshot& tree);

/// Every item arrives once, in time. One item from each node is Lemma A.2; all else is A.1.
void check_broadcast(CheckResults& results, Scale scale, BroadcastSnapshot broadcast);

// csssp.cpp: the lemmas on consistent trees, A.4 to A.6.

/// The nodes' records fit together into trees over the network's links. Returns those trees.
Trees assemble_trees(CheckResults& results, const SolvedGraph& solved, const ForestView& forest);

/// The `trees` assembled from `forest` follow arcs, and are complete.
void check_csssp_labels(CheckResults& results, const SolvedGraph& solved, const ForestView& forest,
                        const Trees& trees);

/// The paths of the `trees` are consistent and h-hop optimal.
void check_csssp_paths(CheckResults& results, const SolvedGraph& solved, const Trees& trees);

/// Building the trees was quick enough.
void check_csssp_rounds(CheckResults& results, Count trees, Hops height, Round rounds);

/// The subtrees of each node form one out-tree.
void check_out_trees(CheckResults& results, const Trees& trees);

/// The paths from the roots to each node form one in-tree.
void check_in_trees(CheckResults& results, const Trees& trees);

// blocker_helpers.cpp: the lemmas on the parts of a selection step, 3.2 to 3.7.

/// The nodes have found the scores, i, V_i, P_i, j, P_ij and the scores within it.
void check_survey(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                  const SelectionSnapshot& selection);

/// Each part of the survey was quick enough.
void check_survey_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary);

/// Exactly the places at and below the `listed` nodes are `removed`; a root's with `roots_too`.
void check_removal(CheckResults& results, const Trees& trees, const std::vector<NodeId>& listed,
                   bool roots_too, const ByPlace& removed);

/// Algorithm 6 took at most one `pass`.
void check_removal_rounds(CheckResults& results, Round pass, Round rounds);

/// Fails `claim` at the first place where `found` differs from `truth`.
void require_at_places(CheckResults& results, Claim claim, const Trees& trees, const ByPlace& found,
                       const ByPlace& truth, std::string_view what);

// good_sets.cpp: the lemmas on good sets: A.8 to A.11, 3.8, A.13, A.14 and 3.12.

/// The single-node test came out as `one_node_suffices` rightly, and if it failed V_i is large.
void check_single_node_test(CheckResults& results, const Phase& step, bool one_node_suffices);

/// Enough points of the `census` have the usual size, cover P_i, cover P_ij, and are good.
/// @pre No single node suffices.
void check_shares(CheckResults& results, const Phase& step, const std::vector<Coverage>& census);

/// The last of those alone.
void check_good_share(CheckResults& results, const Phase& step,
                      const std::vector<Coverage>& census);

/// The leader's sums are the `census`, and it has named the first good point.
void check_search(CheckResults& results, const Sampling& sampling,
                  const std::vector<Coverage>& census, const SearchSnapshot& search);

/// The sums and the whole search were quick enough, if there was one.
void check_search_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary);

// blocker_set.cpp: the lemmas on the whole blocker set: A.7, 3.9, 3.10, A.12, 3.11 and
// Corollary 3.13.

/// The selection steps seen so far for one blocker set. It may have other blockers as well.
struct CoverHistory {
  Count steps = 0;               ///< Their number.
  Round allowance = 0;           ///< The sum of their bounds from Lemma A.12.
  std::optional<Phase> last;     ///< The latest of which there was a snapshot.
  std::vector<NodeId> blockers;  ///< Q after that one, in increasing order.
};

/// Each draw is a point of the sample space, rightly judged, and only the last may be good.
void check_draws(CheckResults& results, const Sampling& sampling, const std::vector<Draw>& draws);

/// The step took the best node or the good set that it found, and got far enough with that.
/// Adds the step's blockers to the `history`.
void check_choice(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                  const SelectionSnapshot& selection, CoverHistory& history);

/// A step that adds `gain.size` nodes covers a share 1 − 3δ − ε of the `top_score` for each.
void check_yield(CheckResults& results, const Coverage& gain, Count top_score,
                 const BlockerConstants& constants = {});

/// The step was quick enough. Adds it to the `history`.
void check_selection_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary,
                            CoverHistory& history);

/// Fails, and names the nodes of the path that ends at `leaf` and has no blocker.
[[noreturn]] void refuse_open_path(CheckResults& results, Claim claim, const Trees& trees,
                                   PlaceId leaf);

/// The `blockers` meet every path. Returns the number of paths.
Count check_cover(CheckResults& results, const Trees& trees, const std::vector<NodeId>& blockers,
                  const CoverHistory& history = {});

/// They do, and a greedy cover has found few, in few steps.
void check_blockers(CheckResults& results, const Trees& trees, const std::vector<NodeId>& blockers,
                    const CoverHistory& history = {}, const BlockerConstants& constants = {});

/// All steps together were quick enough. Returns the bound.
Round check_blocker_rounds(CheckResults& results, Scale scale, Round pass,
                           const CoverHistory& history, bool sets_drawn, Round rounds);

// delivery.cpp: the lemmas on the delivery to the blockers, 4.1 to 4.5. Throughout, `trees` are the
// blockers' in-trees, uncut.

/// The blockers know their labels from sources more than H hops away.
void check_far_pairs(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                     const LabelsByNode& labels);

/// Algorithm 8 was quick enough, if finding its `relays` was allowed `selection` rounds.
void check_far_pair_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                           Count relays, Round selection, Round rounds);

/// The blockers know their labels from nearer sources whose tree paths have a bottleneck.
void check_bypass(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                  const std::vector<NodeId>& bottlenecks, const LabelsByNode& labels);

/// The searches and the broadcast for the bottlenecks were quick enough.
void check_bypass_rounds(CheckResults& results, Scale scale, Count bottlenecks, Round rounds);

/// Each node sent one message per round, and as many for each blocker as its cut subtree has nodes.
void check_forwarding(CheckResults& results, const Trees& trees, const RoundRobinSnapshot& phase);

/// A label arrived from each node of each cut tree. With a `solved` it is the true one.
void check_arrivals(CheckResults& results, const SolvedGraph* solved, const Trees& trees,
                    const RoundRobinSnapshot& phase);

/// The round robin lasted no longer than its frames.
void check_round_robin_rounds(CheckResults& results, Count nodes, Count blockers, Schedule schedule,
                              Round rounds);

/// The blockers know their labels from sources at most H hops away.
void check_near_pairs(CheckResults& results, const SolvedGraph& solved, const Trees& trees,
                      const LabelsByNode& labels);

/// Algorithm 9 was quick enough.
void check_near_pair_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                            Count bottlenecks, Schedule schedule, Round rounds);

// frames.cpp: the lemmas on the frames of the round robin: 4.6, Corollary 4.7 and 4.8. All three
// take for granted that no load of the cut trees is above K.

/// A node's F-th message for each blocker leaves by the end of frame F.
void check_frame_progress(CheckResults& results, const Trees& trees,
                          const RoundRobinSnapshot& phase);

/// By the end of stage s, a node has sent each blocker 2^(s+1) − 1 messages, or all.
void check_stage_progress(CheckResults& results, const Trees& trees,
                          const RoundRobinSnapshot& phase);

/// At the start of stage s, at most min(q, K / 2^s) blockers are open at a node.
void check_open_blockers(CheckResults& results, const Trees& trees,
                         const RoundRobinSnapshot& phase);

// bottlenecks.cpp: the lemmas on bottlenecks, A.15 to A.18.

/// The `counts` are the sizes of the subtrees that are left when the `cut` nodes are cut out.
void check_counts(CheckResults& results, const Trees& trees, const std::vector<NodeId>& cut,
                  const ByPlace& counts);

/// Algorithm 14 took at most one `pass`.
void check_count_rounds(CheckResults& results, Round pass, Round rounds);

/// The last of the `chosen` nodes was overloaded; with `greatest`, the first of the most loaded.
void check_cut(CheckResults& results, const Trees& trees, std::vector<NodeId> chosen,
               bool greatest);

/// With the `bottlenecks` cut out, no load is above K.
void check_loads(CheckResults& results, const Trees& trees, const std::vector<NodeId>& bottlenecks);

/// There are at most √q bottlenecks.
void check_few_bottlenecks(CheckResults& results, Count blockers, Count bottlenecks);

/// One cut was quick enough.
void check_cut_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                      Round rounds);

/// All of Algorithm 13, with that many `cuts`, was quick enough.
void check_bottleneck_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                             Count cuts, Round rounds);

}  // namespace congest::check
