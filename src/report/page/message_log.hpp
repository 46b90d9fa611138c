/// @file
/// The protocols and messages of one network, in a form that is short enough for its page.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "../../congest/network.hpp"
#include "../../graph/distance_format.hpp"

namespace congest {

/// One run of a protocol. It lasts until the next begins, unless the two take turns.
struct ProtocolRun {
  Round first_round = 0;                          ///< On the clock of the whole run.
  Round last_busy_round = 0;                      ///< Its last with a message, or 0.
  std::size_t step = 0;                           ///< Its position in MessageLog::steps.
  const ProtocolDescription* protocol = nullptr;  ///< What it has declared.
  std::size_t sources = 0;                        ///< Their number in MessageLog::source_lists.
  Count dropped_bits = 0;                         ///< See MessageLog::drop_bits.
};

/// The first messages of one step.
struct StepMessages {
  std::string step;  ///< Its name.
  /// A line for each round with a message: `ROUND,RUN`, where RUN is a position in
  /// MessageLog::runs, and then `;SENDER:RECEIVER,RECEIVER:WORDS` for each series of equal messages
  /// from one sender. A declared distance is exact and unscaled, and `-` is no node or no path.
  std::string rounds;
  std::optional<Round> cut_at;  ///< The first round that did not fit, if there is one.
};

/// Keeps every run of a protocol, and as many whole rounds from the start of each step as fit.
class MessageLog {
 public:
  /// The messages of later steps than these are left out, so that the whole log has a limit too.
  static constexpr std::size_t most_steps = 32;

  /// `denominator` is that of the graph's weights.
  MessageLog(const Weight& denominator, std::size_t bytes_per_step)
      : format_(denominator), bytes_per_step_(bytes_per_step) {}

  /// Adds a round.
  void add(const MessagesSent& event);
  /// From now on the weights lack so many bits. Unless that is 0, distances stay raw words.
  void drop_bits(Count bits) { dropped_bits_ = bits; }

  /// In the order of their first rounds.
  [[nodiscard]] const std::vector<StepMessages>& steps() const { return steps_; }
  /// In the order of their first rounds.
  [[nodiscard]] const std::vector<ProtocolRun>& runs() const { return runs_; }
  /// Each list of sources that a protocol has worked for, with its number, from 0.
  [[nodiscard]] const auto& source_lists() const { return source_lists_; }

 private:
  // A protocol that may still be running.
  struct Running {
    std::size_t run = 0;
    Count messages = 0;
  };

  Running& running(const MessagesSent& event);
  void append_words(std::string& text, const SentMessage& message,
                    const ProtocolDescription& protocol) const;

  DistanceFormat format_;
  std::size_t bytes_per_step_;
  Count dropped_bits_ = 0;
  std::vector<StepMessages> steps_;
  std::vector<ProtocolRun> runs_;
  std::map<std::vector<NodeId>, std::size_t> source_lists_;
  std::map<const detail::Scheduler*, Running> running_;
};

/// `text` compressed by zlib, in base 64.
std::string packed(const std::string& text);

}  // namespace congest
