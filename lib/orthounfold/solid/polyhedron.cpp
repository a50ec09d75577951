#include "orthounfold/solid/polyhedron.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/grid.hpp"
#include "orthounfold/solid/shells.hpp"
#include "orthounfold/solid/surface.hpp"

namespace orthounfold {

Polyhedron::Polyhedron(Grid grid, std::vector<Corner> corners)
    : grid_(std::move(grid)), corners_(std::move(corners)) {
  if (corners_.empty()) throw Error(ErrorKind::empty, "the input encloses no volume");
  corners_.shrink_to_fit();
  detail::tighten(grid_, corners_);
  faces_ = detail::boundary_faces(corners_);
  vertex_count_ = detail::check_sphere(grid_, faces_);
}

Polyhedron Polyhedron::from_boxes(std::span<const Box> boxes, int decimals) {
  std::vector<Point> ends;
  ends.reserve(2 * boxes.size());
  for (const Box& box : boxes) ends.insert(ends.end(), {box.low, box.high});
  detail::RankedPoints ranked = detail::rank_points(ends, decimals);
  detail::release(ends);

  detail::Corners corners;
  corners.reserve(8 * boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const detail::GridBox box{ranked.points[2 * i], ranked.points[2 * i + 1]};
    if (!std::ranges::equal(box.low, box.high, std::less())) {
      throw Error(ErrorKind::empty, fmt::format("box {} has no volume", i + 1),
                  ranked.grid.describe(box.low) + " to " + ranked.grid.describe(box.high));
    }
    detail::add_box(corners, box);
  }
  return {std::move(ranked.grid), detail::region(std::move(corners), detail::Inside::positive)};
}

Polyhedron Polyhedron::from_mesh(Mesh mesh) {
  detail::Enclosure enclosure = detail::enclosure_of(std::move(mesh));
  return {std::move(enclosure.grid), std::move(enclosure.region)};
}

std::vector<Box> Polyhedron::to_boxes() const {
  std::vector<Box> boxes;
  for (const detail::GridBox& box : detail::boxes_of(corners_)) {
    boxes.push_back({grid_.point(box.low), grid_.point(box.high)});
  }
  return boxes;
}

Mesh Polyhedron::to_mesh() const {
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
