#include "orthounfold/solid/surface.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

/// A segment along which two faces meet.
struct Joint {
  GridPoint from;
  GridPoint to;
  Index face;
  Index other_face;
};

/// Calls `visit` with each joint along `axis`. Throws where more than two faces meet.
template <class Visit>
void for_each_joint_along(int axis, const Grid& grid, const std::vector<Face>& faces,
                          Visit& visit) {
  struct Side {
    GridPoint start;  // The line, then the position on it.
    Rank end;
    Index face;
  };
  const int u = (axis + 1) % 3;
  const int v = (axis + 2) % 3;
  const auto has_side = [&](const Face& face) { return axis_of(face.normal) != axis; };
  std::vector<Side> sides;
  sides.reserve(2 * static_cast<std::size_t>(std::ranges::count_if(faces, has_side)));
  for (Index i = 0; i < faces.size(); ++i) {
    const Face& face = faces[i];
    if (!has_side(face)) continue;
    sides.push_back({{face.low[u], face.low[v], face.low[axis]}, face.high[axis], i});
    sides.push_back({{face.high[u], face.high[v], face.low[axis]}, face.high[axis], i});
  }
  sort_by(sides, [](const Side& side) { return order_of(side.start); });

  const auto line_of = [](const Side& side) { return order_of(side.start) >> 32; };
  for_each_run(sides, line_of, [&](std::span<const Side> line) {
    const auto point = [&](Rank position) {
      GridPoint at{};
      at[u] = line.front().start[0];
      at[v] = line.front().start[1];
      at[axis] = position;
      return at;
    };
    const Side* longest = line.data();
    Rank shared_until = 0;
    for (const Side& side : line.subspan(1)) {
      const Rank start = side.start[2];
      if (start < shared_until) {
        throw Error(ErrorKind::non_manifold_edge, "the surface is not a manifold: four faces meet",
                    fmt::format("the edge from {} to {}", grid.describe(point(start)),
                                grid.describe(point(std::min(shared_until, side.end)))));
      }
      if (start < longest->end) {
        shared_until = std::min(side.end, longest->end);
        visit(Joint{point(start), point(shared_until), side.face, longest->face});
      }
      if (side.end > longest->end) longest = &side;
    }
  });
}

template <class Visit>
void for_each_joint(const Grid& grid, const std::vector<Face>& faces, Visit visit) {
  for (int axis = 0; axis < 3; ++axis) for_each_joint_along(axis, grid, faces, visit);
}

struct PointCounts {
  std::int64_t all = 0;           ///< Corners of rectangles.
  std::size_t true_vertices = 0;  ///< Those where faces of all three axes meet.
};

/// Classifies each point by the normals of the rectangles that have a corner there. With manifold
/// edges, all six normals meet only where two sheets touch. A true vertex shows all three axes,
/// unless two of its faces run straight past it; the other two then have opposite normals.
PointCounts count_points(const Grid& grid, const std::vector<Face>& faces) {
  struct Incidence {
    GridPoint at;
    unsigned normal_bit;
  };
  std::vector<Incidence> incidences;
  incidences.reserve(4 * faces.size());
  for (const Face& face : faces) {
    for (const GridPoint& at : outline(face)) {
      incidences.push_back({at, 1U << static_cast<unsigned>(face.normal)});
    }
  }
  const auto point_of = [](const Incidence& incidence) { return order_of(incidence.at); };
  sort_by(incidences, point_of);

  constexpr unsigned plus_bits = 0b010101;
  PointCounts counts;
  for_each_run(incidences, point_of, [&](std::span<const Incidence> point) {
    unsigned normals = 0;
    for (const Incidence& incidence : point) normals |= incidence.normal_bit;
    const unsigned axes = (normals | normals >> 1) & plus_bits;
    const unsigned opposed = normals & normals >> 1 & plus_bits;
    if (opposed == plus_bits) {
      throw Error(ErrorKind::non_manifold_vertex, "the surface is not a manifold: two sheets touch",
                  "the vertex " + grid.describe(point.front().at));
    }
    ++counts.all;
    if (axes == plus_bits || opposed != 0) ++counts.true_vertices;
  });
  return counts;
}

