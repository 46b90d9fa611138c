/// @file
/// The round loop, apart from what depends on the type of the messages.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "congest/alarms.hpp"
#include "congest/model.hpp"
#include "congest/wiring.hpp"

namespace congest::detail {

/// What a run has sent.
struct Traffic {
  Count messages = 0;        ///< The messages that crossed a link.
  std::uint64_t digest = 0;  ///< The sum of their hashes, which no order of stepping changes.
};

/// Decides which nodes are stepped in which round of one protocol, and enforces the model.
class Scheduler {
 public:
  /// A run of `length` rounds, or until the nodes halt if that is `never`, after `clock` rounds.
  Scheduler(const Wiring& wiring, Round clock, Round length);
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;
  virtual ~Scheduler() = default;

  /// The sites to step in this round: all in the first, then those with mail or an alarm.
  [[nodiscard]] std::span<const std::uint32_t> awake() const { return {awake_, awake_count_}; }
  /// Ends the round and goes to the next one in which a node has work. False if the run is over.
  bool advance();
  /// So many rounds of the network go to another protocol before this round.
  void delay(Round rounds) {
    clock_ += rounds;
    round_key_ = mix(0, now());
  }

  /// The current round; after the run, one more than its length.
  [[nodiscard]] Round round() const { return round_; }
  /// The same on the network's clock.
  [[nodiscard]] Round now() const { return clock_ + round_; }
  /// What this process's nodes have sent.
  [[nodiscard]] Traffic traffic() const { return traffic_; }
  /// What they have sent in this round, as it lies in the receivers' slots.
  [[nodiscard]] std::vector<SentMessage> sent_now() const;
  /// The network.
  [[nodiscard]] const Wiring& wiring() const { return wiring_; }
  /// What the hashes of this round's messages start from.
  [[nodiscard]] std::uint64_t round_key() const { return round_key_; }
  /// The bits that say which slots of this round's inboxes are full.
  [[nodiscard]] std::uint64_t* arrived() const { return arrived_; }

  /// Takes a wire for this round, and wakes its receiver in the next.
  void occupy(const Wire& wire) {
    const std::uint64_t full = departing_[wire.mask];
    const std::uint64_t bit = std::uint64_t{1} << wire.bit;
    if ((full & bit) != 0) [[unlikely]] {
      reject_second_message(wire);
    }
    departing_[wire.mask] = full | bit;
    if (full == 0) wake(wire.site, round_ + 1);
  }
  /// Steps `site` in a later round.
  void set_alarm(std::uint32_t site, Round round) {
    if (round == round_ + 1) {
      wake(site, round);
    } else if (round > round_) {
      alarms_.set(round, site);
    } else {
      reject(site, "set an alarm in the past");
    }
  }
  /// Adds what one node did in its step.
  void account(const Traffic& sent, bool halted) {
    traffic_.messages += sent.messages;
    traffic_.digest += sent.digest;
    halted_ += halted ? 1 : 0;
  }
  /// Stops the run because of what a node did.
  [[noreturn]] void reject(std::uint32_t site, std::string_view deed) const;

 protected:
  /// Makes this round's outgoing messages the next round's inboxes.
  virtual void swap_messages() = 0;
  /// Gives `sent` the words of the outgoing message in `slot`.
  virtual void read(SentMessage& sent, std::uint32_t slot) const = 0;
  /// Appends the outgoing message in `slot`.
  virtual void pack(Bytes& parcel, std::uint32_t slot) const = 0;
  /// Takes a message from the parcel into the outgoing `slot`.
  virtual void unpack(std::string_view& parcel, std::uint32_t slot) = 0;

 private:
  struct Outlook {
    Round next_round = never;
    NodeId halted = 0;
    bool sent = false;
  };

  void wake(std::uint32_t site, Round round) {
    if (due_[site] >= round) return;
    due_[site] = round;
    waking_[waking_count_++] = site;
  }
  [[noreturn]] void reject_second_message(const Wire& wire) const;
  [[nodiscard]] bool is_over(const Outlook& outlook) const;
  Outlook exchange(const Outlook& here);

  const Wiring& wiring_;
  Round clock_;
  Round length_;
  Round round_ = 1;
  std::uint64_t round_key_;
  Traffic traffic_;
  Count messages_before_round_ = 0;
  NodeId halted_ = 0;

  // Each of these two holds a half for this round and a half for the next.
  std::vector<std::uint64_t> masks_;
  std::vector<std::uint32_t> lists_;
  std::uint64_t* arrived_;
  std::uint64_t* departing_;
  std::uint32_t* awake_;
  std::uint32_t* waking_;
  std::size_t awake_count_;
  std::size_t waking_count_ = 0;
  std::vector<Round> due_;  // By site: the latest round for which it is listed.
  Alarms alarms_;
  std::vector<Bytes> parcels_;
};

/// A Scheduler with one slot per link and direction for this round, and one for the next.
template <class Message>
class Mailroom final : public Scheduler {
  static_assert(count_words<Message>() <= words_per_message, "a message holds at most four words");

 public:
  /// As for Scheduler.
  Mailroom(const Wiring& wiring, Round clock, Round length)
      : Scheduler(wiring, clock, length), inboxes_(wiring.slots), outgoing_(wiring.slots) {}

  /// The slots that this round reads.
  [[nodiscard]] const Message* inboxes() const { return inboxes_.data(); }
  /// The slots that this round writes.
  [[nodiscard]] Message* outgoing() { return outgoing_.data(); }

 private:
  void swap_messages() override { inboxes_.swap(outgoing_); }
  void read(SentMessage& sent, std::uint32_t slot) const override { sent.add(outgoing_[slot]); }
  void pack(Bytes& parcel, std::uint32_t slot) const override { encode(parcel, outgoing_[slot]); }
  void unpack(std::string_view& parcel, std::uint32_t slot) override {
    decode(parcel, outgoing_[slot]);
  }

  std::vector<Message> inboxes_;
  std::vector<Message> outgoing_;
};

}  // namespace congest::detail
