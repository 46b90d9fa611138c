/// @file
/// Bellman-Ford from many sources through one queue per node, and the check that tells all nodes
/// whether it went far enough.

#include <algorithm>
#include <utility>

#include "primitives/offers.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/searches/search.hpp"

namespace congest::rivals {
namespace {

struct QueuedSearch {
  static constexpr std::string_view title = "Bellman-Ford search from many sources";
  struct Message {
    std::uint32_t source = 0;
    Hops arcs = 0;
    Label label;
    static constexpr FieldNames field_names{
        {"source", FieldKind::source}, {"arcs since a start"}, distance_field, hops_field};
  };

  static void step(DataNode<Message>& node, Labels& labels, Frontier& frontier, const Links& links,
                   Direction direction, Hops limit) {
    for (const auto [port, offer] : node.inbox()) {
      const Weight& arc = *links[port].arriving(direction);
      auto order = compare_joined(offer.label, arc, 1, labels[offer.source]);
      if (order == 0) order = offer.arcs + 1 <=> frontier.arcs[offer.source];
      if (order >= 0) continue;
      labels[offer.source] = offer.label.then(arc);
      frontier.queue_up(offer.source, offer.arcs + 1);
    }
    while (!frontier.queue.empty()) {
      const std::uint32_t source = frontier.queue.pop();
      if (frontier.arcs[source] >= limit) continue;
      node.send_along(direction, {source, frontier.arcs[source], labels[source]});
      break;
    }
    if (!frontier.queue.empty()) node.wake_at(node.round() + 1);
  }
};

// Round j is for the j-th source.
struct CollectOffers {
  static constexpr std::string_view title = "comparison of labels with the neighbours";
  struct Message {
    std::uint32_t source = 0;
    Label label;
    static constexpr FieldNames field_names{
        {"source", FieldKind::source}, distance_field, hops_field};
  };

  static void step(Node<Message>& node, Routes& least, const Labels& labels, const Links& links,
                   Direction direction) {
    for (const auto [port, offer] : node.inbox()) {
      take_offer(least[offer.source], offer.label, *links[port].arriving(direction),
                 links[port].neighbour);
    }
    if (node.round() > labels.size()) return;
    const auto source = static_cast<std::uint32_t>(node.round() - 1);
    if (labels[source].finite()) node.send_along(direction, {source, labels[source]});
    if (node.round() < labels.size()) node.wake_at(node.round() + 1);
  }
};

// One value per source; a source's own is the empty path.
template <class Path>
std::vector<Path> empty_paths(NodeView node, const std::vector<NodeId>& sources) {
  std::vector<Path> paths(sources.size());
  if (const auto own = index_in(sources, node.id())) paths[*own].hops = 0;
  return paths;
}

PerNode<Routes> least_offers(Network& network, const PerNode<Links>& links,
                             const std::vector<NodeId>& sources, Direction direction,
                             const PerNode<Labels>& labels) {
  network.begin_step(part::checks);
  auto least = network.locally(local<empty_paths<Route>>, sources);
  const SourceScope scope(network, sources);
  network.run<CollectOffers>(sources.size(), least, labels, links, direction);
  return least;
}

Weight has_complaint(NodeView, const Labels& labels, const Routes& least) {
  return std::ranges::equal(labels, least, {}, {}, &Route::label) ? 0 : 1;
}

// n stands for a complaint, so that one combine serves for both.
Weight most_hops_or_complaint(NodeView node, const Labels& labels, const Routes& least) {
  Hops most = 0;
  for (NodeId source = 0; source < labels.size(); ++source) {
    if (!least[source].reachable()) continue;
    const Label& label = labels[source];
    if (!label.finite() || least[source].distance < label.distance) return node.network_size();
    most = std::max(most, label.hops);
  }
  return std::min(most, node.network_size() - 1);
}

Frontier frontier_of(NodeView, const Labels& labels) {
  Frontier frontier{std::vector<Hops>(labels.size()), NewsQueue(labels.size())};
  for (std::uint32_t source = 0; source < labels.size(); ++source) {
    if (labels[source].finite()) frontier.queue_up(source, 0);
  }
  return frontier;
}

}  // namespace

PerNode<Labels> labels_at(const Network& network, const std::vector<NodeId>& sources) {
  return network.locally(local<empty_paths<Label>>, sources);
}

PerNode<Frontier> start_all(const Network& network, const PerNode<Labels>& labels) {
  return network.locally(local<frontier_of>, labels);
}

void continue_search(Run& run, const PerNode<Links>& links, const Search& search,
                     PerNode<Labels>& labels, PerNode<Frontier>& frontiers) {
  run.network.begin_step(part::searches);
  const SourceScope scope(run.network, search.sources);
  run_until_quiet<QueuedSearch>(run.network, run.tree, labels, frontiers, links, search.direction,
                                search.limit);
  run.observer.show(Searched{search, labels});
}

PerNode<Labels> search_from_starts(Run& run, const PerNode<Links>& links, const Search& search,
                                   PerNode<Labels> starts) {
  auto frontiers = start_all(run.network, starts);
  continue_search(run, links, search, starts, frontiers);
  return starts;
}

PerNode<Labels> search_from_sources(Run& run, const PerNode<Links>& links, const Search& search) {
  return search_from_starts(run, links, search, labels_at(run.network, search.sources));
}

std::optional<PerNode<Routes>> check_labels(Run& run, const PerNode<Links>& links,
                                            const std::vector<NodeId>& sources, Direction direction,
                                            const PerNode<Labels>& labels) {
  auto least = least_offers(run.network, links, sources, direction, labels);
  const bool passed =
      maximum_of(run, run.network.locally(local<has_complaint>, labels, least)).value == 0;
  run.observer.show(Checked{sources, direction, labels, true, passed});
  if (!passed) return std::nullopt;
  return least;
}

std::optional<Count> check_distances(Run& run, const PerNode<Links>& links,
                                     const PerNode<Labels>& labels) {
  const auto sources = all_nodes(run.network);
  const auto least = least_offers(run.network, links, sources, Direction::out, labels);
  const Count most =
      maximum_of(run, run.network.locally(local<most_hops_or_complaint>, labels, least))
          .value.word();
  const bool passed = most < run.network.size();
  run.observer.show(Checked{sources, Direction::out, labels, false, passed});
  if (!passed) return std::nullopt;
  return most;
}

}  // namespace congest::rivals
