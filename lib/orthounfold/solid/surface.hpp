#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Rectangles that tile the boundary of a region; linearly many.
std::vector<Face> boundary_faces(const Corners& region);

/// The corners of a face, counter-clockwise from outside.
std::array<GridPoint, 4> outline(const Face& face);

/// Throws unless the faces form one 2-manifold of genus 0. Returns the number of true vertices.
/// O(n log n).
std::size_t check_sphere(const Grid& grid, const std::vector<Face>& faces);

}  // namespace orthounfold::detail
