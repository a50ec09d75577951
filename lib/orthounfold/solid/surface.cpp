#include "orthounfold/solid/surface.hpp"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/joints.hpp"

namespace orthounfold::detail {
namespace {

constexpr unsigned plus_bits = 0b010101;

constexpr unsigned bit_of(Direction normal) { return 1U << static_cast<unsigned>(normal); }

constexpr bool has_all_axes(unsigned normals) {
  return ((normals | normals >> 1) & plus_bits) == plus_bits;
}

/// Counts the points of a surface without contact edges, from the normals of the rectangles that
/// have a corner at each. All six normals meet only where two sheets touch. A true vertex shows all
/// three axes, unless two of its faces run straight past it; the other two then have opposite
/// normals.
void count_by_corners(const std::vector<Face>& faces, Survey& survey) {
  struct Incidence {
    GridPoint at;
    unsigned normal_bit;
  };
  std::vector<Incidence> incidences;
  incidences.reserve(4 * faces.size());
  for (const Face& face : faces) {
    for (const GridPoint& at : outline(face)) incidences.push_back({at, bit_of(face.normal)});
  }
  const auto point_of = [](const Incidence& incidence) { return order_of(incidence.at); };
  sort_points(incidences, &Incidence::at);
  for_each_run(incidences, point_of, [&](std::span<const Incidence> point) {
    unsigned normals = 0;
    for (const Incidence& incidence : point) normals |= incidence.normal_bit;
    const unsigned opposed = normals & normals >> 1 & plus_bits;
    if (opposed == plus_bits) survey.contact_corners.push_back(point.front().at);
    survey.euler += opposed == plus_bits ? 2 : 1;
    if (has_all_axes(normals) || opposed != 0) ++survey.true_vertices;
  });
}

/// The same for any surface, from the ends of its joints. Those at one point link its faces into
/// fans, and each fan is a vertex of the unglued surface.
void count_by_fans(const std::vector<Face>& faces, Survey& survey) {
  struct End {
    GridPoint at;
    std::array<Index, 2> faces;
    bool contact;
  };
  std::vector<End> ends;
  for_each_joint(faces, Glue::solid, [&](const Joint& joint) {
    for (const GridPoint& at : {joint.from, joint.to})
      ends.push_back({at, {joint.face, joint.other_face}, joint.contact});
  });
  const auto point_of = [](const End& end) { return order_of(end.at); };
  sort_points(ends, &End::at);
  std::vector<Index> around;
  for_each_run(ends, point_of, [&](std::span<const End> point) {
    around.clear();
    for (const End& end : point) around.insert(around.end(), end.faces.begin(), end.faces.end());
    sort_unique(around);
    const auto place = [&](Index face) {
      return static_cast<Index>(std::ranges::find(around, face) - around.begin());
    };
    DisjointSets fans(around.size());
    for (const End& end : point) fans.unite(place(end.faces[0]), place(end.faces[1]));
    unsigned normals = 0;
    for (const Index face : around) normals |= bit_of(faces[face].normal);
    survey.euler += static_cast<std::int64_t>(fans.sets());
    if (has_all_axes(normals)) ++survey.true_vertices;
    if (fans.sets() > 1 && std::ranges::none_of(point, &End::contact))
      survey.contact_corners.push_back(point.front().at);
  });
}

/// Both joints of a contact arrive in turn, and those of one line in order.
void add_contact(std::vector<Edge>& edges, const Joint& joint) {
  if (!edges.empty() && axis_along(edges.back()) == axis_along({joint.from, joint.to}) &&
      (edges.back().to == joint.from || edges.back().to == joint.to)) {
    edges.back().to = joint.to;
  } else {
    edges.push_back({joint.from, joint.to});
  }
}

/// The first faces of the sheets that look in this direction.
std::vector<Index> first_faces(const std::vector<Face>& faces, DisjointSets& sheets,
                               Direction normal) {
  std::vector<Index> found;
  for (Index i = 0; i < faces.size() && axis_of(faces[i].normal) == 0; ++i) {
    if (faces[i].normal == normal && sheets.find(i) == i) found.push_back(i);
  }
  return found;
}

}  // namespace

void add_faces_across(std::vector<Face>& faces, Corners corners, int axis) {
  const int u = (axis + 1) % 3;
  const int v = (axis + 2) % 3;
  const auto plane_of = [](const Corner& corner) { return corner.at[0]; };
  const Corners turned = reorder(std::move(corners), {axis, u, v});
  for_each_run(turned, plane_of, [&](std::span<const Corner> plane) {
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

std::vector<Face> boundary_faces(const Corners& region) {
  std::vector<Face> faces;
  faces.reserve(region.size());
  for (int axis = 0; axis < 3; ++axis) add_faces_across(faces, region, axis);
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

DisjointSets sheets_of(const std::vector<Face>& faces, Glue glue) {
  DisjointSets sheets(faces.size());
  for_each_joint(faces, glue,
                 [&](const Joint& joint) { sheets.unite(joint.face, joint.other_face); });
  return sheets;
}

// Faces come in order of x first, so a sheet is named by its leftmost face. If that one looks left,
// the sheet has the solid inside it, and otherwise outside.
Survey survey_of(const std::vector<Face>& faces) {
  Survey survey;
  survey.euler = std::ssize(faces);
  DisjointSets sheets(faces.size());
  for_each_joint(faces, Glue::solid, [&](const Joint& joint) {
    --survey.euler;
    sheets.unite(joint.face, joint.other_face);
    if (joint.contact) add_contact(survey.contact_edges, joint);
  });
  survey.parts = first_faces(faces, sheets, Direction::minus_x);
  if (survey.contact_edges.empty()) {
    count_by_corners(faces, survey);
  } else {
    count_by_fans(faces, survey);
    sheets = sheets_of(faces, Glue::empty);
  }
  survey.cavities = first_faces(faces, sheets, Direction::plus_x);
  assert(survey.euler % 2 == 0 && !survey.parts.empty());
  return survey;
}

// Take a spanning tree of the faces, then one of the points from the joints that remain: each joint
// left over closes a loop that cannot be contracted.
GridPoint point_on_handle(const std::vector<Face>& faces) {
  DisjointSets sheets(faces.size());
  std::vector<Joint> cut;
  std::vector<Int128> points;
  for_each_joint(faces, Glue::solid, [&](const Joint& joint) {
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

}  // namespace orthounfold::detail
