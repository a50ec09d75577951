#pragma once

#include <cstddef>

#include "orthounfold/core/big_int.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold {

/// The figures that need no geometry. All but the logarithm are exact.
struct Counts {
  std::size_t vertices = 0;
  std::size_t bands = 0;
  std::size_t caps = 0;
  BigInt max_visits;  ///< The most visits to one band.
  BigInt refinement;  ///< K: every cut lies on the vertex grid with each interval divided by K.
  BigInt treads;      ///< The spiral's segments round bands.
  BigInt predicted_pieces;  ///< An upper bound on the rectangles in the net.
};

/// O(n log n) for n cables, however large the counts are.
Counts count(const BandTree& tree, const Route& route);

}  // namespace orthounfold
