#pragma once

// Sorting by grid point, where building a solid spends most of its time.

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <span>
#include <vector>

#include "orthounfold/core/radix_sort.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Sorts up to 128 items whose ranks are below 256, as a small polycube has them; false for any
/// others. Each item's place is the number of keys below its own. That is quadratic, but it has no
/// branch to mispredict, and campaigns sort such lists by the billion.
template <class Item>
bool sort_few_points(std::vector<Item>& items, GridPoint Item::* point) {
  constexpr std::size_t most = 128;
  if (items.size() > most) return false;
  std::array<std::int32_t, most> keys;                  // NOLINT(*-member-init): set before use.
  std::array<std::byte, most * sizeof(Item)> unsorted;  // NOLINT(*-member-init): likewise.
  Rank used = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const GridPoint& at = items[i].*point;
    used |= at[0] | at[1] | at[2];
    keys[i] = static_cast<std::int32_t>((at[0] << 16 | at[1] << 8 | at[2]) << 7 | i);
    std::memcpy(&unsorted[i * sizeof(Item)], &items[i], sizeof(Item));
  }
  if (used >= 256) return false;
  const std::size_t padded = (items.size() + 15) / 16 * 16;  // For whole vector registers.
  std::fill(keys.begin() + std::ssize(items), keys.begin() + padded,
            std::numeric_limits<std::int32_t>::max());
  for (std::size_t i = 0; i < items.size(); ++i) {
    std::uint32_t below = 0;
    for (std::size_t j = 0; j < padded; ++j) below += keys[j] < keys[i] ? 1 : 0;
    std::memcpy(&items[below], &unsorted[i * sizeof(Item)], sizeof(Item));
  }
  return true;
}

/// Sorts lexicographically by a member that is a grid point. Not stable. Ranks are small numbers,
/// so the three of a point nearly always fit one word.
template <class Item>
void sort_points(std::vector<Item>& items, GridPoint Item::* point) {
  const auto order = [point](const Item& item) { return order_of(item.*point); };
  if (sort_few_points(items, point)) return;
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
