#pragma once

// Between a Solid and a CGAL::Surface_mesh. Only a program that includes this needs CGAL.

#include <cmath>
#include <string>
#include <vector>

#include <CGAL/Kernel_traits.h>
#include <CGAL/Surface_mesh.h>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold {

/// Convex faces without T-junctions, counter-clockwise from outside. The coordinates are exact if
/// the kernel's numbers are. Throws a usage error for a solid with contacts, which is no manifold.
template <class CgalPoint>
CGAL::Surface_mesh<CgalPoint> to_surface_mesh(const Solid& solid) {
  using Number = typename CGAL::Kernel_traits<CgalPoint>::Kernel::FT;
  if (solid.has_contacts())
    throw Error(ErrorKind::usage, "a Surface_mesh cannot hold a solid with contacts");
  const Mesh mesh = solid.to_mesh();
  const auto exact = [](Coordinate value) {
    constexpr int half = 1 << 30;  // Both parts fit a double.
    const Coordinate high = value / half;
    return Number(Number(static_cast<double>(high)) * half +
                  Number(static_cast<double>(value % half)));
  };
  const Number unit = exact(static_cast<Coordinate>(power_of_ten(mesh.decimals)));
  CGAL::Surface_mesh<CgalPoint> surface;
  for (const Point& point : mesh.points)
    surface.add_vertex({Number(exact(point[0]) / unit), Number(exact(point[1]) / unit),
                        Number(exact(point[2]) / unit)});
  std::vector<CGAL::SM_Vertex_index> polygon;
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    polygon.clear();
    for (const Index point : mesh.face(i)) polygon.emplace_back(point);
    surface.add_face(polygon);
  }
  return surface;
}

/// Each coordinate must be a multiple of 10^-decimals, to the precision of a double, and at most
/// 2^48 times that. Nothing is snapped: anything else is a usage error. Otherwise as `from_mesh`.
template <class CgalPoint>
Solid from_surface_mesh(const CGAL::Surface_mesh<CgalPoint>& surface, int decimals = 0) {
  if (decimals < 0 || decimals > max_decimals)
    throw Error(ErrorKind::usage, "the number of decimals is not from 0 to 18");
  Mesh mesh;
  mesh.decimals = decimals;
  mesh.points.resize(surface.num_vertices());
  for (const auto vertex : surface.vertices()) {
    for (int axis = 0; axis < 3; ++axis) {
      const double value = CGAL::to_double(surface.point(vertex)[axis]) *
                           static_cast<double>(power_of_ten(decimals));
      const double whole = std::round(value);
      const bool fits =
          std::abs(whole) <= 0x1p48 && std::abs(value - whole) <= 0x1p-50 * std::abs(value);
      if (!fits) {
        throw Error(ErrorKind::usage,
                    "a coordinate is too large, or has more than " + std::to_string(decimals) +
                        " decimals,",
                    "vertex " + std::to_string(vertex.idx()));
      }
      mesh.points[vertex.idx()][axis] = static_cast<Coordinate>(whole);
    }
  }
  std::vector<Index> polygon;
  for (const auto face : surface.faces()) {
    polygon.clear();
    for (const auto vertex : vertices_around_face(surface.halfedge(face), surface))
      polygon.push_back(vertex.idx());
    mesh.add_face(polygon);
  }
  return Solid::from_mesh(std::move(mesh));
}

}  // namespace orthounfold
