#include "check/checker.hpp"

#include <array>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>

#include "apsp/election_step.hpp"
#include "check/statements/invariants.hpp"
#include "steps/contracts.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#include <cassert>
#endif

namespace congest {

using namespace check;

namespace {

// The others need only values that every node knows, or this process's columns.
constexpr auto need_snapshots = std::to_array<Claim>(
    {"5.1",  "A.1", "A.2",  "A.4",  "A.5", "A.6",  "3.2",  "3.3",  "3.4",  "3.5",
     "3.6",  "A.9", "A.10", "A.11", "3.8", "A.13", "A.14", "3.12", "A.7",  "3.9",
     "3.10", "4.1", "4.2",  "4.3",  "4.4", "4.6",  "4.7",  "4.8",  "A.18", "A.15"});

// Trees of more places than this decide how much memory a run takes.
constexpr Count many_places = 4'000'000;

// The nodes' small blocks leave holes in the heap, which one large list of places cannot use.
void give_back_free_memory([[maybe_unused]] Count places) {
#ifdef __GLIBC__
  if (places > many_places) malloc_trim(0);
#endif
}

// On a small network a thread saves nothing. Large weights share their digits, whose counts of
// owners would slow the simulation down once the process has a second thread.
bool repays_a_thread(const Graph& graph) {
  constexpr NodeId least_nodes = 400;
  if (graph.size() < least_nodes) return false;
  Weight total;
  for (const Edge& edge : graph.edges()) total = total + edge.weight;
  return total.is_word();
}

// Moves the record of Theorem 1.1 to the invariant `answer`.
void report_as_answer(Findings& findings) {
  constexpr std::string_view answer = "answer";
  Finding record = std::exchange(findings.record("1.1"),
                                 {.id = "1.1", .reason = "it does not apply to this algorithm"});
  record.id = answer;
  findings.record(answer) = record;
  for (Tightness& measure : findings.measures) {
    if (measure.id == "1.1") measure.id = answer;
  }
  auto& violation = findings.violation;
  if (violation && violation->statement == "1.1") violation->statement = answer;
}

// Reads `word` and the number after it, as in the engine's "round 7: node 3 ...".
template <class Number>
bool read_numbered(std::istream& text, std::string_view word, Number& number) {
  std::string found;
  return text >> found && found == word && text >> number;
}

}  // namespace

RunChecker::RunChecker(const Algorithm& algorithm, const Observer* first)
    : Observer(first), problem_(algorithm.problem) {
  on<RunStarted>([this](const RunStarted& event) { start(event); });
  on<HopsChosen>([this](const HopsChosen&) { search_ahead(); });
  on<RunFinished>([this](const RunFinished& event) { finish(event); });
  on<RepairLeftOut>([this](const RepairLeftOut& event) {
    checks_lemmas_ = event.checks_lemmas;
    leaves_out_a_repair_ = true;
  });
  on<AlgorithmOneStarts>([this](const AlgorithmOneStarts&) {
    if (whole_run == WholeRun::all_pairs && !leaves_out_a_repair_) whole_run = WholeRun::theorem;
  });
  watch_election(*this);
  watch_trees_and_blockers(*this);
  watch_delivery(*this);
  watch_hitting_set(*this);
  watch_broadcast_delivery(*this);
  watch_contracts(*this);
  if (algorithm.invariants != nullptr) algorithm.invariants(*this);
}

void RunChecker::start(const RunStarted& event) {
  catch_up();
  uses_second_thread_ = results.stops_for_all() && repays_a_thread(event.component.graph);
  network_ = &event.network;
  options_ = &event.options;
  if (!sources_) sources_ = event.options.sources;
  solved_ = std::make_shared<const SolvedGraph>(event.component.graph);
  if (!largest_ || largest_->size() < solved_->size()) largest_ = solved_;
  results.name_nodes_by(solved_->graph());
  trees_announced_ = false;
  run = {.scale = solved_->scale(),
         .hops_asked = event.options.hops,
         .schedule = event.options.schedule,
         .constants = blocker_constants(event.options)};
  if (can_gather()) return;
  for (const Claim claim : need_snapshots) results.skip(claim, too_large_to_gather);
}

void RunChecker::beside(SecondThread::Check check) {
  if (uses_second_thread_) {
    second_thread_.add(
        [check = std::move(check), kept = trees_](CheckResults& own) { check(own); });
  } else {
    results.independently([&] { check(results); });
  }
}

// An algorithm with a limit on hops has steps whose checks ask for the routes from every source.
// They start with the first source, so this starts with the last.
void RunChecker::search_ahead() {
  if (!uses_second_thread_ || problem_ != Algorithm::Problem::all_pairs || !can_gather() ||
      solved_->size() > most_nodes_with_routes_kept) {
    return;
  }
  second_thread_.add([&solved = *solved_](CheckResults&) {
    for (NodeId source = solved.size(); source-- > 0;) std::ignore = solved.route(source, source);
  });
}

bool RunChecker::can_gather() const {
  return !Inspector::is_spread(*network_) || network_->size() <= most_nodes_gathered;
}

const Trees& RunChecker::adopt(const ForestView& forest) {
  forget_trees();
  give_back_free_memory(forest.roots.size() * forest.nodes.size());
  trees_ = std::make_shared<const Trees>(assemble_trees(results, *solved_, forest));
  trees_announced_ = true;
  return *trees_;
}

const Trees& RunChecker::trees_of(const Forest& forest) {
  assert(can_gather());
  if (trees_announced_ && trees_->height == forest.height &&
      trees_->direction == forest.direction && trees_->roots == forest.roots) {
    give_back_free_memory(trees_->places.size());
    return *trees_;
  }
  adopt({forest, inspect(*network_, forest.nodes)});
  trees_announced_ = false;
  return *trees_;
}

void RunChecker::forget_trees() {
  // The second thread may keep small trees while the run goes on, but large ones need to be freed.
  if (trees_ && trees_->places.size() > many_places) catch_up();
  trees_announced_ = false;
  trees_.reset();
}

Findings RunChecker::findings() const {
  Findings findings = results.findings();
  findings.step_bounds = step_bounds_;
  const bool keeps_its_id = findings.at("1.1").status == Verdict::violated
                                ? whole_run != WholeRun::own
                                : whole_run == WholeRun::theorem;
  if (!keeps_its_id) report_as_answer(findings);
  for (Finding& finding : findings.statements) {
    if (checks_lemmas_ || finding.status != Verdict::not_reached) continue;
    finding.reason = "the lemmas are about the repaired algorithm";
  }
  return findings;
}

void RunChecker::finish(const RunFinished& event) {
  catch_up();
  results.set_round(network_->clock());
  forget_trees();
  if (problem_ == Algorithm::Problem::all_pairs) {
    check_columns_fit(results, columns_of(*network_, event.routes));
    if (checks_lemmas_) check_landmarks(results, run, event.landmarks);
  }
  if (const auto worst = worst_case(run.scale.nodes, *options_)) {
    check_closed_form(results, *worst, event.cost);
  }
  // The bounds of one run count on what the checks of the lemmas have noted.
  if (!checks_lemmas_) return;
  auto bounds = options_->algorithm.bounds(run);
  if (options_->elect) bounds.insert(bounds.begin(), {election_step, bound::election(run.scale)});
  check_step_rounds(results, bounds, event.cost);
  if (slowest_ && *slowest_ >= event.cost.rounds) return;
  slowest_ = event.cost.rounds;
  step_bounds_ = std::move(bounds);
}

void RunChecker::on_solution(const Graph& graph, const Solution& solution, bool whole) {
  results.name_nodes_by(graph);
  results.set_round(solution.cost.rounds);
  results.independently([&] {
    if (problem_ == Algorithm::Problem::all_pairs) {
      check_table(results, graph, solution.table, whole, largest_.get());
    } else if (problem_ == Algorithm::Problem::from_sources) {
      check_routes_from(results, graph, sources_, solution.table);
    }
    check_accounts(results, solution);
  });
}

void RunChecker::on_model_violation(const ModelViolation& error) {
  std::istringstream text(error.what());
  Round round = 0;
  NodeId node = no_node;
  if (read_numbered(text, "round", round)) results.set_round(round);
  if (!text.ignore() || !read_numbered(text, "node", node)) node = no_node;
  results.fail("1.1", {node}, std::string("the CONGEST model is broken: ") + error.what());
}

}  // namespace congest
