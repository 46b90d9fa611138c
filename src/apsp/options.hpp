/// @file
/// What a user chooses about a run.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../graph/label.hpp"

namespace congest {

class Graph;
class Network;
class Observer;
struct Options;
struct Outcome;
struct StepBound;
class RunChecker;
struct RunSummary;
struct WorstCase;

/// The greatest n for which a closed form is worked out.
inline constexpr std::uint64_t most_nodes_bounded = 1'000'000'000'000'000'000;

/// An algorithm's worst case in n alone, or why it has none. Not a stable interface.
struct ClosedForm {
  /// Holds for every graph of so many nodes and every choice of ids, and never falls as n grows.
  using Function = WorstCase(std::uint64_t nodes, const Options&);

  /// The form that `function` works out, for up to so many `nodes`.
  constexpr ClosedForm(Function& function, std::uint64_t nodes = most_nodes_bounded)
      : at(function), most_nodes(nodes) {}
  /// There is none. The `reason` follows the word "because".
  static constexpr ClosedForm none(std::string_view reason) { return ClosedForm(reason); }

  Function* at = nullptr;           ///< Null if there is none.
  std::uint64_t most_nodes = 0;     ///< The greatest n that it takes.
  std::string_view absent_because;  ///< Empty if there is one.

 private:
  constexpr explicit ClosedForm(std::string_view reason) : absent_because(reason) {}
};

/// For an algorithm whose rounds are bounded only in expectation or with high probability.
inline constexpr ClosedForm depends_on_draws = ClosedForm::none("its rounds depend on its draws");

/// Which members of Options can change an algorithm's messages. Not a stable interface.
struct OptionsRead {
  bool hops = false;       ///< Options::hops
  bool selection = false;  ///< Options::selection
  bool schedule = false;   ///< Options::schedule
  bool seed = false;       ///< Options::seed
  bool epsilon = false;    ///< Options::epsilon
  bool delta = false;      ///< Options::delta
};

/// An algorithm, as a rule for all-pairs shortest paths. Use the constants that the library
/// declares: of the members, only the name is stable.
struct Algorithm {
  /// What an algorithm computes.
  enum class Problem : std::uint8_t {
    all_pairs,     ///< The routes between all pairs of nodes.
    from_sources,  ///< The routes from Options::sources to all nodes.
    other,         ///< Anything else. Its table has no routes, and a user's function checks it.
  };

  /// Chains the protocols on one connected network.
  using Driver = Outcome(Network&, const Options&, const Observer&);
  /// The most rounds of each step, given what the run found. One that it leaves out may take none.
  using Bounds = std::vector<StepBound>(const RunSummary&);
  /// Subscribes the algorithm's own invariants to a checked run.
  using Invariants = void(RunChecker&);
  /// Why a graph is outside the algorithm's class; empty if it is inside.
  using Refusal = std::string(const Graph&);

  /// Holds nothing until it is assigned.
  constexpr Algorithm() = default;
  /// There is no algorithm without a bound, and none that is silent about its worst case.
  constexpr Algorithm(std::string_view called, Driver& driver, Bounds& most_rounds,
                      ClosedForm worst, Invariants* own = nullptr, Refusal* why_not = nullptr)
      : name(called),
        drive(driver),
        bounds(most_rounds),
        invariants(own),
        refusal(why_not),
        closed_form(worst) {}

  /// The same algorithm, which declares that it reads only these `options`.
  [[nodiscard]] constexpr Algorithm reading(OptionsRead options) const {
    Algorithm declared = *this;
    declared.reads = options;
    return declared;
  }

  /// A sentence on why it does not take this graph; empty if it does.
  [[nodiscard]] std::string objection_to(const Graph& graph) const;

  std::string_view name;             ///< As on the command line.
  Driver* drive = nullptr;           ///< What it does.
  Bounds* bounds = nullptr;          ///< What one run may cost.
  Invariants* invariants = nullptr;  ///< Besides those of the shared steps; may be null.
  Refusal* refusal = nullptr;        ///< Null if it takes every graph.
  /// What any run may cost.
  ClosedForm closed_form = ClosedForm::none("it is no algorithm");
  Problem problem = Problem::all_pairs;  ///< What it computes.
  /// The program warns of a flag for any other option. One that declares nothing may read them all.
  OptionsRead reads{true, true, true, true, true, true};
};

/// The paper's deterministic algorithm.
extern const Algorithm paper_algorithm;
/// The paper's algorithm with the randomized blocker set, Algorithm 2.
extern const Algorithm randomized_algorithm;

/// How a selection step of the blocker set chooses between one node and a set.
enum class Selection : bool {
  paper,      ///< A set only when no single node covers enough, which takes thousands of nodes.
  set_first,  ///< A set wherever a cheap search finds a good one, so that small graphs use sets.
};

/// How distances are sent up the blockers' trees.
enum class Schedule : bool {
  round_robin,  ///< Algorithm 9: the next blocker that has a message waiting.
  staged,       ///< Algorithm 10: a fixed slot in each frame for each blocker still open.
};

/// An exact fraction, such as `{1, 20}`. It need not be in lowest terms.
struct Ratio {
  std::uint32_t numerator = 0;    ///< Above the line.
  std::uint32_t denominator = 1;  ///< Below the line; positive.

  /// Whether two fractions are the same number.
  friend constexpr bool operator==(Ratio a, Ratio b) {
    return std::uint64_t{a.numerator} * b.denominator == std::uint64_t{b.numerator} * a.denominator;
  }
};

/// The greatest ε and δ that the paper allows, and the default of both.
inline constexpr Ratio one_twelfth{1, 12};

/// The erratum whose place in the paper runs as it is written, without its repair.
enum class AsWritten : std::uint8_t {
  none,  ///< Every repair is made.
  e1,    ///< Erratum E1 is not repaired.
  e2,    ///< Erratum E2 is not repaired.
  e5,    ///< Erratum E5 is not repaired.
  e7,    ///< Erratum E7 is not repaired.
};

/// The choices of a run. Every node knows them.
struct Options {
  Algorithm algorithm = paper_algorithm;      ///< What to run.
  std::optional<Hops> hops;                   ///< h, at least 1; else the algorithm's own.
  Selection selection = Selection::paper;     ///< For both blocker sets.
  Schedule schedule = Schedule::round_robin;  ///< For the delivery to the blockers.
  std::uint64_t seed = 1;                     ///< For the leader's draws, if it makes any.
  /// Whether the graph's names, which must be integers, are the ids. An election then finds the
  /// leader and the ranks first.
  bool elect = false;
  /// ε of Algorithm 2, from 1/1000 to 1/12: the scores of one stage lie within a factor 1 + ε.
  Ratio epsilon = one_twelfth;
  /// δ of Algorithm 2, from 1/1000 to 1/12: a good set covers about δ/2 of the paths of its phase.
  Ratio delta = one_twelfth;
  AsWritten as_written = AsWritten::none;  ///< The place that runs without its repair, if any.
  /// The sources of an algorithm that add_sources_algorithm() has listed, in increasing order. If
  /// they are absent, every node is a source.
  std::optional<std::vector<NodeId>> sources;
};

}  // namespace congest
