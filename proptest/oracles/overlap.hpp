#pragma once

// CGAL's box intersection, as an outside opinion on overlap and as the benchmarks' yardstick.

#include <cstddef>
#include <memory>
#include <vector>

#include "orthounfold/net/net.hpp"

namespace orthounfold::proptest {

struct Rectangle {
  Int128 x_low;
  Int128 x_high;
  Int128 y_low;
  Int128 y_high;
};

std::vector<Rectangle> rectangles_of(const Net& net);

class OverlapOracle {
 public:
  /// CGAL compares doubles here, so each coordinate is replaced by its rank, which is exact.
  explicit OverlapOracle(const std::vector<Rectangle>& rectangles);

  /// The pairs that share an interior point. Reorders the boxes, so time it on a fresh copy.
  std::size_t overlapping_pairs();

  [[nodiscard]] OverlapOracle copy() const;

 private:
  struct Boxes;
  OverlapOracle() = default;
  std::shared_ptr<Boxes> boxes_;
};

}  // namespace orthounfold::proptest
