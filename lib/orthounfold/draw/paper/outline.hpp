#pragma once

// The paths along which a part is cut out.

#include <array>
#include <span>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

using Flat = std::array<Int128, 2>;

/// One side of a cut, in the plane. It is parallel to an axis, and has its piece on its left.
struct Lip {
  Flat from;
  Flat to;

  /// The axis along which it runs.
  [[nodiscard]] std::size_t axis() const { return from[0] == to[0] ? 1 : 0; }
  [[nodiscard]] bool ascends() const { return from < to; }
};

/// Only the corners of each path are listed.
struct CutPaths {
  std::vector<std::vector<Flat>> outlines;  ///< Closed, with the part on their left.
  std::vector<std::vector<Flat>> slits;     ///< Where two lips lie on each other.
};

/// Of all lips of a part. Every stretch is on one path, once. Takes O(n log n) time.
CutPaths join_lips(std::span<const Lip> lips);

}  // namespace orthounfold::detail
