/// @file
/// Finds the weight among an edge's attributes, and says what it passes over.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "attributes.hpp"

namespace congest::io {

/// The rank of a name as the weight's, from 0 for the best: `--weight` alone if it is given, else
/// `weight`, `length`, `dist`, `distance`, `cost`, `value`.
std::optional<std::size_t> weight_rank(std::string_view name, const ReadOptions& options);

/// The rank of the best of those six words in a longer name, such as `length_km`.
std::optional<std::size_t> weight_word_rank(std::string_view name);

/// Chooses the attribute that holds the weights. Show it every edge, let it choose, and then ask
/// it for each edge's weight.
class WeightAttribute {
 public:
  /// `draft` must outlive it.
  explicit WeightAttribute(Draft& draft) : draft_(&draft) {}

  /// Looks at one edge.
  void survey(const Attributes& edge);
  /// Makes `label` the last resort, if it is a number on every edge. Drawings keep weights there.
  void trust_labels() { trusts_labels_ = true; }
  /// Chooses, and tells the draft. `defaults` fill the gaps.
  /// @throws InputError if there are edges and none has the attribute that `--weight` names.
  void choose(const Attributes& defaults = {});
  /// Whether some edge has a value under that name.
  [[nodiscard]] bool has(std::string_view name) const {
    return std::ranges::count(tallies_, name, &Tally::name) > 0;
  }
  /// The chosen attribute; empty for unit weights.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Names the attributes that are numeric or speak of direction, but for the weight and `used`.
  void note_unused(const std::vector<std::string>& used = {}) const;
  /// The edge's weight; none for unit weights. @throws InputError if it lacks one, or has two.
  [[nodiscard]] std::optional<std::string_view> of(const Attributes& edge, std::size_t line) const;

 private:
  struct Tally {
    std::string name;
    std::size_t numbers = 0;  // The values that are numbers.
    std::size_t words = 0;    // The values that are neither numbers nor gaps.

    [[nodiscard]] bool numeric() const { return numbers > 0 && numbers >= words; }
  };

  void tally(const Attributes& attributes);
  void choose_by_word();
  void choose_label();
  [[nodiscard]] std::string_view find(const Attributes& edge, std::size_t line) const;
  [[nodiscard]] std::string all_names() const;

  Draft* draft_;
  std::vector<Tally> tallies_;       // In the order of the file.
  std::optional<std::size_t> rank_;  // Of name_, if weight_rank() chose it.
  std::string name_;
  std::string default_;
  std::size_t edges_ = 0;
  bool trusts_labels_ = false;
};

}  // namespace congest::io
