#pragma once

#include <span>
#include <vector>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Points as ranks in the grid of their own coordinates.
struct RankedPoints {
  Grid grid;
  std::vector<GridPoint> points;
};

/// Throws if a coordinate or the number of decimals is past its limit.
RankedPoints rank_points(std::span<const Point> points, int decimals);

/// Drops the planes that hold no corner and the decimals that no plane needs.
void tighten(Grid& grid, Corners& corners, std::span<Face> faces);

}  // namespace orthounfold::detail
