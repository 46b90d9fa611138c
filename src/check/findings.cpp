#include "check/findings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "check/statements/text.hpp"

namespace congest {
namespace {

__extension__ using Wide = unsigned __int128;

using check::premise_never_arose;

// A fraction that passes 1 when the bound is broken. A bound of zero that is kept counts as 0.
std::pair<Wide, Wide> strain(const Measure& measure) {
  if (measure.measured == 0 && measure.bound == 0) return {0, 1};
  if (measure.at_least) return {measure.bound, measure.measured};
  return {measure.measured, measure.bound};
}

void add(Finding& total, const Finding& more) {
  total.status = std::max(total.status, more.status);
  total.checks += more.checks;
  if (more.measure && (!total.measure || more.measure->tighter_than(*total.measure))) {
    total.measure = more.measure;
  }
  if (total.reason == premise_never_arose) total.reason = more.reason;
  if (total.status != Verdict::not_reached) total.reason = {};
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  if (verdict == Verdict::not_reached) return "not reached";
  return verdict == Verdict::held ? "held" : "violated";
}

bool Measure::tighter_than(const Measure& other) const {
  const auto [above, below] = strain(*this);
  const auto [other_above, other_below] = strain(other);
  const Wide left = above * other_below;
  const Wide right = other_above * below;
  return left != right ? left > right : measured > other.measured;
}

std::string Violation::describe() const {
  const Statement broken = check::statement_or_invariant(statement);
  std::string where;
  for (const std::string& node : nodes) {
    if (where.empty()) where = nodes.size() == 1 ? ", at node " : ", at nodes ";
    where += &node == nodes.data() ? node : ", " + node;
  }
  return fmt::format("{} {} ({}) is violated in round {}{}: {}", broken.kind, broken.id,
                     broken.name, round, where, sentence);
}

Findings::Findings() {
  statements.reserve(catalogue().size());
  for (const Statement& statement : catalogue()) {
    statements.push_back({.id = statement.id, .reason = premise_never_arose});
  }
}

const Finding& Findings::at(std::string_view id) const {
  const auto found = std::ranges::find(statements, id, &Finding::id);
  // Without a record, the catalogue has none either, and says so.
  return found != statements.end() ? *found : statements[&statement_named(id) - catalogue().data()];
}

Finding& Findings::record(std::string_view id) {
  const auto found = std::ranges::find(statements, id, &Finding::id);
  if (found != statements.end()) return *found;
  return statements.emplace_back(Finding{.id = id, .reason = premise_never_arose});
}

void Findings::add_measure(const Tightness& more) {
  const auto known = std::ranges::find_if(measures, [&](const Tightness& each) {
    return each.id == more.id && each.of == more.of && each.closest.unit == more.closest.unit &&
           each.closest.at_least == more.closest.at_least;
  });
  if (known == measures.end()) {
    measures.push_back(more);
    return;
  }
  const bool alike = (known->could_fail > 0) == (more.could_fail > 0);
  if (alike ? more.closest.tighter_than(known->closest) : more.could_fail > 0) {
    known->closest = more.closest;
    known->trivial_bound = more.trivial_bound;
  }
  known->comparisons += more.comparisons;
  known->could_fail += more.could_fail;
}

Findings& Findings::operator+=(const Findings& other) {
  for (const Tightness& more : other.measures) add_measure(more);
  for (const Finding& more : other.statements) add(record(more.id), more);
  if (!violation) violation = other.violation;
  return *this;
}

}  // namespace congest
