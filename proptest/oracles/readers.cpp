#include "proptest/oracles/readers.hpp"

#include <CGAL/IO/polygon_soup_io.h>
#include <CGAL/Simple_cartesian.h>

namespace orthounfold::proptest {

std::optional<PolygonSoup> read_with_cgal(const std::filesystem::path& path) {
  std::vector<CGAL::Simple_cartesian<double>::Point_3> points;
  PolygonSoup soup;
  if (!CGAL::IO::read_polygon_soup(path.string(), points, soup.polygons)) return std::nullopt;
  soup.points.reserve(points.size());
  for (const auto& point : points) soup.points.push_back({point.x(), point.y(), point.z()});
  return soup;
}

}  // namespace orthounfold::proptest
