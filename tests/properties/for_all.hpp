// Properties over drawn inputs. RapidCheck runs and shrinks the cases, behind an interface that
// keeps its headers in one translation unit.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "check/findings.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/rng.hpp"

namespace congest::test {

template <class Input>
using Generator = std::function<Input(Rng&)>;

// Fails the current test, with a minimal input, if `complaint` has one about any of `cases`
// inputs. The number of cases follows CONGEST_TEST_SCALE, unless RC_PARAMS sets max_success. Such
// a number may be too small for any quota, so then none is enforced.
template <class Input>
void for_all(Count cases, const Generator<Input>& draw,
             const std::function<std::string(const Input&)>& complaint);

// In how many cases, at full scale, the premise of a statement must be met.
struct Quota {
  std::string_view id;
  Count hits = 0;
};

// Counts the cases of a property in which each statement, or an algorithm's own invariant, held.
class PremiseCounts {
 public:
  // Takes in one case, and returns its violation as a complaint for for_all().
  std::string add(const Findings& findings);
  // Whether any case has a record of that id.
  [[nodiscard]] bool knows(std::string_view id) const { return hits_.contains(id); }
  // Fails if a quota is not met, and prints the line that closeness.awk describes for each.
  void expect(const std::vector<Quota>& quotas) const;

 private:
  Count cases_ = 0;
  std::map<std::string_view, Count> hits_;
  Findings all_;
};

// Fails if any statement is violated on a drawn input, or if a quota is not met.
template <class Input>
void expect_statements(const std::vector<Quota>& quotas, Count cases, const Generator<Input>& draw);

// The same for one input that was built by hand, and must reach every statement of `ids`.
void expect_held(const std::vector<std::string_view>& ids, const Findings& findings);

// Fails if something happened in fewer cases than `least`, which follows CONGEST_TEST_SCALE.
void expect_often(std::string_view what, Count times, Count least);

// Whole runs on graphs of up to `most_nodes` nodes, after `adjust` has had its say on the options.
Generator<Trial> runs_on(GraphKind kind, NodeId most_nodes,
                         void (*adjust)(Options&, Rng&) = nullptr);

}  // namespace congest::test
