#include <algorithm>

#include <fmt/format.h>

#include "proptest/oracles/overlap.hpp"
#include "proptest/oracles/risers.hpp"
#include "proptest/properties/cases.hpp"
#include "proptest/properties/properties.hpp"

namespace orthounfold::proptest {

Violation spiral_never_steps_back(const Subject& subject) {
  const std::vector<Step> steps = staircase(subject.routed().plan.tree, subject.routed().spiral);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    if (step.x_entry + step.entry_width > step.x_exit - step.exit_width)
      return fmt::format("tread {} ends before it has begun", i);
    if (i > 0 &&
        (step.x_entry <= steps[i - 1].x_entry || step.entry_width != steps[i - 1].exit_width)) {
      return fmt::format("tread {} does not go on from the one before it", i);
    }
  }
  return std::nullopt;
}

// Each band is cut open and laid flat, with ticks along x and lanes along y, one above the other.
Violation spiral_never_crosses_itself(const Subject& subject) {
  const BandTree& tree = subject.routed().plan.tree;
  const Spiral& spiral = subject.routed().spiral;
  std::vector<Rectangle> parts;
  const auto add = [&](Tick low, Tick high, Index first_lane, Index end_lane) {
    if (low < high && first_lane < end_lane) parts.push_back({low, high, first_lane, end_lane});
  };
  for (std::size_t i = 0; i < spiral.walk.size(); ++i) {
    const Index lane = spiral.walk[i];
    const Tread& tread = spiral.treads[lane];
    if (tread.wraps())
      add(tread.low(), tree.band(tread.node).columns * spiral.refinement, lane, lane + 1);
    add(tread.wraps() ? 0 : tread.low(), tread.high(), lane, lane + 1);

    if (tread.to.kind == Stop::Kind::jog) {
      const auto [front, back] = std::minmax(lane, spiral.walk[i + 1]);
      add(tread.exit.low, tread.exit.high, front + 1, back);
    }
    for (const auto& [stop, slot] :
         {std::pair(tread.from, tread.entry), std::pair(tread.to, tread.exit)}) {
      const std::optional<Crossing> crossing = crossing_at(tree, tread.node, stop);
      if (!crossing) continue;
      const bool front = crossing->near.rim == tree.nodes[tread.node].front;
      add(slot.low, slot.high, front ? spiral.first_tread[tread.node] : lane + 1,
          front ? lane : spiral.first_tread[tread.node + 1]);
    }
  }
  const std::size_t crossings = OverlapOracle(parts).overlapping_pairs();
  return crossings == 0 ? Violation() : fmt::format("treads and risers cross {} times", crossings);
}

// Every tread heads +X, so turns alternate exactly if all risers go the same way.
Violation turns_alternate_on_a_chain(const Subject& subject) {
  if (!is_chain(subject.routed().plan.tree)) return std::nullopt;
  const bool alternate = risers_go_one_way(subject.routed().plan.tree, subject.routed().spiral);
  return alternate ? Violation() : "risers go both up and down";
}

// The left sides come from the route. The right sides come from the walk, and from the net's cuts.
Violation count_agrees_with_spiral(const Subject& subject) {
  const auto& [tree, route, counts] = subject.routed().plan;
  const Spiral& spiral = subject.routed().spiral;
  const std::vector<std::uint64_t> visits = walked_visits(spiral);
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    if (route.bands[node].visits != Scaled{visits[node], 0})
      return fmt::format("the walk visits band {} {} times", node, visits[node]);
  }
  if (counts.max_visits != std::ranges::max(visits)) return "max_visits is not that of the walk";
  if (counts.treads != spiral.walk.size()) return "treads is not the length of the walk";
  const Inspection measured = inspect(subject.solid, subject.outcome.net);
  if (counts.refinement != measured.refinement)
    return fmt::format("the cuts need a refinement of {}, not {}", to_text(measured.refinement),
                       to_text(counts.refinement));
  return std::nullopt;
}

}  // namespace orthounfold::proptest
