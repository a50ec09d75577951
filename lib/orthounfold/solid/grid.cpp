#include "orthounfold/solid/grid.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"

namespace orthounfold {

std::string Grid::describe(const GridPoint& at) const {
  const Point exact = point(at);
  const Int128 unit = power_of_ten(decimals);
  return fmt::format("({}, {}, {})", decimal_text(exact[0], unit), decimal_text(exact[1], unit),
                     decimal_text(exact[2], unit));
}

namespace detail {

RankedPoints rank_points(std::span<const Point> points, int decimals) {
  if (decimals < 0) throw Error(ErrorKind::usage, "the number of decimals is negative");
  if (decimals > max_decimals) {
    throw Error(ErrorKind::limit,
                fmt::format("{} decimals are past the limit of {}", decimals, max_decimals));
  }
  struct Entry {
    Coordinate value;
    std::size_t point;
  };
  RankedPoints ranked{{decimals, {}}, std::vector<GridPoint>(points.size())};
  std::vector<Entry> entries(points.size());
  for (int axis = 0; axis < 3; ++axis) {
    for (std::size_t i = 0; i < points.size(); ++i) entries[i] = {points[i][axis], i};
    sort_by(entries, [](const Entry& entry) { return entry.value; });
    std::vector<Coordinate>& planes = ranked.grid.planes[axis];
    for (const auto& [value, point] : entries) {
      if (value < -max_coordinate || value > max_coordinate) {
        throw Error(ErrorKind::limit,
                    fmt::format("the coordinate {} is past the limit of 10^18 units", value));
      }
      if (planes.empty() || planes.back() != value) planes.push_back(value);
      ranked.points[point][axis] = static_cast<Rank>(planes.size() - 1);
    }
  }
  return ranked;
}

void tighten(Grid& grid, Corners& corners, std::span<Face> faces) {
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<Coordinate>& planes = grid.planes[axis];
    std::vector<Rank> new_rank(planes.size(), no_index);
    for (const Corner& corner : corners) new_rank[corner.at[axis]] = 0;
    Rank kept = 0;
    for (std::size_t rank = 0; rank < planes.size(); ++rank) {
      if (new_rank[rank] == no_index) continue;
      planes[kept] = planes[rank];
      new_rank[rank] = kept++;
    }
    planes.resize(kept);
    for (Corner& corner : corners) corner.at[axis] = new_rank[corner.at[axis]];
    for (Face& face : faces) {
      face.low[axis] = new_rank[face.low[axis]];
      face.high[axis] = new_rank[face.high[axis]];
    }
  }

  const auto all_end_in_zero = [](const std::vector<Coordinate>& planes) {
    return std::ranges::all_of(planes, [](Coordinate plane) { return plane % 10 == 0; });
  };
  while (grid.decimals > 0 && std::ranges::all_of(grid.planes, all_end_in_zero)) {
    --grid.decimals;
    for (auto& planes : grid.planes) {
      for (Coordinate& plane : planes) plane /= 10;
    }
  }
}

}  // namespace detail
}  // namespace orthounfold
