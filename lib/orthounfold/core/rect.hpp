#pragma once

#include <array>

namespace orthounfold::detail {

/// In the plane of a net, with x first.
template <class Int>
struct Rect {
  std::array<Int, 2> low{};
  std::array<Int, 2> high{};

  /// Whether they share an interior point.
  [[nodiscard]] bool overlaps(const Rect& other) const {
    return low[0] < other.high[0] && other.low[0] < high[0] && low[1] < other.high[1] &&
           other.low[1] < high[1];
  }
};

}  // namespace orthounfold::detail
