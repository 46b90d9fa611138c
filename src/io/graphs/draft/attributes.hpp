/// @file
/// The named values of an edge or a node, and the choice of the one that is the weight.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "draft.hpp"

namespace congest::io {

/// A named value of an edge or a node. An empty value counts as absent.
struct Attribute {
  std::string_view name;   ///< In any letter case.
  std::string_view value;  ///< Trimmed.
};

/// All attributes of one edge or node.
using Attributes = std::vector<Attribute>;

/// Names and values that had to be decoded, and so are no views of the file's text.
using DecodedAttributes = std::vector<std::pair<std::string, std::string>>;

/// Views of `decoded`, with the values trimmed.
Attributes views_of(const DecodedAttributes& decoded);

/// Fails if one edge or node has more attributes than a row may have fields.
void check_attributes(std::size_t count, const Draft& draft, std::size_t line);

/// The value of the first attribute with that name, in any letter case; else empty.
std::string_view value_of(const Attributes& attributes, std::string_view name);

/// A node's `label`, else its `name`; else empty.
std::string_view label_among(const Attributes& attributes);

/// Places a node by its longitude and latitude, or its x and y, if it has them.
void place_by_attributes(Draft& draft, NodeId node, const Attributes& attributes);

/// Takes the name of a list, the members of one object in it, and the line on which that starts.
using JsonVisitor =
    std::function<void(std::string_view list, const DecodedAttributes& members, std::size_t line)>;

/// Calls `visit` for each element of each list that is a member of the outermost object, and
/// returns that object's own members. Any other element is the `id` of an object. A list as a
/// value is written like Python's tuple `(0, 1)`. The members of `data` and `attributes` count as
/// those of the object around them, and those of other objects are named like `source.id`.
/// @throws InputError
DecodedAttributes for_each_json_record(std::string_view text, const Draft& draft,
                                       const JsonVisitor& visit);

/// The entries of a Python dictionary, if `text` is one. Quotes are dropped, and so are wrappers
/// such as `np.float64(2.5)`.
std::optional<Attributes> parse_python_dict(std::string_view text);

/// A name in lower case, and without what may stand between words.
std::string name_key(std::string_view name);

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

  /// Looks at the attributes of one edge, or at more attributes of an earlier one.
  void survey(const Attributes& attributes, bool of_new_edge = true);
  /// Makes `label` a fallback, if it is a number on every edge. Drawings keep weights there.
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
  /// The edge's own weight, else empty. @throws InputError if it has two.
  [[nodiscard]] std::string_view find(const Attributes& edge, std::size_t line) const;
  /// What find() gave, else the file's default, else none. @throws InputError if one is needed.
  [[nodiscard]] std::optional<std::string_view> or_default(std::string_view value,
                                                           std::size_t line) const;
  /// The edge's weight, by find() and or_default().
  [[nodiscard]] std::optional<std::string_view> of(const Attributes& edge, std::size_t line) const {
    return or_default(find(edge, line), line);
  }

 private:
  struct Tally {
    std::string name;
    std::size_t numbers = 0;       // The values that are numbers.
    std::size_t words = 0;         // The values that are neither numbers nor gaps.
    std::size_t measurements = 0;  // The values that are numbers, perhaps with a unit.

    [[nodiscard]] bool numeric() const { return numbers > 0 && numbers >= words; }
  };

  void choose_by_word();
  void choose_label_or_len();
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
