// Written against release 1.0, with every name that docs/library.md promises. Never edit it to
// make it compile.

#include <congest_apsp/checks.hpp>

// Before solve.hpp, since checks.hpp alone had these two.
namespace {
const congest::Algorithm& second = congest::randomized_algorithm;
const congest::Algorithm& first = congest::paper_algorithm;
}  // namespace

#include <congest_apsp/graph.hpp>
#include <congest_apsp/network.hpp>
#include <congest_apsp/primitives.hpp>
#include <congest_apsp/readers.hpp>
#include <congest_apsp/solve.hpp>
#include <cstdlib>
#include <iostream>
#include <map>
#include <memory>
#include <sstream>

using namespace congest;

namespace {

// A namespace congest::check in a public header would make this name ambiguous.
void check(bool holds, std::string_view what) {
  if (holds) return;
  std::cerr << "broken: " << what << '\n';
  std::exit(1);
}

void use_graphs_and_readers() {
  const Graph graph(2, Orientation::directed, {Edge{0, 1, Weight::from_digits("5")}}, 2);
  const Table table = solve(graph).table;
  const Route& route = table.route(0, 1);
  check(route.label() == Label::zero().then(5) && route.via == 0, "Route");
  check(DistanceFormat(graph.denominator())(route.distance) == "2.5", "DistanceFormat");
  std::ostringstream csv;
  write_table(csv, graph, table);
  check(csv.str().find("0,1,2.5,1,0\n") != std::string::npos, "write_table");

  const GraphFile file = parse_graph("a b 1\n", "text", ReadOptions{.format = Format::edge_list});
  check(file.graph.name(1) == "b", "parse_graph");
  try {
    read_graph("/no/such/file");
    check(false, "read_graph");
  } catch (const std::runtime_error& error) {
    check(std::string(error.what()).find("/no/such/file") != std::string::npos, "its error");
  }
}

void use_algorithms_and_checks(const Graph& graph) {
  std::map<std::string_view, Algorithm> released;
  for (const Algorithm& algorithm :
       {first, second, tuned_algorithm, arkp18_algorithm, bellman_ford_algorithm,
        distance_vector_algorithm, auto_algorithm}) {
    released[algorithm.name] = algorithm;
  }
  check(all_algorithms().size() == algorithm_names().size(), "the list");
  check(all_algorithms().front().name == "paper", "its order");

  const Oracle oracle(graph);
  Findings all;
  for (const std::string_view name :
       {"paper", "randomized", "tuned", "arkp18", "bellman-ford", "distance-vector", "auto"}) {
    check(released.at(name).name == algorithm_named(name).value().name, name);
    const Options options{released.at(name), 2, Selection::set_first, Schedule::staged, 7};
    Round seen = 0;
    const Progress progress = [&](std::string_view, Round rounds, Count) { seen = rounds; };
    const Solution plain = solve(graph, options, Surroundings{.progress = progress});
    const auto& [nodes, landmarks, cost] = plain.components.front();
    check(nodes.size() == graph.size() && seen == cost.rounds, "Solution");
    check(landmarks.bottlenecks.size() <= landmarks.blockers.size(), "Landmarks");
    check(plain.table.route(1, 5) == oracle.routes_from(1)[5], "Oracle");

    const auto [solution, findings] = checked_solve(graph, options);
    check(solution && solution->cost == plain.cost && !findings.violation, "checked_solve");
    const StepCost& step = plain.cost.steps.front();
    const StepBound& bound = findings.step_bounds.front();
    check(step.name == bound.name && step.rounds <= bound.rounds, "StepBound");
    all += findings;
  }
  const auto& [id, status, checks, measure, reason] = all.at("A.4");
  check(id == "A.4" && status == Verdict::held && checks > 0 && measure && reason.empty(),
        "Finding");
  const Statement& lemma = statement_named("4.6");
  check(catalogue().size() == 39 && lemma.depends_on.front() == "A.15", "catalogue");
  check(Violation{"4.6", {}, 1, "late"}.describe().starts_with("Lemma 4.6"), "Violation");
}

struct Settings {
  const char* title;
  std::span<const Count> factors;
};
struct Heard {
  Count sum = 0;
  std::shared_ptr<Count> spare;
};

struct Greet {
  using Message = Count;
  static void step(Node<Message>& node, Heard& heard, const Settings& settings) {
    if (node.round() == 1) node.send_to_all(settings.factors[0]);
    for (const auto [port, factor] : node.inbox()) heard.sum += factor;
  }
};

void use_network_and_primitives(const Graph& ring) {
  Network network(ring);
  network.begin_step("mine");
  const std::vector<Count> factors{3};
  PerNode<Heard> heard = network.per_node(Heard{});
  network.run<Greet>(1, heard, Settings{"greet", factors});
  const auto sums_heard =
      network.locally([](NodeView, const Heard& own) { return own.sum; }, heard);
  const Snapshot<Count> snapshot = inspect(network, sums_heard);
  check(snapshot[4] == 6 && network.cost().messages == 2 * Count{ring.size()}, "Network");

  const LeaderTree tree = build_leader_tree(network);
  const Common<Count> nodes = combine_all(network, tree, network.per_node<Count>(1));
  check(*nodes == ring.size(), "combine_all");
  const auto ids = network.locally([](NodeView node) { return std::vector<NodeId>{node.id()}; });
  check(broadcast(network, tree, ids)->size() == ring.size(), "broadcast");
  const auto sums = convergecast<Count>(network, tree, 2, [](Count index) { return index; });
  check(inspect(network, sums)[leader].back() == ring.size(), "convergecast");
  auto estimates = network.locally(
      [](NodeView node) { return node.id() == 0 ? Estimate{Label::zero()} : Estimate{}; });
  bellman_ford(network, estimates, Direction::out, 1);
  check(inspect(network, estimates)[1].label.hops == 1, "bellman_ford");
}

}  // namespace

int main() {
  const Graph ring = generate(Recipe{.family = Family::ring, .nodes = 12});
  use_graphs_and_readers();
  use_algorithms_and_checks(ring);
  use_network_and_primitives(ring);
}
