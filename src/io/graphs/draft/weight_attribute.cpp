#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>

#include "io/graphs/draft/attributes.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

constexpr std::array<std::string_view, 6> weight_words = {"weight",   "length", "dist",
                                                          "distance", "cost",   "value"};

bool speaks_of_direction(std::string_view name) {
  const std::string key = name_key(name);
  return (key.starts_with("reverse") && weight_word_rank(key)) ||
         is_one_of(key, {"oneway", "isoneway", "twoway", "bidirectional", "bidir", "direction",
                         "dir", "arrows", "rcost", "revcost", "costreverse"});
}

bool only_identifies(std::string_view name) {
  return is_one_of(name, {"", "id", "key", "index", "directed", "Unnamed: 0"}) ||
         lower(name).ends_with("_id");
}

// `labeldistance`, `font-weight` and `arrow_length` say how an edge is drawn.
bool is_for_drawing(std::string_view name) {
  return std::ranges::any_of(
      std::array{"label", "font", "arrow", "stroke", "dash", "spring"},
      [key = lower(name)](const char* word) { return key.find(word) != nowhere; });
}

// `12 mi`, `$5`, `EUR 3` or `1:30`, but not `e12`, a colour or a date.
bool is_measurement(std::string_view value) {
  const std::string_view prefix = trim(take_while(value, std::not_fn(is_digit)));
  if (value.empty() || std::ranges::count(value, '-') > 1 || std::ranges::count(value, '/') > 1)
    return false;
  return (prefix.size() > 1 && is_unit(prefix)) ||
         (prefix != "#" && std::ranges::none_of(prefix, is_letter));
}

std::string quoted_list(std::vector<std::string_view> names) {
  constexpr std::size_t most_listed = 40;
  std::ranges::sort(names);
  names.resize(std::min(names.size(), most_listed));
  std::string list;
  for (const std::string_view name : names) list += (list.empty() ? "" : ", ") + quote(name);
  return list.empty() ? "none" : list;
}

}  // namespace

std::optional<std::size_t> weight_rank(std::string_view name, const ReadOptions& options) {
  if (options.weight) {
    if (!same_word(name, *options.weight)) return std::nullopt;
    return name == *options.weight ? 0 : 1;
  }
  for (std::size_t rank = 0; rank < weight_words.size(); ++rank) {
    if (same_word(name, weight_words.at(rank))) return rank;
  }
  return std::nullopt;
}

std::optional<std::size_t> weight_word_rank(std::string_view name) {
  const std::string letters = lower(name);
  for (std::size_t rank = 0; rank < weight_words.size(); ++rank) {
    const std::size_t at = letters.find(weight_words.at(rank));
    if (at == nowhere) continue;
    // A unit or a capital may follow, as in `distkm` and `costUsd`, but `district` is no `dist`.
    const std::string_view rest = name.substr(at + weight_words.at(rank).size());
    const bool goes_on = !rest.empty() && is_letter(rest[0]) &&
                         (rest[0] >= 'a' || name[name.size() - rest.size() - 1] < 'a');
    if (!goes_on || is_unit(rest) || (rest[0] == 's' && rest.size() > 1 && !is_letter(rest[1])))
      return rank;
  }
  return std::nullopt;
}

void WeightAttribute::survey(const Attributes& attributes, bool of_new_edge) {
  if (of_new_edge) ++edges_;
  constexpr std::size_t most_tallies = 200;
  for (const auto& [name, value] : attributes) {
    if (value.empty()) continue;
    auto known = std::ranges::find(tallies_, name, &Tally::name);
    if (known == tallies_.end()) {
      const auto rank = weight_rank(name, draft_->options());
      if (rank && (!rank_ || rank < rank_)) {
        rank_ = rank;
        name_ = name;
      }
      if (tallies_.size() == most_tallies) continue;
      known = tallies_.insert(known, {std::string(name)});
    }
    if (is_missing(value)) continue;
    const bool number = is_local_number(value);
    ++(number ? known->numbers : known->words);
    if (number || is_measurement(value)) ++known->measurements;
  }
}

