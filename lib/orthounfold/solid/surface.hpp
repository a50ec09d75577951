#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Adds the rectangles on which the corners in each plane across the axis do not sum to zero. Those
/// of a region sum to its jump across that plane, so these are then its faces.
void add_faces_across(std::vector<Face>& faces, Corners corners, int axis);

/// Rectangles that tile the boundary of a region; linearly many.
std::vector<Face> boundary_faces(const Corners& region);

/// The corners of a face, counter-clockwise from outside.
std::array<GridPoint, 4> outline(const Face& face);

/// Which faces continue each other at a contact edge: those of one cube of the solid, or those of
/// one empty cube.
enum class Glue : std::uint8_t { solid, empty };

/// The connected pieces of the surface.
DisjointSets sheets_of(const std::vector<Face>& faces, Glue glue);

/// The topology of a region's surface.
struct Survey {
  std::vector<Index> parts;     ///< The leftmost face of each.
  std::vector<Index> cavities;  ///< Likewise.
  std::vector<Edge> contact_edges;
  std::vector<GridPoint> contact_corners;
  std::size_t true_vertices = 0;
  std::int64_t euler = 0;  ///< With the contacts not glued.
};

/// O(n log n).
Survey survey_of(const std::vector<Face>& faces);

/// A point of a loop round a handle, on a surface without contacts.
GridPoint point_on_handle(const std::vector<Face>& faces);

/// The axis to which an edge is parallel.
constexpr int axis_along(const Edge& edge) {
  if (edge.from[0] != edge.to[0]) return 0;
  return edge.from[1] != edge.to[1] ? 1 : 2;
}

}  // namespace orthounfold::detail
