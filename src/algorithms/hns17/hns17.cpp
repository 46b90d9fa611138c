/// @file
/// After Huang, Nanongkai and Saranurak: randomized, Õ(n^(5/4)) for each bit of the weights. It
/// takes the bits from the top. Twice the last scale's distance is less than n short of the next,
/// so each scale is the algorithm with random centres, on searches that keep a timetable.

#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/hns17/events.hpp"
#include "algorithms/hns17/timed_search.hpp"
#include "graph/integer_roots.hpp"
#include "graph/weight_bits.hpp"
#include "steps/sampling/centres.hpp"

namespace congest::rivals {
namespace {

Links scaled_links(NodeView node, Count dropped_bits) {
  Links links(node.links().begin(), node.links().end());
  for (Link& link : links) {
    if (link.out) link.out = shifted_right(*link.out, dropped_bits);
    if (link.in) link.in = shifted_right(*link.in, dropped_bits);
  }
  return links;
}

template <class Path>
std::vector<Weight> bases_from(NodeView, const std::vector<Path>& paths, bool twice) {
  std::vector<Weight> bases;
  bases.reserve(paths.size());
  for (const Path& path : paths)
    bases.push_back(twice ? path.distance + path.distance : path.distance);
  return bases;
}

PerNode<Routes> drive_hns17(Run& run) {
  Network& network = run.network;
  const NodeId n = network.size();
  const NodeDraws draws = draw_centres(run, ceil_sqrt(n));
  const Hops first = first_limit(run, 2 * log_of(n) * ceil_sqrt(n));
  const auto centres = at_level(draws, 1);
  const auto sources = all_nodes(network);

  DistanceRange from_all{network.per_node(std::vector<Weight>(n)), n - 1};
  DistanceRange to_centres{network.per_node(std::vector<Weight>(centres.size())), n - 1};
  PerNode<Links> links;
  for (Count dropped_bits = bit_length(greatest_weight(run)); dropped_bits-- > 0;) {
    links = network.locally(local<scaled_links>, dropped_bits);
    run.observer.show(ScaleBegun{dropped_bits});
    const Served served = serve_centres(run, links, draws, [&](unsigned failures) {
      return timed_search(run, links, draws,
                          {centres, Direction::in, doubled(run, first, failures)}, to_centres,
                          Round{1} << failures, labels_at(network, centres));
    });
    PerNode<Labels> labels;
    const Count most_hops = until_checked(run, [&](unsigned failures) {
      const Search search{sources, Direction::out, doubled(run, first, failures), centres};
      labels =
          timed_search(run, links, draws, search, from_all, Round{1} << failures, served.starts);
      return check_distances(run, links, labels);
    });
    run.observer.show(ScaleDone{from_all.most_excess, from_all.bases, labels});
    const bool more = dropped_bits > 0;
    from_all = {network.locally(local<bases_from<Label>>, labels, more), more ? most_hops : 0};
    to_centres = {network.locally(local<bases_from<Route>>, served.toward, more), most_hops};
  }

  // The distances are true, but the hops are not yet the least.
  return until_checked(run, [&](unsigned failures) {
    return check_labels(run, links, sources, Direction::out,
                        timed_search(run, links, draws, {sources, Direction::out, n - 1}, from_all,
                                     Round{1} << failures, labels_at(network, sources)));
  });
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::hns17_algorithm =
    Algorithm{"hns17", rivals::driver<rivals::drive_hns17>, rivals::bounds, depends_on_draws,
              rivals::hns17_invariants}
        .reading({.hops = true, .seed = true});
