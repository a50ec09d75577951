#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// A set of lanes with neighbour queries in O(log n / 6): a bitset, a bitset of its nonzero words,
/// and so on. A search tree here would cost more than the rest of the layout.
class LaneSet {
 public:
  /// Empties the set and makes room for the lanes below `size`.
  void reset(Index size) {
    depth_ = 0;
    for (std::size_t words = size; depth_ == 0 || words > 1; ++depth_) {
      words = (words + 63) / 64;
      if (levels_.size() == depth_) levels_.emplace_back();
      levels_[depth_].assign(words, 0);
    }
  }

  [[nodiscard]] bool contains(Index lane) const { return (levels_[0][lane / 64] & bit(lane)) != 0; }

  void insert(Index lane) {
    for (std::size_t level = 0; level < depth_; ++level, lane /= 64)
      levels_[level][lane / 64] |= bit(lane);
  }

  void erase(Index lane) {
    for (std::size_t level = 0; level < depth_; ++level, lane /= 64) {
      levels_[level][lane / 64] &= ~bit(lane);
      if (levels_[level][lane / 64] != 0) break;
    }
  }

  /// The least member above `lane`, or `no_index`.
  [[nodiscard]] Index after(Index lane) const {
    return search(
        lane, [](Index i) { return ~(bit(i) | (bit(i) - 1)); },
        [](std::uint64_t word) { return std::countr_zero(word); });
  }

  /// The greatest member below `lane`, or `no_index`.
  [[nodiscard]] Index before(Index lane) const {
    return search(
        lane, [](Index i) { return bit(i) - 1; },
        [](std::uint64_t word) { return 63 - std::countl_zero(word); });
  }

 private:
  static std::uint64_t bit(Index i) { return std::uint64_t{1} << (i % 64); }

  template <class Mask, class Pick>
  [[nodiscard]] Index search(Index lane, Mask mask, Pick pick) const {
    for (std::size_t level = 0; level < depth_; ++level, lane /= 64) {
      const std::uint64_t word = levels_[level][lane / 64] & mask(lane);
      if (word == 0) continue;
      Index found = lane / 64 * 64 + static_cast<Index>(pick(word));
      while (level-- > 0) found = found * 64 + static_cast<Index>(pick(levels_[level][found]));
      return found;
    }
    return no_index;
  }

  std::vector<std::vector<std::uint64_t>> levels_;
  std::size_t depth_ = 0;
};

}  // namespace orthounfold::detail
