/// @file
/// The round loop, apart from what depends on the type of the messages.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "congest/alarms.hpp"
#include "congest/inbox.hpp"
#include "congest/model.hpp"
#include "congest/wiring.hpp"

namespace congest {
class Network;
template <class Message>
class Node;
}  // namespace congest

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
  [[nodiscard]] std::span<const std::uint32_t> awake() const { return {awake_, awake_end_}; }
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
  template <class>
  friend class congest::Node;
  friend Network;
  template <class>
  friend class Mailroom;

  struct Outlook {
    Round next_round = never;
    NodeId halted = 0;
    bool sent = false;
  };

  // Whether a site is listed already is hard to predict, so it is written down in any case. A list
  // has a spare entry for that.
  void list(std::uint32_t site, std::uint64_t first_mask) {
    *waking_end_ = site;
    waking_end_ += first_mask == 0 ? 1 : 0;
  }
  void wake(std::uint32_t site) {
    list(site, std::exchange(departing_[site], departing_[site] | Site::listed));
  }
  // Takes a wire for this round, and wakes its receiver in the next.
  void occupy(const Wire& wire) {
    const std::uint64_t full = departing_[wire.mask];
    if ((full & wire.bit) != 0) [[unlikely]] {
      reject_second_message(wire);
    }
    departing_[wire.mask] = full | wire.bit;
    if (wire.mask == wire.site) [[likely]] {
      list(wire.site, full);
    } else if (full == 0) {
      wake(wire.site);
    }
  }
  void set_alarm(std::uint32_t site, Round round) {
    if (round == round_ + 1) {
      wake(site);
    } else if (round > round_) {
      alarms_.set(round, site);
    } else {
      reject(site, "set an alarm in the past");
    }
  }
  [[noreturn]] void reject_second_message(const Wire& wire) const;
  [[nodiscard]] bool is_over(const Outlook& outlook) const;
  void list_in_order();
  Outlook exchange(const Outlook& here);

  const Wiring& wiring_;
  const Site* sites_;
  const Wire* wires_;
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
  std::uint32_t* awake_end_;
  std::uint32_t* waking_end_;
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

  /// This round's mail for a site.
  [[nodiscard]] Inbox<Message> inbox_of(std::uint32_t site) const {
    return {inboxes_.data(), this->sites_[site], this->arrived_, site};
  }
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
