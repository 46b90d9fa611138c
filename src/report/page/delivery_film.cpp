#include "report/page/delivery_film.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "congest/inspection.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

// By node and port.
std::vector<std::vector<NodeId>> neighbours_of(const Graph& graph) {
  std::vector<std::vector<NodeId>> neighbours(graph.size());
  for (const Edge& edge : graph.edges()) {
    neighbours[edge.from].push_back(edge.to);
    neighbours[edge.to].push_back(edge.from);
  }
  for (auto& list : neighbours) {
    std::ranges::sort(list);
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  return neighbours;
}

std::vector<Scene> empty_frames(const RoundRobinDone& event, NodeId nodes, Round last_message) {
  const Count blockers = event.in_trees.roots.size();
  const Count limit = load_limit(nodes, blockers);
  std::vector<Scene> frames;
  for (Round end = 0; end < last_message;) {
    const Count frame = frames.size() + 1;
    const Count first_of_stage = event.schedule == Schedule::staged ? std::bit_floor(frame) : frame;
    end += std::max<Round>(frame_length(first_of_stage, blockers, limit), 1);
    frames.push_back({frame, end});
  }
  return frames;
}

void add_up_repeated_links(Scene& scene) {
  std::map<std::pair<NodeId, NodeId>, LinkTraffic> sums;
  for (const LinkTraffic& link : scene.links) {
    LinkTraffic& sum = sums[{link.from, link.to}];
    sum = {link.from, link.to, sum.messages + link.messages, sum.arrived + link.arrived};
  }
  scene.links.clear();
  for (const auto& [ends, sum] : sums) scene.links.push_back(sum);
}

void join_pairs_of_scenes(DeliveryFilm& film) {
  std::vector<Scene> joined;
  for (std::size_t first = 0; first < film.scenes.size(); first += 2) {
    Scene& scene = joined.emplace_back(film.scenes[std::min(first + 1, film.scenes.size() - 1)]);
    if (first + 1 == film.scenes.size()) break;
    const auto& earlier = film.scenes[first].links;
    scene.links.insert(scene.links.end(), earlier.begin(), earlier.end());
    add_up_repeated_links(scene);
  }
  film.scenes = std::move(joined);
  film.frames_per_scene *= 2;
}

Count links_in(const DeliveryFilm& film) {
  Count links = 0;
  for (const Scene& scene : film.scenes) links += scene.links.size();
  return links;
}

// `links` ends with the entries of the sender whose messages are being counted.
LinkTraffic& entry_for(std::vector<LinkTraffic>& links, NodeId from, NodeId to) {
  for (auto link = links.rbegin(); link != links.rend() && link->from == from; ++link) {
    if (link->to == to) return *link;
  }
  return links.emplace_back(LinkTraffic{from, to});
}

}  // namespace

DeliveryFilm film_delivery(const Network& network, const Graph& graph, const RoundRobinDone& event,
                           const ForwardedBySender& sent, Count most_links) {
  const auto trees = inspect(network, event.in_trees.nodes);
  const auto neighbours = neighbours_of(graph);
  Round last_message = 0;
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (!sent[node].empty()) last_message = std::max<Round>(last_message, sent[node].back().round);
  }

  DeliveryFilm film{1, std::vector<Count>(graph.size()),
                    empty_frames(event, graph.size(), last_message)};
  for (NodeId node = 0; node < graph.size(); ++node) {
    auto frame = film.scenes.begin();
    for (const Forwarded& message : sent[node]) {
      while (frame->last_round < message.round) ++frame;
      const Place& place = trees[node].places[trees[node].place_in(message.tree)];
      LinkTraffic& link = entry_for(frame->links, node, neighbours[node][place.parent]);
      ++link.messages;
      if (place.depth == 1) ++link.arrived;
      if (message.source == node) ++film.messages[node];
    }
  }
  while (film.scenes.size() > 1 && links_in(film) > most_links) join_pairs_of_scenes(film);
  return film;
}

}  // namespace congest
