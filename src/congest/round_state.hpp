/// @file
/// What the engine keeps of the round in progress.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "inbox.hpp"
#include "model.hpp"

namespace congest::detail {

/// What a run has sent.
struct Traffic {
  Count messages = 0;        ///< The messages that crossed a link.
  std::uint64_t digest = 0;  ///< The sum of their hashes, which no order of stepping changes.
};

/// A site's mail of one round. It fills the site's slots from the first on, as it is sent.
struct Mailbox {
  static constexpr std::int32_t asleep = -2;  ///< Neither mail nor an alarm has listed the site.
  static constexpr std::int32_t woken = -1;   ///< An alarm has.

  Slot* slots = nullptr;         ///< One per link.
  std::uint32_t full = 0;        ///< How many have mail.
  std::int32_t latest = asleep;  ///< The port of the latest mail, or one of the above.

  /// The slots with mail.
  [[nodiscard]] std::span<Slot> filled() const { return {slots, full}; }
  /// The mail, as a node program sees it.
  template <class Message>
  [[nodiscard]] Inbox<Message> mail() const {
    return {slots, slots + full};
  }
  /// Empties it for another round.
  void clear() {
    full = 0;
    latest = asleep;
  }
};

/// What nearly every step needs. The loop over the nodes works on a copy, which no store of a node
/// program can alias, so that it stays in registers.
struct RoundState {
  Round round = 1;                      ///< From 1.
  std::uint64_t key = 0;                ///< A hash of the round on the network's clock.
  Mailbox* arrived = nullptr;           ///< By site, for this round.
  Mailbox* departing = nullptr;         ///< By site, for the next.
  std::uint32_t* waking_end = nullptr;  ///< Of the list of sites for the next round.
  void* outbox_end = nullptr;           ///< Where the next message is stored.
  Traffic traffic;                      ///< Of the whole run.
  /// The bits that no lawful word has had so far. Only a word with one of them needs a closer look.
  std::uint64_t wide_bits = 0;

  /// Lists a site for the next round, unless Mailbox::latest shows that it is. That is hard to
  /// predict, so the site is written down in any case; the list has a spare entry.
  void list(std::uint32_t site, std::int32_t latest) {
    *waking_end = site;
    waking_end += latest == Mailbox::asleep ? 1 : 0;
  }
  /// Has a site stepped in the next round.
  void wake(std::uint32_t site) {
    const std::int32_t latest = departing[site].latest;
    departing[site].latest = std::max(latest, Mailbox::woken);
    list(site, latest);
  }
};

}  // namespace congest::detail
