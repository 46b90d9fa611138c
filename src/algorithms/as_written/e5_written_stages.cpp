/// @file
/// The round robin of Algorithm 9, for the number of rounds that its line 8 gives.

#include <algorithm>
#include <cmath>

#include "algorithms/as_written/as_written.hpp"
#include "algorithms/paper/closed_form.hpp"
#include "algorithms/paper/paper.hpp"
#include "steps/delivery/relay.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

// (n^(4/3) log n + n^(4/3)) (log n / (3 log log n) − 1), rounded up. There is no round where that
// is negative, as for 3 ≤ n ≤ 981, or has no value, as for n ≤ 2.
BigInteger written_rounds(Count nodes) {
  if (nodes <= 2) return 0;
  const auto n = static_cast<double>(nodes);
  const double stages = (std::log2(n) / (3 * std::log2(std::log2(n)))) - 1;
  return BigInteger(std::ceil(std::max(0.0, std::pow(n, 4.0 / 3) * (std::log2(n) + 1) * stages)));
}

PerNode<std::vector<Label>> forward_as_written(Run& run, const Forest& in_trees,
                                               const std::vector<NodeId>& /*bottlenecks*/,
                                               PerNode<Forwarder> forwarders) {
  auto labels = no_labels_yet(run.network, in_trees.roots);
  forward_for(run.network, written_rounds(run.network.size()).convert_to<Round>(), forwarders,
              labels);
  return labels;
}

}  // namespace

DeliveryPart delivery_with_written_stages() {
  DeliveryPart part = pipeline_of(paper_blockers(), ceil_cbrt_of_square, forward_as_written);
  part.bound = [repaired = part.bound](const Sizes& sizes) {
    auto limits = repaired(sizes);
    std::ranges::find(limits, steps::round_robin, &StepLimit::name)->rounds =
        to_weight(written_rounds(sizes.nodes));
    return limits;
  };
  return part;
}

}  // namespace congest
