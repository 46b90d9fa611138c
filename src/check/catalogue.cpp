#include "check/catalogue.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "check/statements/text.hpp"

namespace congest {
namespace {

/// @cond
std::vector<std::string_view> used_by(std::string_view id, std::string_view hypothesis) {
  // A statement, and one that its proof in Coq rests on.
  const std::vector<std::pair<std::string_view, std::string_view>> arrows{
#include <rests_on.inc>
  };
  std::vector<std::string_view> used;
  if (!hypothesis.empty()) used.push_back(hypothesis);
  for (const auto& [user, other] : arrows) {
    if (user == id && other != hypothesis) used.push_back(other);
  }
  return used;
}
/// @endcond

}  // namespace

std::span<const Statement> catalogue() {
  using namespace check;
  static const std::vector<Statement> statements = [] {
    std::vector<Statement> all(Claim::ids.size());
    for (const auto& group :
         {whole_algorithm_statements(), broadcast_statements(), csssp_statements(),
          blocker_helpers_statements(), good_sets_statements(), blocker_set_statements(),
          delivery_statements(), frames_statements(), bottlenecks_statements()}) {
      for (const auto& [heading, claim, premise, difference] : group.texts) {
        all[heading.id.index()] = {
            heading.id.id(), heading.kind, group.name, heading.name,
            claim,           premise,      difference, used_by(heading.id.id(), group.hypothesis),
            group.note};
      }
    }
    return all;
  }();
  return statements;
}

std::vector<std::string_view> machine_proved_only_for_twelfths() {
  /// @cond
  const std::vector<std::string_view> recorded{
#include <only_twelfths.inc>
  };
  /// @endcond
  std::vector<std::string_view> ids(check::Claim::ids.begin(), check::Claim::ids.end());
  std::erase_if(ids, [&](std::string_view id) { return std::ranges::count(recorded, id) == 0; });
  return ids;
}

Statement check::statement_or_invariant(std::string_view id) {
  if (std::ranges::count(Claim::ids, id) > 0) return statement_named(id);
  return {.id = id, .kind = "Invariant", .name = "the algorithm's own"};
}

const Statement& statement_named(std::string_view id) {
  const auto all = catalogue();
  const auto found = std::ranges::find(all, id, &Statement::id);
  if (found == all.end()) {
    throw std::invalid_argument("there is no statement '" + std::string(id) +
                                "'; ids look like 4.6 or A.15");
  }
  return *found;
}

}  // namespace congest
