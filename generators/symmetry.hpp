#pragma once

// Picking one polycube from each class under the 48 symmetries of the cube.

#include <algorithm>
#include <span>

#include "generators/cells.hpp"

namespace orthounfold {

/// How a shape that holds the origin spreads along each axis. A symmetry only permutes the axes and
/// changes the signs of the leans, so these few numbers rule out most members of a class.
struct Spread {
  Cell low{};
  Cell high{};
  Cell sum{};
  int cubes = 0;

  void add(const Cell& cell) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], cell[axis]);
      high[axis] = std::max(high[axis], cell[axis]);
      sum[axis] += cell[axis];
    }
    ++cubes;
  }

  /// How far the centroid lies past the middle of the bounding box, times twice the cubes.
  [[nodiscard]] int lean(std::size_t axis) const {
    return 2 * sum[axis] - cubes * (low[axis] + high[axis]);
  }

  /// Orders the axes by length, and then by lean.
  [[nodiscard]] int rank(std::size_t axis) const {
    return 1024 * (high[axis] - low[axis]) + lean(axis);
  }

  /// Whether no lean is negative and the ranks fall. Every class has such a member.
  [[nodiscard]] bool is_upright() const {
    return (lean(0) | lean(1) | lean(2) | (rank(0) - rank(1)) | (rank(1) - rank(2))) >= 0;
  }
};

/// For an upright shape of at most 16 cubes: 0 unless it is the first of the upright members of its
/// class, and otherwise the number of fixed shapes in the class.
int class_size_if_first(std::span<const Cell> shape, const Spread& spread);

}  // namespace orthounfold
