#include "congest/scheduler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

namespace congest::detail {

Scheduler::Scheduler(const Wiring& wiring, Round clock, Round length)
    : wiring_(wiring),
      clock_(clock),
      length_(length),
      // NOLINTNEXTLINE(modernize-avoid-c-arrays)
      slots_(std::make_unique_for_overwrite<Slot[]>(2 * std::size_t{wiring.slots})),
      boxes_(2 * wiring.sites.size()),
      lists_(2 * (wiring.sites.size() + 1)),
      awake_(wiring.everyone),
      waking_(lists_.data()),
      spare_list_(waking_ + wiring.sites.size() + 1),
      marks_((wiring.held + 63) / 64),
      alarms_(std::min(length, Round{32} * wiring.size)) {
  state_ = {.key = mix(0, now()),
            .arrived = boxes_.data(),
            .departing = boxes_.data() + wiring.sites.size(),
            .waking_end = waking_};
  Slot* next = slots_.get();
  for (Box* box : {state_.arrived, state_.departing}) {
    for (const Site& site : wiring.sites) (box++)->slots = std::exchange(next, next + site.slots);
  }
}

bool Scheduler::advance() {
  const bool sent = std::exchange(messages_before_round_, traffic().messages) != traffic().messages;
  Outlook outlook{waking().empty() ? alarms_.next_after(round()) : round() + 1, halted_, sent};
  if (wiring_.cluster != nullptr) outlook = exchange(outlook);
  if (is_over(outlook)) {
    if (length_ != never) state_.round = length_ + 1;
    return false;
  }

  if (any_unsorted_) sort_mail();
  RoundState next = state_;
  next.round = outlook.next_round;
  next.key = mix(0, clock_ + next.round);
  alarms_.ring(next.round, [&](std::uint32_t site) { next.wake(site); });
  const std::span listed(waking_, next.waking_end);
  std::swap(next.arrived, next.departing);
  std::swap(waking_, spare_list_);
  std::swap(outbox_, spare_outbox_);
  next.waking_end = waking_;
  next.outbox_end = outbox_;
  state_ = next;
  awake_ = in_order(listed);
  return true;
}

void Scheduler::sort_mail() {
  for (const std::uint32_t site : waking()) {
    const std::uint64_t bit = std::uint64_t{1} << (site % 64);
    if ((marks_[site / 64] & bit) == 0) continue;
    marks_[site / 64] ^= bit;
    std::ranges::sort(state_.departing[site].filled(), {}, &Slot::port);
  }
  any_unsorted_ = false;
  ever_unsorted_ = true;
}

// If the sites are stepped in order, so comes their mail, and the processor fetches their state
// ahead. A long list is sorted by a scan. A shorter one is only if mail has needed sorting.
std::span<const std::uint32_t> Scheduler::in_order(std::span<std::uint32_t> sites) {
  const NodeId held = wiring_.held;
  if (sites.size() == held) return wiring_.everyone;
  std::uint32_t* end = sites.data();
  if (4 * sites.size() > held) {
    const Box* boxes = state_.arrived;
    for (std::uint32_t site = 0; site < held; ++site) {
      *end = site;
      end += boxes[site].latest != Box::asleep ? 1 : 0;
    }
  } else if (ever_unsorted_ && sites.size() > 4 + (marks_.size() / 4)) {
    for (const std::uint32_t site : sites) mark(site);
    for (std::uint32_t word = 0; word < marks_.size(); ++word) {
      for (auto bits = std::exchange(marks_[word], 0); bits != 0; bits &= bits - 1) {
        *end++ = (64 * word) + std::countr_zero(bits);
      }
    }
  }
  return sites;
}

std::vector<SentMessage> Scheduler::sent_now() const {
  std::vector<SentMessage> sent;
  for (const std::uint32_t site : waking()) {
    for (const auto [message, port] : state_.departing[site].filled()) {
      const auto [sender, receiver] = wiring_.ends_of(site, port);
      sent.push_back({sender, receiver});
      read(sent.back(), message);
    }
  }
  std::ranges::sort(sent, {}, [](const auto& one) { return std::pair(one.sender, one.receiver); });
  return sent;
}

// A run of R rounds has a step R + 1, in which nodes only take in the messages of round R.
bool Scheduler::is_over(const Outlook& outlook) const {
  const auto refuse = [this](std::string_view what) {
    throw ModelViolation(fmt::format("round {}: {}", now(), what));
  };
  const bool last_step = length_ == never ? outlook.halted != 0 : round() > length_;
  if (last_step && outlook.sent) refuse("a message was sent after the protocol's last round");
  if (length_ != never) {
    if (outlook.halted != 0) refuse("a node halted in a protocol of fixed length");
    return outlook.next_round > length_ + 1;
  }
  if (last_step && outlook.halted != wiring_.size) {
    refuse(fmt::format("only {} of {} nodes halted", outlook.halted, wiring_.size));
  }
  if (!last_step && outlook.next_round == never) refuse("the network fell silent without halting");
  return last_step;
}

Scheduler::Outlook Scheduler::exchange(const Outlook& here) {
  parcels_.resize(wiring_.ranks);
  for (Bytes& parcel : parcels_) {
    parcel.clear();
    encode(parcel, here);
  }
  const auto listed = waking();
  state_.waking_end = waking_;
  for (const std::uint32_t site : listed) {
    if (site < wiring_.held) {
      *state_.waking_end++ = site;
      continue;
    }
    const Outpost& outpost = wiring_.outposts[site - wiring_.held];
    encode(parcels_[outpost.rank], outpost.link);
    pack(parcels_[outpost.rank], state_.departing[site].slots->message);
    state_.departing[site].clear();
  }
  wiring_.cluster->exchange(parcels_);

  Outlook everywhere;
  for (std::uint32_t rank = 0; rank < wiring_.ranks; ++rank) {
    std::string_view parcel = parcels_[rank];
    Outlook there;
    decode(parcel, there);
    everywhere = {std::min(everywhere.next_round, there.next_round),
                  everywhere.halted + there.halted, everywhere.sent || there.sent};
    while (!parcel.empty()) {
      std::uint32_t link = 0;
      decode(parcel, link);
      occupy(state_, wiring_.inbound[rank][link]);
      state_.outbox_end = unpack(parcel, state_.outbox_end);
    }
  }
  return everywhere;
}

void Scheduler::reject(std::uint32_t site, std::string_view deed) const {
  throw ModelViolation(fmt::format("round {}: node {} {}", now(), wiring_.first + site, deed));
}

void Scheduler::reject_second_message(const Wire& wire) const {
  const auto [sender, receiver] = wiring_.ends_of(wire.site, wire.port);
  reject(sender - wiring_.first, fmt::format("sent a second message to node {}", receiver));
}

}  // namespace congest::detail
