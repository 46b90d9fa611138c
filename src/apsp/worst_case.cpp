#include "apsp/worst_case.hpp"

#include "graph/big_integer.hpp"

namespace congest {

Weight WorstCase::total() const {
  Weight sum;
  for (const StepLimit& step : steps) sum = sum + step.rounds;
  return sum;
}

std::optional<WorstCase> worst_case(std::uint64_t nodes, const Options& options) {
  const ClosedForm& form = options.algorithm.closed_form;
  if (form.at == nullptr) return std::nullopt;
  return form.at(nodes, options);
}

Weight product(std::uint64_t a, std::uint64_t b) { return to_weight(BigInteger(a) * b); }

}  // namespace congest
