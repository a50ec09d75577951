#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// Fewer items than this are sorted faster by comparing them.
inline constexpr std::size_t radix_threshold = 2048;

/// Sorts by the low `bits` of a key, digit by digit. A long range is first split in place, so that
/// the buffer stays small.
template <class Item, class Key>
// NOLINTNEXTLINE(misc-no-recursion): at most `bits` deep.
void radix_sort(std::span<Item> items, const Key& key, int bits, std::vector<Item>& buffer) {
  constexpr std::size_t longest = std::size_t{1} << 22;
  constexpr int widest_digit = 11;
  if (bits == 0) return;
  if (items.size() > longest) {
    const auto high = std::ranges::partition(
        items, [&](const Item& item) { return (key(item) >> (bits - 1) & 1) == 0; });
    radix_sort(items.first(items.size() - high.size()), key, bits - 1, buffer);
    radix_sort(items.last(high.size()), key, bits - 1, buffer);
    return;
  }
  if (buffer.size() < items.size()) buffer = std::vector<Item>(items.size());
  std::span<Item> from = items;
  std::span<Item> to = std::span(buffer).first(items.size());
  const int passes = (bits + widest_digit - 1) / widest_digit;
  const int width = (bits + passes - 1) / passes;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  std::vector<std::array<Index, std::size_t{1} << widest_digit>> places(passes);
  for (const Item& item : items) {
    std::uint64_t rest = key(item);
    for (auto& place : places) ++place[std::exchange(rest, rest >> width) & mask];
  }
  for (int pass = 0; pass < passes; ++pass) {
    auto& place = places[pass];
    std::exclusive_scan(place.begin(), place.end(), place.begin(), Index{0});
    for (const Item& item : from) to[place[key(item) >> (pass * width) & mask]++] = item;
    std::swap(from, to);
  }
  if (from.data() != items.data()) std::ranges::copy(from, items.begin());
}

}  // namespace orthounfold::detail
