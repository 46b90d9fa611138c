/// @file
/// After Agarwal and Ramachandran: randomized, Õ(n^(4/3)). Random centres take the place of the
/// paper's blockers. Once they have their labels, one short search from them reaches all nodes.

#include "algorithms/algorithms.hpp"
#include "graph/integer_roots.hpp"
#include "steps/sampling/centres.hpp"

namespace congest::rivals {
namespace {

PerNode<Routes> drive_ar19_randomized(Run& run) {
  const NodeId n = run.network.size();
  const auto links = true_links(run.network);
  const NodeDraws draws = draw_centres(run, ceil_cbrt(n));
  const Hops first = first_limit(run, 2 * log_of(n) * ceil_cbrt(n));
  const auto centres = at_level(draws, 1);
  const auto sources = all_nodes(run.network);

  const Served served = serve_centres(run, links, draws, [&](unsigned failures) {
    return search_from_sources(run, links, {centres, Direction::in, doubled(run, first, failures)});
  });
  return until_checked(run, [&](unsigned failures) {
    const Search search{sources, Direction::out, doubled(run, first, failures), centres};
    return check_labels(run, links, sources, Direction::out,
                        search_from_starts(run, links, search, served.starts));
  });
}

}  // namespace
}  // namespace congest::rivals

constinit const congest::Algorithm congest::ar19_randomized_algorithm =
    Algorithm{"ar19-randomized", rivals::driver<rivals::drive_ar19_randomized>, rivals::bounds,
              depends_on_draws, rivals::centre_invariants}
        .reading({.hops = true, .seed = true});
