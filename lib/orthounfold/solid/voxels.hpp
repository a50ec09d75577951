#pragma once

// From a dense array of voxels to corners, without a box for each voxel.

#include <cstdint>
#include <span>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Of a file's array. The grid has a plane for each.
inline constexpr Rank max_voxel_side = 1'000'000;

/// Unit cubes at whole coordinates from 0, where `voxels` is not zero. In it z varies fastest, and
/// x slowest. Besides the result, this takes linear time and the memory for two layers.
Corners corners_of_voxels(std::span<const std::uint8_t> voxels, const GridPoint& sides);

/// The planes from 0 to each side, on which a rank is its own coordinate.
Grid unit_grid(const GridPoint& sides);

}  // namespace orthounfold::detail
