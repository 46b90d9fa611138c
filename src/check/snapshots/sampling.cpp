#include "check/snapshots/sampling.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace congest::check {
namespace {

// Over GF(2), with coefficients as bits. Degrees stay below 32, so products fit.
using Polynomial = std::uint64_t;

Polynomial reduced(Polynomial value, Polynomial modulus) {
  const int degree = 63 - std::countl_zero(modulus);
  for (int bit = 63 - std::countl_zero(value); bit >= degree; --bit) {
    if (((value >> bit) & 1U) != 0) value ^= modulus << (bit - degree);
  }
  return value;
}

Polynomial product(Polynomial a, Polynomial b, Polynomial modulus) {
  Polynomial sum = 0;
  for (; a != 0; a &= a - 1) sum ^= b << std::countr_zero(a);
  return reduced(sum, modulus);
}

// Ben-Or's test: x^(2^d) − x is the product of the irreducibles whose degree divides d.
bool irreducible(Polynomial candidate, unsigned degree) {
  constexpr Polynomial x = 2;
  Polynomial power = x;
  for (unsigned d = 1; 2 * d <= degree; ++d) {
    power = product(power, power, candidate);
    Polynomial common = candidate;
    for (Polynomial rest = power ^ x; rest != 0;)
      common = std::exchange(rest, reduced(common, rest));
    if (common != 1) return false;
  }
  return true;
}

Polynomial least_irreducible(unsigned degree) {
  Polynomial candidate = Polynomial{1} << degree;
  while (!irreducible(candidate, degree)) ++candidate;
  return candidate;
}

std::vector<std::uint32_t> labels_modulo(Count members, unsigned bits, Polynomial modulus,
                                         Count z) {
  const Count block = Count{1} << bits;
  std::vector<std::uint32_t> by_rank(members);
  Polynomial shift = 0;
  for (Count rank = 0; rank < by_rank.size(); ++rank) {
    const Count b = rank & (block - 1);
    if (b == 0) shift = product(rank / block, z, modulus) % block;
    by_rank[rank] = static_cast<std::uint32_t>(shift ^ b);
  }
  return by_rank;
}

}  // namespace

std::vector<std::uint32_t> offsets_in_block(Count members, unsigned bits, unsigned field_bits,
                                            Count z) {
  return labels_modulo(members, bits, least_irreducible(field_bits), z);
}

Count Phase::points() const {
  Count points = Count{1} << (2 * probability_bits(constants, phase));
  while (points < heavy_nodes) points *= 2;
  return points;
}

bool GoodSetTest::covers_stage(const Coverage& set) const {
  const auto [least, is_new] = of_stage_.try_emplace(set.size);
  if (is_new) least->second = enough_of_stage(step_.constants, step_.stage, step_.phase, set.size);
  return set.stage >= least->second;
}

Sampling::Sampling(const PathSystem& system, const BlockerConstants& constants)
    : step_{.constants = constants} {
  assert(!system.paths.empty());
  std::vector<Count> scores(system.nodes);
  for (const auto& path : system.paths) {
    for (const NodeId node : path) ++scores[node];
  }
  step_.stage = exponent_above(constants, std::ranges::max(scores));
  const Count least_score = ceil_of_growth(constants, step_.stage - 1);
  std::vector<NodeId> ranks(system.nodes, no_node);
  for (NodeId node = 0; node < system.nodes; ++node) {
    if (scores[node] < least_score) continue;
    ranks[node] = static_cast<NodeId>(heavy_nodes_.size());
    heavy_nodes_.push_back(node);
  }
  step_.heavy_nodes = heavy_nodes_.size();

  Count most = 0;
  for (const auto& path : system.paths) {
    std::vector<NodeId> heavy;
    for (const NodeId node : path) {
      if (ranks[node] != no_node) heavy.push_back(ranks[node]);
    }
    most = std::max<Count>(most, heavy.size());
    if (!heavy.empty()) stage_paths_.push_back(std::move(heavy));
  }
  step_.phase = exponent_above(constants, most);
  least_in_phase_ = ceil_of_growth(constants, step_.phase - 1);

  std::vector<Count> phase_scores(step_.heavy_nodes);
  for (const auto& path : stage_paths_) {
    if (path.size() < least_in_phase_) continue;
    ++step_.phase_paths;
    for (const NodeId rank : path)
      step_.best_score = std::max(step_.best_score, ++phase_scores[rank]);
  }
  bits_ = probability_bits(constants, step_.phase);
  modulus_ = least_irreducible(std::countr_zero(step_.points()) - bits_);
}

std::vector<std::uint32_t> Sampling::labels(Count z) const {
  return labels_modulo(heavy_nodes_.size(), bits_, modulus_, z);
}

std::vector<NodeId> Sampling::set_of(Count point) const {
  assert(point < step_.points());
  const auto by_rank = labels(point >> bits_);
  std::vector<NodeId> nodes;
  for (std::size_t rank = 0; rank < by_rank.size(); ++rank) {
    if (by_rank[rank] == point % (Count{1} << bits_)) nodes.push_back(heavy_nodes_[rank]);
  }
  return nodes;
}

// Appends the 2^k points that share `z`.
void Sampling::count_block(Count z, std::vector<Coverage>& census) const {
  const auto by_rank = labels(z);
  const std::size_t first = census.size();
  census.resize(first + (Count{1} << bits_));
  for (const std::uint32_t y : by_rank) ++census[first + y].size;
  std::vector<const std::vector<NodeId>*> last_path(Count{1} << bits_);
  for (const auto& path : stage_paths_) {
    for (const NodeId rank : path) {
      const std::uint32_t y = by_rank[rank];
      if (std::exchange(last_path[y], &path) == &path) continue;
      ++census[first + y].stage;
      if (path.size() >= least_in_phase_) ++census[first + y].phase;
    }
  }
}

Coverage Sampling::coverage_of(Count point) const {
  assert(point < step_.points());
  const auto by_rank = labels(point >> bits_);
  const Count y = point % (Count{1} << bits_);
  Coverage coverage{static_cast<Count>(std::ranges::count(by_rank, y))};
  for (const auto& path : stage_paths_) {
    if (std::ranges::none_of(path, [&](NodeId rank) { return by_rank[rank] == y; })) continue;
    ++coverage.stage;
    if (path.size() >= least_in_phase_) ++coverage.phase;
  }
  return coverage;
}

std::vector<Coverage> Sampling::census() const {
  const Count points = step_.points();
  std::vector<Coverage> all;
  all.reserve(points);
  for (Count z = 0; all.size() < points; ++z) count_block(z, all);
  return all;
}

std::vector<Coverage> Sampling::census_of(
    Count points, const std::function<std::vector<Count>(Count)>& ranks_in) const {
  std::vector<std::vector<std::size_t>> paths_of(heavy_nodes_.size());
  for (std::size_t path = 0; path < stage_paths_.size(); ++path) {
    for (const NodeId rank : stage_paths_[path]) paths_of[rank].push_back(path);
  }
  std::vector<Coverage> all(points);
  std::vector<Count> last_point(stage_paths_.size(), points);
  for (Count point = 0; point < points; ++point) {
    for (const Count rank : ranks_in(point)) {
      ++all[point].size;
      for (const std::size_t path : paths_of.at(rank)) {
        if (std::exchange(last_point[path], point) == point) continue;
        ++all[point].stage;
        if (stage_paths_[path].size() >= least_in_phase_) ++all[point].phase;
      }
    }
  }
  return all;
}

}  // namespace congest::check
