/// @file
/// The round loop, apart from what depends on the type of the messages.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "../graph/seldom.hpp"
#include "alarms.hpp"
#include "model.hpp"
#include "round_state.hpp"
#include "topology.hpp"
#include "words.hpp"

namespace congest {
class Network;
template <class Message>
class Node;
}  // namespace congest

namespace congest::detail {

/// Decides which nodes are stepped in which round of one protocol, and enforces the model.
class Scheduler {
 public:
  /// A run of `length` rounds, or until the nodes halt if that is `never`, after `clock` rounds.
  Scheduler(const Topology& topology, WordSizes& words, Round clock, Round length);
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;
  virtual ~Scheduler() = default;

  /// The sites to step in this round: all in the first, then those with mail or an alarm.
  [[nodiscard]] std::span<const std::uint32_t> awake() const { return awake_; }
  /// Ends the round and goes to the next one in which a node has work. False if the run is over.
  bool advance();
  /// So many rounds of the network go to another protocol before this round.
  void delay(Round rounds) {
    clock_ += rounds;
    state_.key = mix(0, now());
  }

  /// The current round; after the run, one more than its length.
  [[nodiscard]] Round round() const { return state_.round; }
  /// The current round on the network's clock.
  [[nodiscard]] Round now() const { return clock_ + round(); }
  /// Whether the nodes end the protocol by halting, and not after a given number of rounds.
  [[nodiscard]] bool is_open_ended() const { return length_ == never; }
  /// What this process's nodes have sent.
  [[nodiscard]] Traffic traffic() const { return state_.traffic; }
  /// What they have sent in this round, as it lies in the receivers' slots.
  [[nodiscard]] std::vector<SentMessage> sent_now() const;
  /// The network.
  [[nodiscard]] const Topology& topology() const { return topology_; }

  /// Stops the run because of what a node did.
  [[noreturn]] void reject(std::uint32_t site, std::string_view offence) const;

 protected:
  /// Has the rounds use two arrays of messages in turn.
  void use_outboxes(void* first, void* second) {
    state_.outbox_end = outbox_ = first;
    spare_outbox_ = second;
  }
  /// Gives `sent` the words of a message.
  virtual void read(SentMessage& sent, const void* message) const = 0;
  /// Appends a message.
  virtual void pack(Bytes& buffer, const void* message) const = 0;
  /// Takes a message from the buffer into an outbox, and returns the place after it.
  virtual void* unpack(std::string_view& buffer, void* message) = 0;

 private:
  template <class>
  friend class congest::Node;
  friend Network;

  struct RoundStatus {
    Round next_round = never;
    NodeId halted = 0;
    bool sent = false;
  };

  // Takes a channel for the next message of the outbox, and wakes its receiver in the next round. A
  // node sends all its messages in one step, so a second one would come right after the first.
  void occupy(RoundState& state, const Channel& channel) {
    const std::uint32_t site = channel.site;
    const std::int32_t port = channel.port;
    Mailbox& box = state.departing[site];
    const auto [slots, full, latest] = box;
    if (seldom(latest >= port)) {
      if (latest == port) reject_second_message(channel);
      mark(site);
      any_unsorted_ = true;
    }
    box.full = full + 1;
    box.latest = port;
    slots[full] = {state.outbox_end, static_cast<Port>(port)};
    state.list(site, latest);
  }
  // Holds the greatest word of a message to the limit, and returns the new RoundState::wide_bits.
  template <class Message>
  [[gnu::noinline]] std::uint64_t measure(std::uint32_t site, const Message& message) {
    return measure_word(site, greatest_word(message));
  }
  std::uint64_t measure_word(std::uint32_t site, const Weight& word);
  [[nodiscard]] std::uint64_t wide_bits() const;
  void mark(std::uint32_t site) { marks_[site / 64] |= std::uint64_t{1} << (site % 64); }
  [[noreturn]] void reject_second_message(const Channel& channel) const;
  [[nodiscard]] std::span<std::uint32_t> waking() const { return {waking_, state_.waking_end}; }
  [[nodiscard]] bool is_over(const RoundStatus& status) const;
  void sort_mail();
  std::span<const std::uint32_t> in_order(std::span<std::uint32_t> sites);
  RoundStatus exchange(const RoundStatus& here);

  const Topology& topology_;
  WordSizes& words_;
  Round clock_;
  Round length_;
  RoundState state_;
  Count messages_before_round_ = 0;
  NodeId halted_ = 0;

  // Each of these three holds a half for this round and a half for the next.
  std::unique_ptr<Slot[]> slots_;  // NOLINT(modernize-avoid-c-arrays): a vector would clear them.
  std::vector<Mailbox> boxes_;
  std::vector<std::uint32_t> lists_;

  std::span<const std::uint32_t> awake_;
  std::uint32_t* waking_;
  std::uint32_t* spare_list_;
  void* outbox_ = nullptr;
  void* spare_outbox_ = nullptr;
  // One bit per site. In a round, it says that mail came out of order; between two, it sorts a
  // list.
  std::vector<std::uint64_t> marks_;
  bool any_unsorted_ = false;
  bool ever_unsorted_ = false;
  Alarms alarms_;
  std::vector<Bytes> buffers_;
};

/// A Scheduler with an outbox for this round and one for the next. Each has space for a message on
/// every link and direction, and for one that is refused.
template <class Message>
class MessageBuffers final : public Scheduler {
  static_assert(count_words<Message>() <= words_per_message, "a message holds at most four words");

 public:
  /// Takes the arguments of a Scheduler.
  MessageBuffers(const Topology& topology, WordSizes& words, Round clock, Round length)
      : Scheduler(topology, words, clock, length),
        messages_(2 * (std::size_t{topology.slots} + 1)) {
    use_outboxes(messages_.data(), messages_.data() + topology.slots + 1);
  }

 private:
  void read(SentMessage& sent, const void* message) const override {
    sent.add(*static_cast<const Message*>(message));
  }
  void pack(Bytes& buffer, const void* message) const override {
    encode(buffer, *static_cast<const Message*>(message));
  }
  void* unpack(std::string_view& buffer, void* message) override {
    decode(buffer, *static_cast<Message*>(message));
    return static_cast<Message*>(message) + 1;
  }

  std::vector<Message> messages_;
};

}  // namespace congest::detail
