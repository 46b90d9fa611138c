#include "apsp/worst_case.hpp"

#include "apsp/election_step.hpp"
#include "graph/big_integer.hpp"

namespace congest {

Weight WorstCase::total() const {
  Weight sum;
  for (const StepLimit& step : steps) sum = sum + step.rounds;
  return sum;
}

std::optional<WorstCase> worst_case(std::uint64_t nodes, const Options& options) {
  const ClosedForm& form = options.algorithm.closed_form;
  detail::require(nodes > 0, "a closed form needs a node");
  if (form.at == nullptr) return std::nullopt;
  WorstCase worst = form.at(nodes, options);
  if (options.elect)
    worst.steps.insert(worst.steps.begin(), {election_step, election_rounds(nodes)});
  return worst;
}

Weight product(std::uint64_t a, std::uint64_t b) { return to_weight(BigInteger(a) * b); }

}  // namespace congest
