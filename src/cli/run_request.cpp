#include "cli/run_request.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>
#include <sstream>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/blocker_constants.hpp"
#include "apsp/election_step.hpp"
#include "cli/command_line.hpp"
#include "cli/memory.hpp"
#include "cli/named_nodes.hpp"
#include "congest/memory/limit.hpp"
#include "graph/hash.hpp"
#include "io/graphs/write_graph.hpp"
#include "io/text/errors.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/output_file.hpp"
#include "io/text/text.hpp"
#include "report/run_report.hpp"

namespace congest::cli {
namespace {

// A flag that stores ε or δ.
Flag constant_flag(std::string usage, std::string_view meaning, Ratio& target) {
  const auto set = [&target](const std::string& text) {
    constexpr std::size_t most_digits = 100;
    const Number number = parse_number(text, most_digits);
    const std::string objection = number.kind == Number::Kind::finite
                                      ? objection_to_constant(number.numerator, number.denominator)
                                      : "is not a number from 1/1000 to 1/12, such as 1/20 or 0.05";
    if (!objection.empty()) throw UsageError(io::quote(text) + " " + objection);
    target = {static_cast<std::uint32_t>(number.numerator.word()),
              static_cast<std::uint32_t>(number.denominator.word())};
  };
  return {std::move(usage),
          fmt::format("{}, from 1/1000 to 1/12 (default {})", meaning, as_text(one_twelfth)), set};
}

std::string file_name_of(const GraphInput& graph) {
  return graph.path == "-" ? "standard input" : graph.path;
}

void warn_of_idle_flag(std::string_view flag, const Options& options) {
  warn(fmt::format("{} has no effect on {}", flag, options.algorithm.name));
}

// Only the driver of `paper` swaps in a part as it is written, so no other run may claim to.
Flag as_written_flag(Options& options) {
  const auto set = [&options](const std::string& name) {
    const auto erratum = static_cast<AsWritten>(1 + parse_choice(name, as_written_names));
    if (options.algorithm.drive == paper_algorithm.drive) {
      options.as_written = erratum;
    } else {
      warn_of_idle_flag("--as-written", options);
    }
  };
  return {.usage = "--as-written E",
          .help = "Run one erratum's place of the paper without its repair: " +
                  list_choices(as_written_names) + " (default: none)",
          .set = set,
          .choices = as_written_names};
}

// The flags that only some algorithms read.
constexpr auto optional_flags = std::to_array<std::pair<std::string_view, bool OptionsRead::*>>({
    {"--hops", &OptionsRead::hops},
    {"--selection", &OptionsRead::selection},
    {"--schedule", &OptionsRead::schedule},
    {"--seed", &OptionsRead::seed},
    {"--epsilon", &OptionsRead::epsilon},
    {"--delta", &OptionsRead::delta},
});

// Flags are set in the order of their list, in which --algorithm comes before all of these.
Flag warning_if_unread(Flag flag, const Options& options) {
  for (const auto& entry : optional_flags) {
    if (long_name_of(flag) != entry.first) continue;
    return followed_by(std::move(flag), [&options, entry] {
      if (!(options.algorithm.reads.*entry.second)) warn_of_idle_flag(entry.first, options);
    });
  }
  return flag;
}

}  // namespace

GraphFile RunRequest::read(const std::vector<AvailableMemory>& memories) const {
  GraphFile file = graph.read();
  const std::string objection =
      objection_to_run(file.graph, options_for(file), "; leave out --elect");
  if (!objection.empty()) throw InputError(file_name_of(graph), 0, objection);
  require_memory(file_name_of(graph), file.graph, options, memories, memory_mib);
  return file;
}

Options RunRequest::options_for(const GraphFile& file) const {
  Options chosen = options;
  if (sources) {
    chosen.sources = nodes_named(
        file_name_of(graph),
        {file.graph, io::NodeNames::From::user, file.aliases, graph.options.names}, *sources);
  }
  return chosen;
}

bool offers_sources() {
  return std::ranges::count(known_algorithms(), Algorithm::Problem::from_sources,
                            &Algorithm::problem) > 0;
}

Status RunRequest::within_limit(const std::function<Status(ProgressLine&)>& work,
                                const std::vector<AvailableMemory>& memories) const {
  ProgressLine progress;
  progress.begin("reading the graph");
  try {
    Status status{};
    within_memory(allowed_memory(memories, memory_mib).front(), [&] { status = work(progress); });
    return status;
  } catch (const std::bad_alloc& error) {
    const auto* figures = dynamic_cast<const OutOfMemory*>(&error);
    const bool by_limit = figures != nullptr && figures->limit != no_memory_limit;
    throw InputError(
        file_name_of(graph), 0,
        describe(error, progress.when()) + (by_limit ? "; --max-memory sets another" : ""));
  }
}

std::vector<Flag> with_algorithm_flags(Options& options, std::vector<Flag> own) {
  own.insert(
      own.end(),
      {{.usage = "--algorithm A",
        .help = fmt::format("{} (default {})", list_choices(known_algorithm_names()),
                            Options().algorithm.name),
        .set =
            [&options](const std::string& name) {
              options.algorithm = known_algorithms()[parse_choice(name, known_algorithm_names())];
            },
        .choices = known_algorithm_names()},
       integer_flag(
           "--hops N",
           "The height h of the trees, or a first hop limit (default: the algorithm's own)",
           options.hops, 1, most_hops_asked),
       choice_flag("--selection S", "When the blocker set takes a set of nodes at once",
                   options.selection, selection_names),
       constant_flag("--epsilon X", "The blocker set's ε: a stage has scores within a factor 1 + ε",
                     options.epsilon),
       constant_flag("--delta X", "The blocker set's δ: a good set covers about δ/2 of its phase",
                     options.delta),
       choice_flag("--schedule S", "How labels are sent to the blockers", options.schedule,
                   schedule_names),
       as_written_flag(options),
       switch_flag("--elect", "Take the integer names as ids, and first elect the leader",
                   options.elect)});
  for (Flag& flag : own) flag = warning_if_unread(std::move(flag), options);
  return own;
}

std::vector<Flag> with_run_flags(RunRequest& request, std::vector<Flag> own) {
  own = with_algorithm_flags(request.options, std::move(own));
  own.insert(
      own.end(),
      {warning_if_unread(
           integer_flag("--seed S", "Decides the draws of a randomized algorithm (default 1)",
                        request.options.seed),
           request.options),
       switch_flag("--no-check", "Skip the invariants and the comparison with Dijkstra",
                   request.check, false),
       integer_flag("--max-memory MIB", "The limit on a run's memory (default: what is available)",
                    request.memory_mib, 1)});
  if (offers_sources()) {
    own.push_back(text_flag("--sources A,B", "The names of the sources (default: all nodes)",
                            request.sources));
  }
  return with_graph_flags(request.graph, std::move(own));
}

CheckedSolution perform(const Graph& graph, const Options& options, bool check,
                        const RunEnvironment& environment) {
  if (check) return checked_solve(graph, options, environment);
  return {solve(graph, options, environment), {}};
}

void save_for_replay(std::ostream& out, const Graph& graph, const Options& options) {
  std::ostringstream text;
  write_graph(text, graph, Format::graphml);
  // Named by its content, so that it replaces no other graph.
  std::uint64_t digest = 0;
  for (const char byte : text.view()) digest = mix(digest, static_cast<unsigned char>(byte));
  const std::string name = fmt::format("violation-{:016x}.graphml", digest);
  try {
    write_file(name, text.view());
    out << fmt::format("replay      {} solve {} {}\n", shell_word(printable(program_name())), name,
                       flags_of(options, graph));
  } catch (const OutputError& error) {
    out << "the graph could not be saved: " << error.what() << '\n';
  }
}

}  // namespace congest::cli