void WeightAttribute::choose_by_word() {
  std::optional<std::size_t> best;
  for (const Tally& tally : tallies_) {
    if (!tally.numeric() || speaks_of_direction(tally.name) || only_identifies(tally.name) ||
        is_for_drawing(tally.name))
      continue;
    if (const auto rank = weight_word_rank(tally.name); rank && (!best || rank < best)) {
      best = rank;
      name_ = tally.name;
    }
  }
}

void WeightAttribute::choose_label_or_len() {
  const auto label = std::ranges::find(tallies_, "label", &Tally::name);
  const bool labelled = trusts_labels_ && label != tallies_.end();
  if (labelled && label->words == 0 &&
      label->numbers >= (draft_->options().default_weight ? 1 : edges_)) {
    name_ = label->name;
  } else if (const auto len = std::ranges::find(tallies_, "len", &Tally::name);
             len != tallies_.end() && len->numeric()) {
    name_ = len->name;
  } else if (labelled && !draft_->options().unweighted) {
    draft_->warn(
        std::string("not every edge has a number for its 'label', so the labels are no weights") +
        (label->words == 0 ? "; --default-weight fills the gaps" : ""));
  }
}

void WeightAttribute::choose(const Attributes& defaults) {
  if (edges_ == 0) return;
  survey(defaults, false);
  if (const auto& asked = draft_->options().weight; asked && !rank_) {
    draft_->fail(0, fmt::format("no edge has the attribute {}; the edges have {}", quote(*asked),
                                all_names()));
  }
  if (name_.empty()) choose_by_word();
  if (name_.empty()) choose_label_or_len();
  if (name_.empty()) return;
  default_ = find(defaults, 0);
  draft_->weight_source = "weights from " + quote(name_);
}

void WeightAttribute::note_unused(const std::vector<std::string>& used) const {
  std::vector<std::string_view> numeric;
  for (const Tally& tally : tallies_) {
    if (tally.name == name_ || std::ranges::count(used, tally.name) > 0) continue;
    if (speaks_of_direction(tally.name)) {
      draft_->warn(quote(tally.name) + " may change the direction of edges, but is not obeyed");
    } else if (only_identifies(tally.name) || draft_->options().unweighted) {
      continue;
    } else if (tally.numeric()) {
      numeric.push_back(tally.name);
    } else {
      const bool measured = 2 * tally.measurements >= tally.words && tally.measurements > 0;
      const bool named = weight_word_rank(tally.name).has_value();
      if (draft_->weight_source.empty() ? measured || named : measured && named)
        draft_->warn(quote(tally.name) + " does not hold plain numbers, so it is no weight");
    }
  }
  if (numeric.empty() || draft_->options().weight) return;
  draft_->note((name_.empty() ? "warning: no attribute has a usual name for a weight"
                              : "other attributes are numeric too") +
               ("; --weight can choose among " + quoted_list(numeric)));
}

std::optional<std::string_view> WeightAttribute::or_default(std::string_view value,
                                                            std::size_t line) const {
  if (!value.empty() || !default_.empty()) return value.empty() ? default_ : value;
  const ReadOptions& options = draft_->options();
  if (name_.empty() || options.unweighted || options.default_weight) return std::nullopt;
  draft_->fail(line, fmt::format("this edge lacks {}, which others have; the edges have {}. "
                                 "Give --default-weight, another --weight, or --unweighted",
                                 quote(name_), all_names()));
}

std::string_view WeightAttribute::find(const Attributes& edge, std::size_t line) const {
  std::string_view found;
  for (const auto& [name, value] : edge) {
    const bool chosen = rank_ ? weight_rank(name, draft_->options()) == rank_ : name == name_;
    if (value.empty() || name_.empty() || !chosen) continue;
    if (!found.empty() && found != value && !draft_->options().unweighted) {
      draft_->fail(line, fmt::format("{} is both {} and {}; --weight chooses by exact spelling",
                                     quote(name_), quote(found), quote(value)));
    }
    found = value;
  }
  return found;
}

std::string WeightAttribute::all_names() const {
  std::vector<std::string_view> names;
  names.reserve(tallies_.size());
  for (const Tally& tally : tallies_) names.push_back(tally.name);
  return quoted_list(names);
}

}  // namespace congest::io
