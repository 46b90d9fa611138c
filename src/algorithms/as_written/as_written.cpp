#include "algorithms/as_written/as_written.hpp"

#include "algorithms/paper/paper.hpp"
#include "graph/integer_roots.hpp"
#include "steps/contracts.hpp"

namespace congest {
namespace {

void swap_in(AsWritten erratum, Parts& parts) {
  if (erratum == AsWritten::e1) parts.blockers = blockers_with_roots_counted();
  if (erratum == AsWritten::e2) parts.trees = trees_cut_by_hops();
  if (erratum == AsWritten::e5) parts.delivery = delivery_with_written_stages();
  if (erratum == AsWritten::e7) parts.extension = extension_without_last_edges();
}

}  // namespace

void leave_out_repair(const Run& run, Parts& parts) {
  const AsWritten erratum = run.options.as_written;
  if (erratum == AsWritten::none) return;
  // What goes wrong with E2 is a tree and not an answer, and it takes Lemma A.4 to show that.
  run.observer.show(RepairLeftOut{.checks_lemmas = erratum == AsWritten::e2});
  swap_in(erratum, parts);
}

WorstCase as_written_worst_case(std::uint64_t nodes, const Options& options) {
  Parts parts;
  swap_in(options.as_written, parts);
  const Count hops = options.hops ? *options.hops : ceil_cbrt(nodes);
  return sum_of_parts(parts, {nodes, nodes, hops, options});
}

}  // namespace congest
