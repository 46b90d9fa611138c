#include "congest/network.hpp"

#include <algorithm>
#include <string>

namespace congest {

Network::Network(const Graph& graph, Cluster* cluster) : topology_(graph, cluster) {
  allow_ids_up_to(size() - 1);
}

void Network::allow_ids_up_to(const Weight& greatest) {
  words_.limit_bits =
      std::max(words_.limit_bits, detail::word_limit_bits(greatest, topology_.greatest_weight));
}

Bandwidth Network::bandwidth() const {
  Bandwidth used{words_.limit_bits, words_.widest_bits};
  for (const std::uint32_t node : topology_.everyone) {
    const detail::Site& site = topology_.sites[node];
    Count sent = 0;
    for (const detail::Channel& channel : std::span(site.channels, site.slots)) {
      used.link_congestion = std::max(used.link_congestion, channel.messages);
      sent += channel.messages;
    }
    used.node_congestion = std::max(used.node_congestion, sent);
  }
  if (topology_.cluster == nullptr) return used;
  for (const Bandwidth& slice :
       detail::gather_everywhere(*topology_.cluster, topology_.processes, used)) {
    used.raise_to(slice);
  }
  return used;
}

void Network::begin_step(std::string_view name) {
  step_ = std::ranges::find(steps_, name, &StepCost::name) - steps_.begin();
  if (step_ == steps_.size()) steps_.push_back({std::string(name)});
  if (progress_) progress_(name, clock(), traffic_.messages);
}

Cost Network::cost() const {
  Cost here{clock_, traffic_.messages, traffic_.digest, steps_};
  if (topology_.cluster == nullptr) return here;

  Cost total{clock_, 0, 0, steps_};
  for (StepCost& step : total.steps) step.messages = 0;
  for (const Cost& slice :
       detail::gather_everywhere(*topology_.cluster, topology_.processes, here)) {
    total.messages += slice.messages;
    total.transcript += slice.transcript;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      total.steps[i].messages += slice.steps[i].messages;
    }
  }
  return total;
}

void Network::require_agreement(const std::vector<std::size_t>& written, std::size_t items,
                                std::uint64_t digest) const {
  for (std::size_t site = 0; site < written.size(); ++site) {
    if (written[site] != items) {
      throw ModelViolation("round " + std::to_string(clock()) + ": node " +
                           std::to_string(topology_.first + site) + " has " +
                           std::to_string(written[site]) + " of the " + std::to_string(items) +
                           " items of a broadcast");
    }
  }
  if (topology_.cluster == nullptr) return;
  for (const auto other :
       detail::gather_everywhere(*topology_.cluster, topology_.processes, digest)) {
    if (other != digest) throw ModelViolation("two nodes took different values from one broadcast");
  }
}

std::string_view Network::step_name() const {
  return steps_.empty() ? std::string_view("protocol") : steps_[step_].name;
}

void Network::show_messages(const detail::Scheduler& run,
                            const ProtocolDescription& protocol) const {
  tap_({step_name(), run.now(), run, protocol, sources_});
}

void Network::report(const detail::Scheduler& run) const {
  if (!progress_) return;
  progress_(steps_.empty() ? std::string_view() : steps_[step_].name, run.now() - 1,
            traffic_.messages + run.traffic().messages);
}

void Network::record_cost(const detail::Scheduler& run, Round rounds) {
  if (steps_.empty()) begin_step(step_name());
  report(run);
  clock_ += rounds;
  traffic_.messages += run.traffic().messages;
  traffic_.digest += run.traffic().digest;
  steps_[step_].rounds += rounds;
  steps_[step_].messages += run.traffic().messages;
}

}  // namespace congest
