/// @file
/// After Agarwal and Ramachandran: three deterministic algorithms whose rounds grow with the
/// integer weights. The lists alone take 2n√Δ + 2n rounds for distances up to Δ. With blockers
/// they need only h hops, and h is chosen by the greatest weight W or by Δ.

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/ar19/lists.hpp"
#include "primitives/bellman_ford.hpp"
#include "steps/searches/search.hpp"

namespace congest::rivals {
namespace {

// Keeps Δ below 2^42, so keys fit 128 bits, and the idle rounds few enough to jump over.
std::string refuse_large_weights(const Graph& graph) {
  const Count most = (Count{1} << 40U) / std::max<Count>(graph.size(), 1);
  for (const auto& [from, to, weight] : graph.edges()) {
    if (weight <= most) continue;
    return "its rounds grow with the weights, so as integers they may be at most 2^40 / n = " +
           std::to_string(most) + ", but that from " + graph.name(from) + " to " + graph.name(to) +
           " is " + weight.digits() +
           (graph.denominator() == 1 ? "" : " after scaling by " + graph.denominator().digits());
  }
  return {};
}

// The least h that is `enough`, unless the options ask for one, and at most n − 1.
Count list_hops(const Run& run, const std::function<bool(Wide)>& enough) {
  const Count asked = run.options.hops ? *run.options.hops : least_positive(enough);
  const Count hops = std::min<Count>(asked, run.network.size() - 1);
  run.observer.show(HopsChosen{hops});
  return hops;
}

Wide cube(Wide value) { return value * value * value; }

Weight farthest(NodeView, const Estimate& from, const Estimate& to) {
  return std::max({Weight(1), from.label.distance, to.label.distance});
}

// No node knows the greatest distance, so they guess it from below.
PerNode<Routes> guess_distance(Run& run, const std::function<PerNode<Labels>(Count)>& attempt) {
  Network& network = run.network;
  network.begin_step(part::weights);
  const auto from = search_from(network, leader, Direction::out, network.size() - 1);
  const auto to = search_from(network, leader, Direction::in, network.size() - 1);
  Count guess = maximum_of(run, network.locally(local<farthest>, from, to)).value.word();
  run.observer.show(WeightsMeasured{true});
  for (const auto links = true_links(network);; guess *= 4) {
    run.observer.show(Guessed{guess});
    auto routes = check_labels(run, links, all_nodes(network), Direction::out, attempt(guess));
    if (routes) return std::move(*routes);
  }
}

PerNode<Routes> drive_ar19_pipelined(Run& run) {
  return guess_distance(
      run, [&](Count distance) { return run_lists(run, run.network.size() - 1, distance).best; });
}

PerNode<Routes> drive_ar19_distance(Run& run) {
  const Wide n = run.network.size();
  return guess_distance(run, [&](Count distance) {
    const Count hops = list_hops(run, [&](Wide h) { return cube(h) * distance >= cube(n); });
    return extend_by_blockers(run, run_lists(run, hops, distance));
  });
}

PerNode<Routes> drive_ar19_weight(Run& run) {
  Network& network = run.network;
  const Wide n = network.size();
  const Count weight = greatest_weight(run).word();
  const Count hops = list_hops(run, [&](Wide h) { return cube(h) * h * weight >= cube(n); });
  const auto labels = extend_by_blockers(run, run_lists(run, hops, hops * weight));
  // It cannot fail, and is here for the last edges.
  return check_labels(run, true_links(network), all_nodes(network), Direction::out, labels).value();
}

template <auto Drive>
constexpr Algorithm on_lists(std::string_view name) {
  return {name,
          driver<Drive>,
          bounds,
          ClosedForm::none("its rounds grow with the weights"),
          list_invariants,
          refuse_large_weights};
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::ar19_pipelined_algorithm =
    rivals::on_lists<rivals::drive_ar19_pipelined>("ar19-pipelined").reading({});
constinit const congest::Algorithm congest::ar19_weight_algorithm =
    rivals::on_lists<rivals::drive_ar19_weight>("ar19-weight").reading({.hops = true});
constinit const congest::Algorithm congest::ar19_distance_algorithm =
    rivals::on_lists<rivals::drive_ar19_distance>("ar19-distance").reading({.hops = true});
