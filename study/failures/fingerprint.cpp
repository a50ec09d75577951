#include "study/failures/fingerprint.hpp"

#include <algorithm>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/generators.hpp"

namespace orthounfold::study {

std::uint64_t fingerprint(const Solid& solid) {
  auto hash = static_cast<std::uint64_t>(solid.grid().decimals);
  for (const Corner& corner : solid.corners()) {
    for (const Coordinate coordinate : solid.grid().point(corner.at))
      hash = detail::mix(hash + static_cast<std::uint64_t>(coordinate) + 1);
  }
  return hash;
}

std::uint64_t shape_fingerprint(const Solid& solid, int symmetry) {
  std::vector<Box> points;
  for (const Corner& corner : solid.corners())
    points.push_back({solid.grid().point(corner.at), solid.grid().point(corner.at)});
  points = transformed(std::move(points), symmetry);
  std::ranges::sort(points, {}, &Box::low);
  auto hash = static_cast<std::uint64_t>(solid.grid().decimals);
  for (const Box& point : points) {
    for (int axis = 0; axis < 3; ++axis)
      hash = detail::mix(hash + static_cast<std::uint64_t>(point.low[axis]) -
                         static_cast<std::uint64_t>(points[0].low[axis]) + 1);
  }
  return hash;
}

}  // namespace orthounfold::study
