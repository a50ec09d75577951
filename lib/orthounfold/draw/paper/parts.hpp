#pragma once

// A net is far longer than a page, so it is broken into parts. Those of a long net are rows.

#include <array>
#include <vector>

#include "orthounfold/core/rect.hpp"
#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/draw/paper/scale.hpp"
#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

/// A piece in the plane. One without area has equal ends.
Rect<Int128> extent_of(const Net& net, std::size_t piece);

/// It is drawn as one shape.
struct Part {
  Scale x;
  Scale y;
  std::vector<Index> pieces;
  std::size_t page = 0;
  Xy corner;  ///< Top left, within the page's margins.

  /// The top left and the bottom right.
  [[nodiscard]] std::array<Xy, 2> corners_of(const Rect<Int128>& extent) const {
    return {at(extent.low[0], extent.high[1]), at(extent.high[0], extent.low[1])};
  }

  [[nodiscard]] Xy at(Int128 net_x, Int128 net_y) const {
    return {corner.x + x(net_x), corner.y + y.length() - y(net_y)};
  }
};

class RowBreaker {
 public:
  /// Needs a piece.
  explicit RowBreaker(const Net& net);

  /// The shortest side of a piece, a typical one, and the net's whole width and height.
  [[nodiscard]] Int128 shortest() const { return shortest_; }
  [[nodiscard]] Int128 typical() const { return typical_; }
  [[nodiscard]] Int128 width() const { return knots_.back() - knots_.front(); }
  [[nodiscard]] Int128 height() const { return height_; }
  [[nodiscard]] double length(const Ruling& ruling) const { return Scale(knots_, ruling).length(); }

  /// Rows no wider than `room.x`, and no taller than `room.y` where a shorter row avoids that. Each
  /// ends where few pieces cross. Stops after `most` rows.
  [[nodiscard]] std::vector<Part> rows(const Ruling& ruling, Xy room, std::size_t most) const;

  /// The whole net as one row.
  [[nodiscard]] Part whole(const Ruling& ruling) const {
    return row_of(order_, knots_.front(), knots_.back(), ruling);
  }

 private:
  [[nodiscard]] Part row_of(const std::vector<Index>& pieces, Int128 low, Int128 high,
                            const Ruling& ruling) const;
  [[nodiscard]] std::size_t best_break(std::size_t first, std::size_t last) const;

  const Net& net_;
  std::vector<Index> order_;  // By their left ends.
  std::vector<Int128> knots_;
  std::vector<Index> crossing_;  // For each knot, the pieces that reach past it on both sides.
  Int128 shortest_ = 0;
  Int128 typical_ = 1;
  Int128 height_ = 0;
};

}  // namespace orthounfold::detail
