// A flag without effect brings a warning, and the help gives every default.

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/solve.hpp"
#include "apsp/worst_case.hpp"
#include "cli/commands.hpp"
#include "graph/generators.hpp"
#include "steps/names.hpp"
#include "system/cli/program.hpp"

namespace congest {
namespace {

struct OptionChange {
  std::string_view flag;  // With a value other than the default.
  bool OptionsRead::* is_read;
  void (*apply)(Options&);
};

constexpr auto option_changes = std::to_array<OptionChange>({
    {"--hops 1", &OptionsRead::hops, [](Options& options) { options.hops = 1; }},
    {"--selection set-first", &OptionsRead::selection,
     [](Options& options) {
       options.selection =
           options.selection == Selection::paper ? Selection::set_first : Selection::paper;
     }},
    {"--schedule staged", &OptionsRead::schedule,
     [](Options& options) { options.schedule = Schedule::staged; }},
    {"--seed 2", &OptionsRead::seed, [](Options& options) { options.seed = 2; }},
    {"--epsilon 1/50", &OptionsRead::epsilon, [](Options& options) { options.epsilon = {1, 50}; }},
    {"--delta 1/20", &OptionsRead::delta, [](Options& options) { options.delta = {1, 20}; }},
});

// Whether the change alters the messages on any of a few graphs. Only with `set-first` does
// `randomized` draw on so few nodes.
bool changes_a_transcript(const Algorithm& algorithm, const OptionChange& change) {
  const Options options{.algorithm = algorithm, .hops = 2, .selection = Selection::set_first};
  Options changed = options;
  change.apply(changed);
  const std::array<Recipe, 3> recipes = {
      {{Family::ring, 20}, {Family::ring, 20, 1, 1, 9}, {Family::grid, 9, 1, 1, 1}}};
  return std::ranges::any_of(recipes, [&](const Recipe& recipe) {
    const Graph graph = generate(recipe);
    return algorithm.objection_to(graph).empty() &&
           solve(graph, options).cost.transcript != solve(graph, changed).cost.transcript;
  });
}

// Two algorithms reach some steps only on thousands of nodes, so another algorithm that has the
// same steps stands in for each: `tuned` is one half of `auto`, and `hitting-set` has the paper's
// round robin.
bool changes_a_large_run(const Algorithm& algorithm, const OptionChange& change) {
  if (algorithm.name == "auto") return changes_a_transcript(tuned_algorithm, change);
  if (algorithm.name != "hitting-set" || change.is_read != &OptionsRead::schedule) return false;
  const WorstCase large = worst_case(10'000'000, {.algorithm = algorithm}).value();
  return std::ranges::count(large.steps, steps::round_robin, &StepLimit::name) > 0 &&
         changes_a_transcript(paper_algorithm, change);
}

TEST(OptionsRead, AreDeclaredExactlyWhereTheyChangeATranscript) {
  for (const Algorithm& algorithm : known_algorithms()) {
    for (const OptionChange& change : option_changes) {
      EXPECT_EQ(algorithm.reads.*change.is_read,
                changes_a_transcript(algorithm, change) || changes_a_large_run(algorithm, change))
          << algorithm.name << ' ' << change.flag;
    }
  }
}

TEST_F(Program, WarnsOfEachFlagThatTheAlgorithmDoesNotRead) {
  for (const std::string command : {"solve small.txt", "path small.txt a c", "bound --nodes 9"}) {
    for (const OptionChange& change : option_changes) {
      const std::string name(change.flag.substr(0, change.flag.find(' ')));
      if (command.starts_with("bound") && name == "--seed") continue;
      // The flag comes first, since the order of the arguments must not matter.
      ASSERT_EQ(run(fmt::format("{} {} --algorithm bellman-ford", command, change.flag)), 0) << err;
      EXPECT_THAT(err, HasSubstr("warning: " + name + " has no effect on bellman-ford\n"));
      ASSERT_EQ(run(fmt::format("{} {} --algorithm paper", command, change.flag)), 0) << err;
      EXPECT_EQ(err.find("warning") != std::string::npos, name == "--seed") << name << ": " << err;
    }
    ASSERT_EQ(run(command + " --algorithm bellman-ford"), 0);
    EXPECT_THAT(err, Not(HasSubstr("warning")));
  }
}

// A switch is off unless given, and a file that is not named is not written.
TEST(Help, GivesTheDefaultOfEveryFlagThatTakesAValue) {
  for (const cli::Command& command : cli::all_commands()) {
    for (const cli::Flag& flag : command.flags) {
      const bool is_switch =
          flag.usage.starts_with('-') && flag.usage.find(' ') == std::string::npos;
      const bool is_output = flag.usage.ends_with(" FILE") && flag.help.starts_with("Write ");
      if (flag.is_required || is_switch || is_output) continue;
      EXPECT_THAT(flag.help, HasSubstr("(default")) << command.name << ' ' << flag.usage;
    }
  }
}

// `(default 1)` gives a value, and `(default: all)` describes one.
TEST_F(Program, DoesTheSameWithTheDefaultsOfItsHelpAsWithoutThem) {
  const std::string opening = "(default ";
  ASSERT_EQ(run("generate wheel --nodes 12 -o wheel.txt"), 0);
  for (const auto& [command, arguments] :
       {std::pair{cli::solve_command(nullptr), "wheel.txt --report -"},
        {cli::bound_command(), "--nodes 99"},
        {cli::generate_command(), "sparse --nodes 99"}}) {
    std::string defaults;
    for (const cli::Flag& flag : command.flags) {
      const std::size_t place = flag.help.find(opening);
      if (place == std::string::npos) continue;
      const std::string rest = flag.help.substr(place + opening.size());
      defaults += fmt::format(" {} {}", cli::long_name_of(flag), rest.substr(0, rest.find(')')));
    }
    ASSERT_FALSE(defaults.empty());
    ASSERT_EQ(run(fmt::format("{} {}", command.name, arguments)), 0) << err;
    const std::string plain = out;
    ASSERT_EQ(run(fmt::format("{} {}{}", command.name, arguments, defaults)), 0) << err;
    EXPECT_EQ(out, plain) << defaults;
  }
}

}  // namespace
}  // namespace congest
