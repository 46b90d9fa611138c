#include "study/task.hpp"

#include <fmt/format.h>

#include <new>

#include "algorithms/algorithms.hpp"
#include "apsp/memory_needed.hpp"
#include "congest/memory/limit.hpp"
#include "graph/generators.hpp"
#include "graph/hash.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"

namespace congest::study {
namespace {

// Removes what follows the last `separator`, and the separator, and returns the former.
std::string_view take_last(std::string_view& text, char separator) {
  const std::size_t place = text.rfind(separator);
  if (place == std::string_view::npos) return {};
  const std::string_view last = text.substr(place + 1);
  text = text.substr(0, place);
  return last;
}

// Removes an ending such as `-seed7` if `text` has one with that `word`, and returns its number.
std::optional<std::uint64_t> take_number(std::string_view& text, std::string_view word) {
  std::string_view rest = text;
  const std::string_view last = take_last(rest, '-');
  const auto number =
      last.starts_with(word) ? io::to_count(last.substr(word.size())) : std::nullopt;
  if (number) text = rest;
  return number;
}

}  // namespace

// The names of earlier releases stay, since every later setting shows only where it is not usual.
std::string Task::name() const {
  std::string text =
      search_steps > 0 ? fmt::format("search{}", search_steps) : std::string(algorithm.name);
  text += is_file() ? fmt::format("@{}@{}", family, digest) : "-" + family;
  text += fmt::format("-{}-seed{}", nodes, seed);
  if (max_weight != usual_max_weight) text += fmt::format("-weights{}", max_weight);
  if (draws != 1) text += fmt::format("-draws{}", draws);
  if (hops) text += fmt::format("-hops{}", *hops);
  if (directed) text += "-directed";
  return text;
}

std::optional<Task> task_named(std::string_view name) {
  std::string_view rest = name;
  Task task;
  task.directed = rest.ends_with("-directed");
  if (task.directed) take_last(rest, '-');
  if (const auto hops = take_number(rest, "hops")) task.hops = static_cast<Hops>(*hops);
  task.draws = take_number(rest, "draws").value_or(1);
  task.max_weight = take_number(rest, "weights").value_or(Task::usual_max_weight);
  task.seed = take_number(rest, "seed").value_or(1);
  task.nodes = static_cast<NodeId>(take_number(rest, "").value_or(0));
  task.digest = label_for(take_last(rest, '@'));
  task.family = label_for(take_last(rest, task.is_file() ? '@' : '-'));
  if (const auto algorithm = algorithm_named(rest)) {
    task.algorithm = *algorithm;
  } else if (constexpr std::string_view search = "search"; rest.starts_with(search)) {
    task.algorithm = distance_vector_algorithm;
    task.search_steps = io::to_count(rest.substr(search.size())).value_or(0);
  } else {
    return std::nullopt;
  }
  const bool has_graph = task.nodes > 0 && (task.is_file() || family_named(task.family));
  // Whatever was missing, too large or left over shows here.
  if (!has_graph || task.hops == 0U || task.name() != name) return std::nullopt;
  return task;
}

bool Task::is_plain() const { return !is_file() && !is_hostile(family_named(family).value()); }

Options Task::options() const { return {.algorithm = algorithm, .hops = hops, .seed = draws}; }

Graph Task::graph() const {
  if (from_file != nullptr) return *from_file;
  return generate({family_named(family).value(), nodes, seed, 1, max_weight,
                   directed ? Orientation::directed : Orientation::undirected});
}

std::uint64_t Task::least_memory() const {
  if (from_file != nullptr) return memory_needed(*from_file, options());
  // Every family is connected. A dense graph has half of all pairs, and far more than a third of
  // them at any size at which its edges matter.
  const std::uint64_t pairs = std::uint64_t{nodes} * (nodes - 1) / 2;
  const bool is_dense = family_named(family) == Family::dense;
  return memory_needed(nodes, is_dense ? pairs / 3 : nodes - 1, options());
}

std::string Task::objection(std::uint64_t memory) const {
  if (algorithm.refusal == nullptr) return "";
  std::string sentence;
  try {
    within_memory(memory, [&] {
      if (least_memory() <= memory) sentence = algorithm.objection_to(graph());
    });
  } catch (const std::bad_alloc&) {
    return "";
  }
  return sentence;
}

std::string Task::algorithm_title() const {
  return hops ? fmt::format("{}, h = {}", algorithm.name, *hops) : std::string(algorithm.name);
}

std::string Task::graph_title() const {
  return family + (directed && !is_file() ? ", directed" : "") +
         (max_weight == usual_max_weight ? "" : fmt::format(", weights up to {}", max_weight));
}

std::string label_for(std::string_view text) {
  // A file's name may have 255 bytes, and a task's name holds more than the label.
  constexpr std::size_t most_bytes = 80;
  if (text.size() > most_bytes) text.remove_prefix(text.size() - most_bytes);
  const bool keeps_accents = io::is_utf8(text) && printable(text) == text;
  std::string label;
  for (const char c : text) {
    // A spreadsheet takes a cell that starts with a hyphen for a formula.
    const bool is_safe = io::is_letter(c) || io::is_digit(c) || c == '.' ||
                         (c == '-' && !label.empty()) ||
                         (keeps_accents && static_cast<unsigned char>(c) >= 0x80U);
    label += is_safe ? c : '_';
  }
  return label;
}

std::string digest_of(const Graph& graph) {
  std::uint64_t digest = mix(graph.size(), graph.directed() ? 1 : 0);
  const auto add_weight = [&](const Weight& weight) {
    for (const char digit : weight.digits() + ' ') digest = mix(digest, digit);
  };
  add_weight(graph.denominator());
  for (const Edge& edge : graph.edges()) {
    digest = mix(mix(digest, edge.from), edge.to);
    add_weight(edge.weight);
  }
  return fmt::format("{:016x}", digest);
}

}  // namespace congest::study
