// The one file of the library that includes CGAL.

#include <istream>
#include <utility>

#include <CGAL/IO/OBJ.h>
#include <CGAL/IO/OFF.h>
#include <CGAL/IO/PLY.h>
#include <CGAL/IO/STL.h>
#include <CGAL/Simple_cartesian.h>
#include <boost/container/small_vector.hpp>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/raw_mesh.hpp"

namespace orthounfold::detail {
namespace {

using Points = std::vector<CGAL::Simple_cartesian<double>::Point_3>;
using Polygons = std::vector<boost::container::small_vector<Index, 4>>;

bool read_soup(CgalFormat format, Spool text, Points& points, Polygons& polygons) {
  Spool::Reader reader(std::move(text));
  std::istream in(&reader);
  switch (format) {
    case CgalFormat::off:
      return CGAL::IO::read_OFF(in, points, polygons);
    case CgalFormat::obj:
      return CGAL::IO::read_OBJ(in, points, polygons);
    case CgalFormat::ply:
      return CGAL::IO::read_PLY(in, points, polygons);
    case CgalFormat::stl:
      return CGAL::IO::read_STL(in, points, polygons);
  }
  return false;
}

}  // namespace

RawMesh read_with_cgal(Screened screened) {
  Points points;
  Polygons polygons;
  if (!read_soup(screened.format, std::move(screened.stream), points, polygons))
    throw Error(ErrorKind::syntax, "CGAL cannot read the file");

  RawMesh raw{.numerals = std::move(screened.numerals), .points = {}, .faces = {}};
  raw.points.reserve(points.size());
  for (const auto& point : points) raw.points.push_back({point.x(), point.y(), point.z()});
  release(points);
  std::size_t indices = 0;
  for (const auto& polygon : polygons) indices += polygon.size();
  raw.faces.indices.reserve(indices);
  raw.faces.face_ends.reserve(polygons.size());
  for (const auto& polygon : polygons) raw.faces.add_face({polygon.data(), polygon.size()});
  return raw;
}

}  // namespace orthounfold::detail
