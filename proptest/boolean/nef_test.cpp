// The verifier and the unfolders share the code that builds a solid, so a mistake there would go
// unseen. CGAL's exact Boolean operations do the same job by other means.

#include <algorithm>
#include <set>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Nef_polyhedron_3.h>
#include <CGAL/boost/graph/convert_nef_polyhedron_to_polygon_mesh.h>
#include <gtest/gtest.h>

#include "orthounfold/cgal.hpp"
#include "orthounfold/core/random.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Nef = CGAL::Nef_polyhedron_3<Kernel>;
using SurfaceMesh = CGAL::Surface_mesh<Kernel::Point_3>;

/// A box's corners are numbered by the bits of x, y and z.
constexpr std::array<std::array<Index, 4>, 6> box_faces{
    {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};

Point corner_of(const Box& box, Index i) {
  return {(i % 2 == 0 ? box.low : box.high)[0], (i / 2 % 2 == 0 ? box.low : box.high)[1],
          (i / 4 == 0 ? box.low : box.high)[2]};
}

Nef union_of(const std::vector<Box>& boxes) {
  Nef all;
  for (const Box& box : boxes) {
    SurfaceMesh mesh;
    for (Index i = 0; i < 8; ++i) {
      const Point at = corner_of(box, i);
      mesh.add_vertex({static_cast<int>(at[0]), static_cast<int>(at[1]), static_cast<int>(at[2])});
    }
    for (const auto& face : box_faces)
      mesh.add_face(std::vector<CGAL::SM_Vertex_index>(face.begin(), face.end()));
    all += Nef(mesh);
  }
  return all;
}

Mesh shells_of(const std::vector<Box>& boxes) {
  Mesh mesh;
  for (const Box& box : boxes) {
    for (std::array<Index, 4> face : box_faces) {
      for (Index& corner : face) corner += static_cast<Index>(mesh.points.size());
      mesh.add_face(face);
    }
    for (Index i = 0; i < 8; ++i) mesh.points.push_back(corner_of(box, i));
  }
  return mesh;
}

struct Measures {
  Kernel::FT volume = 0;
  Kernel::FT area = 0;
  std::ptrdiff_t euler = 0;  ///< It has a meaning only for a manifold.
};

Measures measures_of(Nef& nef) {
  std::vector<Kernel::Point_3> points;
  std::vector<std::vector<std::size_t>> triangles;
  CGAL::convert_nef_polyhedron_to_polygon_soup(nef, points, triangles, true);
  Measures measures{.euler = std::ssize(points) - std::ssize(triangles) / 2};
  for (const auto& triangle : triangles) {
    const auto& [a, b, c] = std::tie(points[triangle[0]], points[triangle[1]], points[triangle[2]]);
    const Kernel::Vector_3 normal = CGAL::cross_product(b - a, c - a);
    measures.volume += normal * (a - CGAL::ORIGIN) / 6;
    measures.area += (CGAL::abs(normal.x()) + CGAL::abs(normal.y()) + CGAL::abs(normal.z())) / 2;
  }
  return measures;
}

int area_of(const Solid& solid) {
  Coordinate area = 0;
  for (const Face& face : solid.faces()) {
    const Point low = solid.grid().point(face.low);
    const Point high = solid.grid().point(face.high);
    const int u = (axis_of(face.normal) + 1) % 3;
    area += (high[u] - low[u]) * (high[(u + 1) % 3] - low[(u + 1) % 3]);
  }
  return static_cast<int>(area);
}

/// Rods, which readily close up into handles.
std::vector<Box> random_rods(Random& random) {
  std::vector<Box> boxes(static_cast<std::size_t>(random.between(2, 14)));
  const int pitch = random.between(1, 2);
  for (Box& box : boxes) {
    const std::size_t along = random.below(3);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      box.low[axis] = axis == along ? 0 : pitch * random.between(0, 2 / pitch);
      box.high[axis] = axis == along ? random.between(3, 4) : box.low[axis] + 1;
    }
  }
  return boxes;
}

TEST(Nef, AgreesOnVolumeAreaAndEulerCharacteristic) {
  Random random(1);
  std::multiset<std::string> seen;
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    const std::vector<Box> boxes = random_rods(random);
    Nef nef = union_of(boxes);
    const Measures expected = measures_of(nef);
    for (detail::Region region :
         {detail::Region::from_boxes(boxes), detail::Region::from_mesh(shells_of(boxes))}) {
      EXPECT_EQ(expected.volume, std::stoi(region.volume_text()));
      if (nef.is_simple())
        EXPECT_EQ(region.parts() + region.cavities() + 1, nef.number_of_volumes());
      if (!region.is_solid()) {
        seen.insert("several parts");
        continue;
      }
      const Solid solid = std::move(region).solid();
      EXPECT_EQ(expected.area, area_of(solid));
      EXPECT_EQ(solid.has_contacts(), !nef.is_simple());
      if (nef.is_simple()) {
        EXPECT_EQ(2 - 2 * static_cast<std::ptrdiff_t>(solid.genus()), expected.euler);
        EXPECT_EQ(solid.vertex_count(), nef.number_of_vertices());
      }
      seen.insert(solid.has_contacts()
                      ? "contacts"
                      : "genus " + std::to_string(std::min<std::size_t>(solid.genus(), 2)));
    }
  }
  for (const char* kind : {"several parts", "contacts", "genus 0", "genus 1", "genus 2"})
    EXPECT_GT(seen.count(kind), 0U) << kind;
}

TEST(SurfaceMesh, ConvertsBothWays) {
  const std::vector<Box> ring{{{0, 0, 0}, {30, 10, 254}},
                              {{0, 20, 0}, {30, 30, 254}},
                              {{0, 0, 0}, {11, 30, 254}},
                              {{20, 0, 0}, {30, 30, 254}}};
  const Solid solid = Solid::from_boxes(ring, 1);
  const SurfaceMesh mesh = to_surface_mesh<Kernel::Point_3>(solid);
  EXPECT_TRUE(CGAL::is_closed(mesh));
  EXPECT_EQ(mesh.number_of_vertices() + mesh.number_of_faces(), mesh.number_of_edges());
  EXPECT_TRUE(std::ranges::any_of(
      mesh.points(), [](const Kernel::Point_3& point) { return 10 * point.z() == 254; }));
  EXPECT_TRUE(from_surface_mesh(mesh, 1) == solid);
  EXPECT_TRUE(from_surface_mesh(to_surface_mesh<CGAL::Simple_cartesian<double>::Point_3>(solid),
                                3) == solid);
  EXPECT_THROW(from_surface_mesh(mesh), Error);

  const std::vector<Box> hook{
      {{0, 0, 0}, {1, 1, 1}}, {{1, 1, 0}, {2, 2, 1}}, {{0, 0, 1}, {2, 2, 2}}};
  EXPECT_THROW(to_surface_mesh<Kernel::Point_3>(Solid::from_boxes(hook)), Error);
}

}  // namespace
}  // namespace orthounfold
