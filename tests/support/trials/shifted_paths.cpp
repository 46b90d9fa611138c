#include "support/trials/shifted_paths.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>
#include <string>
#include <utility>

#include "steps/blocker/sample_space.hpp"
#include "steps/blocker/thresholds.hpp"
#include "support/trials/path_recipe.hpp"

namespace congest::test {
namespace {

Count nodes_of(const Shape& shape) { return shape.offsets.size() << shape.generators.size(); }

// The part of the way from the `full` cover down to a bad one that `cover` has gone.
double way_to_bad(Count full, Count cover, Count least) {
  return cover < least ? 1
                       : static_cast<double>(full - cover) / static_cast<double>(full - least + 1);
}

}  // namespace

std::vector<NodeId> Shape::nodes() const {
  std::vector<NodeId> all = offsets;
  for (const NodeId generator : generators) {
    const std::size_t before = all.size();
    for (std::size_t index = 0; index < before; ++index) all.push_back(all[index] ^ generator);
  }
  return all;
}

bool Shape::is_path() const {
  std::vector<NodeId> all = nodes();
  std::ranges::sort(all);
  return std::ranges::adjacent_find(all) == all.end();
}

check::Phase ShiftedPaths::step() const {
  const Thresholds thresholds;
  Count score = 0;
  Count longest = 0;
  for (const Shape& shape : shapes) {
    score += shape.offsets.size();
    longest = std::max(longest, nodes_of(shape));
  }
  check::Phase step{thresholds.level_of(score), thresholds.level_of(longest), nodes};
  for (const Shape& shape : shapes) {
    if (nodes_of(shape) < thresholds.least_of_level(step.phase)) continue;
    step.phase_paths += nodes >> shape.generators.size();
    step.best_score += shape.offsets.size();
  }
  return step;
}

check::PathSystem ShiftedPaths::system() const {
  check::PathSystem system{nodes};
  for (const Shape& shape : shapes) {
    const std::vector<NodeId> own = shape.nodes();
    const std::vector<NodeId> same_path = Shape{{0}, shape.generators}.nodes();
    for (NodeId shift = 0; shift < nodes; ++shift) {
      if (std::ranges::any_of(same_path, [&](NodeId by) { return (shift ^ by) < shift; })) continue;
      for (NodeId& node : system.paths.emplace_back(own)) node ^= shift;
    }
  }
  return system;
}

Findings judge(const ShiftedPaths& paths) { return judge_good_sets(paths.system(), {}); }

std::ostream& operator<<(std::ostream& out, const ShiftedPaths& paths) {
  std::vector<std::string> shapes;
  shapes.reserve(paths.shapes.size());
  for (const Shape& shape : paths.shapes) {
    shapes.push_back(fmt::format("{{{{{}}}, {{{}}}}}", fmt::join(shape.offsets, ", "),
                                 fmt::join(shape.generators, ", ")));
  }
  return out << fmt::format("{{{}, {{{}}}}}", paths.nodes, fmt::join(shapes, ", "));
}

GoodPointCounter::GoodPointCounter(const ShiftedPaths& sizes) {
  const Thresholds thresholds;
  const check::Phase step = sizes.step();
  bits_ = thresholds.sampling_bits(step.phase);
  const SampleSpace space(sizes.nodes, bits_);
  points_ = space.points();
  set_size_ = sizes.nodes >> bits_;
  least_nodes_in_phase_ = thresholds.least_of_level(step.phase);
  least_stage_cover_ = thresholds.least_stage_cover(step.stage, step.phase, set_size_);
  least_phase_cover_ = thresholds.least_phase_cover(step.phase, step.phase_paths);
  for (Count z = 0; z < points_ >> bits_; ++z) {
    for (Count first = 0; first < sizes.nodes; first += block_size()) {
      first_offsets_.push_back(static_cast<std::uint16_t>(space.offset_in_block(first, z)));
    }
  }
}

Scarcity GoodPointCounter::count(const ShiftedPaths& paths) const {
  // A shape whose nodes have d different offsets has d · |A| shifts that meet a point's set.
  std::vector<check::Coverage> blocks(points_ >> bits_);
  check::Coverage full;
  const auto add = [&](check::Coverage& cover, const Shape& shape, Count different) {
    const Count covered = (different * set_size_) >> shape.generators.size();
    cover.stage += covered;
    if (nodes_of(shape) >= least_nodes_in_phase_) cover.phase += covered;
  };
  for (const Shape& shape : paths.shapes) {
    const std::vector<NodeId> nodes = shape.nodes();
    add(full, shape, nodes.size());
    std::vector<Count> last_block(block_size(), blocks.size());
    for (Count z = 0; z < blocks.size(); ++z) {
      Count different = 0;
      for (const NodeId node : nodes) {
        different += std::exchange(last_block[offset(z, node)], z) != z ? 1 : 0;
      }
      add(blocks[z], shape, different);
    }
  }
  Scarcity scarcity{.points = points_};
  for (Count z = 0; z < blocks.size(); ++z) {
    const check::Coverage& cover = blocks[z];
    const bool good = cover.stage >= least_stage_cover_ && cover.phase >= least_phase_cover_;
    const double way = std::max(way_to_bad(full.stage, cover.stage, least_stage_cover_),
                                way_to_bad(full.phase, cover.phase, least_phase_cover_));
    scarcity.good_points += good ? block_size() : 0;
    scarcity.pressure += good ? way * way * way / 2 : 1;
    if (2 * way >= 1) scarcity.tight_blocks.push_back(z);
  }
  return scarcity;
}

}  // namespace congest::test
