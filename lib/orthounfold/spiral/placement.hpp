#pragma once

// Lengths on the refined grid, and each tread's offset in the plane.

#include <algorithm>
#include <cassert>
#include <span>
#include <vector>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/spiral/course.hpp"

namespace orthounfold::detail {

/// A straight side of a band.
template <class Int>
struct BandSide {
  Tick begin;
  Tick end;
  int axis;   ///< 0 or 2: it runs along x or z.
  int sign;   ///< Of direction +1 on that axis.
  Rank rank;  ///< Where it starts on that axis.
  Int start;  ///< The same as a coordinate.
  Int level;  ///< Its constant coordinate, on the other of the two.
  Int arc;    ///< The band's length before it.
};

/// Turns ranks and ticks into coordinates, multiplied by K so that all of them are integers.
template <class Int>
class Ruler {
 public:
  explicit Ruler(const Course& course)
      : course_(course),
        slicing_(course.slicing()),
        steps_(course.spiral().refinement),
        arcs_(slicing_.corners.size()) {
    for (const Band& band : slicing_.bands) {
      const std::span<const RimCorner> corners = slicing_.corners_of(band);
      Int arc = 0;
      for (Index i = 0; i < corners.size(); ++i) {
        const RimCorner& next = corners[i + 1 == corners.size() ? 0 : i + 1];
        arc += magnitude(plane(0, next.x) - plane(0, corners[i].x)) +
               magnitude(plane(2, next.z) - plane(2, corners[i].z));
        arcs_[band.first_corner + i] = arc;
      }
    }
  }

  [[nodiscard]] Int plane(int axis, Rank rank) const {
    return Int{slicing_.grid.planes[axis][rank]} * steps_;
  }

  [[nodiscard]] Int rim(const Band& band, Rim which) const {
    return plane(1, which == Rim::low ? band.slab : band.slab + 1);
  }

  /// The y at which a lane begins, counting from the front. Lane `lanes` begins at the back rim.
  [[nodiscard]] Int lane_edge(Index node, Index lane) const {
    const Tick step = lane * steps_ / course_.lanes(node);
    const bool ascending = course_.front(node) == Rim::low;
    return refined(1, course_.band(node).slab, ascending ? step : steps_ - step);
  }

  [[nodiscard]] Int perimeter(const Band& band) const {
    return arcs_[band.first_corner + band.corner_count - 1];
  }

  [[nodiscard]] BandSide<Int> side(const Band& band, Index i) const {
    const std::span<const RimCorner> corners = slicing_.corners_of(band);
    const bool last = i + 1 == corners.size();
    const RimCorner& from = corners[i];
    const RimCorner& to = corners[last ? 0 : i + 1];
    const bool along_x = from.z == to.z;
    const int axis = along_x ? 0 : 2;
    const Rank rank = along_x ? from.x : from.z;
    return {.begin = from.column * steps_,
            .end = (last ? band.columns : to.column) * steps_,
            .axis = axis,
            .sign = from.x < to.x || from.z < to.z ? 1 : -1,
            .rank = rank,
            .start = plane(axis, rank),
            .level = plane(2 - axis, along_x ? from.z : from.x),
            .arc = i == 0 ? 0 : arcs_[band.first_corner + i - 1]};
  }

  /// The side on which `tick` lies; at a corner, the one that begins there.
  [[nodiscard]] BandSide<Int> side_at(const Band& band, Tick tick) const {
    const std::span<const RimCorner> corners = slicing_.corners_of(band);
    const auto after = std::ranges::upper_bound(
        corners, tick, {}, [&](const RimCorner& corner) { return corner.column * steps_; });
    return side(band, static_cast<Index>(after - corners.begin() - 1));
  }

  /// The length from the side's start to `tick`.
  [[nodiscard]] Int along(const BandSide<Int>& side, Tick tick) const {
    const Tick fine = side.rank * steps_ + side.sign * (tick - side.begin);
    return side.sign *
           (refined(side.axis, static_cast<Rank>(fine / steps_), fine % steps_) - side.start);
  }

  /// The lengths from the band's start to both ends of a slot.
  [[nodiscard]] std::array<Int, 2> arcs(const Band& band, Slot slot) const {
    const BandSide<Int> holder = side_at(band, slot.low);
    return {holder.arc + along(holder, slot.low), holder.arc + along(holder, slot.high)};
  }

 private:
  [[nodiscard]] Int refined(int axis, Rank rank, Tick step) const {
    const std::vector<Coordinate>& planes = slicing_.grid.planes[axis];
    const Int base = plane(axis, rank);
    return step == 0 ? base : base + Int{planes[rank + 1] - planes[rank]} * step;
  }

  const Course& course_;
  const Slicing& slicing_;
  Tick steps_;
  std::vector<Int> arcs_;  // For each rim corner, the band's length up to the next.
};

/// A tread walked in direction d maps the point at length s round its band, at depth y, to
/// `(x + d * s, y + d * y)`. Past the band's start, s goes on counting.
template <class Int>
struct Offset {
  Int x;
  Int y;
};

/// The sign in Y of a step from a tread across one of its band's rims.
constexpr int outward_in_net(int direction, Rim rim) {
  return rim == Rim::high ? direction : -direction;
}

/// Walks the spiral and calls `visit(tread, offset, step)`, with only the x values in `step`. Two
/// consecutive treads share the X-interval of their slot, and a beam's height lies between them.
template <class Int, class Visit>
void place_treads(const Course& course, const Ruler<Int>& ruler, Visit visit) {
  const Spiral& spiral = course.spiral();
  Int x = 0;
  Int y_offset = 0;
  for (std::size_t i = 0; i < spiral.walk.size(); ++i) {
    const Tread& tread = spiral.treads[spiral.walk[i]];
    const Band& band = course.band(tread.node);
    const int direction = tread.direction;
    const std::array<Int, 2> entry = ruler.arcs(band, tread.entry);
    const std::array<Int, 2> exit = ruler.arcs(band, tread.exit);
    const Int turn = tread.wraps() ? ruler.perimeter(band) : 0;
    const Int first = direction > 0 ? entry[0] : entry[1] + turn;
    const Int last = direction > 0 ? exit[1] + turn : exit[0];
    const Int x_exit = x + direction * (last - first);
    assert(x_exit - x >= entry[1] - entry[0] + exit[1] - exit[0]);  // Its slots are apart.
    visit(spiral.walk[i], Offset<Int>{x - direction * first, y_offset},
          Step{x, x_exit, entry[1] - entry[0], exit[1] - exit[0]});
    x = x_exit - (exit[1] - exit[0]);

    if (i + 1 == spiral.walk.size()) break;
    if (const std::optional<Crossing> crossing = course.crossing(tread.node, tread.to)) {
      const Int rim = ruler.rim(band, crossing->near.rim);
      const Int height =
          magnitude(ruler.plane(2, crossing->far.z) - ruler.plane(2, crossing->near.z));
      const int next_direction = spiral.treads[spiral.walk[i + 1]].direction;
      y_offset += outward_in_net(direction, crossing->near.rim) * height +
                  (direction - next_direction) * rim;
    }
  }
}

/// No number in the layout, nor on the way to it, is larger. Throws if this is past `max_wide`.
Int128 layout_bound(const Course& course);

}  // namespace orthounfold::detail
