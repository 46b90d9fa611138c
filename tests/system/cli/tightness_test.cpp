// `--tightness`, and the same figures in the report.

#include <algorithm>
#include <string>

#include "system/cli/program.hpp"

namespace congest {
namespace {

TEST_F(Program, ShowsEveryBoundOfALemmaAndWhichCannotFail) {
  using testing::ContainsRegex;
  const Json claims = report_of(example, "--tightness")["claims"];
  EXPECT_THAT(err, ContainsRegex("3.9 +steps for Q +15 .* cannot fail: at most 80 anyway\n"));
  EXPECT_THAT(err, ContainsRegex("3.10 +blockers in Q +15 +≤ 186 +1  cannot fail: at most 80 "));
  EXPECT_THAT(err, ContainsRegex("A.16 +bottlenecks +1 +≤ 3 +1\n"));

  const auto lemma =
      std::ranges::find_if(claims, [](const Json& it) { return it["id"] == "3.10"; });
  ASSERT_NE(lemma, claims.end());
  EXPECT_EQ((*lemma)["measured"], 15);
  const Json blockers = Json::parse(R"({"measured": 15, "bound": 186, "bound_is": "upper",
      "unit": "blockers", "of": "in Q", "comparisons": 1, "could_fail": 0, "trivial_bound": 80})");
  EXPECT_THAT((*lemma)["measures"], testing::Contains(blockers));
}

TEST_F(Program, ShowsTheBoundsOnlyOnRequestAndOnlyWithChecks) {
  ASSERT_EQ(run("solve small.txt"), 0) << err;
  EXPECT_THAT(out, Not(HasSubstr("closest")));
  EXPECT_EQ(run("solve small.txt --tightness --no-check"), 2);
  EXPECT_THAT(err, HasSubstr("cannot go with --no-check"));
}

}  // namespace
}  // namespace congest
