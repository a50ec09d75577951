#include "orthounfold/solid/solid.hpp"

#include <algorithm>
#include <utility>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold {

Solid Solid::from_boxes(std::span<const Box> boxes, int decimals) {
  return detail::Region::from_boxes(boxes, decimals).solid();
}

Solid Solid::from_mesh(Mesh mesh) { return detail::Region::from_mesh(std::move(mesh)).solid(); }

std::vector<Box> Solid::to_boxes() const {
  std::vector<Box> boxes;
  for (const detail::GridBox& box : detail::boxes_of(corners_)) {
    boxes.push_back({grid_.point(box.low), grid_.point(box.high)});
  }
  return boxes;
}

Mesh Solid::to_mesh() const {
  std::vector<GridPoint> points;
  points.reserve(4 * faces_.size());
  for (const Face& face : faces_) {
    for (const GridPoint& at : detail::outline(face)) points.push_back(at);
  }
  detail::sort_by(points, detail::order_of);
  points.erase(std::unique(points.begin(), points.end()), points.end());

  // For each axis, the points in their order along its lines: a side is then a range.
  const auto line_order = [](const GridPoint& at, int axis) {
    return detail::order_of({at[(axis + 1) % 3], at[(axis + 2) % 3], at[axis]});
  };
  std::array<std::vector<Index>, 3> lines;
  for (int axis = 0; axis < 3; ++axis) {
    for (Index i = 0; i < points.size(); ++i) lines[axis].push_back(i);
    detail::sort_by(lines[axis], [&](Index i) { return line_order(points[i], axis); });
  }

  Mesh mesh;
  mesh.decimals = grid_.decimals;
  for (const GridPoint& at : points) mesh.points.push_back(grid_.point(at));
  std::vector<Index> polygon;
  for (const Face& face : faces_) {
    const std::array<GridPoint, 4> corners = detail::outline(face);
    polygon.clear();
    for (std::size_t side = 0; side < 4; ++side) {
      const GridPoint& from = corners[side];
      const GridPoint& to = corners[(side + 1) % 4];
      const auto axis = static_cast<int>(std::ranges::mismatch(from, to).in1 - from.begin());
      auto point = std::ranges::lower_bound(lines[axis], line_order(from, axis), {},
                                            [&](Index i) { return line_order(points[i], axis); });
      for (; points[*point] != to; point += from[axis] < to[axis] ? 1 : -1) {
        polygon.push_back(*point);
      }
    }
    mesh.add_face(polygon);
  }
  return mesh;
}

}  // namespace orthounfold
