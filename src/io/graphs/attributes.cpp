#include "io/graphs/attributes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "io/graphs/decimal_mark.hpp"
#include "io/text/text.hpp"

namespace congest::io {

std::string_view value_of(const Attributes& attributes, std::string_view name) {
  for (const Attribute& attribute : attributes) {
    if (same_word(attribute.name, name)) return attribute.value;
  }
  return {};
}

void place_by_attributes(Draft& draft, NodeId node, const Attributes& attributes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> axes = {
      {{"longitude", "latitude"}, {"lon", "lat"}, {"lng", "lat"}, {"x", "y"}}};
  for (const auto& [x, y] : axes)
    draft.place(node, value_of(attributes, x), value_of(attributes, y));
}

std::optional<std::size_t> weight_rank(std::string_view name, const ReadOptions& options) {
  if (options.weight) {
    if (!same_word(name, *options.weight)) return std::nullopt;
    return name == *options.weight ? 0 : 1;
  }
  constexpr std::array<std::string_view, 6> usual = {"weight",   "length", "dist",
                                                     "distance", "cost",   "value"};
  for (std::size_t rank = 0; rank < usual.size(); ++rank) {
    if (same_word(name, usual.at(rank))) return rank;
  }
  return std::nullopt;
}

void WeightAttribute::survey(const Attributes& edge) {
  constexpr std::size_t most_listed = 40;
  has_edges_ = true;
  for (const auto& [name, value] : edge) {
    if (value.empty()) continue;
    if (const auto known = numeric_.find(name); known != numeric_.end()) {
      known->second = known->second && is_local_number(value);
      continue;
    }
    if (numeric_.size() < most_listed) numeric_.emplace(name, is_local_number(value));
    if (const auto rank = weight_rank(name, draft_->options()); rank && (!rank_ || rank < rank_)) {
      rank_ = rank;
      name_ = name;
    }
  }
}

void WeightAttribute::choose(const Attributes& defaults) {
  if (!has_edges_) return;
  survey(defaults);
  const ReadOptions& options = draft_->options();
  if (rank_) {
    default_ = find(defaults, 0);
    draft_->weight_source = "weights from " + quote(name_);
  } else if (options.weight) {
    draft_->fail(0, fmt::format("no edge has the attribute {}; the edges have {}",
                                quote(*options.weight), list(false)));
  } else if (const std::string numeric = list(true); numeric != "none" && !options.unweighted) {
    draft_->note("no attribute has a usual name for a weight; --weight can choose among " +
                 numeric);
  }
}

std::optional<std::string_view> WeightAttribute::of(const Attributes& edge,
                                                    std::size_t line) const {
  if (!rank_) return std::nullopt;
  if (const std::string_view value = find(edge, line); !value.empty()) return value;
  if (!default_.empty()) return default_;
  if (draft_->options().unweighted) return std::nullopt;
  draft_->fail(line, fmt::format("this edge lacks {}, which others have; the edges have {}. "
                                 "Choose one with --weight, or give --unweighted",
                                 quote(name_), list(false)));
}

std::string_view WeightAttribute::find(const Attributes& edge, std::size_t line) const {
  std::string_view found;
  for (const auto& [name, value] : edge) {
    if (value.empty() || weight_rank(name, draft_->options()) != rank_) continue;
    if (!found.empty() && found != value && !draft_->options().unweighted) {
      draft_->fail(line, fmt::format("{} is both {} and {}; --weight chooses by exact spelling",
                                     quote(name_), quote(found), quote(value)));
    }
    found = value;
  }
  return found;
}

std::string WeightAttribute::list(bool numeric_only) const {
  std::string names;
  for (const auto& [name, numeric] : numeric_) {
    if (numeric || !numeric_only) names += (names.empty() ? "" : ", ") + quote(name);
  }
  return names.empty() ? "none" : names;
}

}  // namespace congest::io
