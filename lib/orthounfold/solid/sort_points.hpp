#pragma once

// Sorting by grid point, where building a solid spends most of its time.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "orthounfold/core/radix_sort.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Sorts lexicographically by a member that is a grid point. Not stable. Ranks are small numbers,
/// so the three of a point nearly always fit one word.
template <class Item>
void sort_points(std::vector<Item>& items, GridPoint Item::* point) {
  const auto order = [point](const Item& item) { return order_of(item.*point); };
  if (items.size() < radix_threshold) return sort_by(items, order);
  if (std::ranges::is_sorted(items, {}, order)) return;
  GridPoint used{};
  for (const Item& item : items) {
    for (int axis = 0; axis < 3; ++axis) used[axis] |= (item.*point)[axis];
  }
  const auto width = [&](int axis) { return static_cast<int>(std::bit_width(used[axis])); };
  const int bits = width(0) + width(1) + width(2);
  if (bits > 64) return sort_by(items, order);
  const auto key = [point, middle = width(1), last = width(2)](const Item& item) {
    const GridPoint& at = item.*point;
    return (std::uint64_t{at[0]} << middle | at[1]) << last | at[2];
  };
  std::vector<Item> buffer;
  radix_sort(std::span(items), key, bits, buffer);
}

}  // namespace orthounfold::detail
