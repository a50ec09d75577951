#pragma once

// A net is far longer than a page. So it is broken into rows, and those are packed onto pages.

#include <array>
#include <span>
#include <vector>

#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

/// A piece in the plane. One without area has equal ends.
struct Extent {
  Int128 x_low;
  Int128 x_high;
  Int128 y_low;
  Int128 y_high;
};

Extent extent_of(const Net& net, std::size_t piece);

/// Turns a length of the net into one on the page.
struct Ruling {
  double factor = 1;
  double least = 0;  ///< With `most`, this widens thin intervals and shortens long ones.
  double most = 1e300;

  [[nodiscard]] bool is_true() const { return least == 0; }
  [[nodiscard]] Ruling times(double zoom) const {
    return {factor * zoom, least * zoom, most * zoom};
  }
  double operator()(Int128 length) const;
};

/// An increasing, piecewise linear map from a coordinate of the net to points on the page.
class Scale {
 public:
  Scale() = default;
  Scale(std::vector<Int128> knots, const Ruling& ruling);

  [[nodiscard]] Int128 low() const { return knots_.front(); }
  [[nodiscard]] Int128 high() const { return knots_.back(); }
  [[nodiscard]] double length() const { return places_.back(); }

  /// What is out of range lands on an end.
  double operator()(Int128 value) const;

 private:
  std::vector<Int128> knots_;
  std::vector<double> places_;
};

/// A part of the net that is drawn as one shape.
struct Row {
  Scale x;
  Scale y;
  std::vector<Index> pieces;
  std::size_t page = 0;
  Xy corner;  ///< Top left, within the page's margins.

  /// The top left and the bottom right.
  [[nodiscard]] std::array<Xy, 2> corners_of(const Extent& extent) const {
    return {at(extent.x_low, extent.y_high), at(extent.x_high, extent.y_low)};
  }

  [[nodiscard]] Xy at(Int128 net_x, Int128 net_y) const {
    return {corner.x + x(net_x), corner.y + y.length() - y(net_y)};
  }
};

/// The room that a row needs round itself, for its numbers or its tabs.
struct Spacing {
  double beside = 13;  ///< At its two ends.
  double around = 4;

  /// The largest row that fits a page.
  [[nodiscard]] Xy within(Xy page) const {
    return {page.x - 2 * beside, page.y - 2 * (around + 2)};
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
  [[nodiscard]] std::vector<Row> rows(const Ruling& ruling, Xy room, std::size_t most) const;

  /// The whole net as one row.
  [[nodiscard]] Row whole(const Ruling& ruling) const {
    return row_of(order_, knots_.front(), knots_.back(), ruling);
  }

 private:
  [[nodiscard]] Row row_of(const std::vector<Index>& pieces, Int128 low, Int128 high,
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

/// Sets the rows in lines, each as high as the outline of those above lets it. Returns the height
/// used on the last page.
double pack(const Net& net, std::span<Row> rows, Xy page, const Spacing& spacing);

}  // namespace orthounfold::detail
