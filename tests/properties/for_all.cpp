#include "properties/for_all.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <sstream>

#include "check/catalogue.hpp"
#include "check/statements/text.hpp"
#include "support/trials/loaded_trees.hpp"
#include "support/trials/path_recipe.hpp"
#include "support/trials/scale.hpp"
#include "support/trials/tree_collection.hpp"

namespace congest::test {
namespace {

// An input of any type, so that RapidCheck's templates are compiled once.
struct Case {
  std::function<std::string()> complaint;
  std::function<std::vector<Case>()> simpler;
  std::function<void(std::ostream&)> print;

  friend std::ostream& operator<<(std::ostream& out, const Case& shown) {
    shown.print(out);
    return out;
  }
};

template <class Input>
Case as_case(Input drawn, const std::function<std::string(const Input&)>& complaint) {
  const auto input = std::make_shared<const Input>(std::move(drawn));
  return {[input, &complaint] { return complaint(*input); },
          [input, &complaint] {
            std::vector<Case> cases;
            for (Input& next : smaller(*input))
              cases.push_back(as_case(std::move(next), complaint));
            return cases;
          },
          [input](std::ostream& out) { out << *input; }};
}

// RapidCheck does not tell its default from a number that the user has given.
bool cases_are_given() {
  const char* parameters = std::getenv("RC_PARAMS");
  return parameters != nullptr && std::string(parameters).find("max_success=") != std::string::npos;
}

void check_cases(Count cases, const std::function<Case(Rng&)>& draw) {
  const auto& test = *testing::UnitTest::GetInstance()->current_test_info();
  const std::string name = std::string(test.test_suite_name()) + '.' + test.name();
  // The name salts the seed, so that no two properties see the same cases.
  std::uint64_t salt = 0;
  for (const char letter : name) salt = mix(salt, static_cast<unsigned char>(letter));

  const rc::Gen<Case> generator([&](rc::Random random, int /*size*/) {
    Rng rng(mix(salt, random.next()));
    return rc::shrinkable::shrinkRecur(
        draw(rng), [](const Case& failing) { return rc::seq::fromContainer(failing.simpler()); });
  });
  const auto property = [&] {
    const std::string complaint = (*generator).complaint();
    if (!complaint.empty()) RC_FAIL(complaint);
  };

  rc::detail::TestParams params = rc::detail::configuration().testParams;
  if (!cases_are_given()) params.maxSuccess = static_cast<int>(scaled(cases));
  const auto result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata{name, name}, params);
  if (result.is<rc::detail::SuccessResult>()) return;
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  ADD_FAILURE() << message.str() << "\nTo run it again: RC_PARAMS='seed=" << params.seed
                << " max_success=" << params.maxSuccess
                << "' build/test-properties --gtest_filter=" << name;
}

// A smaller sample strays further from its mean, so it need only reach half its share.
Count scaled_down(Count least) {
  return cases_are_given() ? 0 : least * test_scale() / (test_scale() < 100 ? 200 : 100);
}

void report_premise(std::string_view id, Count cases, Count hits, Count least,
                    const std::optional<Measure>& closest) {
  const Statement statement = check::statement_or_invariant(id);
  const auto listed = std::ranges::find(catalogue(), id, &Statement::id);
  const auto position = listed == catalogue().end() ? 0 : listed - catalogue().begin() + 1;
  std::cout << "[ PREMISE  ]\t" << position << '\t' << id << '\t' << statement.name << '\t' << cases
            << '\t' << hits << '\t' << least;
  if (closest) {
    std::cout << '\t' << closest->measured << '\t' << (closest->at_least ? "at least" : "at most")
              << '\t' << closest->bound << '\t' << closest->unit;
  }
  std::cout << '\n';
  EXPECT_GE(hits, least) << "too few cases met the premise of " << id << ": " << statement.premise;
}

}  // namespace

std::string PremiseCounts::add(const Findings& findings) {
  ++cases_;
  all_ += findings;
  for (const Finding& finding : findings.statements) {
    hits_[finding.id] += finding.status == Verdict::held ? 1 : 0;
  }
  return findings.violation ? findings.violation->describe() : "";
}

void PremiseCounts::expect(const std::vector<Quota>& quotas) const {
  if (testing::Test::HasFailure()) return;  // The counts would include the shrinking.
  for (const auto& [id, least] : quotas) {
    report_premise(id, cases_, knows(id) ? hits_.at(id) : 0, scaled_down(least),
                   knows(id) ? all_.at(id).measure : std::nullopt);
  }
}

template <class Input>
void for_all(Count cases, const Generator<Input>& draw,
             const std::function<std::string(const Input&)>& complaint) {
  check_cases(cases, [&](Rng& rng) { return as_case(draw(rng), complaint); });
}

template <class Input>
void expect_statements(const std::vector<Quota>& quotas, Count cases,
                       const Generator<Input>& draw) {
  PremiseCounts premises;
  for_all<Input>(cases, draw, [&](const Input& input) { return premises.add(judge(input)); });
  premises.expect(quotas);
}

void expect_held(const std::vector<std::string_view>& ids, const Findings& findings) {
  ASSERT_FALSE(findings.violation) << findings.violation->describe();
  for (const std::string_view id : ids) {
    report_premise(id, 1, findings.at(id).status == Verdict::held ? 1 : 0, 1,
                   findings.at(id).measure);
  }
}

void expect_often(std::string_view what, Count times, Count least) {
  std::cout << "[ REACHED  ] " << what << ": " << times << '\n';
  EXPECT_GE(times, scaled_down(least)) << "too few cases had " << what;
}

Generator<Trial> runs_on(GraphKind kind, NodeId most_nodes, void (*adjust)(Options&, Rng&)) {
  return [=](Rng& rng) {
    Trial trial = draw_trial(rng, kind, most_nodes);
    vary_constants(trial.options, rng);
    if (adjust != nullptr) adjust(trial.options, rng);
    return trial;
  };
}

template void for_all(Count, const Generator<Trial>&,
                      const std::function<std::string(const Trial&)>&);
template void for_all(Count, const Generator<TreeCollection>&,
                      const std::function<std::string(const TreeCollection&)>&);
template void expect_statements(const std::vector<Quota>&, Count, const Generator<Trial>&);
template void expect_statements(const std::vector<Quota>&, Count, const Generator<TreeCollection>&);
template void expect_statements(const std::vector<Quota>&, Count, const Generator<PathRecipe>&);
template void expect_statements(const std::vector<Quota>&, Count, const Generator<LoadedTrees>&);

}  // namespace congest::test
