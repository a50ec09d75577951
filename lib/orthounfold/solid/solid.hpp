#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/core/error.hpp"
#include "orthounfold/core/types.hpp"

namespace orthounfold {

/// An exact coordinate, in units of 10^-decimals; the number of decimals travels beside it.
using Coordinate = std::int64_t;
using Point = std::array<Coordinate, 3>;

inline constexpr Coordinate max_coordinate = 1'000'000'000'000'000'000;
inline constexpr int max_decimals = 18;

struct Box {
  Point low{};
  Point high{};
  friend bool operator==(const Box&, const Box&) = default;
};

/// A polygon soup. Nothing about it is checked until a Solid is made from it.
struct Mesh {
  int decimals = 0;
  std::vector<Point> points;
  std::vector<Index> indices;    ///< The faces' points, one face after another.
  std::vector<Index> face_ends;  ///< Where each face ends in `indices`.

  void add_face(std::span<const Index> face) {
    indices.insert(indices.end(), face.begin(), face.end());
    face_ends.push_back(static_cast<Index>(indices.size()));
  }
  [[nodiscard]] std::size_t face_count() const { return face_ends.size(); }
  [[nodiscard]] std::span<const Index> face(std::size_t i) const {
    const Index begin = i == 0 ? 0 : face_ends[i - 1];
    return std::span(indices).subspan(begin, face_ends[i] - begin);
  }
};

/// The number of a plane of the vertex grid, among those of its axis.
using Rank = std::uint32_t;
using GridPoint = std::array<Rank, 3>;

/// The planes through a solid's vertices.
struct Grid {
  int decimals = 0;
  std::array<std::vector<Coordinate>, 3> planes;  ///< Ascending, for each axis.

  [[nodiscard]] Point point(const GridPoint& at) const {
    return {planes[0][at[0]], planes[1][at[1]], planes[2][at[2]]};
  }
  /// Such as "(0, 25.4, 1)".
  [[nodiscard]] std::string describe(const GridPoint& at) const;
  friend bool operator==(const Grid&, const Grid&) = default;
};

/// A term of a function on space: `weight` on the octant above `at`, and zero elsewhere. A box is
/// the sum of its eight corners with alternating signs, and each solid is exactly one such sum.
struct Corner {
  GridPoint at{};
  std::int32_t weight = 0;
  friend bool operator==(const Corner&, const Corner&) = default;
};

/// A rectangle of the surface. `low` and `high` agree on the axis of the outward `normal`.
struct Face {
  GridPoint low{};
  GridPoint high{};
  Direction normal = Direction::plus_x;
};

/// A segment parallel to an axis, with `from` before `to`.
struct Edge {
  GridPoint from{};
  GridPoint to{};
};

namespace detail {
class Region;
}

/// An orthogonal solid in one part and without cavities, of any genus. A *part* is joined through
/// faces. Where it only touches itself, along an edge or at a corner, it is not glued: each face
/// continues onto the other face of its own cube. The factories throw Error for anything else.
///
/// The value depends on the point set alone, not on how it was meshed, and its size is linear in
/// the number of vertices. Making one takes O((n + s) log n) time for n input corners, where s is
/// the total size of the cross-sections along the axis on which that is least.
class Solid {
 public:
  /// The union of boxes, which may touch or overlap.
  static Solid from_boxes(std::span<const Box> boxes, int decimals = 0);

  /// The union of the closed shells of `mesh`. Faces may be concave, meet in T-junctions and be
  /// wound either way.
  static Solid from_mesh(Mesh mesh);

  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// The corners whose sum is 1 inside and 0 outside, in lexicographic order.
  [[nodiscard]] const std::vector<Corner>& corners() const { return corners_; }

  /// Rectangles that tile the surface, those across x first and in order of x.
  [[nodiscard]] const std::vector<Face>& faces() const { return faces_; }

  /// The number of points where faces of all three axes meet.
  [[nodiscard]] std::size_t vertex_count() const { return vertex_count_; }

  /// Of the surface with its contacts not glued.
  [[nodiscard]] std::size_t genus() const { return genus_; }

  /// The maximal segments along which four faces meet: by axis, then by line, then along it.
  [[nodiscard]] const std::vector<Edge>& contact_edges() const { return contact_edges_; }

  /// The points where two sheets of the surface touch, and that lie on no contact edge.
  [[nodiscard]] const std::vector<GridPoint>& contact_corners() const { return contact_corners_; }

  [[nodiscard]] bool has_contacts() const {
    return !contact_edges_.empty() || !contact_corners_.empty();
  }

  /// Whether it makes a Polyhedron.
  [[nodiscard]] bool is_sphere() const { return genus_ == 0 && !has_contacts(); }

  /// The surface as convex polygons without T-junctions, counter-clockwise from outside.
  [[nodiscard]] Mesh to_mesh() const;

  /// Boxes with disjoint interiors whose union is the solid, in the units of `grid()`.
  [[nodiscard]] std::vector<Box> to_boxes() const;

  friend bool operator==(const Solid& a, const Solid& b) {
    return a.grid_ == b.grid_ && a.corners_ == b.corners_;
  }

 private:
  friend class detail::Region;
  Solid() = default;

  Grid grid_;
  std::vector<Corner> corners_;
  std::vector<Face> faces_;
  std::vector<Edge> contact_edges_;
  std::vector<GridPoint> contact_corners_;
  std::size_t vertex_count_ = 0;
  std::size_t genus_ = 0;
};

}  // namespace orthounfold
