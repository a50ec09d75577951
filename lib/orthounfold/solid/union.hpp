#pragma once

// Unions of many regions, at a cost that follows the size of the result rather than the number of
// crossings inside it.

#include <array>
#include <vector>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// Regions, one after another.
struct Terms {
  Corners corners;
  std::vector<std::size_t> ends;

  void close_term() { ends.push_back(corners.size()); }
  [[nodiscard]] std::span<const Corner> operator[](std::size_t i) const {
    const std::size_t begin = i == 0 ? 0 : ends[i - 1];
    return std::span(corners).subspan(begin, ends[i] - begin);
  }
};

GridBox bounds_of(std::span<const Corner> region);

/// One sweep if that is cheap. Otherwise neighbours are united first, a few at a time.
Corners union_of(const Terms& terms);

/// Boxes on a grid with room between the planes, where plane r lies at 4r + 1, each grown by
/// `margins`. A margin of 1 takes in just the closure's immediate surroundings.
Corners spread(const std::vector<GridBox>& boxes, const std::array<int, 3>& margins);

/// Finds the boxes that hold a given one strictly inside, in a hierarchy of their bounds.
class BoxTree {
 public:
  explicit BoxTree(const std::vector<GridBox>& boxes);

  [[nodiscard]] std::vector<Index> holders_of(const GridBox& inner) const;

 private:
  std::vector<Index> order_;
  std::vector<std::vector<GridBox>> levels_;  // The boxes in that order, then pairs, and so on.
};

}  // namespace orthounfold::detail
