#include "orthounfold/net/placement.hpp"

namespace orthounfold {

Int128 detail::layout_bound(const BandTree& tree, const Spiral& spiral) {
  const Grid& grid = tree.slicing.grid;
  Int128 reach = 0;
  for (const std::vector<Coordinate>& planes : grid.planes) {
    reach = std::max<Int128>({reach, magnitude(planes.front()), magnitude(planes.back())});
  }
  // A tread advances X by at most a perimeter, and Y by a height and twice a rim's y.
  Int128 total = power_of_ten(grid.decimals);
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    const std::span<const RimCorner> corners = tree.slicing.corners_of(tree.band(node));
    Int128 advance = 4 * reach;
    const RimCorner* previous = &corners.back();
    for (const RimCorner& corner : corners) {
      advance += magnitude(grid.planes[0][corner.x] - grid.planes[0][previous->x]) +
                 magnitude(grid.planes[2][corner.z] - grid.planes[2][previous->z]);
      previous = &corner;
    }
    total = checked_sum(total, checked_product(advance, spiral.lanes(node) + 2));
  }
  const Int128 bound = checked_product(total, spiral.refinement);
  if (bound > max_wide)
    throw Error(ErrorKind::limit, "the net's coordinates may pass the limit of 10^37");
  return bound;
}

std::vector<Step> staircase(const BandTree& tree, const Spiral& spiral) {
  detail::layout_bound(tree, spiral);
  const detail::Ruler<Int128> ruler(tree, spiral);
  std::vector<Step> steps;
  steps.reserve(spiral.walk.size());
  detail::place_treads(tree, spiral, ruler, [&](Index i, detail::Offset<Int128> offset, Step step) {
    const Tread& tread = spiral.treads[i];
    const Index lane = i - spiral.first_tread[tread.node];
    const Int128 front = offset.y + tread.direction * ruler.lane_edge(tread.node, lane);
    const Int128 back = offset.y + tread.direction * ruler.lane_edge(tread.node, lane + 1);
    step.y_low = std::min(front, back);
    step.y_high = std::max(front, back);
    steps.push_back(step);
  });
  return steps;
}

}  // namespace orthounfold
