#pragma once

// Cubes of one size, given by their least corners.

#include <optional>
#include <string>
#include <vector>

#include "orthounfold/io/mesh/raw_mesh.hpp"

namespace orthounfold::detail {

/// Sums and comparisons are made in this many decimals, one more than a coordinate may have.
inline constexpr int fixed_decimals = 19;

/// What is longer ends in an odd digit, so that snapping still sees that it is too long.
Int128 fixed(const Decimal& number);

/// Sizes are in those decimals.
class Cubes {
 public:
  void add(const ExactPoint& corner);
  void drop(const std::vector<bool>& is_empty);

  /// Returns how many there were.
  std::size_t drop_repeated();

  [[nodiscard]] std::size_t size() const { return corners_.size(); }
  [[nodiscard]] bool fill_their_bounds() const;

  /// The least distance between their planes along each axis, or 0 if there is only one.
  [[nodiscard]] std::array<Int128, 3> pitches(Int128 size) const;

  /// Within a thousandth of a step, which may differ between the axes.
  [[nodiscard]] bool are_on_grid(const std::array<Int128, 3>& steps) const;
  [[nodiscard]] bool are_on_grid(Int128 size) const { return are_on_grid({size, size, size}); }

  /// The shortest size with which they are on a grid whose step is about their least pitch.
  [[nodiscard]] std::optional<Int128> size_for(Int128 pitch) const;

  /// Adds a box for each run along z. With `rounds` they must be on the grid, and are moved onto
  /// it. Needs `drop_repeated`.
  void add_boxes(RawMesh& raw, Int128 size, bool rounds) const;

 private:
  [[nodiscard]] std::vector<Int128> planes(std::size_t axis) const;

  std::array<Values, 3> values_;
  std::vector<GridPoint> corners_;  // As places in `values_`.
};

}  // namespace orthounfold::detail
