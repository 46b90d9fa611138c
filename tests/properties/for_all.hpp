// Properties over drawn inputs. RapidCheck runs and shrinks the cases, behind an interface that
// keeps its headers in one translation unit.
#pragma once

#include <functional>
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
// inputs. The number of cases follows CONGEST_TEST_SCALE.
template <class Input>
void for_all(Count cases, const Generator<Input>& draw,
             const std::function<std::string(const Input&)>& complaint);

// In how many cases, at full scale, the premise of a statement must be met.
struct Quota {
  std::string_view id;
  Count hits = 0;
};

// Fails if any statement is violated on a drawn input, or if a quota is not met. Prints a line for
// each quota, from which `./run test` makes its table.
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
