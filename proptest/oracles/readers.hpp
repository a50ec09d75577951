#pragma once

// CGAL's mesh readers, as a second opinion on ours and as the benchmarks' yardstick.

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

namespace orthounfold::proptest {

struct PolygonSoup {
  std::vector<std::array<double, 3>> points;
  std::vector<std::vector<std::size_t>> polygons;
};

/// `CGAL::IO::read_polygon_soup` and nothing else. Nothing if it refuses the file.
std::optional<PolygonSoup> read_with_cgal(const std::filesystem::path& path);

}  // namespace orthounfold::proptest
