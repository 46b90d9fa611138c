#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

// Goes through one node's record after another, and counts what it has sent for each blocker.
class Replay {
 public:
  Replay(const Trees& trees, const RoundRobinSnapshot& phase)
      : trees_(trees),
        phase_(phase),
        sizes_(trees.sizes_without(phase.bottlenecks)),
        ends_(bound::frame_ends(trees.nodes, trees.roots.size(), phase.schedule)) {}

  // Starts at round 0 of a node.
  void begin(NodeId node) {
    rest_ = phase_.sent[node];
    sent_.assign(trees_.roots.size(), 0);
    duties_.clear();
    for (const PlaceId id : trees_.places_of(node)) {
      const TreePlace& place = trees_.places[id];
      if (place.depth > 0 && sizes_[id] > 0) duties_.emplace_back(trees_.tree_of(id), sizes_[id]);
    }
  }

  // Moves on to the end of a frame. A message for no blocker is left to Lemma 4.3.
  void play_to(Count frame, const auto& on_message) {
    for (; !rest_.empty() && rest_.front().round <= end_of(frame); rest_ = rest_.subspan(1)) {
      const Forwarded& message = rest_.front();
      if (message.tree < sent_.size()) on_message(message, ++sent_[message.tree]);
    }
  }
  void play_to(Count frame) {
    play_to(frame, [](const Forwarded&, Count) {});
  }

  // Fails unless the node has sent each blocker that many messages, or all.
  void require_sent(CheckResults& results, Claim claim, NodeId node, Count frames) const {
    for (const auto& [tree, count] : duties_) {
      if (sent_[tree] < std::min(count, frames))
        refuse(results, claim, node, tree, sent_[tree], frames);
    }
  }
  // The fewest messages that any blocker has had which is owed more.
  [[nodiscard]] std::optional<Count> least_sent_if_open() const {
    std::optional<Count> least;
    for (const auto& [tree, count] : duties_) {
      if (sent_[tree] < count) least = std::min(sent_[tree], least.value_or(count));
    }
    return least;
  }
  [[noreturn]] void refuse(CheckResults& results, Claim claim, NodeId node, TreeIndex tree,
                           Count sent, Count frames) const {
    results.fail(
        claim, {node, trees_.roots[tree]},
        fmt::format(
            "after {} frames, which is {} rounds, {} has sent only {} messages for blocker {}",
            frames, end_of(frames), results.name(node), sent, results.name(trees_.roots[tree])));
  }

  [[nodiscard]] Count frames() const { return ends_.size() - 1; }
  [[nodiscard]] Round end_of(Count frame) const { return ends_[std::min(frame, frames())]; }
  [[nodiscard]] Count duties() const { return duties_.size(); }
  [[nodiscard]] Count open() const {
    return std::ranges::count_if(duties_,
                                 [&](const auto& duty) { return sent_[duty.first] < duty.second; });
  }

 private:
  const Trees& trees_;
  const RoundRobinSnapshot& phase_;
  ByPlace sizes_;
  std::vector<Round> ends_;
  std::span<const Forwarded> rest_;
  std::vector<Count> sent_;
  std::vector<std::pair<TreeIndex, Count>> duties_;  // Each blocker c, with count(v, c).
};

}  // namespace

constexpr StatementText lemma_4_6{
    {"Lemma", "4.6", "frame progress"},
    "After F frames, a node v has sent at least min(count(v, c), F) messages for every blocker c "
    "but itself.",
    "A node below the root of a cut tree.",
    "Frame f lasts min(q, ⌊K/f⌋) rounds, frames are counted from the start, and no frames are "
    "lost to the depth of v (erratum E5)."};

/// @checks{4.6}
void check_frame_progress(CheckResults& results, const Trees& trees,
                          const RoundRobinSnapshot& phase) {
  Replay replay(trees, phase);
  for (NodeId node = 0; node < trees.nodes; ++node) {
    replay.begin(node);
    Round latest = 0;  // Of all its messages, the one closest to its deadline as a ratio.
    Round deadline = 1;
    replay.play_to(replay.frames(), [&](const Forwarded& message, Count number) {
      const Round due = replay.end_of(number);
      if (message.round > due)
        replay.refuse(results, "4.6", node, message.tree, number - 1, number);
      if (message.round * deadline < latest * due) return;
      latest = message.round;
      deadline = due;
    });
    replay.require_sent(results, "4.6", node, replay.frames());
    if (latest > 0) results.at_most("4.6", latest, deadline);
    results.reach("4.6", replay.duties());
  }
}

constexpr StatementText corollary_4_7{
    {"Corollary", "4.7", "progress by stage"},
    "When stage s ends, with frame 2^(s+1) − 1 or the last, v has sent min(count(v, c), 2^(s+1) "
    "− 1) messages or more for every blocker c but itself.",
    "A node, a stage, and a blocker that is open at the node when the stage starts.",
    "Stages double in their number of frames (erratum E5)."};

/// @checks{4.7}
void check_stage_progress(CheckResults& results, const Trees& trees,
                          const RoundRobinSnapshot& phase) {
  Replay replay(trees, phase);
  for (NodeId node = 0; node < trees.nodes; ++node) {
    replay.begin(node);
    for (Count first = 1; first <= replay.frames(); first *= 2) {
      const Count open = replay.open();
      if (open == 0) break;
      replay.play_to((2 * first) - 1);
      replay.require_sent(results, "4.7", node, (2 * first) - 1);
      if (const auto least = replay.least_sent_if_open()) {
        results.at_least("4.7", *least, (2 * first) - 1, "messages");
      }
      results.reach("4.7", open);
    }
  }
}

constexpr StatementText lemma_4_8{
    {"Lemma", "4.8", "few open blockers"},
    "When stage s starts, with frame 2^s, at most min(q, ⌊K/2^s⌋) blockers are open at a node: "
    "it has yet to send them a message, queued or not.",
    "A node and a stage after the first that starts with a blocker open there.",
    "The bound follows from Corollary 4.7 with no further factor, and holds at stage 0 (erratum "
    "E5)."};

/// @checks{4.8}
void check_open_blockers(CheckResults& results, const Trees& trees,
                         const RoundRobinSnapshot& phase) {
  const Count blockers = trees.roots.size();
  const Count limit = times_root(trees.nodes, blockers);
  Replay replay(trees, phase);
  for (NodeId node = 0; node < trees.nodes; ++node) {
    replay.begin(node);
    // At stage 0 the bound is q, which nothing can break.
    for (Count first = 2; first <= replay.frames(); first *= 2) {
      replay.play_to(first - 1);
      const Count open = replay.open();
      if (open == 0) break;
      results.at_most("4.8", open, std::min(blockers, limit / first),
                      {.unit = "blockers", .of = "open at a node", .trivial_bound = blockers},
                      node);
      results.reach("4.8");
    }
  }
}

StatementGroup frames_statements() {
  return {"frames", "proofs-notes/frames.md", {lemma_4_6, corollary_4_7, lemma_4_8}, "A.15"};
}

}  // namespace congest::check
