#include "tools/twin/extracted.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <sstream>
#include <stdexcept>

#include "apsp/election_step.hpp"
#include "graph/hash.hpp"
#include "steps/blocker/good_set.hpp"

#include "algorithms/algorithms.hpp"
#include "support/trials/hitting_trials.hpp"

namespace congest::test {
namespace {

bool is_randomized(const Options& options) {
  return options.algorithm.name == randomized_algorithm.name;
}

Lines ask(std::string_view command, const Options& options, std::string_view arguments,
          const std::vector<std::string>& input = {}) {
  if (std::ranges::count(bounded_algorithms(), options.algorithm.name, &Algorithm::name) == 0 &&
      !is_randomized(options)) {
    throw std::invalid_argument("the twin runs paper, randomized and hitting-set");
  }
  if (options.epsilon != one_twelfth || options.delta != one_twelfth) {
    throw std::invalid_argument("the twin runs only with 1/12 for epsilon and delta");
  }
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> question(std::tmpfile(), std::fclose);
  if (!question) throw std::runtime_error("cannot make a temporary file");
  for (const std::string& line : input) fmt::print(question.get(), "{}\n", line);
  if (std::fflush(question.get()) != 0) throw std::runtime_error("cannot write a temporary file");

  const std::string call =
      fmt::format("exec \"$CONGEST_TWIN\" {} {} {} {} </dev/fd/{}", command, options.algorithm.name,
                  options.hops.value_or(0), arguments, fileno(question.get()));
  std::FILE* answer = popen(call.c_str(), "r");
  if (answer == nullptr) throw std::runtime_error("cannot start the extracted program");
  Lines lines(1);
  for (int letter = 0; (letter = getc_unlocked(answer)) != EOF;) {
    if (letter == '\n') {
      lines.emplace_back();
    } else {
      lines.back() += static_cast<char>(letter);
    }
  }
  if (pclose(answer) != 0) throw std::runtime_error("the extracted program failed");
  lines.pop_back();
  return lines;
}

std::uint64_t hash_of_message(std::istream& fields) {
  Round round = 0;
  NodeId sender = 0;
  NodeId receiver = 0;
  fields >> round >> sender >> receiver;
  std::uint64_t words = mix(0, round);
  for (std::string word; fields >> word;) words = hash_words(words, Weight::from_digits(word));
  return mix(words, mix(mix(0, sender), receiver));
}

Lines ask_about(const Trial& trial, std::string_view command, Lines input) {
  input.push_back(fmt::format("nodes {}", trial.graph.size()));
  for (const Edge& arc : trial.graph.arcs()) {
    input.push_back(fmt::format("arc {} {} {}", arc.from, arc.to, arc.weight.digits()));
  }
  const Options& options = trial.options;
  if (options.elect) {
    const std::string objection = objection_to_election(trial.graph);
    if (!objection.empty()) throw std::invalid_argument(objection);
    std::string& ids = input.emplace_back("ids");
    for (NodeId node = 0; node < trial.graph.size(); ++node) ids += ' ' + trial.graph.name(node);
  }
  return ask(command, options,
             fmt::format("{} {}", options.selection == Selection::set_first,
                         options.schedule == Schedule::staged),
             input);
}

}  // namespace

std::array<Algorithm, 3> bounded_algorithms() {
  return {paper_algorithm, hitting_set_algorithm, pipelined_hitting_set};
}

std::string line_of(Round round, const SentMessage& message) {
  std::string line = fmt::format("message {} {} {}", round, message.sender, message.receiver);
  for (std::size_t i = 0; i < message.size; ++i) line += ' ' + message.words[i].digits();
  return line;
}

void record_draws(Observer& observer, Lines& lines) {
  struct Position {
    Count component = 0;
    Count set = 0;
    Count step = 0;
  };
  const auto at = std::make_shared<Position>();
  observer.on<SelectionMade>([at, &lines](const SelectionMade& event) {
    const auto& draws = event.choice.draws;
    for (std::size_t turn = 0; turn < draws.size(); ++turn) {
      // The number is past the last point, so that Coq has to reduce it by its own count of them.
      const Count number = draws[turn].point + sample_space_of(event.survey).points();
      lines.push_back(
          fmt::format("draw {} {} {} {} {}", at->component, at->set, at->step, turn, number));
    }
    ++at->step;
  });
  observer.on<BlockersFound>([at](const BlockersFound&) { *at = {at->component, at->set + 1, 0}; });
  observer.on<RunFinished>([at](const RunFinished&) { *at = {at->component + 1, 0, 0}; });
}

Lines extracted_run(const Trial& trial) {
  Lines draws;
  if (is_randomized(trial.options)) {
    Observer observer;
    record_draws(observer, draws);
    solve(trial.graph, trial.options, {.observer = &observer});
  }
  return ask_about(trial, "solve", draws);
}

Lines extracted_replay(const Trial& trial, const Lines& given) {
  return ask_about(trial, "replay", given);
}

std::string extracted_bound(const Options& options, std::uint64_t nodes) {
  return ask("bound", options, fmt::format("{} {}", nodes, options.elect)).at(0);
}

Cost cost_of(const Lines& run) {
  std::vector<Cost> components;
  for (const std::string& line : run) {
    std::istringstream fields(line);
    std::string kind;
    fields >> kind;
    if (kind == "component") {
      fields >> components.emplace_back().rounds;
    } else if (kind == "message") {
      ++components.back().messages;
      components.back().transcript += hash_of_message(fields);
    }
  }
  Cost whole;
  for (const Cost& component : components) whole.add_concurrent(component);
  return whole;
}

}  // namespace congest::test
