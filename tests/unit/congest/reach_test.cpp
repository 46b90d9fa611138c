#include "congest/reach.hpp"

#include <gtest/gtest.h>

#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

#include "congest/network.hpp"
#include "graph/components.hpp"

namespace congest {
namespace {

template <class... Type>
constexpr bool all_refused = (detail::Reach<true>::of<Type>() && ...);
template <class... Type>
constexpr bool none_refused = !(detail::Reach<true>::of<Type>() || ...);

template <class Field>
struct Holding {
  std::optional<Weight> before;
  Field field;
  std::vector<Count> after;
};

struct Branch {
  std::vector<Branch> below;
  const Branch* above;
};

TEST(Reach, FindsTheGraphAndTheNetworkAtAnyDepth) {
  using Wrapped = std::reference_wrapper<const Graph>;
  EXPECT_TRUE((all_refused<Graph, Network, Wrapped, Component, std::shared_ptr<const Graph>>));
  EXPECT_TRUE(
      (all_refused<std::vector<Wrapped>, std::optional<const Network*>, std::array<Wrapped, 2>>));
  EXPECT_TRUE((all_refused<std::tuple<int, const Graph&>, std::variant<int, Graph>,
                           std::span<const Graph>>));
  EXPECT_TRUE((all_refused<Holding<const Graph&>, Holding<Wrapped>, Holding<Holding<const Graph*>>,
                           std::map<int, Holding<std::vector<Graph>>>>));
}

TEST(Reach, FindsMemoryThatAllNodesCouldWrite) {
  EXPECT_TRUE(
      (all_refused<std::reference_wrapper<Count>, std::span<Count>, std::shared_ptr<Count>>));
  EXPECT_TRUE((all_refused<Holding<Count&>, Holding<Count*>, Holding<std::unique_ptr<Count>>>));
  EXPECT_TRUE((all_refused<std::function<void()>, Holding<const void*>>));
}

TEST(Reach, LetsPlainValuesThrough) {
  EXPECT_TRUE(
      (none_refused<Count, Weight, Label, Direction, std::string, std::string_view, Branch>));
  EXPECT_TRUE((none_refused<std::map<int, std::vector<Edge>, std::less<>>, std::array<Label, 40>>));
  EXPECT_TRUE(
      (none_refused<std::span<const Count>, std::reference_wrapper<const Label>, std::plus<>>));
  EXPECT_TRUE((none_refused<Holding<const Label&>, Holding<const char*>, Holding<PerNode<bool>>>));
}

struct Mixed : Label {
  std::string text;
  std::string_view view;
  std::variant<Count, Weight> either;
  std::pair<bool, Direction> pair;
  std::optional<std::string> maybe;
  std::span<const Count> counts;
  std::shared_ptr<const Label> label;
  const std::array<double, 2> fixed;
  unsigned bits : 3;
};

TEST(Reach, LetsAStructOfManyKindsOfFieldThrough) { EXPECT_TRUE(none_refused<Mixed>); }

TEST(Reach, LetsANodesOwnStateHoldPointersButNotTheGraph) {
  EXPECT_FALSE(detail::Reach<false>::of<Holding<std::shared_ptr<Count>>>());
  EXPECT_TRUE(detail::Reach<false>::of<Holding<std::shared_ptr<Graph>>>());
}

}  // namespace
}  // namespace congest
