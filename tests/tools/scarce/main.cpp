// `./run scarce`: searches for systems of paths with few good points, and counts them again.

#include <fmt/format.h>

#include <cstdint>
#include <iostream>
#include <optional>
#include <vector>

#include "cli/command_line.hpp"
#include "support/trials/scarce_search.hpp"

namespace congest::test {
namespace {

constexpr unsigned fewest_bits = 5;
constexpr unsigned most_bits = 8;

struct ScarceOptions {
  std::optional<unsigned> bits;
  Count starts = 256;
  std::uint64_t seed = 1;
};

// Prints the worst system, and whether Lemma 3.8's own check counts as many good points.
bool search_and_confirm(unsigned bits, const ScarceOptions& options) {
  const auto [paths, scarcity] = search_for_scarce_good_sets(bits, options.starts, options.seed);
  const Findings findings = judge(paths);
  const Count counted = findings.at("3.8").measure.value_or(Measure()).measured;
  std::cout << fmt::format("k = {}: {} of {} points are good, which is {:.1f}%\n", bits,
                           scarcity.good_points, scarcity.points, 100 * scarcity.share())
            << "  " << paths << '\n';
  if (findings.violation) std::cout << "  " << findings.violation->describe() << '\n';
  if (counted != scarcity.good_points) std::cout << "  but the check counts " << counted << '\n';
  std::cout.flush();
  return !findings.violation && counted == scarcity.good_points;
}

cli::Status run_search(const ScarceOptions& options) {
  bool confirmed = true;
  for (unsigned bits = options.bits.value_or(fewest_bits); bits <= options.bits.value_or(most_bits);
       ++bits) {
    confirmed &= search_and_confirm(bits, options);
  }
  return confirmed ? cli::Status::ok : cli::Status::check_failed;
}

std::vector<cli::Flag> scarce_flags(ScarceOptions& options) {
  return {
      cli::integer_flag("--bits K", "Sample nodes with probability 2^-K (default: each of 5 to 8)",
                        options.bits, fewest_bits, most_bits),
      cli::integer_flag("--starts N", "The random systems to start from (default 256)",
                        options.starts, 1, 1'000'000),
      cli::integer_flag("--seed S", "Decides the search's choices (default 1)", options.seed)};
}

}  // namespace
}  // namespace congest::test

int main(int argc, char** argv) {
  using namespace congest::test;
  ScarceOptions options;
  return congest::cli::run_command_line(
      {{"scarce", "Search for systems of paths with the least share of good sets",
        scarce_flags(options), [&] { return run_search(options); }}},
      argc, argv);
}
