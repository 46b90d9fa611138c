#include "congest/scheduler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdio>
#include <string>
#include <utility>

namespace congest::detail {

Scheduler::Scheduler(const Topology& topology, WordSizes& words, Round clock, Round length)
    : topology_(topology),
      words_(words),
      clock_(clock),
      length_(length),
      // NOLINTNEXTLINE(modernize-avoid-c-arrays)
      slots_(std::make_unique_for_overwrite<Slot[]>(2 * std::size_t{topology.slots})),
      boxes_(2 * topology.sites.size()),
      lists_(2 * (topology.sites.size() + 1)),
      awake_(topology.everyone),
      waking_(lists_.data()),
      spare_list_(waking_ + topology.sites.size() + 1),
      marks_((topology.held + 63) / 64),
      alarms_(std::min(length, Round{32} * topology.size)) {
  state_ = {.key = mix(0, now()),
            .arrived = boxes_.data(),
            .departing = boxes_.data() + topology.sites.size(),
            .waking_end = waking_,
            .wide_bits = wide_bits()};
  Slot* next = slots_.get();
  for (Mailbox* box : {state_.arrived, state_.departing}) {
    for (const Site& site : topology.sites) (box++)->slots = std::exchange(next, next + site.slots);
  }
}

bool Scheduler::advance() {
  const bool sent = std::exchange(messages_before_round_, traffic().messages) != traffic().messages;
  RoundStatus status{waking().empty() ? alarms_.next_after(round()) : round() + 1, halted_, sent};
  if (topology_.cluster != nullptr) status = exchange(status);
  if (is_over(status)) {
    if (length_ != never) state_.round = length_ + 1;
    return false;
  }

  if (any_unsorted_) sort_mail();
  RoundState next = state_;
  next.round = status.next_round;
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
  const NodeId held = topology_.held;
  if (sites.size() == held) return topology_.everyone;
  std::uint32_t* end = sites.data();
  if (4 * sites.size() > held) {
    const Mailbox* boxes = state_.arrived;
    for (std::uint32_t site = 0; site < held; ++site) {
      *end = site;
      end += boxes[site].latest != Mailbox::asleep ? 1 : 0;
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
      const auto [sender, receiver] = topology_.ends_of(site, port);
      sent.push_back({sender, receiver});
      read(sent.back(), message);
    }
  }
  std::ranges::sort(sent, {}, [](const auto& one) { return std::pair(one.sender, one.receiver); });
  return sent;
}

// A run of R rounds has a step R + 1, in which nodes only take in the messages of round R.
bool Scheduler::is_over(const RoundStatus& status) const {
  const auto refuse = [this](std::string_view what) {
    throw ModelViolation(fmt::format("round {}: {}", now(), what));
  };
  const bool last_step = length_ == never ? status.halted != 0 : round() > length_;
  if (last_step && status.sent) refuse("a message was sent after the protocol's last round");
  if (length_ != never) {
    if (status.halted != 0) refuse("a node halted in a protocol of fixed length");
    return status.next_round > length_ + 1;
  }
  if (last_step && status.halted != topology_.size) {
    refuse(fmt::format("only {} of {} nodes halted", status.halted, topology_.size));
  }
  if (!last_step && status.next_round == never) refuse("the network fell silent without halting");
  return last_step;
}

Scheduler::RoundStatus Scheduler::exchange(const RoundStatus& here) {
  buffers_.resize(topology_.processes);
  for (Bytes& buffer : buffers_) {
    buffer.clear();
    encode(buffer, here);
  }
  const auto listed = waking();
  state_.waking_end = waking_;
  for (const std::uint32_t site : listed) {
    if (site < topology_.held) {
      *state_.waking_end++ = site;
      continue;
    }
    const RemoteEndpoint& endpoint = topology_.remote_endpoints[site - topology_.held];
    encode(buffers_[endpoint.process], endpoint.link);
    pack(buffers_[endpoint.process], state_.departing[site].slots->message);
    state_.departing[site].clear();
  }
  topology_.cluster->exchange(buffers_);

  RoundStatus everywhere;
  for (std::uint32_t process = 0; process < topology_.processes; ++process) {
    std::string_view buffer = buffers_[process];
    RoundStatus there;
    decode(buffer, there);
    everywhere = {std::min(everywhere.next_round, there.next_round),
                  everywhere.halted + there.halted, everywhere.sent || there.sent};
    while (!buffer.empty()) {
      std::uint32_t link = 0;
      decode(buffer, link);
      occupy(state_, topology_.inbound[process][link]);
      state_.outbox_end = unpack(buffer, state_.outbox_end);
    }
  }
  return everywhere;
}

std::uint64_t Scheduler::wide_bits() const {
  return ~std::uint64_t{0} << std::min({words_.widest_bits, words_.limit_bits, Count{63}});
}

std::uint64_t Scheduler::measure_word(std::uint32_t site, const Weight& word) {
  const Count bits = bit_length(word);
  words_.widest_bits = std::max(words_.widest_bits, bits);
  static std::atomic<bool> has_warned = false;
  if (bits > words_.limit_bits && (words_.is_enforced || !has_warned.exchange(true))) {
    const std::string offence =
        fmt::format("sent the word {}, which has {} bits where the limit is {}", word.digits(),
                    bits, words_.limit_bits);
    if (words_.is_enforced) reject(site, offence);
    fmt::print(stderr,
               "warning: round {}: node {} {}. This is not the CONGEST model; "
               "Network::enforce_word_limit() makes it an error.\n",
               now(), topology_.first + site, offence);
  }
  return wide_bits();
}

void Scheduler::reject(std::uint32_t site, std::string_view offence) const {
  throw ModelViolation(fmt::format("round {}: node {} {}", now(), topology_.first + site, offence));
}

void Scheduler::reject_second_message(const Channel& channel) const {
  const auto [sender, receiver] = topology_.ends_of(channel.site, channel.port);
  reject(sender - topology_.first, fmt::format("sent a second message to node {}", receiver));
}

}  // namespace congest::detail
