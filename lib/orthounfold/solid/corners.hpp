#pragma once

// Arithmetic on sums of corners: the one representation behind boxes, shells and solids.

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::detail {

/// Normal form: sorted, one entry a point, no zero weight.
using Corners = std::vector<Corner>;

struct GridBox {
  GridPoint low;
  GridPoint high;
};

/// A rectangle in the last two coordinates on which a sum of corners is constant.
struct Patch {
  Rank u_low;
  Rank u_high;
  Rank v_low;
  Rank v_high;
  std::int32_t value;
};

/// Which values of a sum count as inside.
enum class Inside { positive, nonzero, odd };

/// An integer that orders grid points lexicographically.
constexpr Int128 order_of(const GridPoint& at) {
  return (Int128{at[0]} << 64) | ((std::uint64_t{at[1]} << 32) | at[2]);
}

/// Brings any list of corners into normal form.
void normalize(Corners& corners);

/// The same sum with coordinate i taken from `axes[i]`, in normal form.
Corners reorder(Corners corners, const std::array<int, 3>& axes);

void add_box(Corners& corners, const GridBox& box);

/// Splits the nonzero part of a planar sum into rectangles, cutting along v only. The corners are
/// in normal form and share their first coordinate. O(n log n) if no value is outside [-1, 1].
std::vector<Patch> patches(std::span<const Corner> plane, Inside rule = Inside::nonzero);

/// Moves a cross-section past a plane: adds the plane's corners to it, ignoring their first
/// coordinate. Linear.
void advance_section(Corners& section, std::span<const Corner> plane);

/// The number of corners in all cross-sections along the last axis, one for each grid interval.
std::uint64_t section_total(const Corners& corners, Inside rule = Inside::nonzero);

/// Boxes that cross make corners that none of them has: n slabs can make on the order of n^3. This
/// many may be added to those of the input. The largest `lattice` needs 8.3 million.
inline constexpr std::size_t max_added_corners = 10'000'000;

/// The region where the sum is inside, as a sum that is 1 there and 0 elsewhere. Throws a limit
/// error as soon as it has `room` more corners than it was given.
Corners region(Corners corners, Inside rule, std::size_t room = max_added_corners);

/// The same for `Inside::positive`, or nothing once the sweep has taken more steps than that.
std::optional<Corners> region_within(Corners corners, std::size_t steps_per_corner);

/// Disjoint boxes that fill a region. The time is that of all its cross-sections along one axis,
/// and the memory that of the boxes.
std::vector<GridBox> boxes_of(const Corners& region);

}  // namespace orthounfold::detail
