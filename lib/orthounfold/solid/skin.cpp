// Each face is made a thin slab. Together the slabs are a region whose cavities are the rooms that
// the faces enclose, so filling those gives the solid, a little too thick.
//
//     +---+---+       #########       #########       +-------+
//     |   |   |  ->   #   #   #  ->   #########  ->   |       |
//     +---+---+       #########       #########       +-------+

#include "orthounfold/solid/skin.hpp"

#include <utility>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/solid/region.hpp"
#include "orthounfold/solid/union.hpp"

namespace orthounfold::detail {
namespace {

/// Whether each wall across the axis has the solid on at least one side.
bool backs_all(const Corners& solid, const std::vector<GridBox>& walls, int axis) {
  // A wall stands for the cell after it. The solid has that cell or the one before.
  Corners sum;
  for (GridBox wall : walls) {
    ++wall.high[axis];
    add_box(sum, wall);
  }
  for (Corner corner : solid) {
    corner.weight = -corner.weight;
    sum.push_back(corner);
    ++corner.at[axis];
    sum.push_back(corner);
  }
  return region(std::move(sum), Inside::positive).empty();
}

}  // namespace

std::optional<Corners> within_the_skin(const Soup& soup) {
  begin_stage("looking for walls inside");
  std::array<std::vector<GridBox>, 3> walls;
  std::vector<GridBox> all;
  for (int axis = 0; axis < 3; ++axis) {
    std::optional<std::vector<GridBox>> covered = soup.rectangles_across(axis);
    if (!covered || covered->empty()) return std::nullopt;
    walls[axis] = std::move(*covered);
    all.insert(all.end(), walls[axis].begin(), walls[axis].end());
  }
  Corners solid = spread(all, {1, 1, 1});
  const std::vector<Face> faces = boundary_faces(solid);
  solid = with_cavities_filled(std::move(solid), faces);
  // The slab round plane r reaches from 4r to 4r + 2, so this shrinks it to nothing.
  for (Corner& corner : solid) {
    for (Rank& rank : corner.at) rank /= 4;
  }
  normalize(solid);
  for (int axis = 0; axis < 3; ++axis) {
    if (!backs_all(solid, walls[axis], axis)) return std::nullopt;
  }
  return solid;
}

}  // namespace orthounfold::detail
