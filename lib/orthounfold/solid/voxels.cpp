#include "orthounfold/solid/voxels.hpp"

#include <cassert>
#include <numeric>
#include <utility>
#include <vector>

#include "orthounfold/core/progress.hpp"

namespace orthounfold::detail {
namespace {

/// The corners of one layer, by y and z. Its own voxels are differenced along both.
void difference_layer(std::span<const std::uint8_t> layer, std::size_t rows, std::size_t length,
                      std::vector<std::int8_t>& weights) {
  weights.assign((rows + 1) * (length + 1), 0);
  for (std::size_t y = 0; y < rows && !layer.empty(); ++y) {
    int before = 0;
    for (std::size_t z = 0; z <= length; ++z) {
      const int here = z < length && layer[y * length + z] != 0 ? 1 : 0;
      const int step = here - std::exchange(before, here);
      std::int8_t& own = weights[y * (length + 1) + z];
      own = static_cast<std::int8_t>(own + step);
      weights[(y + 1) * (length + 1) + z] = static_cast<std::int8_t>(-step);
    }
  }
}

}  // namespace

// A corner's weight is the difference of the array along all three axes.
Corners corners_of_voxels(std::span<const std::uint8_t> voxels, const GridPoint& sides) {
  const std::size_t layer_size = std::size_t{sides[1]} * sides[2];
  assert(voxels.size() == sides[0] * layer_size);
  if (voxels.empty()) return {};
  Corners corners;
  std::vector<std::int8_t> before((sides[1] + std::size_t{1}) * (sides[2] + 1), 0);
  std::vector<std::int8_t> after;
  for (Rank x = 0; x <= sides[0]; ++x, std::swap(before, after)) {
    difference_layer(voxels.subspan(x * layer_size, x < sides[0] ? layer_size : 0), sides[1],
                     sides[2], after);
    for (std::size_t i = 0; i < after.size(); ++i) {
      if (after[i] == before[i]) continue;
      corners.push_back(
          {{x, static_cast<Rank>(i / (sides[2] + 1)), static_cast<Rank>(i % (sides[2] + 1))},
           after[i] - before[i]});
    }
    report_done(x);
  }
  return corners;
}

Grid unit_grid(const GridPoint& sides) {
  Grid grid;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    grid.planes[axis].resize(sides[axis] + std::size_t{1});
    std::iota(grid.planes[axis].begin(), grid.planes[axis].end(), 0);
  }
  return grid;
}

}  // namespace orthounfold::detail
