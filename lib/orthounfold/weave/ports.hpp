#pragma once

// The ends of all strips, in their order round each band, and what their slopes do to its lanes.

#include <algorithm>
#include <span>
#include <vector>

#include "orthounfold/bands/bands.hpp"

namespace orthounfold::detail {

/// Twice a strip's number, plus 1 for its upper end.
enum class StripEnd : Index {};

constexpr StripEnd end_of(Index strip, bool upper) {
  return StripEnd{2 * strip + (upper ? 1U : 0U)};
}
constexpr Index strip_of(StripEnd end) { return static_cast<Index>(end) / 2; }
constexpr bool is_upper(StripEnd end) { return static_cast<Index>(end) % 2 == 1; }
constexpr StripEnd far_end(StripEnd end) { return StripEnd{static_cast<Index>(end) ^ 1U}; }

inline const Port& port_of(const Slicing& slicing, StripEnd end) {
  const Strip& strip = slicing.strips[strip_of(end)];
  return is_upper(end) ? strip.upper : strip.lower;
}

/// Band by band, and on each by column, which is their order from the seam. Low comes before high.
struct PortOrder {
  explicit PortOrder(const Slicing& slicing);

  [[nodiscard]] std::span<const StripEnd> on(Index band) const {
    return std::span(ends).subspan(first[band], first[band + 1] - first[band]);
  }

  std::vector<StripEnd> ends;
  std::vector<Index> first;  ///< For each band, and then the number of ends.
};

/// The same ends, rim by rim.
class RimOrder {
 public:
  RimOrder(const Slicing& slicing, const PortOrder& ports);

  /// A rim's number is twice its band's, plus 1 for the high rim.
  static constexpr Index number(Index band, Rim rim) {
    return 2 * band + (rim == Rim::high ? 1U : 0U);
  }
  [[nodiscard]] Index count() const { return static_cast<Index>(first_.size() - 1); }

  /// By column.
  [[nodiscard]] std::span<const StripEnd> on(Index rim) const {
    return std::span(ends_).subspan(first_[rim], first_[rim + 1] - first_[rim]);
  }

 private:
  std::vector<StripEnd> ends_;
  std::vector<Index> first_;
};

/// Whether strands arrive at a port, heading +1. Otherwise they leave.
constexpr bool arrives(Rim rim, bool positive_slope) { return (rim == Rim::low) == positive_slope; }

/// How the strands over a stretch of a band move. They fill the lanes from `front` up to `h +
/// back`, where both are zero at the start of the stretch and h is the number of strands there.
template <class Int>
struct Drift {
  Int front = 0;
  Int back = 0;
  Int least_front = 0;
  Int most_front = 0;
  Int least_back = 0;
  Int most_back = 0;
  Int need = 1;  ///< The least h that leaves a strand over every column, and none in a hurry.

  /// Passes a column whose ports have these slopes.
  void pass(const Int& low, const Int& high) {
    const Int before = back - front;
    front -= low;
    back -= high;
    const Int leaving = (low < 0 ? Int(-low) : Int(0)) + (high > 0 ? high : Int(0));
    need = std::max({need, Int(leaving - before), Int(1 + front - back)});
    least_front = std::min(least_front, front);
    most_front = std::max(most_front, front);
    least_back = std::min(least_back, back);
    most_back = std::max(most_back, back);
  }

  /// Passes the stretch that follows.
  void pass(const Drift& next) {
    need = std::max(need, Int(next.need + front - back));
    least_front = std::min(least_front, Int(front + next.least_front));
    most_front = std::max(most_front, Int(front + next.most_front));
    least_back = std::min(least_back, Int(back + next.least_back));
    most_back = std::max(most_back, Int(back + next.most_back));
    front += next.front;
    back += next.back;
  }

  // For a whole band, with h strands at its seam:

  [[nodiscard]] Int flux() const { return -front; }
  [[nodiscard]] Int lanes(const Int& h) const { return h + most_back - least_front; }

  /// The closed curves that never leave the band.
  [[nodiscard]] Int loops(const Int& h) const {
    return front == 0 ? std::max(Int(0), Int(h + least_back - most_front)) : Int(0);
  }
};

}  // namespace orthounfold::detail