/// Faces come in order of x first, so a sheet is named by its leftmost face. If that one looks
/// right, the solid is outside the sheet.
[[noreturn]] void throw_separate(const Grid& grid, const std::vector<Face>& faces,
                                 DisjointSets& sheets) {
  Index second = 0;
  for (Index i = 1; i < faces.size(); ++i) {
    if (sheets.find(i) != i) continue;
    if (faces[i].normal == Direction::plus_x) {
      throw Error(ErrorKind::cavity, "the solid has an inner cavity", grid.describe(faces[i].low));
    }
    if (second == 0) second = i;
  }
  throw Error(ErrorKind::disconnected,
              fmt::format("the input has {} separate surfaces; two of them begin", sheets.sets()),
              grid.describe(faces[0].low) + " and " + grid.describe(faces[second].low));
}

/// A point of a loop round a handle. Take a spanning tree of the faces, then one of the points
/// from the joints that remain: each joint left over closes a loop that cannot be contracted.
GridPoint point_on_handle(const Grid& grid, const std::vector<Face>& faces) {
  DisjointSets sheets(faces.size());
  std::vector<Joint> cut;
  std::vector<Int128> points;
  for_each_joint(grid, faces, [&](const Joint& joint) {
    if (sheets.find(joint.face) == sheets.find(joint.other_face)) {
      cut.push_back(joint);
      points.insert(points.end(), {order_of(joint.from), order_of(joint.to)});
    }
    sheets.unite(joint.face, joint.other_face);
  });
  sort_unique(points);
  DisjointSets paths(points.size());
  const auto path_of = [&](const GridPoint& at) {
    return paths.find(
        static_cast<Index>(std::ranges::lower_bound(points, order_of(at)) - points.begin()));
  };
  for (const Joint& joint : cut) {
    if (path_of(joint.from) == path_of(joint.to)) return joint.from;
    paths.unite(path_of(joint.from), path_of(joint.to));
  }
  return faces.front().low;
}

}  // namespace

std::vector<Face> boundary_faces(const Corners& region) {
  std::vector<Face> faces;
  faces.reserve(region.size());
  for (int axis = 0; axis < 3; ++axis) {
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    const auto plane_of = [](const Corner& corner) { return corner.at[0]; };
    // The corners in one plane sum to the jump of the region across it.
    for_each_run(reorder(region, {axis, u, v}), plane_of, [&](std::span<const Corner> plane) {
      for (const Patch& patch : patches(plane)) {
        Face face{.normal = direction_of(axis, -patch.value)};
        face.low[axis] = face.high[axis] = plane.front().at[0];
        face.low[u] = patch.u_low;
        face.high[u] = patch.u_high;
        face.low[v] = patch.v_low;
        face.high[v] = patch.v_high;
        faces.push_back(face);
      }
    });
  }
  return faces;
}

std::array<GridPoint, 4> outline(const Face& face) {
  const int u = (axis_of(face.normal) + 1) % 3;
  std::array<GridPoint, 4> corners{face.low, face.low, face.high, face.high};
  corners[1][u] = face.high[u];
  corners[3][u] = face.low[u];
  if (sign_of(face.normal) < 0) std::swap(corners[1], corners[3]);
  return corners;
}

std::size_t check_sphere(const Grid& grid, const std::vector<Face>& faces) {
  DisjointSets sheets(faces.size());
  std::int64_t segments = 0;
  for_each_joint(grid, faces, [&](const Joint& joint) {
    ++segments;
    sheets.unite(joint.face, joint.other_face);
  });
  const PointCounts points = count_points(grid, faces);
  if (sheets.sets() > 1) throw_separate(grid, faces, sheets);

  const std::int64_t euler = points.all - segments + std::ssize(faces);
  if (euler != 2) {
    throw Error(ErrorKind::genus,
                fmt::format("the surface has genus {}, not 0: a loop round a handle starts",
                            (2 - euler) / 2),
                grid.describe(point_on_handle(grid, faces)));
  }
  return points.true_vertices;
}

}  // namespace orthounfold::detail
