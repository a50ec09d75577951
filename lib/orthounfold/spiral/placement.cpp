#include "orthounfold/spiral/placement.hpp"

namespace orthounfold {

Int128 detail::layout_bound(const Course& course) {
  const Spiral& spiral = course.spiral();
  const Grid& grid = course.slicing().grid;
  Int128 reach = 0;
  for (const std::vector<Coordinate>& planes : grid.planes) {
    reach = std::max<Int128>({reach, magnitude(planes.front()), magnitude(planes.back())});
  }
  // A tread advances X by at most a perimeter, and Y by a height and twice a rim's y.
  Int128 total = power_of_ten(grid.decimals);
  for (Index node = 0; node < course.nodes(); ++node) {
    const std::span<const RimCorner> corners = course.slicing().corners_of(course.band(node));
    Int128 advance = 4 * reach;
    const RimCorner* previous = &corners.back();
    for (const RimCorner& corner : corners) {
      advance += magnitude(grid.planes[0][corner.x] - grid.planes[0][previous->x]) +
                 magnitude(grid.planes[2][corner.z] - grid.planes[2][previous->z]);
      previous = &corner;
    }
    total = checked_sum(total, checked_product(advance, course.treads(node).size() + 2));
  }
  const Int128 bound = checked_product(total, spiral.refinement);
  if (bound > max_wide)
    throw Error(ErrorKind::limit, "the net's coordinates may pass the limit of 10^37");
  return bound;
}

std::vector<Step> detail::staircase(const Course& course) {
  layout_bound(course);
  const Spiral& spiral = course.spiral();
  const Ruler<Int128> ruler(course);
  std::vector<Step> steps;
  steps.reserve(spiral.walk.size());
  place_treads(course, ruler, [&](Index i, Offset<Int128> offset, Step step) {
    const Tread& tread = spiral.treads[i];
    const Index lane = course.lane(i);
    const Int128 front = offset.y + tread.direction * ruler.lane_edge(tread.node, lane);
    const Int128 back = offset.y + tread.direction * ruler.lane_edge(tread.node, lane + 1);
    step.y_low = std::min(front, back);
    step.y_high = std::max(front, back);
    steps.push_back(step);
  });
  return steps;
}

}  // namespace orthounfold
