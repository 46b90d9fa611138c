#include "congest/scheduler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace congest::detail {

Scheduler::Scheduler(const Wiring& wiring, Round clock, Round length)
    : wiring_(wiring),
      sites_(wiring.sites.data()),
      wires_(wiring.wires.data()),
      clock_(clock),
      length_(length),
      round_key_(mix(0, clock + 1)),
      masks_(2 * std::size_t{wiring.masks}),
      lists_(2 * (std::size_t{wiring.held} + 1)),
      arrived_(masks_.data()),
      departing_(arrived_ + wiring.masks),
      awake_(lists_.data()),
      waking_(awake_ + wiring.held + 1),
      awake_end_(awake_ + wiring.held),
      waking_end_(waking_),
      alarms_(std::min(length, Round{32} * wiring.size)) {
  std::iota(awake_, awake_end_, 0);
  // The sites of other processes are never stepped.
  for (std::size_t site = wiring.held; site < wiring.sites.size(); ++site) {
    arrived_[site] = departing_[site] = Site::listed;
  }
}

bool Scheduler::advance() {
  const bool sent = std::exchange(messages_before_round_, traffic_.messages) != traffic_.messages;
  Outlook outlook{sent || waking_end_ != waking_ ? round_ + 1 : alarms_.next_after(round_), halted_,
                  sent};
  if (wiring_.cluster != nullptr) outlook = exchange(outlook);
  if (is_over(outlook)) {
    if (length_ != never) round_ = length_ + 1;
    return false;
  }

  round_ = outlook.next_round;
  round_key_ = mix(0, now());
  alarms_.ring(round_, [this](std::uint32_t site) { wake(site); });
  std::swap(arrived_, departing_);
  std::swap(awake_, waking_);
  awake_end_ = std::exchange(waking_end_, waking_);
  if (8 * awake().size() > wiring_.held) list_in_order();
  swap_messages();
  return true;
}

// The processor fetches state ahead if the sites come in order. That pays for the scan once an
// eighth of them are awake.
void Scheduler::list_in_order() {
  std::uint32_t* end = awake_;
  for (std::uint32_t site = 0, held = wiring_.held; site < held; ++site) {
    *end = site;
    end += arrived_[site] != 0 ? 1 : 0;
  }
}

std::vector<SentMessage> Scheduler::sent_now() const {
  std::vector<std::uint32_t> senders(awake_, awake_end_);
  std::ranges::sort(senders);
  std::vector<SentMessage> sent;
  for (const std::uint32_t site : senders) {
    const Site& own = wiring_.sites[site];
    for (std::uint32_t index = own.first_slot; index < own.first_slot + own.slots; ++index) {
      const Wire& wire = wiring_.wires[index];
      if ((departing_[wire.mask] & wire.bit) == 0) continue;
      sent.push_back({wiring_.first + site, wiring_.links[index].neighbour});
      read(sent.back(), wire.slot);
    }
  }
  return sent;
}

// A run of R rounds has a step R + 1, in which nodes only take in the messages of round R.
bool Scheduler::is_over(const Outlook& outlook) const {
  const auto refuse = [this](std::string_view what) {
    throw ModelViolation(fmt::format("round {}: {}", now(), what));
  };
  const bool last_step = length_ == never ? outlook.halted != 0 : round_ > length_;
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
  for (std::uint32_t rank = 0; rank < wiring_.ranks; ++rank) {
    Bytes& parcel = parcels_[rank];
    parcel.clear();
    encode(parcel, here);
    const std::uint32_t index = wiring_.held + rank;
    const Site& site = wiring_.sites[index];
    for (std::uint32_t mask = 0; mask <= site.more_masks; ++mask) {
      auto full = mask == 0 ? std::exchange(departing_[index], Site::listed) & ~Site::listed
                            : std::exchange(departing_[site.second_mask + mask - 1], 0);
      for (; full != 0; full &= full - 1) {
        const std::uint32_t link = (64 * mask) + std::countr_zero(full) - 1;
        encode(parcel, link);
        pack(parcel, site.first_slot + link);
      }
    }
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
      const Wire& wire = wiring_.inbound[rank][link];
      occupy(wire);
      unpack(parcel, wire.slot);
    }
  }
  return everywhere;
}

void Scheduler::reject(std::uint32_t site, std::string_view deed) const {
  throw ModelViolation(fmt::format("round {}: node {} {}", now(), wiring_.first + site, deed));
}

void Scheduler::reject_second_message(const Wire& wire) const {
  const auto index = static_cast<std::uint32_t>(&wire - wiring_.wires.data());
  const auto after = std::ranges::upper_bound(wiring_.sites, index, {}, &Site::first_slot);
  reject(static_cast<std::uint32_t>(after - wiring_.sites.begin()) - 1,
         fmt::format("sent a second message to node {}", wiring_.links[index].neighbour));
}

}  // namespace congest::detail
